/** What is recorded of a run. Each event is plain data, so that it can cross processes as a line of JSON. */

import type { NameStep, ObjectId, ObjectType } from "@gitplumb/core/internal";

export interface CallEvent {
	readonly event: "call";
	/** A `program` is not plumb's, so only its calls of plumb are seen. */
	readonly kind: "command" | "script" | "program";
	/** The call during which it was made. */
	readonly parent: string | undefined;
	readonly args: readonly string[];
	readonly cwd: string;
	/** Git's variables. */
	readonly env: Readonly<Record<string, string>>;
}

export interface Stream {
	readonly size: number;
	/** Absent if it is long, or may hold a password. */
	readonly text: string | undefined;
	/** Tells that one call's output was another's input. */
	readonly hash: string;
}

export interface ExitEvent {
	readonly event: "exit";
	readonly status: number;
	/** What it read from standard input, if it read at all, and what it printed. */
	readonly input?: Stream | undefined;
	readonly output?: Stream | undefined;
	/** A short file that an argument named, as it was read. */
	readonly operand?: { readonly path: string; readonly text: string } | undefined;
	/** Those of the call's variables that made no difference to it. */
	readonly unusedVariables?: readonly string[];
	readonly objectsRead?: Readonly<Partial<Record<ObjectType, number>>>;
}

/** A ref on the way to an id, and the file that holds it. */
export interface RefStop {
	readonly name: string;
	readonly file: string;
}

export type NameEvent = NameStep & {
	readonly event: "name";
	readonly name: string;
	/** Absent if the step led nowhere. */
	readonly id: ObjectId | undefined;
	readonly type: ObjectType | undefined;
	/** For a ref: the full names that were tried in vain, and the refs that were followed. */
	readonly tried?: readonly string[];
	readonly chain?: readonly RefStop[];
};

export interface ObjectEvent {
	readonly event: "object";
	readonly id: ObjectId;
	readonly type: ObjectType;
	readonly size: number;
	readonly fate: "stored" | "present" | "unstored";
	/** The start of the content, in hexadecimal. What is hashed is `<type> <size>`, NUL, and the content. */
	readonly content: string;
	readonly file: string | undefined;
}

export interface EntryState {
	readonly mode: string;
	readonly id: ObjectId;
	readonly flags: readonly string[];
}

export interface EntryEvent {
	readonly event: "index-entry";
	readonly path: string;
	readonly stage: number;
	readonly before: EntryState | undefined;
	readonly after: EntryState | undefined;
}

export interface IndexEvent {
	readonly event: "index";
	readonly file: string;
	readonly entries: number;
	/** How many entries changed, and how many only noted their file's new times. */
	readonly changed: number;
	readonly refreshed: number;
}

export interface RefEvent {
	readonly event: "ref";
	readonly name: string;
	/** An id, or `ref: <name>`. Absent where the ref is not there. */
	readonly from: string | undefined;
	readonly to: string | undefined;
	readonly file: string | undefined;
}

export interface ReflogEvent {
	readonly event: "reflog";
	readonly name: string;
	readonly from: ObjectId;
	readonly to: ObjectId;
	readonly message: string;
	readonly file: string | undefined;
}

export interface FileEvent {
	readonly event: "file";
	/** `touch` sets only the time, and `chmod` only the permissions. */
	readonly action: "create" | "append" | "truncate" | "rename" | "remove" | "chmod" | "touch";
	readonly path: string;
	/** Whether the path was taken before. */
	readonly existed: boolean;
	readonly from?: string;
}

export type Happening =
	| NameEvent
	| ObjectEvent
	| EntryEvent
	| IndexEvent
	| RefEvent
	| ReflogEvent
	| FileEvent
	/** A file was hashed to see whether it has changed. */
	| { readonly event: "compare"; readonly path: string; readonly id: ObjectId }
	/** A change was asked of a symbolic ref, or concerns one, and is made to the ref that it stands for. */
	| { readonly event: "symbolic-ref"; readonly name: string; readonly target: string; readonly file: string }
	| { readonly event: "connection"; readonly url: string; readonly service: string; readonly version: number }
	| { readonly event: "lock"; readonly path: string }
	/** A hook, an editor or the like. One that is talked to has no status. */
	| { readonly event: "program"; readonly args: readonly string[]; readonly status?: number };

/** `abandoned`: the command server has stopped the call before it did anything, to make it again another way. */
export type Event = CallEvent | ExitEvent | Happening | { readonly event: "abandoned" };

export type Recorded = Event & { readonly call: string };
