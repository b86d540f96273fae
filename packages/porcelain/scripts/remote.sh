#!/bin/sh
# List, add and change the repositories that this one fetches from and pushes to.
# unlike Git: Remotes live in the config alone. The old files in .git/remotes and .git/branches are not read.
# shellcheck source-path=SCRIPTDIR/lib disable=SC2154
. "$PLUMB_LIB/setup.sh"
. "$PLUMB_LIB/paths.sh"
. "$PLUMB_LIB/transfer.sh"
. "$PLUMB_LIB/remote-changes.sh"

# A remote is a section of the config, and the refs that its refspecs fill:
#
#	[remote "origin"]
#		url = https://example.com/project.git
#		fetch = +refs/heads/*:refs/remotes/origin/*

spec='plumb remote [-v]
plumb remote add [-t <branch>] [-m <branch>] [-f] [--[no-]tags] [--mirror=(fetch|push)] <name> <url>
plumb remote rename <old> <new>
plumb remote remove <name>
plumb remote set-head <name> (--auto | --delete | <branch>)
plumb remote set-branches [--add] <name> <branch>...
plumb remote get-url [--push] [--all] <name>
plumb remote set-url [--push] [--add | --delete] <name> <url> [<old-url>]
plumb remote show [-n] <name>...
plumb remote prune [-n] <name>...
plumb remote [-v] update [-p] [(<group> | <remote>)...]
--
v,verbose         list the URLs too
f,fetch           with add, fetch at once
t,track=branch    fetch only this branch
m,master=branch   let <name>/HEAD lead to this branch
tags              fetch every tag, or with --no-tags none
mirror?way        fetch every ref as it is, or push every ref
a,auto            with set-head, ask the remote
d,delete          delete <name>/HEAD, or the URLs that match
add               keep the branches or URLs that are there
push              work on the URLs for pushing
all               print every URL
n,dry-run         with show, do not ask the remote; with prune, only say what would go
p,prune           with update, delete what the remotes no longer have
progress*         with rename, no effect: the refs move in one step'

verbose=
while case ${1-} in -v | --verbose) true ;; *) false ;; esac do
	verbose=--verbose
	shift
done
action=${1-list}
case ${1-} in
add) known='fetch track master tags mirror' ;;
set-head) known='auto delete' ;;
set-branches) known=add ;;
get-url) known='push all' ;;
set-url) known='push add delete' ;;
show | prune) known=dry-run ;;
update) known=prune ;;
rename) known=progress ;;
remove | rm) known= ;;
'' | -*) action=list known=verbose ;;
*) warn "error: unknown subcommand: \`$1'" && usage "$spec" ;;
esac
test "$action" = list || shift
eval "$(parse_path_options "$spec" "$@")"

fetch='' branches='' master='' tags='' mirror='' auto='' delete='' add='' push='' all='' dry_run='' prune=''
while test "$1" != --; do
	name=${1#--} && name=${name%%=*} on=$1
	case $name in no-*) name=${name#no-} on='' ;; esac
	case " $known " in *" $name "*) ;; *) warn "error: unknown option \`$name'" && usage "$spec" ;; esac
	case $name in
	verbose) verbose=$on ;;
	fetch) fetch=$on ;;
	track) branches=${on:+$branches${on#*=}$LF} ;;
	master) master=${on#*=} ;;
	tags) tags=$1 ;;
	mirror) mirror=$on ;;
	auto) auto=$on ;;
	delete) delete=$on ;;
	add) add=$on ;;
	push) push=$on ;;
	all) all=$on ;;
	dry-run) dry_run=$on ;;
	prune) prune=$1 ;;
	esac
	shift
done
shift

# update_remotes [(<group> | <remote>)...]
update_remotes() {
	if test "${*:-default}" != default; then
		set -- --multiple -- "$@"
	elif plumb config get remotes.default >/dev/null; then
		set -- --multiple default
	else
		set -- --all
	fi
	plumb fetch ${prune:+"$prune"} ${verbose:+"$verbose"} "$@" || exit 1
}

case $action:$# in
list:0 | show:0) plumb list-remotes ${verbose:+"$verbose"} ;;
add:2) add_remote "$@" ;;
rename:2) plumb rename-remote -- "$@" ;;
remove:1 | rm:1) plumb remove-remote -- "$1" ;;
set-head:[12]) set_head "$@" ;;
set-branches:[1-9]*) set_branches "$@" ;;
get-url:1) plumb remote-url ${push:+"$push"} ${all:+"$all"} -- "$1" ;;
set-url:[23]) set_url "$@" ;;
show:*) for name; do plumb show-remote ${dry_run:+--cached} -- "$name" || exit; done ;;
prune:[1-9]*) for name; do plumb prune-remote ${dry_run:+"$dry_run"} -- "$name" || exit; done ;;
update:*) update_remotes "$@" ;;
*) usage "$spec" ;;
esac
