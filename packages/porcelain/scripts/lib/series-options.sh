# shellcheck shell=sh disable=SC2034,SC2154
# The options of `cherry-pick` and `revert`, and the file in which a series keeps them for --continue.

mode='' no_commit='' edit='' record_origin='' reference='' ff='' allow_empty='' empty='' chosen_cleanup=''
walk_options=''

read_option() {
	case $1 in --no-commit) on=yes ;; --no-*) on='' value='' ;; *) on=yes value=${1#*=} ;; esac
	name=${1%%=*}
	name=${name#--}
	case ${name#no-} in
	continue | skip | abort | quit)
		test "${mode:-$name}" = "$name" || { warn "error: options '--$name' and '--$mode' cannot be used together" && exit 129; }
		mode=$name
		;;
	commit | no-commit) test "$name" = no-commit && no_commit=yes || no_commit= ;;
	edit) edit=${on:-no} ;;
	-x) record_origin=$on ;;
	reference) reference=${on:-no} ;;
	mainline)
		case $on:$value in yes: | yes:*[!0-9]* | yes:0)
			warn "error: option \`mainline' expects a number greater than zero" && exit 129
			;;
		esac
		mainline=$value
		;;
	signoff) signoff=$on ;;
	cleanup) cleanup=$value chosen_cleanup=$value ;;
	strategy) strategy=$value ;;
	strategy-option) strategy_options=${on:+$strategy_options -X$value} ;;
	gpg-sign) sign=${on:+$1} ;;
	ff) ff=$on ;;
	allow-empty) allow_empty=$on ;;
	empty) empty=$value ;;
	keep-redundant-commits) empty=${on:+keep} ;;
	stdin | merges | first-parent | max-count | author | grep) walk_options=$walk_options$1$LF ;;
	esac
}

# not_with <option> <another> <its value>
not_with() {
	test -z "$3" || die "$command: $2 cannot be used with $1"
}

check_options() {
	case ${empty:-stop} in drop | stop) ;; keep) allow_empty=yes ;; *) warn "error: invalid value for '--empty': '$empty'" && exit 129 ;; esac
	case ${cleanup:-default} in default | strip | whitespace | scissors | verbatim) ;; *) die "Invalid cleanup mode $cleanup" ;; esac
	check_strategy
	for option in ${mode:+"--$mode"} ${ff:+--ff}; do
		not_with "$option" --no-commit "$no_commit"
		not_with "$option" --signoff "$signoff"
		not_with "$option" -x "$record_origin"
	done
	test -z "$ff" || not_with --ff --edit "${edit#no}"
	test -n "$mode" || return 0
	not_with "--$mode" --mainline "$mainline"
	not_with "--$mode" --strategy "$strategy"
	not_with "--$mode" --strategy-option "$strategy_options"
	not_with "--$mode" --ff "$ff"
	not_with "--$mode" --empty "$empty"
}

# Unless the user has said which, a person at a terminal is asked and a script is not.
wants_editor() {
	case $edit in yes) ;; no) return 1 ;; *) test -t 0 ;; esac
}

# save_options <file>
save_options() {
	options_file=$1
	set -- ${no_commit:+no-commit=true} ${allow_empty:+allow-empty=true}
	case $edit in yes) set -- "$@" edit=true ;; no) set -- "$@" edit=false ;; esac
	case $empty in drop | keep) set -- "$@" "$empty-redundant-commits=true" ;; esac
	set -- "$@" ${signoff:+signoff=true} ${record_origin:+record-origin=true} ${ff:+allow-ff=true} \
		${mainline:+"mainline=$mainline"} ${strategy:+"strategy=$strategy"}
	key=${sign#--gpg-sign}
	test -z "$sign" || set -- "$@" "gpg-sign=${key#=}"
	for option in $strategy_options; do set -- "$@" "strategy-option=${option#-X}"; done
	for option in "$@" ${chosen_cleanup:+"default-msg-cleanup=$cleanup"}; do
		plumb config set --file="$options_file" --append "options.${option%%=*}" "${option#*=}" || exit
	done
}

# load_options <file>
load_options() {
	test -f "$1" || return 0
	saved=$(plumb config list --file="$1") || exit
	while IFS= read -r option; do
		case ${option#options.} in
		'edit=false') read_option --no-edit ;;
		'' | allow-rerere-auto=* | allow-empty-message=* | *=false) ;;
		record-origin=*) read_option -x ;;
		allow-ff=*) read_option --ff ;;
		drop-redundant-commits=*) read_option --empty=drop ;;
		default-msg-cleanup=*) read_option "--cleanup=${option#*=}" ;;
		gpg-sign=) read_option --gpg-sign ;;
		no-commit=*) read_option --no-commit ;;
		*) read_option "--${option#options.}" ;;
		esac
	done <<-END
		$saved
	END
	check_strategy
}
