import { sameAsGit, sameAsGit255 } from "../support/compare.js";

const MARKED = String.raw`
	for name in a b d/x d/e/y d.z Upper/Q; do write $name 1; done
	touch -t 202001010000 file a b d/x d/e/y d.z Upper/Q; git add .; git commit -qm files
	write .git/monitor '#!/bin/sh' 'echo "asked $*" >&2' '. .git/answer'; chmod +x .git/monitor
	answer() { write .git/answer "$@"; }
	quiet() { answer 'printf "token\0"'; }
	quiet; git config core.fsmonitor .git/monitor; git status -s 2>/dev/null
`;

sameAsGit(
	"ls-files -f: what the monitor reports loses its mark",
	String.raw`${MARKED}
	te ls-files -f; te -C d ls-files -fs; te ls-files -f --deduplicate; te ls-files -f --format='%(path)'
	for paths in 'a\0b\0' 'd\0' 'd/\0' d/e / 'a\0/\0' 'a/\0' './a\0' 'A\0'; do answer "printf 'next\\0$paths'"; te ls-files -f; done
	for line in 'exit 1' : 'printf next' 'test $1 = 1' 'test $1 = 1 && printf "a\0"'; do answer "$line"; te ls-files -f; done
	answer 'printf "a\0"'; for version in 1 2 3; do te -c core.fsmonitorHookVersion=$version ls-files -f; done
	quiet; for setting in false '' '.git/monitor extra'; do te -c core.fsmonitor="$setting" ls-files -f; done
	t -c core.fsmonitor=/absent ls-files -f; te -C .git ls-files -f
	rm b; write new 1; te ls-files -fcdmo
	git config --unset core.fsmonitor
	`,
);

sameAsGit255(
	"ls-files -f: a monitor that spells paths in another case",
	String.raw`${MARKED}
	answer 'printf "next\0A\0upper\0D/E/\0"'; t -c core.ignoreCase=true ls-files -f
	`,
);

for (const layout of ["--index-version=2", "--index-version=4", "--split-index"]) {
	sameAsGit(
		`update-index: marks for the monitor, with ${layout}`,
		`${MARKED}
		git update-index ${layout} 2>/dev/null
		both() { t ls-files -f; look git ls-files -f; }
		t update-index --no-fsmonitor-valid d.z a; both
		t update-index --assume-unchanged d/x; t ls-files -fv
		t update-index --force-remove Upper/Q; both
		t update-index --fsmonitor-valid a; both
		t update-index --fsmonitor-valid absent
		t update-index --no-fsmonitor; t ls-files -f
		t update-index --fsmonitor; both
		t update-index --fsmonitor-valid b d.z; both
		git config --unset core.fsmonitor
		`,
	);
}

// This monitor's token is the name of a snapshot of the files' checksums, so it reports exactly what has changed.
sameAsGit(
	"Git's monitor misses no change when plumb writes the index in between",
	String.raw`${MARKED}
	cat >.git/answer <<-'END'
		now=$(mktemp .git/snapshot.XXXXXX)
		find . -name .git -prune -o -type f -exec cksum {} + | sort >"$now"
		printf '%s\0' "$now"
		if test -f "$2"; then sort "$2" "$now" | uniq -u | sed 's|^[^/]*/||' | tr '\n' '\0'; else printf /; fi
	END
	status() { git status --porcelain 2>/dev/null; }
	git config core.untrackedCache true; git branch other; look status; look status
	write a changed; write 0first 1; write d/untracked 1; t add 0first; look status
	write b changed; tq commit -m second; look status
	write d/x changed; tq switch other; look status
	tq stash; look status; write d.z changed; tq stash pop; look status
	t rm -q --cached Upper/Q; write d/e/y changed; look status
	tq reset --hard; look status; write file changed; tq reset main; look status
	git config --unset core.fsmonitor
	`,
);
