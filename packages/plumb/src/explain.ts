/**
 * `plumb --explain`. The command runs as a child, with `PLUMB_EXPLAIN_LOG` naming a file to which every call of
 * plumb appends its events: in a script, in a hook, or at the other end of a local fetch. So no redirection in
 * a script can swallow them, and they are still told if a signal ends the command.
 */

import type { StdioOptions } from "node:child_process";
import type { runCommand } from "@gitplumb/cli";
import { isTerminal, type Launch, thisLaunch } from "@gitplumb/cli/node";
import { attempt, decodeText, encodeText, LF, NO_BYTES, type OpenFile, resolvePath } from "@gitplumb/core/internal";
import { errnoOf, fs, nodeFiles, sleep, systemCall } from "@gitplumb/core/internal/node";
import { beginCall, type Recorded, type ReportFormat, reportOf, runExplained } from "@gitplumb/learn/internal";
import { endAs, endingOf, passSignalsTo, start } from "./child.js";
import type { Dispatch } from "./global-options.js";
import type { Layout } from "./layout.js";

export async function explainLaunch({ bin }: Layout, launch: Dispatch, format: ReportFormat): Promise<never> {
	const { cwd, env, args, paginate } = launch;
	const temporary = resolvePath(cwd, env.TMPDIR || env.TEMP || "/tmp");
	const directory = systemCall("create a directory in", temporary, () => fs.mkdtempSync(`${temporary}/plumb-`));
	const log = `${directory}/events`;
	const call = {
		program: process.execPath,
		args: ["--", `${bin}/plumb`, ...(paginate ? ["--paginate"] : []), ...args],
		cwd,
		env: { ...env, PLUMB_EXPLAIN_LOG: log },
	};
	let ending: Awaited<ReturnType<typeof endingOf>>;
	let lines: Uint8Array;
	try {
		const child = start(call, descriptorsFor(args));
		passSignalsTo(child);
		ending = await endingOf(child);
		lines = nodeFiles.read(log) ?? NO_BYTES;
	} finally {
		fs.rmSync(directory, { recursive: true, force: true });
	}
	// Whoever is explaining this very call has to hear of it too.
	if (env.PLUMB_EXPLAIN_LOG) appendingTo(env.PLUMB_EXPLAIN_LOG)(lines);
	const isScratch = (path: string): boolean => {
		const scratch = path.startsWith(temporary) && /^\/*plumb-[^/]+/.exec(path.slice(temporary.length))?.[0];
		return Boolean(scratch) && !nodeFiles.lstat(temporary + scratch);
	};
	const color = isTerminal(2) && (env.TERM ?? "dumb") !== "dumb" && !env.NO_COLOR;
	const events = [...eventsIn(lines)];
	// On a terminal, an empty line parts it from what the command has printed.
	const gap = isTerminal(2) && format !== "json" ? "\n" : "";
	const settings = { ...thisLaunch(), files: nodeFiles, format, color, isScratch };
	if (events.length > 0) writeError(gap + reportOf(events, settings));
	return endAs(ending);
}

/** What takes the place of `runCommand` in a run that is being explained. */
export const runRecorded: typeof runCommand = (command, args, surroundings) =>
	runExplained(recorderOf(surroundings), command, args, surroundings);

/** For a script or another program, which this process runs and then ends with. */
export function recordLaunch<Given extends Launch>(kind: "script" | "program", launch: Given): Given {
	const { env, end } = beginCall(recorderOf(launch), kind, launch.args, launch);
	process.on("exit", end);
	return { ...launch, env };
}

function recorderOf({ env }: Pick<Launch, "env">): (event: Recorded) => void {
	const append = appendingTo(env.PLUMB_EXPLAIN_LOG ?? "");
	return (event) => append(encodeText(`${JSON.stringify(event)}\n`));
}

/** One write for each event keeps those of several processes apart. A job that outlives the log goes unheard. */
function appendingTo(log: string): (lines: Uint8Array) => void {
	return (lines) => {
		let file: OpenFile | undefined;
		attempt(() => {
			file = nodeFiles.append(log);
			file.write(lines);
		});
		attempt(() => file?.close());
	};
}

function* eventsIn(lines: Uint8Array): Iterable<Recorded> {
	for (let start = 0, end = lines.indexOf(LF); end >= 0; start = end + 1, end = lines.indexOf(LF, start)) {
		try {
			yield JSON.parse(decodeText(lines.subarray(start, end)));
		} catch {
			// A full disk has cut the line short. The command's own status is what counts.
		}
	}
}

/** The child also gets the descriptors that its arguments name, as `<(…)` does. */
function descriptorsFor(args: readonly string[]): StdioOptions {
	const named = args.flatMap((word) => /\/(?:dev|proc\/self)\/fd\/(\d{1,3})$/.exec(word)?.[1] ?? []).map(Number);
	const open = [0, 1, 2, ...named.filter((descriptor) => fs.existsSync(`/dev/fd/${descriptor}`))];
	return Array.from({ length: Math.max(...open) + 1 }, (_, descriptor) =>
		open.includes(descriptor) ? descriptor : "ignore",
	);
}

/** If nobody reads it, the command's status still stands. */
function writeError(text: string): void {
	const bytes = encodeText(text);
	for (let done = 0; done < bytes.length; ) {
		try {
			done += fs.writeSync(2, bytes, done);
		} catch (error) {
			if (errnoOf(error) !== "EAGAIN") return;
			sleep(5);
		}
	}
}
