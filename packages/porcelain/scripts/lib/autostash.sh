# shellcheck shell=sh
# Local changes that are put aside for the length of a merge or a rebase. They enter the stash list only if they cannot come back.

# create_autostash: sets $autostash to a commit of the changes, or to nothing. The caller records it, and then resets the files.
create_autostash() {
	autostash=$(plumb stash create autostash) || die 'Cannot autostash'
	test -n "$autostash" || return 0
	autostash_name=$(plumb rev-parse --short "$autostash") || exit
	say "Created autostash: $autostash_name"
}

# apply_autostash <commit>: fails only if the changes are neither back nor in the list.
apply_autostash() {
	if plumb stash apply --quiet "$1" >/dev/null 2>&1; then
		warn 'Applied autostash.'
		return
	fi
	store_autostash "$1" || return
	explain_kept_stash
}

explain_kept_stash() {
	warn 'Your local changes are stashed, however applying them
resulted in conflicts.  You can either resolve the conflicts
and then discard the stash with "plumb stash drop", or, if you
do not want to resolve them now, run "plumb reset --hard" and
apply the local changes later by running "plumb stash pop".'
}

# save_autostash <commit>
save_autostash() {
	store_autostash "$1" || return
	warn 'Autostash exists; creating a new stash entry.
Your changes are safe in the stash.
You can run "plumb stash pop" or "plumb stash drop" at any time.'
}

store_autostash() {
	plumb stash store --quiet --message=autostash "$1" && return
	warn "error: cannot store $1"
	return 1
}
