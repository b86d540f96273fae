/** Tidying the messages of commits and tags, and the comments that an editor shows among them. */

import { badEntry, type Config, type ConfigEntry, stringOf } from "../config/config.js";
import { trimEnd } from "./encoding.js";

/** `core.commentChar` and `core.commentString` are two names for one setting. */
function commentSetting({ entries }: Config): ConfigEntry | undefined {
	return entries.findLast(({ key }) => key === "core.commentchar" || key === "core.commentstring");
}

/** Whether `commit` is to pick a prefix that suits the message. All other commands then use `#`. */
export function picksCommentPrefix(config: Config): boolean {
	return commentSetting(config)?.value?.toLowerCase() === "auto";
}

/** What starts a comment. */
export function commentPrefix(config: Config): string {
	const entry = commentSetting(config);
	if (!entry) return "#";
	const prefix = stringOf(entry);
	if (prefix === "") throw badEntry(entry, `${entry.key} must have at least one character`);
	if (prefix.includes("\n")) throw badEntry(entry, `${entry.key} cannot contain newline`);
	return picksCommentPrefix(config) ? "#" : prefix;
}

/** Drops trailing white space, needless empty lines and, given their prefix, comments. Every line gets its newline. */
export function tidyMessage(text: string, comment?: string): string {
	let tidy = "";
	let gap = "";
	for (const line of text.split("\n")) {
		if (comment !== undefined && line.startsWith(comment)) continue;
		const content = trimEnd(line);
		if (content !== "") tidy += `${gap}${content}\n`;
		gap = content === "" && tidy !== "" ? "\n" : "";
	}
	return tidy;
}

/** Turns every line into a comment. */
export function commentOut(text: string, comment: string): string {
	const lines = text === "" ? [] : text.replace(/\n$/, "").split("\n");
	return lines.map((line) => `${comment}${line === "" || line.startsWith("\t") ? "" : " "}${line}\n`).join("");
}
