/** What the commands that print a log have in common. */

import { type Command, type Declaration, defineCommand, UsageError } from "@gitplumb/cli";
import { badInput } from "@gitplumb/core/internal";
import { readSelection, type Selection } from "../walk/arguments.js";
import { defaultTip } from "../walk/tips.js";
import { Log } from "./log.js";
import { LOG_DEVIATIONS, LOG_LACKS, type LogCall, logOptions } from "./options.js";

type LogDeclaration = Pick<Declaration<typeof logOptions>, "name" | "summary" | "usage" | "internal" | "run">;

/** `typedAs` is the command that the user knows it by. */
export function defineLogCommand(typedAs: string, declaration: LogDeclaration): Command {
	const whole = {
		...declaration,
		options: logOptions,
		lacks: LOG_LACKS,
		deviations: LOG_DEVIATIONS,
		streams: true,
		paged: true,
	};
	const parsed = defineCommand({ ...whole, name: typedAs, parsing: "whole names" });
	return defineCommand({
		...whole,
		// In a log, an unknown option is a fatal error, which spares the user a hundred lines of usage.
		parsing: "own",
		run(call) {
			try {
				return call.delegate(parsed);
			} catch (error) {
				const [, kind, name] =
					(error instanceof UsageError && /^error: unknown (\w+) `(.*)'$/s.exec(error.message)) || [];
				throw name === undefined ? error : badInput(`unrecognized argument: ${kind === "option" ? "--" : "-"}${name}`);
			}
		},
	});
}

export async function selectionOrHead(call: LogCall, noWalk?: "unsorted"): Promise<Selection> {
	const selection = await readSelection(call, noWalk);
	return selection.isChosen ? selection : { ...selection, tips: [defaultTip(call.repo)] };
}

export async function runLog(call: LogCall, kind: "log" | "reflog"): Promise<number> {
	const log = new Log(call, await selectionOrHead(call), kind);
	log.list();
	return log.finish();
}
