import { sameAsGit } from "../support/compare.js";

sameAsGit(
	"commit takes its paths from a file, or its hunks from the user",
	`save lines $(seq 20); write file two; write lines 0 $(seq 21)
	printf 'file\\0' | t commit --pathspec-from-file=- --pathspec-file-nul -m listed
	printf 'y\\nn\\n' | tq commit -p -m 'first hunk'
	echo n | tq commit -p -m nothing
	tq commit -p -a -m both`,
);
