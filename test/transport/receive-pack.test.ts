/** Git as the client, and plumb's `receive-pack` as its server. */

import { expect, test } from "vitest";
import { sameAsGit } from "../support/compare.js";
import { call } from "../support/in-process.js";
import { packets } from "../support/packets.js";
import { GIT, repository } from "../support/sandbox.js";

const SETUP = `
	t rev-parse HEAD; git clone -q --bare . ../hub.git; to=../hub.git
	push() { git push --porcelain --receive-pack="$SUBJECT receive-pack" "$to" "$@" 2>&1 | sed 's/ *$//' | grep -v '^hint:'; }
	hook() { printf '#!/bin/sh\\n%s\\n' "$2" >"$to/hooks/$1"; chmod +x "$to/hooks/$1"; }
	there() { look git -C "$to" "$@"; }`;

sameAsGit(
	`the hooks of a push, and its quarantine, with SHA-256`,
	`${SETUP}
		git -C $to config receive.advertisePushOptions true
		hook pre-receive 'cat; echo "$GIT_DIR \${PWD##*/} $GIT_PUSH_OPTION_COUNT $GIT_PUSH_OPTION_1" >&2; test -d "$GIT_QUARANTINE_PATH" && test ! -e closed'
		hook update 'echo "$@"; "$ORACLE" cat-file -t $3; test $1 != refs/heads/no'
		hook post-receive 'cat; echo "\${GIT_QUARANTINE_PATH-free}"'; hook post-update 'echo "$@"'
		save long $(seq 300); git tag -am note v1; touch $to/closed
		look push main; there count-objects; look ls $to/objects/pack; rm $to/closed
		look push --atomic main main:no; there for-each-ref
		look push -o one -o '$(two)' main v1 main:no; there for-each-ref; there fsck`,
	{ GIT_DEFAULT_HASH: "sha256" },
);

sameAsGit(
	"what the server's settings forbid",
	`${SETUP}
	save file two; git push -q $to main main:a main:b main:secret main:z; git -C $to symbolic-ref refs/heads/alias refs/heads/b
	for setting in denyNonFastForwards denyDeleteCurrent; do git -C $to config receive.$setting true; done
	git -C $to config receive.hideRefs refs/heads/secret; git -C $to config receive.unpackLimit 1; git -C $to config receive.updateServerInfo true
	look push +HEAD~:z :main main:secret
	save file three; look push :a main:refs/heads/a/below main:alias main:b
	git -C $to config receive.denyDeletes true; look push :b
	look cat $to/info/refs; there fsck; look find $to -name '*.keep' -o -name 'tmp_*'`,
);

sameAsGit(
	"a push to the branch that is checked out",
	`${SETUP}
	git clone -q . ../site; to=../site; save file two
	git -C $to config receive.denyCurrentBranch refuse; look push main
	git -C $to config receive.denyCurrentBranch updateInstead
	echo mine >$to/file; look push main; git -C $to add file; look push main
	git -C $to reset -q --hard; look push main; look cat $to/file; there status --porcelain; there log -g --format=%gs -1`,
);

sameAsGit(
	"a push from a shallow clone",
	`${SETUP}
	save file two; save file three; git clone -q --depth 1 "file://$PWD" ../shallow; cd ../shallow; save file four
	git -C $to config transfer.fsckObjects true
	look push main:cut; git -C $to config receive.shallowUpdate true
	hook pre-receive 'read -r old new name; "$ORACLE" log --format=%s $new'
	look push main:cut; look cat $to/shallow; there fsck`,
);

sameAsGit(
	"proc-receive puts a push elsewhere",
	`${SETUP}
	git -C $to config receive.procReceiveRefs refs/for
	hook proc-receive 'say() { for line; do printf "%04x%s" $((\${#line} + 4)) "$line"; done; printf 0000; }
		say version=1; say "ok refs/for/main" "option refname refs/changes/1" "ng refs/for/old closed" "ok refs/for/own" "option fall-through"; cat >/dev/null'
	hook post-receive cat; save file two
	look push HEAD:refs/for/main HEAD:refs/for/old HEAD:refs/for/own main; there for-each-ref`,
);

test("a push that is damaged, incomplete, stale or badly named moves nothing and leaves nothing", async () => {
	const box = repository(
		"git clone -q --bare . ../hub.git; save file two; git -C ../hub.git config receive.maxInputSize 4k",
	);
	const [head, old, tree] = box.git("rev-parse", "HEAD", "HEAD~", "HEAD^{tree}").split("\n");
	const packOf = (input, ...args) => box.run(GIT, ["pack-objects", "--stdout", ...args], { input }).stdout;
	const whole = packOf("HEAD\n^HEAD~\n", "--revs");
	const zero = "0".repeat(40);
	const look = () => box.sh("cd ../hub.git; find . -type f -exec cksum {} + | sort; find . -name 'tmp_*'; ls ..");
	const before = look();
	const push = async (command, pack) => {
		const input = Buffer.from(packets(`${command}\0report-status`, "0000") + pack, "latin1");
		return (await call(box, ["receive-pack", "--stateless-rpc", "../hub.git"], { input })).stdout;
	};
	const main = `${old} ${head} refs/heads/main`;
	const large = packOf(`${box.sh("head -c 9000 /dev/urandom | git hash-object -w --stdin")}\n`);
	for (const [command, pack, refusal] of [
		[main, whole.slice(0, -30), "unpacker error"],
		[main, `${whole.slice(0, 60)}XX${whole.slice(62)}`, "unpacker error"],
		[main, large, "unpacker error"],
		[main, packOf(`${head}\n${tree}\n`), "missing necessary objects"],
		...["HEAD", "refs/one", "refs/heads/../../config", "refs/../../outside", "hooks/update"].map((name) => [
			`${zero} ${head} ${name}`,
			whole,
			"funny refname",
		]),
		[`${zero} ${zero} refs/../config`, "", "funny refname"],
	]) {
		expect(await push(command, pack)).toContain(`ng ${command.split(" ")[2]} ${refusal}`);
		expect(look(), command).toBe(before);
	}
	expect(await push(`${head} ${head} refs/heads/main`, whole)).toContain(
		"ng refs/heads/main incorrect old value provided",
	);
	expect(box.git("-C", "../hub.git", "rev-parse", "main")).toBe(old);
	expect(await push(main, whole)).toContain("ok refs/heads/main");
});
