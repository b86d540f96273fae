/**
 * A commit names a tree, the commits that came before, and who made it when and why.
 *
 *     tree <id>
 *     parent <id>                           none for a root, several for a merge
 *     author <name> <<email>> <seconds> <zone>
 *     committer <name> <<email>> <seconds> <zone>
 *     <other headers, such as encoding and gpgsig>
 *
 *     <message>
 */

import { corrupt } from "../errors.js";
import { type Identity, parseIdentity } from "../identity/identity.js";
import { type HeadedText, headerValue, parseHeaders } from "./headers.js";
import { type IdFormat, type ObjectId, parseId } from "./object.js";

export interface Commit extends HeadedText {
	readonly tree: ObjectId;
	readonly parents: readonly ObjectId[];
	/** Absent where an old or hand-made commit has none that can be read. */
	readonly author: Identity | undefined;
	readonly committer: Identity | undefined;
}

export function parseCommit(data: Uint8Array, format: IdFormat): Commit {
	const text = parseHeaders(data);
	const [first, ...others] = text.headers;
	const tree = first?.name === "tree" ? parseId(first.value ?? "", format) : undefined;
	if (!tree) throw corrupt("bad tree pointer");
	const parents: ObjectId[] = [];
	for (const { name, value } of others) {
		if (name !== "parent") break;
		const parent = parseId(value ?? "", format);
		if (!parent) throw corrupt("bad parents");
		parents.push(parent);
	}
	const identity = (role: string): Identity | undefined => parseIdentity(headerValue(text, role) ?? "");
	return { ...text, tree, parents, author: identity("author"), committer: identity("committer") };
}

export function commitTime(commit: Commit): number {
	return commit.committer?.seconds ?? 0;
}

/** A message's first paragraph as one line, and all that follows it. */
export function splitMessage(message = ""): { subject: string; body: string } {
	const text = message.replace(/^(?:[ \t\r]*\n)+/, "");
	const gap = /\n(?:[ \t\r]*(?:\n|$))+/.exec(text);
	const lines = text.slice(0, gap?.index).split("\n");
	const subject = lines.map((line) => line.replace(/[ \t\r]+$/, "")).join(" ");
	return { subject, body: gap ? text.slice(gap.index + gap[0].length) : "" };
}
