/**
 * The file system monitor that `core.fsmonitor` names. It is called with a protocol version and a token, and prints
 * the paths that may have changed since, each ending in NUL. In version 2 a new token comes first. `/` means all paths.
 */

import { parseBoolean } from "../config/values.js";
import { leadingDirectories } from "../host/path.js";
import type { IndexEntry } from "../index/entry.js";
import type { MonitorMarks } from "../index/monitor-marks.js";
import type { Repository } from "../repository/repository.js";
import { decodeText, lowerAscii } from "../text/encoding.js";
import { shellCall } from "./call.js";

interface Report {
	readonly token: string;
	/** Nothing if any path may have changed. */
	readonly paths?: readonly string[] | undefined;
}

/** A hook's command, `true` for Git's own daemon, or `false`. */
export function monitorSetting({ config, workTree }: Repository): string | boolean {
	const entry = workTree === undefined ? undefined : config.entry("core.fsmonitor");
	if (!entry) return false;
	return parseBoolean(entry.value) ?? config.path("core.fsmonitor") ?? false;
}

/** The marks that still hold, under the token for this moment. Git's daemon is not asked, so there none does. */
export function askMonitor(repo: Repository, marks: MonitorMarks | undefined): MonitorMarks | undefined {
	const hook = monitorSetting(repo);
	if (typeof hook === "boolean") return undefined;
	const { token, paths } = askHook(repo, hook, marks?.token);
	if (!marks || !paths || paths[0]?.startsWith("/")) return { token, valid: new Set() };
	const ignoresCase = repo.config.boolean("core.ignoreCase");
	const fold = (path: string): string => (ignoresCase ? lowerAscii(path) : path);
	const reported = new Set(paths.map(fold));
	const isReported = ({ path }: IndexEntry): boolean =>
		reported.has(fold(path)) ||
		[...leadingDirectories(fold(path))].some((directory) => reported.has(directory) || reported.has(`${directory}/`));
	return { token, valid: new Set([...marks.valid].filter((entry) => !isReported(entry))) };
}

function askHook(repo: Repository, hook: string, since: string | undefined): Report {
	const { context } = repo;
	// The time is taken first and rounded down, so a change may be reported twice but is never missed.
	const now = `${context.host.system.now()}000000000`;
	for (const version of protocolVersions(repo)) {
		const call = shellCall({ ...context, cwd: repo.requireWorkTree() }, hook, [`${version}`, since ?? now]);
		const { status, stdout } = context.host.programs.run(call, { stdout: "capture" });
		if (status !== 0) continue;
		const fields = decodeText(stdout).split("\0");
		const token = version === 1 ? now : fields.shift();
		if (token) return { token, paths: fields };
		context.notify("warning: Empty last update token.");
		break;
	}
	return { token: now };
}

function protocolVersions({ config, context }: Repository): number[] {
	const version = config.integer("core.fsmonitorHookVersion");
	if (version === 1 || version === 2) return [version];
	if (version !== undefined)
		context.notify(`warning: Invalid hook version '${version}' in core.fsmonitorhookversion. Must be 1 or 2.`);
	return [2, 1];
}
