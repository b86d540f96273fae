/** The entries of one or more reflogs, newest first, as `log -g` and `reflog show` list them. */

import {
	expandShorthand,
	findObject,
	matchingLogs,
	matchingRefs,
	type ObjectId,
	PlumbError,
	parseSelector,
	type ReflogEntry,
	type Repository,
	splitSelector,
} from "@gitplumb/core/internal";

/** One entry of a reflog, and how it was reached. */
export interface ReflogPosition {
	/** The ref's name as the user gave it. */
	readonly ref: string;
	readonly back: number;
	readonly entry: ReflogEntry;
	/** What the user put between the braces, if anything. Entries are shown in the same way. */
	readonly selectedBy: "number" | "date" | undefined;
}

export interface Cursor extends Pick<ReflogPosition, "ref" | "selectedBy"> {
	/** Newest first. */
	readonly entries: readonly ReflogEntry[];
	back: number;
}

/** Starts at the entry that `main`, `main@{2}` or `main@{yesterday}` means. */
export function openCursor(repo: Repository, text: string): Cursor {
	const { name, selectorText } = splitSelector(text);
	const typed = name === "" ? repo.refs.resolve("HEAD").name : name;
	if (name === "" && !findObject(repo, "HEAD")) throw new PlumbError("UNKNOWN_NAME", "no current branch");
	const spelled = expandShorthand(repo, typed);
	const direct = [spelled, repo.refs.resolve(spelled).name, `refs/${spelled}`, `refs/heads/${spelled}`].find(
		(log) => repo.refs.readLog(log).length > 0,
	);
	const log = direct ?? matchingLogs(repo, spelled)[0]?.name ?? matchingRefs(repo, spelled)[0]?.name ?? spelled;
	const entries = repo.refs.readLog(log).reverse();
	// A name that needed more than a prefix to find its log is shown in full.
	const ref = direct !== undefined && spelled === typed ? typed : log;
	const selector = selectorText === undefined ? undefined : parseSelector(repo, selectorText);
	if (!selector) return { ref, entries, back: 0, selectedBy: undefined };
	if ("back" in selector) return { ref, entries, back: selector.back, selectedBy: "number" };
	const back = entries.findIndex(({ committer }) => committer.seconds <= selector.at);
	return { ref, entries, back: back < 0 ? entries.length : back, selectedBy: "date" };
}

/** Each log keeps its own order, and they are interleaved by time. Entries that name no commit are passed over. */
export function* walkReflogs(repo: Repository, cursors: readonly Cursor[]): Iterable<ReflogPosition> {
	// A log names the same commits again and again.
	const commits = new Set<ObjectId>();
	const isCommit = (id: ObjectId): boolean => {
		if (!commits.has(id) && id !== repo.format.zero && repo.objects.info(id)?.type === "commit") commits.add(id);
		return commits.has(id);
	};
	const peek = (cursor: Cursor): ReflogEntry | undefined => {
		for (; cursor.back < cursor.entries.length; cursor.back++) {
			const entry = cursor.entries[cursor.back] as ReflogEntry;
			if (isCommit(entry.newId)) return entry;
		}
		return undefined;
	};
	for (;;) {
		let newest: { cursor: Cursor; entry: ReflogEntry } | undefined;
		for (const cursor of cursors) {
			const entry = peek(cursor);
			if (entry && (!newest || entry.committer.seconds > newest.entry.committer.seconds)) newest = { cursor, entry };
		}
		if (!newest) return;
		const { cursor, entry } = newest;
		yield { ref: cursor.ref, selectedBy: cursor.selectedBy, back: cursor.back++, entry };
	}
}
