# shellcheck shell=sh
# The subcommands of remote that come down to `config` and `symbolic-ref`.
# shellcheck disable=SC2154 # the options come from remote.sh

# add_remote <name> <url>
add_remote() {
	case $mirror in
	'' | --mirror=fetch | --mirror=push) ;;
	--mirror) warn 'warning: --mirror is dangerous and deprecated; please use --mirror=fetch or --mirror=push instead' ;;
	*) warn "error: unknown --mirror argument: ${mirror#*=}" && exit 129 ;;
	esac
	test -z "$mirror" || test -z "$master" || die 'specifying a master branch makes no sense with --mirror'
	test "$mirror" != --mirror=push || test -z "$branches" || die 'specifying branches to track makes sense only with fetch mirrors'
	plumb list-remotes --check-new="$1" || exit

	plumb config set -- "remote.$1.url" "$2" || exit 128
	# shellcheck disable=SC2086 # a branch on each line
	test "$mirror" = --mirror=push || track_branches "$1" ${branches:-'*'}
	test "${mirror:---mirror=fetch}" = --mirror=fetch || plumb config set "remote.$1.mirror" true || exit 128
	test -z "$tags" || plumb config set -- "remote.$1.tagOpt" "$tags" || exit 128
	if test -n "$fetch"; then
		say "Updating $1"
		GIT_REFLOG_ACTION=${GIT_REFLOG_ACTION:-fetch $1} plumb fetch -- "$1" || refuse "Could not fetch $1"
	fi
	test -z "$master" || plumb symbolic-ref -m 'remote add' "refs/remotes/$1/HEAD" "refs/remotes/$1/$master"
}

# track_branches <name> <branch>...: adds a refspec for each.
track_branches() {
	tracked=$1
	shift
	for each; do
		test -n "$mirror" && refspec=+refs/$each:refs/$each || refspec=+refs/heads/$each:refs/remotes/$tracked/$each
		plumb config set --append "remote.$tracked.fetch" "$refspec" || exit 128
	done
}

# require_remote <name>
require_remote() {
	plumb remote-url -- "$1" >/dev/null || exit
}

# set_branches <name> <branch>...
set_branches() {
	require_remote "$1"
	! is_set "remote.$1.mirror" || mirror=yes
	# 5 means that there was none.
	test -n "$add" || plumb config unset --all "remote.$1.fetch" || test $? = 5 || exit 128
	track_branches "$@"
}

# set_url <name> <url> [<pattern of the old one>]
set_url() {
	test -z "$add" || test -z "$delete" || die "--add --delete doesn't make sense"
	test $# = 2 || test -z "$add$delete" || usage "$spec"
	require_remote "$1"
	key=remote.$1.${push:+push}url
	if test $# = 2 && test -z "$delete"; then
		plumb config set ${add:+--append} -- "$key" "$2" || die "could not set '$key'"
		return
	fi
	pattern=${3-$2}
	describe_call "$pattern"
	matching=$(plumb config get --all --value="$pattern" "$key" 2>/dev/null) || test $? = 1 || die "Invalid old URL pattern: $call"
	if test -z "$delete"; then
		test -n "$matching" || die "No such URL found: $call"
		plumb config set --value="$pattern" -- "$key" "$2" || die "could not set '$key'"
	else
		test -n "$push" || test "$matching" != "$(setting "$key" --all)" || die 'Will not delete all non-push URLs'
		plumb config unset --all --value="$pattern" "$key" || die "could not unset '$key'"
	fi
}

# set_head <name> [<branch>]
set_head() {
	pointer=refs/remotes/$1/HEAD
	case $#:$auto$delete in
	2:) target=$2 ;;
	1:--delete)
		plumb update-ref --no-deref -d "$pointer" || refuse "Could not delete $pointer"
		return
		;;
	1:--auto) ask_for_head "$1" ;;
	*) usage "$spec" ;;
	esac
	plumb show-ref --verify --quiet "refs/remotes/$1/$target" || refuse "Not a valid ref: refs/remotes/$1/$target"
	before=$(plumb symbolic-ref --quiet --no-recurse "$pointer" || plumb rev-parse --quiet --verify "$pointer") || :
	plumb symbolic-ref -m 'remote set-head' "$pointer" "refs/remotes/$1/$target" || refuse "Could not set up $pointer"
	test -n "$auto" || return 0
	case $before in
	'') say "'$1/HEAD' is now created and points to '$target'" ;;
	"refs/remotes/$1/$target") say "'$1/HEAD' is unchanged and points to '$target'" ;;
	"refs/remotes/$1/"*) say "'$1/HEAD' has changed from '${before#"refs/remotes/$1/"}' and now points to '$target'" ;;
	refs/*) say "'$1/HEAD' used to point to '$before' (which is not a remote branch), but now points to '$target'" ;;
	*) say "'$1/HEAD' was detached at '$before' and now points to '$target'" ;;
	esac
}

# ask_for_head <name>: sets $target to the branch that the remote's HEAD is on.
ask_for_head() {
	target=$(plumb show-remote --head -- "$1") || exit
	test -n "$target" || refuse 'Cannot determine remote HEAD'
	several_lines "$target" || return 0
	warn 'error: Multiple remote HEAD branches. Please choose one explicitly with:'
	for each in $target; do warn "  plumb remote set-head $1 $each"; done
	exit 1
}
