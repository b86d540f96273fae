/** One command line, given to Git and then to plumb's source in this process, in the same repository. */

import { existsSync, lstatSync, readdirSync, readFileSync, readlinkSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { call } from "../support/in-process.js";
import { GIT } from "../support/sandbox.js";

export const ROUNDS = Number(process.env.PLUMB_ROUNDS ?? 1);

export function filesIn({ repo }) {
	const names = readdirSync(repo, { recursive: true }).filter((name) => !/^\.git($|\/)/.test(name));
	const describe = (path) => {
		const stat = lstatSync(path);
		if (stat.isSymbolicLink()) return `-> ${readlinkSync(path)}`;
		return stat.isDirectory() ? "directory" : `${stat.mode & 0o100} ${readFileSync(path, "latin1")}`;
	};
	return Object.fromEntries(names.map((name) => [name, describe(join(repo, name))]));
}

export function removeFiles({ repo }) {
	for (const name of readdirSync(repo)) if (name !== ".git") rmSync(join(repo, name), { recursive: true });
}

/**
 * Each side starts from what `prepare` sets up. The status, the files and the `streams` have to agree, and so does the
 * index if there is one. `ours` is plumb's command line, where that is another. Returns what Git printed.
 */
export async function compare(
	box,
	args,
	{ input = "", ours = args, prepare = removeFiles, streams = ["stdout"], env = {} } = {},
) {
	const outcome = (result) => ({
		status: result.status,
		printed: streams.map((name) => result[name]),
		files: filesIn(box),
		index: existsSync(join(box.repo, ".git/index")) && box.git("ls-files", "--stage"),
	});
	prepare(box);
	const theirs = box.run(GIT, args, { input, env });
	const expected = outcome(theirs);
	prepare(box);
	expect(outcome(await call(box, ours, { input, env })), `${args.join(" ")}\n${input}`).toEqual(expected);
	return Buffer.from(theirs.stdout, "latin1");
}
