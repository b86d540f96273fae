/** From a flat list of events to calls within calls, and to what has become of each file. */

import type { Environment } from "@gitplumb/core/internal";
import type { CallEvent, ExitEvent, FileEvent, Happening, Recorded } from "./events.js";

export interface Call {
	/** From 1, in the order in which the calls began. */
	readonly number: number;
	readonly start: CallEvent;
	readonly parent: Call | undefined;
	/** The variables that it had and the user's shell did not. */
	readonly variables: readonly (readonly [name: string, value: string])[];
	readonly children: Call[];
	readonly happenings: Happening[];
	/** Absent if a signal ended it. */
	exit?: ExitEvent;
}

/** By the name that each was recorded under. Without the user's `env`, that of the first call stands for it. */
export function gatherCalls(events: readonly Recorded[], env?: Environment): Map<string, Call> {
	const abandoned = new Set(events.flatMap(({ event, call }) => (event === "abandoned" ? call : [])));
	const calls = new Map<string, Call>();
	for (const event of events.filter(({ call }) => !abandoned.has(call))) {
		const call = calls.get(event.call);
		if (event.event === "call") {
			const parent = calls.get(event.parent ?? "");
			env ??= event.env;
			const variables = Object.entries(event.env).filter(([name, value]) => env?.[name] !== value);
			const begun: Call = { number: calls.size + 1, start: event, parent, variables, children: [], happenings: [] };
			parent?.children.push(begun);
			calls.set(event.call, begun);
		} else if (call && event.event === "exit") call.exit = event;
		else if (call && event.event !== "exit" && event.event !== "abandoned") call.happenings.push(event);
	}
	return calls;
}

/** A file that is `touched` has only had its time set. */
export type Outcome = "created" | "changed" | "touched" | "removed";

/**
 * The files that differ after these events. One that came and went, such as a lock, is left out. Where `exists`
 * is given it has the last word, since a signal's handler removes locks without telling.
 */
export function outcomesOf(events: Iterable<FileEvent>, exists?: (path: string) => boolean): Map<string, Outcome> {
	const files = new Map<string, { before: boolean; after: boolean; isWritten: boolean }>();
	const note = (path: string, before: boolean, after: boolean, isWritten: boolean): void => {
		const earlier = files.get(path);
		files.set(path, { before: earlier?.before ?? before, after, isWritten: isWritten || Boolean(earlier?.isWritten) });
	};
	for (const { action, path, existed, from } of events) {
		if (from !== undefined) note(from, true, false, true);
		note(path, existed, action !== "remove", action !== "touch");
	}
	const outcomes = new Map<string, Outcome>();
	for (const [path, { before, after, isWritten }] of files) {
		if (exists?.(path) ?? after) outcomes.set(path, !before ? "created" : isWritten ? "changed" : "touched");
		else if (before) outcomes.set(path, "removed");
	}
	return outcomes;
}

export function ofKind<Kind extends Happening["event"]>(
	happenings: readonly Happening[],
	kind: Kind,
): Extract<Happening, { event: Kind }>[] {
	return happenings.filter((each): each is Extract<Happening, { event: Kind }> => each.event === kind);
}

export function changesFiles({ happenings }: Call): boolean {
	return outcomesOf(ofKind(happenings, "file")).size > 0;
}

/** The call that printed exactly what this one read, if making it again now would print the same. */
export function producerOf(call: Call): Call | undefined {
	const siblings = call.parent?.children ?? [];
	const isProducer = (other: Call): boolean =>
		other !== call && !other.exit?.input && other.exit?.output?.hash === call.exit?.input?.hash;
	// Two ends of a pipe may begin in either order.
	const producer = siblings.slice(0, siblings.indexOf(call) + 2).findLast(isProducer);
	const since = producer && siblings.slice(siblings.indexOf(producer), siblings.indexOf(call));
	return since && ![producer, ...since].some((each) => changesFiles(each) || each.children.length > 0)
		? producer
		: undefined;
}
