/** What the commands that print a log have in common. */

import type { Declaration } from "@gitplumb/cli";
import { readSelection, type Selection } from "../walk/arguments.js";
import { defaultTip } from "../walk/tips.js";
import { Log } from "./log.js";
import { LOG_DEVIATIONS, LOG_LACKS, type LogCall, logOptions } from "./options.js";

export const logDeclaration: Pick<Declaration<typeof logOptions>, "options" | "lacks" | "deviations" | "streams"> = {
	options: logOptions,
	lacks: LOG_LACKS,
	deviations: LOG_DEVIATIONS,
	streams: true,
};

export async function selectionOrHead(call: LogCall, noWalk?: "unsorted"): Promise<Selection> {
	const selection = await readSelection(call, noWalk);
	return selection.isChosen ? selection : { ...selection, tips: [defaultTip(call.repo)] };
}

export async function runLog(call: LogCall, kind: "log" | "reflog"): Promise<number> {
	const log = new Log(call, await selectionOrHead(call), kind);
	log.list();
	return log.finish();
}
