/** `npm start`: makes a commit by hand in a temporary repository, and shows each step. */

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DIST } from "./workspace.js";

const STEPS: readonly [why: string, ...commands: string[]][] = [
	[
		"A repository is a directory with room for objects and refs.",
		"plumb init -b main",
		"plumb config user.name Visitor",
		"plumb config user.email visitor@example.com",
	],
	[
		"A blob holds a file's content. Its id is the hash of that content.",
		"blob=$(echo hello | plumb hash-object -w --stdin); echo $blob",
	],
	[
		"The index gives the blob a path.",
		"plumb update-index --add --cacheinfo 100644,$blob,hello.txt",
		"plumb ls-files --stage",
	],
	["A tree records the index.", "tree=$(plumb write-tree); echo $tree"],
	[
		"A commit says who recorded the tree, when and why.",
		"commit=$(plumb commit-tree -m 'First commit' $tree); echo $commit",
	],
	[
		"A ref gives the commit a name, and its log remembers the move.",
		"plumb update-ref -m 'by hand' HEAD $commit",
		"plumb reflog",
	],
	["Now the name leads to all the rest.", "plumb cat-file -p main", "plumb cat-file -p main:hello.txt"],
];

const print = (text: string): string => `printf '%s\\n' '${text.replaceAll("'", "'\\''")}'`;
const script = STEPS.flatMap(([why, ...commands]) => [
	print(`\n# ${why}`),
	...commands.flatMap((command) => [print(`$ ${command}`), command]),
]);

const bin = join(DIST, "bin");
const directory = mkdtempSync(join(tmpdir(), "plumb-tour-"));
// The user's own settings, and any repository that GIT_DIR names, stay out of it.
const env = { PATH: `${bin}:${process.env.PATH}`, HOME: directory, GIT_CONFIG_NOSYSTEM: "1", GIT_PAGER: "cat" };
const { status } = spawnSync("sh", ["-ec", script.join("\n")], { cwd: directory, env, stdio: "inherit" });
rmSync(directory, { recursive: true, force: true });
if (status === 0)
	console.log(`\nTo use plumb anywhere, put its binaries on your PATH:\n\n  export PATH="${bin}:$PATH"\n`);
process.exitCode = status ?? 1;
