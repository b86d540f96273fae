/**
 * Leaves V8's bytecode beside each bundle. V8 compiles a function when it is first called, so the everyday
 * commands are rehearsed once, and what they compiled on the way is saved.
 */

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DIST } from "../workspace.js";

/** Loaded before plumb, it saves each bundle's bytecode as the process ends. */
const RECORDER = `const vm = require("node:vm");
vm.Script = class extends vm.Script {
	constructor(source, options) {
		super(source, options);
		process.on("exit", () => require("node:fs").writeFileSync(options.filename + ".bytecode", this.createCachedData()));
	}
};`;

const REHEARSAL = `
plumb init -q -b main; plumb config user.name A; plumb config user.email a@example.com; mkdir dir; echo 1 >dir/file
plumb hash-object -w dir/file; echo dir/file | plumb update-index --add --stdin
commit=$(plumb commit-tree -m first "$(plumb write-tree)"); plumb update-ref -m first HEAD "$commit" ''
plumb rev-parse HEAD; plumb rev-parse --git-dir --show-toplevel --verify --short 'HEAD^{tree}'; plumb cat-file -p HEAD:dir/file
plumb check-ref-format a/b; plumb reflog; plumb symbolic-ref HEAD; plumb ls-files -s; plumb ls-tree -r HEAD
plumb rev-list HEAD; plumb for-each-ref; echo 22 >dir/file; echo 3 >new; plumb status
plumb sh -c 'plumb rev-parse HEAD'; plumb diff; plumb commit -a -m second; plumb add .; plumb switch -c topic; plumb log -p; plumb show; plumb reset --hard HEAD~`;

export function saveBytecode(): void {
	if (process.platform === "win32") return;
	const home = mkdtempSync(join(tmpdir(), "plumb-build-"));
	writeFileSync(join(home, "recorder.cjs"), RECORDER);
	const env = {
		PATH: `${join(DIST, "bin")}:${process.env.PATH}`,
		HOME: home,
		GIT_CONFIG_NOSYSTEM: "1",
		NODE_OPTIONS: `--require ${JSON.stringify(join(home, "recorder.cjs"))}`,
	};
	const { status, stderr } = spawnSync("sh", ["-ec", `mkdir repo; cd repo\n${REHEARSAL}`], {
		cwd: home,
		env,
		encoding: "utf8",
	});
	rmSync(home, { recursive: true, force: true });
	if (status !== 0) throw new Error(`the built plumb fails at everyday work:\n${stderr}`);
}
