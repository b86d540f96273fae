# shellcheck shell=sh
# A submodule is a clone inside the work tree, whose repository is kept in the superproject's .git/modules.
# shellcheck disable=SC2154,SC2030,SC2031 # the variables come from clone.sh and submodule-setup, and each level has its own

# clone_submodules <path from the outermost work tree> [--all]: those of the repository in the current directory.
clone_submodules() (
	# Their URLs are the choice of the project's authors, who must not get to read this machine's repositories.
	export GIT_PROTOCOL_FROM_USER=0
	unset GIT_DIR GIT_WORK_TREE
	submodules=$(plumb submodule-setup --list ${2:+"$2"}) || exit
	IFS=$LF status=0
	for path in $submodules; do clone_submodule "$1$path" ${2:+"$2"} || status=1; done
	exit "$status"
)

# clone_submodule <its name in messages> [--all]: the one at $path.
clone_submodule() (
	facts=$(plumb submodule-setup -- "$path") || exit
	eval "$facts"
	describe_call "$url"
	test -z "${2-}" || plumb config set "submodule.$name.active" true || exit
	plumb config set -- "submodule.$name.url" "$url" || exit
	test "$volume" = --quiet || warn "Submodule '$name' ($call) registered for path '$1'"
	if test -n "$is_skipped"; then
		plumb config set "submodule.$name.update" none && warn "Skipping submodule '$1'"
		exit
	fi

	depth=
	test -z "$is_shallow$shallow_submodules" || depth=--depth=1
	eval "plumb clone --no-checkout $volume $depth $breadth $for_submodules"' --separate-git-dir="$module_dir" -- "$url" "$PWD/$path"' ||
		die "clone of '$call' into submodule path '$1' failed"
	plumb submodule-setup --link -- "$path" && cd "./$path" || exit
	if ! plumb cat-file -e "$commit" 2>/dev/null; then
		remote=$(plumb list-remotes --default=fetch) || exit
		plumb fetch --quiet ${depth:+"$depth"} -- "$remote" "$commit" ||
			die "Fetched in submodule path '$1', but it did not contain $commit."
	fi
	plumb checkout --quiet --force --detach "$commit" || die "Unable to checkout '$commit' in submodule path '$1'"
	test "$volume" = --quiet || say "Submodule path '$1': checked out '$commit'"
	clone_submodules "$1/" --all
)
