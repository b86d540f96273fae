# shellcheck shell=sh disable=SC2034,SC2154
# The options with which add, reset, restore and checkout are told what to work on: a list of paths, or single hunks.

patch='' unified='' between='' stays='' list='' nul=''

# path_choice_option <option>: fails if it is not one of these.
path_choice_option() {
	case $1 in
	--patch) patch=yes ;;
	--no-patch) patch= ;;
	--unified=*) unified=$1 ;;
	--no-unified) unified= ;;
	--inter-hunk-context=*) between=$1 ;;
	--no-inter-hunk-context) between= ;;
	--auto-advance) stays= ;;
	--no-auto-advance) stays=$1 ;;
	--pathspec-from-file=*) ! names_file "${1#*=}" || list=--pathspec-from-file=$named_file ;;
	--no-pathspec-from-file) list= ;;
	--pathspec-file-nul) nul=$1 ;;
	--no-pathspec-file-nul) nul= ;;
	*) return 1 ;;
	esac
}

check_path_choice() {
	test -z "$nul" || test -n "$list" || die "the option '--pathspec-file-nul' requires '--pathspec-from-file'"
	test -z "$patch" || test -z "$list" || die "options '--pathspec-from-file' and '--patch' cannot be used together"
	hunk_option=${unified:-${between:-$stays}}
	test -n "$patch" || test -z "$hunk_option" || die "the option '${hunk_option%%=*}' requires '--patch'"
}

# choose_hunks <mode> <revision, or nothing> <pathspec>...
# It prints a diff as diff-files or diff-index would, asks about each hunk, and gives those that are picked to apply.
choose_hunks() {
	hunk_mode=$1 hunk_revision=$2
	shift 2
	plumb choose-hunks "$hunk_mode" ${hunk_revision:+"--revision=$hunk_revision"} ${unified:+"$unified"} \
		${between:+"$between"} ${stays:+"$stays"} -- "$@"
}
