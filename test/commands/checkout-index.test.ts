import { readFileSync } from "node:fs";
import { openRepository } from "@gitplumb/core";
import { nodeHost } from "@gitplumb/core/node";
import { checkoutIndex } from "@gitplumb/worktree/checkout-index";
import { expect, test } from "vitest";
import { sameAsGit } from "../support/compare.js";
import { repository } from "../support/sandbox.js";

const SCENE = `
	write dir/a 1; write dir/sub/b 2; write tool 3; chmod +x tool; ln -s dir/a link
	# Git would take a file that is made anew within the second for the one that it has staged.
	touch -h -t 202001010000 file dir/a dir/sub/b tool link; git add .
	listing() { find . -name .git -prune -o -print | sort; find . -name .git -prune -o -type l -print -o -type f -perm -100 -print | sort; }
`;

sameAsGit(
	"checkout-index: overwrites only when forced",
	String.raw`${SCENE}
	rm -r dir link tool; write file mine
	te checkout-index; te checkout-index -n -a; te checkout-index -a; te checkout-index -q file nothing; look listing
	te checkout-index nothing dir; t checkout-index -a file; t checkout-index --stdin file; t checkout-index --stage=4 file
	rm -r dir; write dir 'a file'; t checkout-index dir/a; rm tool; write tool/inside 1
	te checkout-index -f -u -a; look git diff-files; look listing
	rm -r dir/sub dir/a file; (cd dir && te checkout-index -a; look test -e ../file; printf '../file\0' | te checkout-index -z --stdin)
	# Whether the new files pass for those that -u recorded would otherwise depend on the clock and on their inodes.
	touch -t 202101010000 file dir/a dir/sub/b
	git update-index --skip-worktree tool; rm tool; te checkout-index -a; te checkout-index tool; te checkout-index --ignore-skip-worktree-bits tool
	`,
);

sameAsGit(
	"checkout-index: writes elsewhere, but never through a link inside the tree",
	`${SCENE}
	mkdir ../real ../outside; ln -s ../real export
	te checkout-index -a --prefix=export/deep/; te checkout-index --prefix=copy- file dir/a; te checkout-index --prefix=copy- file
	te checkout-index --prefix="$HOME/absolute/" dir/sub/b; look cat ../absolute/dir/sub/b
	(cd ../real && look listing)
	rm -r dir; ln -s ../outside dir; t checkout-index dir/a; te checkout-index -f dir/a; look ls ../outside; look listing
	rm link; te -c core.symlinks=false checkout-index link; look cat link
	`,
);

sameAsGit(
	"checkout-index: stages and temporary files",
	String.raw`${SCENE}
	for stage in 1 3; do printf '100644 %s %s\tdir/both\n' $(echo side $stage | git hash-object -w --stdin) $stage; done | git update-index --index-info
	te checkout-index dir/both; te checkout-index --stage=2 dir/both; te checkout-index --stage=3 dir/both; look cat dir/both
	temporary() {
		"$SUBJECT" checkout-index "$@" | while IFS='	' read -r names path; do
			for name in $names; do test $name = . && echo none || (cd "$HOME/repo" && cat $name && rm $name); done; echo "$path"
		done
	}
	look temporary --temp -a; look temporary --stage=all -a; look temporary --stage=all file dir/both
	(cd dir && look temporary --temp --stage=1 both && look temporary --temp ../file)
	`,
);

test("checkoutIndex reports what it passed over", () => {
	const sandbox = repository(`${SCENE}\nrm dir/a; write file mine`);
	const repo = openRepository(nodeHost(), sandbox.repo, { env: sandbox.env });
	expect(checkoutIndex(repo, ["dir/a", "file", "nothing", "tool"])).toEqual([
		{ path: "file", reason: "exists" },
		{ path: "nothing", reason: "not in index" },
	]);
	expect(readFileSync(`${sandbox.repo}/dir/a`, "utf8")).toBe("1\n");
	expect(checkoutIndex(repo, "all", { force: true, updateIndex: true })).toEqual([]);
	expect(sandbox.git("diff-files")).toBe("");
});
