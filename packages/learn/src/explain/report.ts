/** What `--explain` prints, once the command has ended. */

import {
	dirname,
	type Environment,
	type Files,
	normalizePath,
	pathWithin,
	relativePath,
	unlessRefused,
} from "@gitplumb/core/internal";
import { painter } from "../paint.js";
import { printable, replaceUnsafe } from "../printable.js";
import { type Call, gatherCalls, type Outcome, outcomesOf } from "./calls.js";
import { SCRATCH, withinScratch, withoutSecrets } from "./command-line.js";
import type { FileEvent, Recorded } from "./events.js";
import { storyOf } from "./story.js";
import { Wording } from "./wording.js";

export type ReportFormat = "text" | "all" | "json";

export interface ReportSettings {
	readonly files: Files;
	/** Where the command was given, and with what variables: both as they were before `-C` and `-c`. */
	readonly cwd: string;
	readonly env?: Environment | undefined;
	readonly format: ReportFormat;
	readonly color: boolean;
	/** Whether a path lies where a script keeps its notes. */
	readonly isScratch?: ((path: string) => boolean) | undefined;
}

/** A file further up than this is clearer by its whole path. */
const MOST_STEPS_UP = 3;

export function reportOf(events: readonly Recorded[], settings: ReportSettings): string {
	const { files, cwd, format, isScratch = (): boolean => false } = settings;
	const calls = gatherCalls(events, settings.env);
	const changes = events.filter((event): event is Recorded & FileEvent => event.event === "file");
	const exists = (path: string): boolean =>
		(unlessRefused(() => files.lstat(path))?.kind ?? "directory") !== "directory";
	const outcomes = new Map([...outcomesOf(changes, exists)].filter(([path]) => !isScratch(path)));
	if (format === "json") return asJson(events, calls, outcomes);
	const file = (path: string): string => {
		if (isScratch(path)) return SCRATCH + printable(withinScratch(path, { isScratch }));
		const normal = normalizePath(path) ?? path;
		let near = cwd;
		for (let steps = 0; steps < MOST_STEPS_UP && dirname(near) !== dirname(dirname(near)); steps++)
			near = dirname(near);
		return printable(pathWithin(near, normal) === undefined ? path : relativePath(cwd, normal));
	};
	const wording = new Wording(painter(settings.color), file);
	return storyOf([...calls.values()], outcomes, { cwd, isScratch, wording }, format === "all");
}

function asJson(
	events: readonly Recorded[],
	calls: ReadonlyMap<string, Call>,
	outcomes: ReadonlyMap<string, Outcome>,
): string {
	const numbered = events.flatMap(({ event, call: name, ...rest }): object | [] => {
		const call = calls.get(name);
		if (!call) return [];
		const own = event === "call" ? { parent: call.parent?.number, env: Object.fromEntries(call.variables) } : {};
		return { event, call: call.number, ...rest, ...own, operand: undefined, unusedVariables: undefined };
	});
	const results = [...outcomes].map(([path, outcome]) => ({ event: "outcome", path, outcome }));
	const hideSecrets = (key: string, value: unknown): unknown =>
		key === "hash" ? undefined : typeof value === "string" ? withoutSecrets(value) : value;
	const asEscape = (unsafe: string): string => `\\u${unsafe.charCodeAt(0).toString(16).padStart(4, "0")}`;
	return [...numbered, ...results]
		.map((line) => `${replaceUnsafe(JSON.stringify(line, hideSecrets), asEscape)}\n`)
		.join("");
}
