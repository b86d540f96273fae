# shellcheck shell=sh
# From the names that users type to commits and trees.

# find_object <name> <type>: sets $object to the commit or tree that a name leads to, or fails.
find_object() {
	object=
	case $1 in
	'' | ^*) return 1 ;;
	# After a colon comes a path or a search text, which would swallow the type.
	*:*) object=$(plumb rev-parse --quiet --verify --end-of-options "$1") || return 1 ;;
	esac
	object=$(plumb rev-parse --quiet --verify --end-of-options "${object:-$1}^{$2}" 2>/dev/null) && return
	# An unknown name may yet be a path. Anything worse, or a missing upstream, is asked again aloud.
	case $?:$1 in
	1:*'@{'[uUpP]*) ;;
	1:*) return 1 ;;
	esac
	plumb rev-parse --verify --end-of-options "$1" >/dev/null || exit
	return 1
}

# find_source <name> <type>: the same, where <a>...<b> stands for the one merge base of the two.
find_source() {
	case $1 in
	*...*)
		source_left=${1%%...*} source_right=${1#*...}
		object=$(plumb merge-base --all "${source_left:-HEAD}" "${source_right:-HEAD}" 2>/dev/null) &&
			test "$object" = "${object%"$LF"*}"
		;;
	*) find_object "$@" ;;
	esac
}

# read_head: sets $head to the current commit, or to nothing on a branch that has none yet.
read_head() {
	# shellcheck disable=SC2034 # for the caller
	head=$(plumb rev-parse --quiet --verify HEAD) || test $? = 1 || exit 128
}

# describe_commit <words> <commit>: prints the words, then the commit's short id and subject.
describe_commit() {
	plumb rev-list --max-count=1 --no-commit-header --format="$1 %h %s" "$2" --
}

is_on_disk() {
	test -e "$1" || test -L "$1"
}

# refuse_if_file <revision>: without a `--`, a word must not be able to mean both.
refuse_if_file() {
	is_on_disk "$1" || return 0
	die "ambiguous argument '$1': both revision and filename
Use '--' to separate paths from revisions, like this:
'plumb <command> [<revision>...] -- [<file>...]'"
}
