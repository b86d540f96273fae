# shellcheck shell=sh
# What switch and checkout are asked to do: the options that they share, and the name that they are given.
# shellcheck disable=SC2034,SC2154 # the variables are shared with revisions.sh and switching.sh

# $create is `new`, `reset` or `orphan` if $new_branch is to be made. The others are off when empty.
create='' new_branch='' detach='' discard='' track='' guess='' quiet='' reflog='' keep_ignored='' share_branch=''
# The commit to go to, the name that it was given by, and the branch that this names, if any.
target='' target_name='' target_branch=''

switch_option() {
	case $1 in
	--orphan=*) will_create orphan "${1#*=}" ;;
	--no-orphan) test "$create" != orphan || create= ;;
	--detach) detach=yes ;;
	--no-detach) detach= ;;
	--force) discard=--force ;;
	--no-force) test "$discard" != --force || discard= ;;
	--track | --track=* | --no-track) track_option "$1" ;;
	--guess) guess=true ;;
	--no-guess) guess=false ;;
	--quiet) quiet=--quiet ;;
	--no-quiet) quiet= ;;
	--overwrite-ignore) keep_ignored= ;;
	--no-overwrite-ignore) keep_ignored=$1 ;;
	--ignore-other-worktrees) share_branch=yes ;;
	--no-ignore-other-worktrees) share_branch= ;;
	esac
}

# will_create <how> <name>. $letter and $LETTER are the command's options for a new and for a reset branch.
will_create() {
	test "${create:-$1}" = "$1" || die "options '${letter:?}', '${LETTER:?}', and '--orphan' cannot be used together"
	create=$1 new_branch=$2
}

# name_after_upstream <start-point>: `--track origin/topic` makes a branch named topic.
name_after_upstream() {
	test -n "$track" && test -z "$create" || return 0
	test "${1:---}" != -- || die "--track needs a branch name"
	set -- "${1#refs/}"
	set -- "${1#remotes/}"
	case $1 in
	*/?*) create=new new_branch=${1#*/} ;;
	*) die "missing branch name; try $letter" ;;
	esac
}

# find_target <name>: fails unless it names a commit. A branch wins over a tag of the same name.
find_target() {
	case $1 in
	-) target_name='@{-1}' ;;
	@) target_name=HEAD ;;
	*) target_name=$1 ;;
	esac
	case $target_name in
	*'@{'*) spelled_out=$(plumb check-ref-format --branch "$target_name" 2>/dev/null) && target_name=$spelled_out ;;
	esac
	# A name such as main~2 would resolve below refs/heads/ too, so only an exact ref will do.
	if target=$(plumb show-ref --verify --hash "refs/heads/$target_name" 2>/dev/null); then
		target_branch=$target_name
	else
		find_source "$target_name" commit && target=$object
	fi
}

# guess_target <name>: if just one remote has a branch of that name, a local one is to be made from it.
guess_target() {
	test -z "$create$track" || return 1
	test -n "$guess" || guess=$(plumb config get --type=bool --default=true checkout.guess) || exit
	test "$guess" = true || return 1
	guessed=$(plumb guess-branch -- "$1") || exit
	test -n "$guessed" && find_target "$guessed" && create=new new_branch=$1
}
