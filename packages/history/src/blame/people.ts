/** What a blame says about a commit. */

import {
	type CommitNode,
	type CommitPool,
	clockOf,
	decodeCharset,
	decodeText,
	encodeCharset,
	encodeText,
	headerValue,
	type Identity,
	isUtf8,
	localTimestamp,
	type Mailmap,
	readMailmap,
} from "@gitplumb/core/internal";

export interface CommitFacts {
	readonly author: Identity;
	readonly committer: Identity;
	/** The first line of its message. */
	readonly summary: string;
}

/** What stands in for a commit where lines have none. */
export interface Uncommitted {
	readonly name: string;
	readonly email: string;
	readonly summary: string;
}

const UNKNOWN: Identity = { name: "(unknown)", email: "(unknown)", seconds: 0, zone: "(unknown)" };

export function inWorkTree(path: string): Uncommitted {
	return { name: "Not Committed Yet", email: "not.committed.yet", summary: `Version of ${path} from ${path}` };
}

/** `encoding` is that of the output, and `none` leaves each commit's text as it is. */
export function factFinder(
	pool: CommitPool,
	uncommitted: Uncommitted,
	encoding = "UTF-8",
): (commit: CommitNode) => CommitFacts {
	const { repo } = pool;
	const mailmap: Mailmap = readMailmap(repo);
	const known = new Map<CommitNode, CommitFacts>();
	const read = (node: CommitNode): CommitFacts => {
		if (node.id === repo.format.zero) {
			const { name, email, summary } = uncommitted;
			const who = { name, email, ...localTimestamp(clockOf(repo.context), node.time) };
			return { author: who, committer: who, summary };
		}
		const commit = pool.commitOf(node);
		const stored = headerValue(commit, "encoding") ?? "UTF-8";
		const recode = (text: string): string => {
			if (encoding === "none" || (isUtf8(stored) && isUtf8(encoding))) return text;
			const bytes = encodeCharset(decodeCharset(encodeText(text), stored) ?? text, encoding);
			return bytes ? decodeText(bytes) : text;
		};
		const person = (who: Identity | undefined): Identity =>
			who ? mailmap.map({ ...who, name: recode(who.name) }) : UNKNOWN;
		const summary = /^[^\n]*[^ \t\r\n][^\n]*/m.exec(commit.message ?? "")?.[0];
		return {
			author: person(commit.author),
			committer: person(commit.committer),
			summary: recode(summary ?? `(${node.id})`),
		};
	};
	return (commit) => {
		const facts = known.get(commit) ?? read(commit);
		known.set(commit, facts);
		return facts;
	};
}
