/** gitformat-signature(5): where a signature sits in a commit or tag, and what exactly it covers. */

import type { IdFormat, ObjectType } from "../objects/object.js";
import { decodeText, encodeText } from "../text/encoding.js";

export type SignatureFormat = "openpgp" | "x509" | "ssh";

export interface SignedData {
	readonly payload: Uint8Array;
	readonly signature: string;
}

const OPENING = /(?<=^|\n)-----BEGIN (?:PGP SIGNATURE|PGP MESSAGE|SIGNED MESSAGE|SSH SIGNATURE)-----/g;
const SIGNATURE_HEADER = /(?<=\n)(gpgsig(?:-sha256)?) ([^\n]*\n(?: [^\n]*\n)*)/g;

export function signatureHeaderName(format: IdFormat): string {
	return format.name === "sha1" ? "gpgsig" : "gpgsig-sha256";
}

export function formatOfSignature(signature: string): SignatureFormat | undefined {
	if (signature.search(OPENING) !== 0) return undefined;
	return signature.startsWith("-----BEGIN PGP") ? "openpgp" : signature.startsWith("-----BEGIN SSH") ? "ssh" : "x509";
}

/** A commit's signature is a header, and a tag's ends its message. No signature header is itself signed. */
export function splitSignature(type: ObjectType, data: Uint8Array, format: IdFormat): SignedData | undefined {
	const text = decodeText(data);
	const trailerStart = type === "tag" ? ([...text.matchAll(OPENING)].at(-1)?.index ?? text.length) : text.length;
	const headEnd = Math.min(text.indexOf("\n\n") + 1 || text.length, trailerStart);
	let signature = text.slice(trailerStart);
	const head = text.slice(0, headEnd).replace(SIGNATURE_HEADER, (_, name: string, value: string) => {
		if (type === "commit" && name === signatureHeaderName(format)) signature += value.replaceAll("\n ", "\n");
		return "";
	});
	return signature === "" ? undefined : { payload: encodeText(head + text.slice(headEnd, trailerStart)), signature };
}
