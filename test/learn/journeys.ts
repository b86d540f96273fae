/**
 * Something for every writing command to do. Each journey starts in a repository with one commit. A line with a
 * call of plumb is explained, and has to write something and succeed, or with `!` in front, fail. Its words are
 * split at spaces, and what stands before a `|` makes its input. Any other line is for the shell.
 */
export const JOURNEYS = {
	"objects and the index": `
		write dir/new two; ln -s file link
		plumb hash-object -w dir/new
		plumb update-index --add dir/new link
		plumb write-tree
		plumb commit-tree -m child -p HEAD HEAD^{tree}
		git ls-tree HEAD | sed s/file/other/ | plumb mktree
		printf 'object %s\\ntype commit\\ntag t\\ntagger T <t@t> 1 +0000\\n\\n' $(git rev-parse HEAD) | plumb mktag
		plumb update-index --split-index
		plumb checkout-index --all --prefix=copy/
		plumb read-tree --reset -u HEAD
		touch -t 200001010000 file
		plumb status
		touch -t 200101010000 file
		plumb describe --always --dirty
		plumb init ../other
		plumb config set some.thing value
		plumb config unset some.thing`,
	refs: `
		plumb update-ref -m why refs/heads/a/b HEAD
		plumb symbolic-ref -m why HEAD refs/heads/a/b
		git pack-refs --all
		printf 'delete refs/heads/main\\ncreate refs/tags/t HEAD\\n' | plumb update-ref --stdin
		plumb reflog delete HEAD@{0}
		plumb reflog expire --expire=now --all`,
	"a reftable": `
		plumb init --ref-format=reftable ../table
		git rev-parse HEAD >../table/.git/FETCH_HEAD; cp -R .git/objects ../table/.git; rm -r .git; mv ../table/.git .
		plumb update-ref -m why refs/heads/other FETCH_HEAD
		plumb update-ref -d refs/heads/other`,
	"everyday commands": `
		write dir/new two; write junk 1; write file changed
		plumb add dir
		write .git/hooks/post-commit '#!/bin/sh' 'plumb update-ref refs/from-hook HEAD'; chmod +x .git/hooks/post-commit
		plumb commit -q -a -m second
		plumb tag -a -m release v1
		plumb branch topic HEAD~
		plumb branch -m topic renamed
		plumb switch -q renamed
		plumb checkout -q main
		plumb mv dir moved
		plumb rm -q file
		plumb restore --staged --worktree file
		plumb reset -q --hard HEAD~
		plumb clean -q -f
		write file dirty; write untracked 1
		plumb stash -q -u`,
	"merges and patches": `
		git switch -q -c topic; save file topic; save more 1; git switch -q main; save file main
		! plumb merge-tree main topic
		write base 1 2 3 4; write ours 0 2 3 4; write theirs 1 2 3 5
		plumb merge-file ours base theirs
		git diff topic~ topic | plumb apply --index
		git reset -q --hard; git clean -q -f
		! plumb merge -q topic
		git reset -q --hard
		plumb format-patch -q -1 -o ../mail topic
		plumb mailsplit -o../mail ../mail/0001-save-more.patch
		cat ../mail/0001 | plumb mailinfo ../mail/message ../mail/patch
		plumb am -q ../mail/0001
		plumb revert --no-edit HEAD
		plumb cherry-pick topic
		plumb bisect start HEAD HEAD~3`,
	"a rebase": `
		git switch -q -c topic; save more 1; save file topic; git switch -q main; save file main
		! plumb rebase -q main topic
		write file both; git add file
		plumb rebase --continue`,
	packs: `
		save file two; echo lost | git hash-object -w --stdin
		git rev-parse HEAD | plumb pack-objects -q --revs ../all
		cat ../all-*.pack | plumb index-pack --stdin
		plumb prune-packed
		plumb prune
		plumb pack-refs --all
		plumb commit-graph write --reachable
		plumb update-server-info
		rm -f .git/objects/pack/*
		cat ../all-*.pack | plumb unpack-objects -q
		echo lost | git hash-object -w --stdin
		plumb fsck --lost-found
		plumb repack -q -d
		save file three
		plumb gc -q
		save file four
		plumb maintenance run --quiet --task=loose-objects`,
	remotes: `
		git clone -q --bare . ../hub.git; git clone -q ../hub.git ../peer
		plumb clone -q ../hub.git ../linked
		plumb remote add origin ../hub.git
		cd ../peer; save file two; git push -q
		plumb fetch -q
		plumb pull -q origin main
		save file three
		plumb push -q origin main
		save file four
		plumb send-pack ../hub.git main
		cd ../peer; save other 1
		plumb fetch-pack --keep ../peer refs/heads/main
		git tag t
		printf '0061%s %040d refs/tags/t0000' $(git rev-parse HEAD) 0 | plumb receive-pack .`,
};

/**
 * These write nothing themselves, but for a file that `--output` names. Those on the last line run other programs
 * or other commands, and `learn` does so in a scratch repository that it removes.
 */
export const READ_ONLY = `
	blame cat-file check-attr check-ignore check-ref-format cherry completion count-objects diff diff-files diff-index
	diff-tree fmt-merge-msg for-each-ref graph grep help inspect log ls-files ls-remote ls-tree merge-base name-rev
	patch-id rev-list rev-parse shortlog show show-ref source stripspace upload-pack var verify-commit verify-pack
	verify-tag version
	credential for-each-repo hook learn sh`;
