# shellcheck shell=sh
# Most of pull's options belong to the commands that it runs. They are sorted into lists for those.
# shellcheck disable=SC2034,SC2154 # the variables are shared with pull.sh

# What $for_both holds goes to a merge or a rebase alike.
for_fetch='' for_merge='' for_both=''
rebase='' fast_forward='' autostash='' volume='' dry_run=''

read_option() {
	case $1 in
	--rebase) rebase=true ;;
	--no-rebase) rebase=false ;;
	--rebase=*) choose_rebase "${1#*=}" || { warn "error: invalid value for '--rebase': '${1#*=}'" && exit 129; } ;;
	--ff | --no-ff | --ff-only) fast_forward=$1 ;;
	--autostash | --no-autostash) autostash=$1 ;;
	--quiet | --verbose) volume=$1 ;;
	--no-quiet | --no-verbose) volume= ;;
	--dry-run) dry_run=yes && relay for_fetch "$1" ;;
	--no-dry-run) dry_run='' && relay for_fetch "$1" ;;
	--jobs) ;;
	--recurse-submodules* | --no-recurse-submodules) refuse_recursion "$1" ;;
	-n | --no-summary) relay for_both --no-stat ;;
	--summary) relay for_both --stat ;;
	*)
		name=${1#--} && name=${name#no-}
		case ${name%%=*} in
		stat | strategy | strategy-option | signoff | gpg-sign) relay for_both "$1" ;;
		commit | squash | edit | cleanup | log | verify* | allow-* | compact-summary) relay for_merge "$1" ;;
		*) relay for_fetch "$1" ;;
		esac
		;;
	esac
}

# choose_rebase <value>: sets $rebase, or fails.
choose_rebase() {
	case $1 in
	m | merges) rebase=merges ;;
	i | interactive) rebase=interactive ;;
	*) rebase=$(plumb -c "pull.rebase=$1" config get --type=bool pull.rebase 2>/dev/null) ;;
	esac
}

# read_defaults: lets the config decide what the options have left open. $is_decided says if anything chose merge or rebase.
read_defaults() {
	if test -z "$fast_forward"; then
		value=$(setting pull.ff --type=bool-or-str) || exit
		case $value in
		'') ;;
		true) fast_forward=--ff ;;
		false) fast_forward=--no-ff ;;
		# An option that chooses outranks a setting that would refuse both.
		only) test -n "$rebase" && fast_forward=--ff || fast_forward=--ff-only ;;
		*) die "invalid value for 'pull.ff': '$value'" ;;
		esac
	fi
	for key in ${branch:+"branch.$branch.rebase"} pull.rebase; do
		test -z "$rebase" || break
		value=$(setting "$key" --type=bool-or-str) || exit
		case $value in
		'' | true | false) rebase=$value ;;
		*) choose_rebase "$value" || die "invalid value for '$key': '$value'" ;;
		esac
	done
	is_decided=$rebase rebase=${rebase:-false}
	if test -z "$autostash"; then
		value=$(setting pull.autoStash --type=bool) || exit
		test -n "$value" || test "$rebase" = false || value=$(setting rebase.autoStash --type=bool) || exit
		case $value in
		true) autostash=--autostash ;;
		false) autostash=--no-autostash ;;
		esac
	fi
}
