/**
 * The atoms about the message of a commit or tag.
 *
 *     <subject: the first paragraph>
 *
 *     <body>
 *     <signature, in a signed tag>
 */

import { badInput, decodeText, encodeText, parseBoolean } from "@gitplumb/core/internal";
import { formatTrailers } from "@gitplumb/history/internal";
import { type Atom, type AtomRequest, type AtomTable, badArgument, numeric, refuseArgument } from "./atom.js";
import type { ObjectFacts } from "./row.js";

interface Message {
	readonly whole: string;
	readonly unsigned: string;
	readonly subject: string;
	readonly body: string;
	readonly signature: string;
}

const SIGNATURE_START = /(?<=^|\n)-----BEGIN (?:PGP SIGNATURE|PGP MESSAGE|SIGNED MESSAGE|SSH SIGNATURE)-----/g;
const TRAILER_SWITCHES = ["only", "unfold", "keyonly", "valueonly"];

function messageOf({ text }: ObjectFacts): Message | undefined {
	if (!text) return undefined;
	const [whole = ""] = (text.message ?? "").replace(/^\n+/, "").split("\0", 1);
	const signatures = whole.includes("-----BEGIN ") ? [...whole.matchAll(SIGNATURE_START)] : [];
	const unsigned = whole.slice(0, signatures.at(-1)?.index);
	const gap = unsigned.indexOf(unsigned.includes("\n\n") ? "\n\n" : "\r\n\r\n");
	return {
		whole,
		unsigned,
		subject: (gap < 0 ? unsigned : unsigned.slice(0, gap)).replace(/[\r\n]+$/, ""),
		body: gap < 0 ? "" : unsigned.slice(gap).replace(/^[\r\n]+/, ""),
		signature: whole.slice(unsigned.length),
	};
}

function part(show: (message: Message) => string): Atom<ObjectFacts> {
	return {
		text(object) {
			const message = messageOf(object);
			return message ? show(message) : "";
		},
	};
}

const oneLineSubject = part(({ subject }) => subject.replace(/\r?\n/g, " "));

function trailers({ facts }: AtomRequest, argument: string | undefined): Atom<ObjectFacts> {
	const literal = (_: string, code: string): string =>
		code === "n" ? "\n" : decodeText(Uint8Array.of(Number.parseInt(code.slice(1), 16)));
	const options = (argument?.split(",") ?? [])
		.filter((word) => word !== "")
		.map((word) => {
			const [, name = "", value] = /^([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
			if (name === "key" && value === undefined) throw badInput("expected %(trailers:key=<value>)");
			const isKnown = TRAILER_SWITCHES.includes(name)
				? parseBoolean(value ?? null) !== undefined
				: ["key", "separator", "key_value_separator"].includes(name);
			if (!isKnown) throw badInput(`unknown %(trailers) argument: ${word}`);
			return [name, value?.replace(/%(n|x[\da-fA-F]{2})/g, literal)] as const;
		});
	return part(({ unsigned }) => formatTrailers(facts.repo.config, unsigned, options) ?? "");
}

function contents(request: AtomRequest): Atom<ObjectFacts> {
	const { argument } = request;
	if (argument === undefined) return part(({ whole }) => whole);
	if (argument === "subject") return oneLineSubject;
	if (argument === "body" || argument === "signature") return part((message) => message[argument]);
	if (argument === "size") return numeric((object) => object.text && encodeText(messageOf(object)?.whole ?? "").length);
	if (/^trailers(:|$)/.test(argument)) return trailers(request, argument.slice("trailers:".length));
	if (!argument.startsWith("lines=")) throw badArgument(request);
	if (!/^lines=\d+$/.test(argument)) throw badInput(`positive value expected contents:${argument}`);
	const count = Number(argument.slice("lines=".length));
	return part(({ unsigned }) => unsigned.replace(/\n$/, "").split("\n", count).join("\n    "));
}

export const MESSAGE_ATOMS: AtomTable<ObjectFacts> = {
	contents,
	trailers: (request) => trailers(request, request.argument),
	subject(request) {
		if (request.argument === undefined) return oneLineSubject;
		if (request.argument !== "sanitize") throw badArgument(request);
		return part(({ subject }) =>
			subject
				.replace(/[^\w.]+/g, "-")
				.replace(/\.+/g, ".")
				.replace(/^-|[.-]+$/g, ""),
		);
	},
	body(request) {
		refuseArgument(request);
		return part(({ body, signature }) => body + signature);
	},
};
