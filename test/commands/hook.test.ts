import { openRepository } from "@gitplumb/core";
import { nodeHost } from "@gitplumb/core/node";
import { runHook } from "@gitplumb/repo/hook";
import { expect, test } from "vitest";
import { sameAsGit, sameAsGit255 } from "../support/compare.js";
import { repository } from "../support/sandbox.js";

sameAsGit(
	"hook run: arguments, directory and exit status",
	`
	te hook run pre-commit; te hook run --ignore-missing pre-commit
	write .git/hooks/pre-commit '#!/bin/sh' 'printf "<%s>" "$@" "$PWD"; echo; exit 5'; chmod +x .git/hooks/pre-commit
	mkdir dir; (cd dir && te hook run pre-commit -- '$(date)' -x 'a b')
	t hook run pre-commit argument
	`,
);

sameAsGit255(
	"hook: hooks from the config",
	`
	write .git/hooks/pre-push 'echo file "$@"; cat; exit 5'; chmod +x .git/hooks/pre-push
	git config --global hook.first.event pre-push; git config hook.first.command 'cat; exit 2; :'
	git config hook.off.event pre-push; git config hook.off.command 'echo never'; git config hook.off.enabled false
	te hook run --to-stdin=file pre-push -- x; te hook run --to-stdin=missing pre-push
	te hook list --show-scope pre-push; te -c hook.pre-push.enabled=false hook list -z pre-push
	te hook list update; te hook run typo; te hook run --allow-unknown-hook-name typo
	te -c hook.half.event=update hook list pre-push; te -c hook.update.event=pre-push hook list pre-push
	`,
);

test("hook: the typed function", () => {
	const sandbox = repository(`write .git/hooks/update '#!/bin/sh' 'cat >"$1"; exit 3'; chmod +x .git/hooks/update`);
	const repo = openRepository(nodeHost(), sandbox.repo, { env: sandbox.env });
	expect(runHook(repo, "update", { args: ["heard"], input: "text" })).toBe(3);
	expect(sandbox.sh("cat heard")).toBe("text");
	expect(runHook(repo, "pre-commit")).toBeUndefined();
});
