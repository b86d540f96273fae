/** Making and checking signatures, with whichever program the config or the signature calls for. */

import { corrupt } from "../errors.js";
import { currentIdentity } from "../identity/current.js";
import { parseIdentity } from "../identity/identity.js";
import { headerValue, parseHeaders } from "../objects/headers.js";
import type { GitObject } from "../objects/object.js";
import type { Repository } from "../repository/repository.js";
import { signWithGpg, verifyWithGpg } from "./gpg.js";
import { formatOfSignature, splitSignature } from "./payload.js";
import { chosenWord, TRUST_LEVELS, type Verdict } from "./signer.js";
import { defaultSshKey, signWithSsh, verifyWithSsh } from "./ssh.js";

/** Without a key, `user.signingKey` or else the committer's identity names one. */
export function sign(repo: Repository, payload: Uint8Array, chosenKey?: string): string {
	const format = chosenWord(repo.config.entry("gpg.format"), ["openpgp", "x509", "ssh"] as const) ?? "openpgp";
	const key = chosenKey || repo.config.string("user.signingKey");
	const ownKey = (): string => {
		const { name, email } = currentIdentity(repo, "committer", "strict");
		return `${name} <${email}>`;
	};
	const signature =
		format === "ssh"
			? signWithSsh(repo, payload, key ?? defaultSshKey(repo))
			: signWithGpg(repo, format, payload, key ?? ownKey());
	// On Windows these programs end their lines with CRLF.
	return signature.replaceAll("\r", "");
}

/** Checks a commit's or a tag's signature. Returns nothing if it has none. */
export function verifySignature(
	repo: Repository,
	{ type, data }: GitObject,
): (Verdict & { payload: Uint8Array }) | undefined {
	const signed = splitSignature(type, data, repo.format);
	if (!signed) return undefined;
	const format = formatOfSignature(signed.signature);
	if (!format) throw corrupt(`bad/incompatible signature '${signed.signature}'`);
	const signedAt =
		parseIdentity(headerValue(parseHeaders(data), type === "tag" ? "tagger" : "committer") ?? "")?.seconds ?? 0;
	const verdict = format === "ssh" ? verifyWithSsh(repo, signed, signedAt) : verifyWithGpg(repo, format, signed);
	const required = chosenWord(repo.config.entry("gpg.minTrustLevel"), TRUST_LEVELS) ?? "undefined";
	return {
		...verdict,
		valid: verdict.valid && TRUST_LEVELS.indexOf(verdict.trust) >= TRUST_LEVELS.indexOf(required),
		payload: signed.payload,
	};
}
