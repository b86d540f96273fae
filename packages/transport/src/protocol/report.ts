/**
 * A push, and the server's report on it.
 *
 *     client:  [shallow <id>]...  <old> <new> <ref> NUL <capability>...  <old> <new> <ref>...  0000  [<option>... 0000]  <pack>
 *     server:  unpack ok  { ok <ref> [option refname <ref>]... | ng <ref> <reason> }...  0000
 */

import type { ObjectId } from "@gitplumb/core/internal";
import { splitWord } from "./pkt-line.js";

export interface PushCommand {
	readonly name: string;
	/** All zeros if the ref is to be created. */
	readonly oldId: ObjectId;
	/** All zeros if it is to be deleted. */
	readonly newId: ObjectId;
}

/** What a server did in place of what was asked. */
export interface Rewrite {
	name?: string;
	oldId?: ObjectId;
	newId?: ObjectId;
	forced?: boolean;
}

export function formatCommand({ oldId, newId, name }: PushCommand): string {
	return `${oldId} ${newId} ${name}`;
}

export interface ReportEntry {
	readonly name: string;
	/** Present if the update was refused. */
	readonly reason: string | undefined;
	readonly options: Map<string, string>;
}

/** Nothing if a line makes no sense. */
export function parseReport(lines: readonly string[]): ReportEntry[] | undefined {
	const entries: ReportEntry[] = [];
	for (const line of lines) {
		const [word, rest] = splitWord(line);
		const [name, value] = splitWord(rest);
		const last = entries.at(-1);
		if (word === "option" && last) last.options.set(name, value);
		else if (word !== "ok" && word !== "ng") return undefined;
		else entries.push({ name, reason: word === "ok" ? undefined : value || "failed", options: new Map() });
	}
	return entries;
}

export function rewriteIn({ options }: ReportEntry): Rewrite | undefined {
	const [name, oldId, newId] = ["refname", "old-oid", "new-oid"].map((key) => options.get(key));
	const forced = options.has("forced-update");
	const rewrite = {
		...(name && { name }),
		...(oldId && { oldId }),
		...(newId && { newId }),
		...(forced && { forced }),
	};
	return Object.keys(rewrite).length > 0 ? rewrite : undefined;
}

export function formatRewrite({ name, oldId, newId, forced }: Rewrite): string[] {
	const options = [
		name && `refname ${name}`,
		oldId && `old-oid ${oldId}`,
		newId && `new-oid ${newId}`,
		forced && "forced-update",
	];
	return options.flatMap((option) => (option ? `option ${option}` : []));
}
