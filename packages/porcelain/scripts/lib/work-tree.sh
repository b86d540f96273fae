# shellcheck shell=sh
# The work tree as a whole, from whichever of its directories the user is in.

# find_top: sets $top and $git_dir, and keeps the repository within reach from any directory.
find_top() {
	top=$(plumb rev-parse --show-toplevel) && git_dir=$(plumb rev-parse --absolute-git-dir) || exit
	test -z "${GIT_DIR-}${GIT_WORK_TREE-}" || export GIT_DIR="$git_dir" GIT_WORK_TREE="$top"
}

# with_listed_paths <file> <command> <argument>...: gives a command the paths in a file, which start at the top and
# end in NUL. No paths would mean all of them, so then it is not run.
with_listed_paths() {
	test -s "$1" || return 0
	listed_paths=$1
	shift
	GIT_GLOB_PATHSPECS=0 GIT_NOGLOB_PATHSPECS=0 GIT_ICASE_PATHSPECS=0 \
		plumb -C "$top" --literal-pathspecs "$@" --pathspec-from-file="$listed_paths" --pathspec-file-nul
}

# refresh_index: notes the look of files that were only touched. If there are conflicts, it names them and fails.
refresh_index() {
	plumb update-index -q --ignore-submodules --refresh
}

# has_staged_changes <commit>
has_staged_changes() {
	plumb diff-index --cached --quiet --ignore-submodules "$1" -- && return 1
	test $? = 1 || exit 128
}

# The index must have been refreshed.
has_unstaged_changes() {
	plumb diff-files --quiet --ignore-submodules && return 1
	test $? = 1 || exit 128
}
