import { sameAsGit } from "../support/compare.js";

sameAsGit(
	"format-patch and am carry commits over, past a conflict",
	`git checkout -q -b topic; write file two; git commit -qam 'it'\\''s $(text)' --author='Zoë <z@example.com>'; save 'a b' 1
	t format-patch --no-signature -o ../mails main; git checkout -q main; save file three
	tq am -3 --exclude='no such' ../mails/*; write file four; git add file; t am --continue`,
);

sameAsGit(
	"bisect runs a command, and goes back",
	`for n in 2 3 4; do save file $n; done
	tq bisect start HEAD HEAD~3; tq bisect run sh -c 'test "$(cat file)" -lt 3'; look git rev-parse bisect/bad; tq bisect reset`,
);

sameAsGit(
	"add -p and restore -p take part of a file",
	`save file 1 2 3 4 5; write file one 2 3 4 five
	printf 's\\ny\\nn\\n' | tq add -p; look git diff --cached; echo y | tq restore -p file`,
);
