/** The forms without a subcommand, such as `config --get-all <name>`, as requests of the newer kind. */

import { badOption, type Call, flag } from "@gitplumb/cli";
import { edit, renameSection, set } from "./change.js";
import { comment, displayOptions, expectOperands, fallback, placeOptions, valueOptions } from "./options.js";
import { get, getColor, getColorSetting, listAll } from "./query.js";
import type { Request } from "./request.js";

const action = { group: "action", final: true };

const actions = {
	list: flag("the same as list", { ...action, short: "l" }),
	get: flag("<name> [<pattern>]: the same as get", action),
	"get-all": flag("<name> [<pattern>]: the same as get --all", action),
	"get-regexp": flag("<regexp> [<pattern>]: the same as get --all --show-names --regexp", action),
	"get-urlmatch": flag("<name> <url>: the same as get --url", action),
	"get-color": flag("<name> [<default>]: print a colour's escape sequence", action),
	"get-colorbool": flag("<name> [<is-terminal>]: say whether to use colour", action),
	add: flag("<name> <value>: the same as set --append", action),
	"replace-all": flag("<name> <value> [<pattern>]: the same as set --all", action),
	unset: flag("<name> [<pattern>]: the same as unset", action),
	"unset-all": flag("<name> [<pattern>]: the same as unset --all", action),
	"rename-section": flag("<old> <new>: the same as rename-section", action),
	"remove-section": flag("<name>: the same as remove-section", action),
	edit: flag("the same as edit", { ...action, short: "e" }),
};

export const olderOptions = {
	...placeOptions,
	...actions,
	...displayOptions,
	"fixed-value": valueOptions["fixed-value"],
	comment,
	default: fallback,
};

type Action = keyof typeof actions | "set";

/** How many operands each takes: at least, and at most. The last that may be left out is often a pattern. */
const OPERANDS: Readonly<Record<Action, readonly [least: number, most: number, endsInPattern?: true]>> = {
	list: [0, 0],
	get: [1, 2, true],
	"get-all": [1, 2, true],
	"get-regexp": [1, 2, true],
	"get-urlmatch": [2, 2],
	"get-color": [1, 2],
	"get-colorbool": [1, 2],
	set: [2, 3, true],
	add: [2, 2],
	"replace-all": [2, 3, true],
	unset: [1, 2, true],
	"unset-all": [1, 2, true],
	"rename-section": [2, 2],
	"remove-section": [1, 1],
	edit: [0, 0],
};

export function runOlderForm(call: Call<typeof olderOptions>): number | Promise<number> {
	const { options, operands } = call;
	const named = (Object.keys(actions) as (keyof typeof actions)[]).find((name) => options[name]);
	if (!named && (operands.length === 0 || operands.length > 3)) throw badOption("no action specified");
	const chosen = named ?? (operands.length === 1 ? "get" : "set");
	const [least, most, endsInPattern] = OPERANDS[chosen];
	const pattern = endsInPattern && operands[least];
	const onlyFor = (isGiven: unknown, allowed: readonly Action[], complaint: string): void => {
		if (isGiven !== undefined && !allowed.includes(chosen)) throw badOption(complaint);
	};
	onlyFor(options["name-only"], ["list", "get-regexp"], "--name-only is only applicable to --list or --get-regexp");
	onlyFor(
		options["show-origin"],
		["list", "get", "get-all", "get-regexp"],
		"--show-origin is only applicable to --get, --get-all, --get-regexp, and --list",
	);
	onlyFor(options.default, ["get"], "--default is only applicable to --get");
	onlyFor(options.comment, ["add", "set", "replace-all"], "--comment is only applicable to add/set/replace operations");
	if (options["fixed-value"] && pattern === undefined)
		throw badOption("--fixed-value only applies with 'value-pattern'");
	expectOperands(operands, least, most);

	const [name = "", second] = operands;
	const request = (more: Request["options"] = {}): Request => ({
		call,
		options: { ...options, value: pattern, all: chosen.endsWith("-all"), ...more },
	});
	const jobs: Record<Action, () => number | Promise<number>> = {
		list: () => listAll(request()),
		get: () => get(request(), name),
		"get-all": () => get(request(), name),
		"get-regexp": () => get(request({ all: true, regexp: true, "show-names": true }), name),
		"get-urlmatch": () => get(request({ url: second }), name),
		"get-color": () => getColor(request(), name, second),
		"get-colorbool": () => getColorSetting(request(), name, second),
		set: () => set(request(), name, second),
		add: () => set(request({ append: true }), name, second),
		"replace-all": () => set(request(), name, second),
		unset: () => set(request(), name, undefined),
		"unset-all": () => set(request(), name, undefined),
		"rename-section": () => renameSection(request(), name, second),
		"remove-section": () => renameSection(request(), name),
		edit: () => edit(request()),
	};
	return jobs[chosen]();
}
