# shellcheck shell=sh
# The hook that follows switch, checkout and restore.

# run_post_checkout <old commit> <new commit> <1 for a branch, 0 for files>
# Where there is no commit, the hook is given an id of zeros.
run_post_checkout() {
	no_commit=0000000000000000000000000000000000000000
	if test -z "$1" || test -z "$2"; then
		object_format=$(plumb rev-parse --show-object-format) || exit
		test "$object_format" = sha1 || no_commit=${no_commit}000000000000000000000000
	fi
	plumb hook run --ignore-missing post-checkout -- "${1:-$no_commit}" "${2:-$no_commit}" "$3"
}
