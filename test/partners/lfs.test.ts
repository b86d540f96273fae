import { sameAsGit } from "../support/compare.js";

sameAsGit(
	"git-lfs cleans and smudges as a long-running filter",
	`
	git lfs install --skip-repo >/dev/null || exit
	git config --global --unset filter.lfs.clean; git config --global --unset filter.lfs.smudge
	save .gitattributes '*.bin filter=lfs -text'; seq 300000 >large.bin; : >empty.bin; write 'with space.bin' 1
	t update-index --add large.bin empty.bin 'with space.bin'; t cat-file -p :large.bin; t hash-object large.bin
	"$SUBJECT" cat-file --filters :large.bin | look cksum; look git lfs ls-files
	`,
);
