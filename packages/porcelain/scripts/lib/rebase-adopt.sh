# shellcheck shell=sh disable=SC2034,SC2154
# Taking over a rebase that Git began with --apply. Its folder, rebase-apply/, has a numbered patch for each commit.
# The first line of a patch names that commit, so the patches that are left can become picks.

adopt_patches() {
	recall apply-opt
	test -z "$recalled" || die "a rebase with the options$recalled is not supported by plumb"
	read_state
	if ! { recall next && number=$recalled && recall last && last=$recalled; }; then refuse "could not read '$state/next'"; fi
	while test "$number" -le "$last"; do
		recall "$(printf %04d "$number")" || refuse "could not read patch $number in '$state'"
		recalled=${recalled#From }
		plumb rev-list --max-count=1 --no-commit-header --format='pick %H # %s' "${recalled%% *}" -- || exit
		number=$((number + 1))
	done >"$paths"
	read -r verb commit text <"$paths" || refuse "there are no patches left in '$state'"

	# Here these two hold `t` or `f`, and do not speak by being there.
	recall quiet; test "$recalled" = t || quiet=
	recall sign; test "$recalled" != t || signoff=yes
	plumb pick-message ${signoff:+--signoff} "$commit" >"$draft" || exit
	set -- --copy="rebase-merge/git-rebase-todo=$paths" rebase-merge/msgnum=0 ${autostash:+"rebase-merge/autostash=$autostash"}
	test ! -f "$state/rewritten" || set -- "$@" --copy="rebase-merge/rewritten-list=$state/rewritten"
	has_state='' empty=drop editing=--no-edit state=$git_dir/rebase-merge
	write_state "$@"
	take_with_message
	plumb sequence-state --remove=rebase-apply || exit
}
