/** The messages of commits that are made again, or undone. */

import {
	badInput,
	type Commit,
	currentIdentity,
	decodeCharset,
	decodeText,
	encodeCharset,
	encodeText,
	headerValue,
	isUtf8,
	type Repository,
} from "@gitplumb/core/internal";
import { formatTrailers } from "@gitplumb/history/internal";

/** Text from a commit, in the encoding that new commits get. What cannot be converted stays as it is. */
export function recoded({ config }: Repository, commit: Commit, text: string): string {
	const [from, to] = [headerValue(commit, "encoding") ?? "UTF-8", config.string("i18n.commitEncoding") ?? "UTF-8"];
	if (from === to || (isUtf8(from) && isUtf8(to))) return text;
	const characters = decodeCharset(encodeText(text), from);
	const bytes = characters === undefined ? undefined : encodeCharset(characters, to);
	return bytes ? decodeText(bytes) : text;
}

export function messageOf(repo: Repository, commit: Commit): string {
	return recoded(repo, commit, commit.message ?? "").replace(/^(?:[ \t\r]*\n)+/, "");
}

export function firstLine(message: string): string {
	return message.split("\n", 1)[0] as string;
}

export function withFinalNewline(text: string): string {
	return text === "" || text.endsWith("\n") ? text : `${text}\n`;
}

/** Adds a line to the trailers, or begins a paragraph of them. The last line is not repeated. */
export function withTrailer(text: string, line: string): string {
	const message = withFinalNewline(text);
	if (message === "") return `\n\n${line}\n`;
	if (formatTrailers(message, []) === "") return `${message}${message.endsWith("\n\n") ? "" : "\n"}${line}\n`;
	return message.trimEnd().endsWith(`\n${line}`) ? message : `${message}${line}\n`;
}

export interface Additions {
	readonly signoff?: boolean | undefined;
	/** Each on a line, as `<key>: <value>` or `<key>=<value>`. */
	readonly trailers?: string | undefined;
}

export function withAdditions(repo: Repository, message: string, { signoff, trailers = "" }: Additions): string {
	const lines = trailers
		.split("\n")
		.filter(Boolean)
		.map((typed) => {
			const [, key, value = ""] = /^\s*([\w-]+)\s*(?:[=:](.*))?$/s.exec(typed) ?? [];
			if (key === undefined) throw badInput(`invalid trailer '${typed}': missing key before separator`);
			return `${key}: ${value.trim()}`;
		});
	if (signoff) {
		const { name, email } = currentIdentity(repo, "committer", "strict");
		lines.unshift(`Signed-off-by: ${name} <${email}>`);
	}
	return lines.reduce(withTrailer, message);
}
