/** Against the other Gits in JavaScript. They are installed among the benchmark's data, not in this workspace. */

import { execFileSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../workspace.js";
import { type Bench, describe, type Result, ratio, type Table } from "../bench.js";
import { history } from "../data.js";

/** tsgit needs Node 22, which npm has as a package for each platform. */
const NODE_22 = `node-${process.platform === "darwin" && process.arch === "arm64" ? "bin-darwin" : process.platform}-${process.arch}`;
const PACKAGES = ["isomorphic-git@1.45.12", "@scolladon/tsgit@6.0.0", `${NODE_22}@22`];

function installed(bench: Bench): string {
	const directory = bench.made("peers", (cwd) => {
		writeFileSync(join(cwd, "package.json"), "{}");
		execFileSync("npm", ["install", "--silent", "--ignore-scripts", ...PACKAGES], { cwd, stdio: ["ignore", 2, 2] });
	});
	cpSync(join(ROOT, "tools/bench/peers"), directory, { recursive: true });
	return directory;
}

const row =
	(task: string, ...args: string[]) =>
	(bench: Bench): string[] => {
		const [cwd, peers] = [history(bench), installed(bench)];
		const jobs = [
			bench.job(cwd, "plumb", ...args),
			bench.job(cwd, bench.settings.git, ...args),
			bench.job(cwd, join(peers, "node_modules", NODE_22, "bin/node"), join(peers, "tsgit.mjs"), task),
			bench.job(cwd, "node", join(peers, "isomorphic-git.mjs"), task),
		];
		const results = bench.race(jobs, 3) as [Result, ...Result[]];
		const fasterPeer = Math.min(...results.slice(2).map(({ milliseconds }) => milliseconds));
		return [...results.map(describe), ratio(results[0].milliseconds, fasterPeer)];
	};

export const peers: Table = {
	head: ["On the history", "plumb", "Git", "tsgit", "isomorphic-git", "plumb ÷ the faster peer"],
	rows: {
		"Read one commit": row("read", "rev-parse", "HEAD^{tree}"),
		"Count the commits": row("walk", "rev-list", "--count", "HEAD"),
		"Status of the files": row("status", "status", "--porcelain"),
	},
};
