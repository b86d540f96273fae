/** The benchmark's repositories and files. Git makes them, from the seed, when a row first asks. */

import { appendFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import type { Bench } from "./bench.js";
import { Prose } from "./prose.js";

export interface Shape {
	readonly files: number;
	readonly commits: number;
	/** How many lines a file has on average. */
	readonly lines: number;
}

export function pathOf(file: number): string {
	return `part${Math.floor(file / 500)}/dir${Math.floor(file / 25) % 20}/file${file}.txt`;
}

/** The input of `git fast-import`: one commit with every file, then small edits, and a merge now and then. */
function* importStream({ files, commits, lines }: Shape, prose: Prose): Iterable<string> {
	const data = (text: string): string => `data ${text.length}\n${text}\n`;
	const contents = Array.from({ length: files }, () => prose.lines(1 + prose.below(2 * lines)));
	for (let commit = 1; commit <= commits; commit++) {
		const who = `Author ${prose.below(50)} <author@example.com> ${1_500_000_000 + commit * 600} +0000`;
		const message = `Change ${prose.line().trim()}\n\n${prose.lines(prose.below(10)).join("")}`;
		yield `commit refs/heads/main\nmark :${commit}\nauthor ${who}\ncommitter ${who}\n${data(message)}`;
		if (commit > 20 && prose.below(10) === 0) yield `merge :${commit - 2 - prose.below(15)}\n`;
		const changed =
			commit === 1 ? contents.keys() : Array.from({ length: 1 + prose.below(3) }, () => prose.below(files));
		for (const file of changed) {
			const content = contents[file] as string[];
			content.splice(prose.below(content.length + 1), prose.below(4), ...prose.lines(1 + prose.below(4)));
			// A few files that are edited very often would grow without end.
			content.splice(4 * lines);
			yield `M 100644 inline ${pathOf(file)}\n${data(content.join(""))}`;
		}
	}
}

function writeAll(path: string, pieces: Iterable<string>): void {
	let waiting = "";
	for (const piece of pieces) {
		waiting += piece;
		if (waiting.length < 2 ** 20) continue;
		appendFileSync(path, waiting);
		waiting = "";
	}
	appendFileSync(path, waiting);
}

/** The index is written again a moment later, or every file would be too new for its entry to be trusted. */
const SETTLE = "sleep 1.1; git update-index --refresh --force-write-index";

/** A packed history, checked out. */
export function generated(bench: Bench, shape: Shape): string {
	return bench.made(`history-${shape.files}-${shape.commits}-${bench.settings.seed}`, (directory) => {
		const stream = `${directory}.import`;
		rmSync(stream, { force: true });
		writeAll(stream, importStream(shape, new Prose(bench.settings.seed)));
		const script = `git init -q -b main; git fast-import --quiet <"$1"; git repack -adfq; git reset -q --hard; ${SETTLE}`;
		bench.sh(directory, script, stream);
		rmSync(stream);
	});
}

function copyOf(bench: Bench, name: string, source: string, then: string): string {
	return bench.made(`${name}-${basename(source)}`, (directory) =>
		bench.sh(directory, `git -c advice.detachedHead=false clone -q "$1" .; ${then}`, source),
	);
}

export function history(bench: Bench): string {
	const { repository } = bench.settings;
	if (repository === undefined) return generated(bench, { files: 5000, commits: 40_000, lines: 100 });
	return copyOf(bench, "copy", repository, `rm -rf .git/objects/info/commit-graph*; ${SETTLE}`);
}

export function historyWithCommitGraph(bench: Bench): string {
	return copyOf(bench, "graph", history(bench), "git commit-graph write --reachable --no-progress");
}

export function workTree(bench: Bench, files: number): string {
	return generated(bench, { files, commits: 1, lines: files > 5000 ? 10 : 100 });
}

/** One commit of one file. */
export function small(bench: Bench, name = "small"): string {
	return bench.made(name, (directory) =>
		bench.sh(directory, "git init -q -b main; echo one >file; git add file; git commit -qm one"),
	);
}

export function textFile(bench: Bench, bytes: number): string {
	const make = (directory: string): void => {
		const prose = new Prose(bench.settings.seed);
		function* pieces(): Iterable<string> {
			for (let left = bytes; left > 0; ) {
				const piece = prose.lines(1000).join("").slice(0, left);
				left -= piece.length;
				yield piece;
			}
		}
		writeAll(join(directory, "text"), pieces());
	};
	return join(bench.made(`text-${bytes}-${bench.settings.seed}`, make), "text");
}
