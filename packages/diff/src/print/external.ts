/** A program of the user's that shows a change in place of the patch: see `GIT_EXTERNAL_DIFF` in git(1). */

import { environmentFlag, formatMode, PlumbError, shellCall } from "@gitplumb/core/internal";
import type { Change, FileVersion } from "../changes/change.js";
import type { Page } from "./page.js";
import { originLines } from "./patch.js";

/** Returns whether the program found a difference, or nothing if there is none to run. `isQuiet` hides its output. */
export function runExternalDiff(
	page: Page,
	change: Change,
	isQuiet: boolean,
	count: () => [position: number, total: number],
): boolean | undefined {
	const { contents, settings } = page;
	if (!settings.external) return undefined;
	const { context, config } = contents;
	const { status, path, before, after } = change;
	const driver = contents.driver({ path: before?.path ?? path, mode: 0o100644 });
	const programs = [
		[driver.command, driver.trustExitCode],
		[context.env.GIT_EXTERNAL_DIFF, environmentFlag(context.env, "GIT_EXTERNAL_DIFF_TRUST_EXIT_CODE")],
		[config.string("diff.external"), config.boolean("diff.trustExitCode")],
	] as const;
	const [command, isTrusted] = programs.find(([text]) => text) ?? [];
	if (!command || (isQuiet && !isTrusted)) return undefined;

	const name = page.name(before?.path ?? path);
	const run = (args: string[]): boolean => {
		const [position, total] = count();
		const env = { ...context.env, GIT_DIFF_PATH_COUNTER: `${position}`, GIT_DIFF_PATH_TOTAL: `${total}` };
		page.out.flush?.();
		const call = shellCall({ ...context, env }, command, [name, ...args]);
		const { status: exit } = context.host.programs.run(call, {
			input: "inherit",
			stdout: isQuiet ? "capture" : "inherit",
		});
		if (exit > (isTrusted ? 1 : 0)) throw new PlumbError("PROGRAM_FAILED", `external diff died, stopping at ${name}`);
		return !isTrusted || exit === 1;
	};
	const lend = (side: FileVersion | undefined, use: (args: string[]) => boolean): boolean =>
		side
			? contents.withFile(side, (file) => use([file, side.id, formatMode(side.mode)]))
			: use(["/dev/null", ".", "."]);
	if (status === "U") return run([]);
	const origin = originLines(page, change).map((line) => `${line}\n`);
	const move = before && before.path !== path ? [page.name(path), ...(origin.length > 0 ? [origin.join("")] : [])] : [];
	return lend(before, (old) => lend(after, (fresh) => run([...old, ...fresh, ...move])));
}
