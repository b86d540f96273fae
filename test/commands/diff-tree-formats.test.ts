import { sameAsGit, sameAsGit255 } from "../support/compare.js";

sameAsGit(
	"diff-tree: commits as a log shows them",
	`
	git checkout -qb side; save side 1; git checkout -q main; save dir/main 1; git commit -q --allow-empty -m empty -m body
	git notes add -m noted HEAD~; git merge -q --no-commit side 2>/dev/null; write file both; git commit -qam merge
	git config log.date short; git config format.pretty full; git rev-list HEAD >../commits
	for format in -v --pretty --oneline --pretty=raw --pretty=email '--format=%h %p %d %N' --format=format:%s --format= --abbrev-commit; do
		for more in '' -s '-s --always' '-p --stat --root' '-m -r' -c '--cc --abbrev=9' '-z --name-only' '--no-commit-id --always -c'; do
			t diff-tree --stdin "$format" $more <../commits
		done
	done
	t diff-tree -v --notes --date=iso --color -p HEAD~2; t diff-tree -v --line-prefix='> ' --stat HEAD~2
	t diff-tree --oneline --abbrev HEAD~2; t diff-tree -v HEAD~2 HEAD; t diff-tree --pretty=nonsense HEAD
	echo $(git rev-parse HEAD HEAD~3) | t diff-tree --stdin --format=%P
	`,
);

sameAsGit255(
	"the email format tags its subject only in porcelain",
	"t rev-list --pretty=email HEAD; t diff-tree --pretty=email --root HEAD; t log --pretty=email",
);
