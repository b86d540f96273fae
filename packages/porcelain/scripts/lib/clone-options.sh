# shellcheck shell=sh
# clone's options, sorted into those for the new repository, those for the transfer, and its own.
# shellcheck disable=SC2034,SC2154 # the variables are shared with clone.sh

for_init='' for_transfer='' settings='' for_submodules='' recurses='' shallow_submodules='' breadth=--no-single-branch
bare='' mirror='' origin='' no_checkout='' no_tags='' dissociate='' separate='' volume='' progress=''
! test -t 2 || progress=yes

read_option() {
	case $1 in
	--bare) bare=$1 ;;
	--no-bare) bare= ;;
	--mirror) mirror=$1 ;;
	--no-mirror) mirror= ;;
	--origin=) die "'' is not a valid remote name" ;;
	--origin=*) origin=${1#*=} ;;
	--no-origin) origin= ;;
	--no-checkout) no_checkout=yes ;;
	--checkout | --no-no-checkout) no_checkout= ;;
	--no-no-hardlinks) relay for_transfer --hardlinks ;;
	--tags) no_tags= ;;
	--no-tags) no_tags=$1 ;;
	--dissociate) dissociate=yes ;;
	--no-dissociate) dissociate= ;;
	--separate-git-dir=*) separate=${1#*=} ;;
	--no-separate-git-dir) separate= ;;
	--quiet | --verbose) volume=$1 ;;
	--no-quiet | --no-verbose) volume= ;;
	--config=*) relay settings "${1#*=}" ;;
	--no-config) settings= ;;
	--recurse-submodules | --recursive) relay recurses submodule.active=. ;;
	--recurse-submodules=* | --recursive=*) relay recurses "submodule.active=${1#*=}" ;;
	--no-recurse-submodules | --no-recursive) recurses= ;;
	--shallow-submodules) shallow_submodules=yes ;;
	--no-shallow-submodules) shallow_submodules= ;;
	--jobs=* | --no-jobs) ;;
	--template=* | --no-template | --ref-format=* | --no-ref-format) relay for_init "$1" ;;
	*) relay for_transfer "$1" ;;
	esac
	# Some of those matter to a later step as well.
	case $1 in
	--progress) progress=yes && relay for_submodules "$1" ;;
	--no-progress | --quiet) progress= ;;
	--single-branch | --no-single-branch | --ref-format=*) relay for_submodules "$1" ;;
	--depth=* | --shallow-since=* | --shallow-exclude=*) breadth=--single-branch ;;
	esac
}

# check_options <number of operands>
check_options() {
	test "$1" != 0 || { warn "fatal: You must specify a repository to clone.$LF" && usage "$spec"; }
	test "$1" -le 2 || { warn "fatal: Too many arguments.$LF" && usage "$spec"; }
	test -z "$mirror" || bare=--bare no_tags=--no-tags
	test -z "$bare" || test -z "$separate" || die "options '--bare' and '--separate-git-dir' cannot be used together"
}

# apply_settings <key>[=<value>]...
apply_settings() {
	for pair; do
		case $pair in *=*) value=${pair#*=} ;; *) value=true ;; esac
		plumb config set --append -- "${pair%%=*}" "$value" || die 'unable to write parameters to config file'
	done
}

follow_remote_branch() {
	plumb config set -- "branch.$start_branch.remote" "$origin" &&
		plumb config set "branch.$start_branch.merge" "refs/heads/$start_branch" || exit 128
	rebases=$(setting branch.autoSetupRebase) || exit
	case $rebases in always | remote) plumb config set "branch.$start_branch.rebase" true || exit 128 ;; esac
}
