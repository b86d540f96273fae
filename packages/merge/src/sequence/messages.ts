/** The messages of commits that are made again, or undone. */

import {
	type Commit,
	decodeCharset,
	decodeText,
	encodeCharset,
	encodeText,
	headerValue,
	isUtf8,
	type Repository,
} from "@gitplumb/core/internal";
import { addTrailers, signoffLine, withTrailer } from "@gitplumb/history/internal";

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

export interface Additions {
	readonly signoff?: boolean | undefined;
	/** Each on a line, as `<key>: <value>` or `<key>=<value>`. */
	readonly trailers?: string | undefined;
}

export function withAdditions(repo: Repository, message: string, { signoff, trailers }: Additions): string {
	const signed = signoff ? withTrailer(repo.config, message, signoffLine(repo)) : message;
	return trailers ? addTrailers(repo.context, repo.config, signed, trailers.split("\n")) : signed;
}
