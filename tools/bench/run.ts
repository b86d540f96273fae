/** `npm run bench`: prints the tables of docs/performance.md. */

import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { cac } from "cac";
import { Bench } from "./bench.js";
import { bulk, onHistory } from "./rows/bulk.js";
import { tenfold } from "./rows/growth.js";
import { packs } from "./rows/packs.js";
import { peers } from "./rows/peers.js";
import { start } from "./rows/start.js";

const TABLES = { start, bulk, history: onHistory, peers, packs, tenfold };

const { options } = cac()
	.option("--repository <path>", "use a copy of this repository in place of the generated history")
	.option("--seed <number>", "what the data is made from", { default: 1 })
	.option("--data <directory>", "keep the data there, for the next run")
	.option("--git <program>", "the Git to compare with", { default: "git" })
	.option("--only <pattern>", `run only the rows, or tables, that match: ${Object.keys(TABLES).join(", ")}`, {
		default: ".",
	})
	.help()
	.parse();
if (options.help) process.exit(0);

const given = (path: unknown): string | undefined =>
	path === undefined ? undefined : resolve(process.env.INIT_CWD ?? ".", String(path));
const home = given(options.data) ?? mkdtempSync(join(tmpdir(), "plumb-bench-"));
const only = new RegExp(String(options.only));
const printRow = (cells: readonly string[]): void => console.log(`| ${cells.join(" | ")} |`);

try {
	const repository = given(options.repository);
	const bench = new Bench({ home, repository, git: String(options.git), seed: Number(options.seed) });
	console.log(
		`Node ${process.versions.node}, ${bench.sh(home, "git --version")}, ${cpus().length} cores of ${cpus()[0]?.model}`,
	);
	for (const [title, { head, rows }] of Object.entries(TABLES)) {
		const chosen = Object.entries(rows).filter(([name]) => only.test(title) || only.test(name));
		if (chosen.length === 0) continue;
		console.log();
		printRow(head);
		printRow(head.map(() => "---"));
		for (const [name, measure] of chosen) printRow([name, ...(await measure(bench))]);
	}
} finally {
	if (options.data === undefined) rmSync(home, { recursive: true, force: true });
}
