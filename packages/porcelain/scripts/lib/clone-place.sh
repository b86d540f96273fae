# shellcheck shell=sh
# The directories of a clone. It takes only those that are empty or absent, and knows which of them it has made.
# shellcheck disable=SC2154 # the variables are shared with clone.sh

work_tree='' git_dir='' made_work_tree='' made_git_dir='' is_finished=''

# claim_place: sets $git_dir and, unless the clone is bare, $work_tree. Both are absolute.
claim_place() {
	require_free 'destination path' "$directory"
	test -z "$separate" || require_free 'repository path' "$separate"
	if test -n "$bare"; then
		claim "$directory" && git_dir=$claimed made_git_dir=$is_new
	elif test -n "${GIT_WORK_TREE-}"; then
		! test -e "$GIT_WORK_TREE" || die "working tree '$GIT_WORK_TREE' already exists."
		claim "$GIT_WORK_TREE" && work_tree=$claimed made_work_tree=$is_new
		claim "$directory" && git_dir=$claimed made_git_dir=$is_new
	else
		claim "$directory" && work_tree=$claimed made_work_tree=$is_new
		claim "${separate:-$work_tree/.git}"
		test -n "$is_new$separate" || die "destination path '$directory' already exists and is not an empty directory."
		git_dir=$claimed made_git_dir=$is_new
	fi
}

# require_free <what it is> <path>
require_free() {
	case $2 in /*) free=$2 ;; *) free=./$2 ;; esac
	test -n "$2" || die "could not create work tree dir '': No such file or directory"
	test -e "$free" || test -L "$free" || return 0
	entries=$(test -d "$free" && ls -A "$free/" && echo .)
	test "$entries" = . || die "$1 '$2' already exists and is not an empty directory."
}

# claim <path>: sets $claimed and $is_new. Of two clones that want one new directory, only one can make it.
claim() {
	claimed=$1 is_new=
	case $claimed in /*) ;; *) claimed=$PWD/$claimed ;; esac
	while test "$claimed" != "${claimed%/}" && test "$claimed" != /; do claimed=${claimed%/}; done
	if test -d "$claimed"; then
		require_free 'destination path' "$claimed"
		return
	fi
	test -d "${claimed%/*}/" || mkdir -p "${claimed%/*}" || die "could not create leading directories of '$1'"
	mkdir "$claimed" || die "could not create directory '$1'"
	is_new=yes
}

# create_repository <option of init>...: from here on, every call works on the new repository.
create_repository() {
	if test -n "$bare"; then
		unset GIT_WORK_TREE
		plumb init --quiet --bare "$@" "$git_dir"
	elif test -n "${GIT_WORK_TREE-}"; then
		GIT_DIR=$git_dir GIT_WORK_TREE=$work_tree plumb init --quiet "$@"
	else
		plumb init --quiet ${separate:+"--separate-git-dir=$git_dir"} "$@" "$work_tree"
	fi || exit
	export GIT_DIR="$git_dir"
	test -n "$bare" || export GIT_WORK_TREE="$work_tree"
}

# No file has been checked out yet, so whatever else has turned up in the work tree is someone else's, and stays.
remove_unfinished_clone() {
	test -z "$is_finished" || return 0
	if test -n "$made_git_dir"; then
		rm -rf "$git_dir"
	elif test -n "$git_dir"; then
		find "$git_dir/." ! -name . -prune -exec rm -rf {} +
	fi
	test -z "$separate" || test -z "$work_tree" || rm -f "$work_tree/.git"
	test -z "$made_work_tree" || rmdir "$work_tree" 2>/dev/null || :
}

stop_borrowing() {
	test -e "$git_dir/objects/info/alternates" || return 0
	plumb repack -a -d -q || die 'cannot repack to clean up'
	rm -f "$git_dir/objects/info/alternates" || exit 128
}
