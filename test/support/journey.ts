/** What a user does with a remote, for `sameAsGit`. `$BASE` is the URL of the temporary directory. */

export const JOURNEY = `
	save long $(seq 300); git tag -am note v1; save long $(seq 301); git clone -q --bare . ../hub.git
	git -C ../hub.git config uploadpack.allowFilter true
	git config --global "url.$BASE/\${HOME##*/}/.insteadOf" there:
	tq clone -q there:hub.git ../copy
	save long $(seq 302); git tag -am note v2; git push -q ../hub.git main v2
	cd ../copy
	tq pull -q --ff-only
	save new 1; tq push -q -u origin main HEAD:refs/heads/topic
	git reset -q --hard HEAD~; save other 1
	tq push -q origin main
	tq push -q --atomic --force-with-lease origin main :topic
	look git -C ../hub.git for-each-ref
	tq clone -q --depth 1 --filter=blob:none --no-checkout there:hub.git ../small
	tq -C ../small fetch -q --unshallow
	t -C ../small cat-file -s v1:long
	look git -C ../small fsck
	look git -C ../hub.git fsck --no-dangling`;

/** Shell that puts that many empty commits on `main`, which no server knows of. */
export const commitsAhead = (count) =>
	`for i in $(seq ${count}); do printf 'commit refs/heads/main\\ncommitter a <a> %s +0000\\ndata 0\\n' $((1800000000 + i)); test $i != 1 || echo 'from HEAD^0'; done | git fast-import --quiet`;
