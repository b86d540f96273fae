import { expect, test } from "vitest";
import { sameAsGit } from "../support/compare.js";
import { repository } from "../support/sandbox.js";

const LITTER = `
	save .gitignore '*.o'; save src/tracked 1; write ../outside/precious 1; ln -s ../outside link
	for name in loose a.o src/new src/b.o junk/deep/x mixed/x mixed/c.o objects/d.o '$(touch owned)' -n; do write "$name" 1; done
	mkdir empty; git init -q holder/nested
`;

sameAsGit(
	"clean: it deletes only what it is asked to",
	`${LITTER}
	t clean; t clean -n; t clean -ndX; t clean -ndx -e "\\$(touch owned)" -e '*.o' -e '!a.o'
	(cd src && t -c clean.requireForce=false clean)
	t clean -fd; look find . ../outside -name .git -prune -o -name nested -print -o -name precious -print
	t clean -ffq holder; look ls
	`,
);

test("clean: a directory that holds an excluded path stays", () => {
	const sandbox = repository("write junk/a 1; write junk/keep 1");
	expect(sandbox.plumb("clean", "-fd", ":!junk/keep").stdout).toBe("Removing junk/a\n");
	expect(sandbox.sh("ls junk")).toBe("keep");
});
