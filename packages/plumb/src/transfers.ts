/**
 * A signal from the terminal reaches every process of a script. One that is sent to plumb alone reaches only the shell,
 * and would leave a transfer waiting for its server, or moving refs after the command has ended. Linux can tell where they are.
 */

import { attempt, readText } from "@gitplumb/core/internal";
import { nodeFiles } from "@gitplumb/core/internal/node";

const TRANSFER = /\/plumb\0((clone|fetch|push)-refs|(show|prune)-remote)\0/;

export function signalTransfers(pid: number | string | undefined, signal: NodeJS.Signals): void {
	attempt(() => {
		for (const child of readText(nodeFiles, `/proc/${pid}/task/${pid}/children`)?.match(/\d+/g) ?? []) {
			if (!TRANSFER.test(readText(nodeFiles, `/proc/${child}/cmdline`) ?? "")) signalTransfers(child, signal);
			else {
				try {
					process.kill(Number(child), signal);
				} catch {
					// It has just ended by itself.
				}
			}
		}
	});
}
