/** Writing: `set`, `unset`, the changes to sections, and `edit`. */

import {
	badInput,
	changeSection,
	changeVariable,
	checkKey,
	type EditResult,
	editConfigFile,
	editFile,
	hasCode,
	loadConfig,
	resolvePath,
	Storage,
} from "@gitplumb/core/internal";
import { Place } from "./place.js";
import { ConfigFailure, type Request, Status, valueTest } from "./request.js";
import { canonicalValue, chosenType, typedEntry } from "./types.js";

function rewrite(place: Place, edit: (text: string, source: string) => EditResult): EditResult {
	const file = place.fileToWrite();
	try {
		return editConfigFile(
			place.repo?.storage ?? new Storage(place.context),
			resolvePath(place.context.cwd, file),
			(text) => edit(text, `file ${file}`),
		);
	} catch (error) {
		if (!hasCode(error, "LOCKED", "IO", "BAD_INPUT")) throw error;
		throw new ConfigFailure(
			error.code === "IO" && !error.message.startsWith("could not lock") ? Status.cannotWrite : Status.noLock,
			error.message,
		);
	}
}

/** Without a value, it unsets. */
export function set(request: Request, key: string, typed: string | undefined): number {
	const { options, call } = request;
	const place = new Place(request);
	place.fileToWrite();
	checkKey(key);
	const type = chosenType(request);
	// A path or a date would mean something else by the time it is read, and a colour is only checked.
	const canonical =
		typed === undefined || type === "path" || type === "expiry-date"
			? typed
			: canonicalValue(typedEntry(key, typed), type, place.context);
	const value = type === "color" ? typed : (canonical ?? undefined);
	const replaces = options.append ? (): boolean => false : valueTest(request);
	const change = { key, value, replaces, all: options.all, comment: commentOf(options.comment) };
	const result = rewrite(place, (text, source) => changeVariable(text, source, change));
	if (result === "several-values") {
		call.context.notify(`warning: ${key} has multiple values`);
		if (value !== undefined && !replaces) {
			throw new ConfigFailure(
				Status.nothingSet,
				`cannot overwrite multiple values with a single value\n       Use --value=<pattern>, --append or --all to change ${key}.`,
			);
		}
	}
	return typeof result === "object" ? 0 : Status.nothingSet;
}

function commentOf(text: string | undefined): string | undefined {
	if (text?.includes("\n")) throw badInput(`no multi-line comment is permitted: '${text}'`);
	return text === undefined || /^[ \t]+#/.test(text) ? text : text.startsWith("#") ? ` ${text}` : ` # ${text}`;
}

/** Without a new name, it removes the section. */
export function renameSection(request: Request, name: string, newName?: string): number {
	if (rewrite(new Place(request), (text, source) => changeSection(text, source, name, newName)) === "not-found")
		throw badInput(`no such section: ${name}`);
	return 0;
}

export function edit(request: Request): number {
	const place = new Place(request);
	const { context, repo } = place;
	editFile(context, repo?.config ?? loadConfig(context), resolvePath(context.cwd, place.fileToWrite()));
	return 0;
}
