/** Failures that Git reports with `error:` in place of `fatal:`, and survives or ends on with another status. */

import { type Context, PlumbError } from "@gitplumb/core/internal";

/** Reports the failure and returns `status`. */
export function fail({ notify }: Context, problem: PlumbError | string, status = 1): number {
	const lines = typeof problem === "string" ? [`error: ${problem}`] : [...problem.details, `error: ${problem.message}`];
	for (const line of lines) notify(line);
	return status;
}

/** Runs `work` and returns 0, or reports its failure and returns `status`. */
export function statusOf(context: Context, work: () => unknown, status = 1): number {
	try {
		work();
		return 0;
	} catch (error) {
		if (!(error instanceof PlumbError)) throw error;
		return fail(context, error, status);
	}
}
