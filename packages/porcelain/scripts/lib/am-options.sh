# shellcheck shell=sh disable=SC2154,SC2034
# The options of am. Most are kept with the session. When it is resumed, a new one holds for one patch only.

action='' shown='' interactive='' verify=yes on_empty=stop dates_alike='' ignores_date='' format='' keep_cr=''
given_threeway='' given_quiet='' given_sign='' given_apply='' gpg_sign=''

# Sets $session, $folder, $next, $last and the options; and once a mail has been read, $subject and its author.
read_state() {
	state=$(plumb am-state show) || exit
	eval "$state"
	threeway=${given_threeway:-$threeway} quiet=${given_quiet:-$quiet} sign=${given_sign:-$sign}
	apply_options=$apply_options$given_apply
}

forget_given_options() {
	given_threeway='' given_quiet='' given_sign='' given_apply=''
}

read_option() {
	case $1 in --no-*) on='' letter=f name=${1#--no-} ;; *) on=yes letter=t name=${1#--} ;; esac
	value=${1#*=}
	case ${name%%=*} in
	3way) threeway=$letter given_threeway=$letter ;;
	quiet) quiet=$letter given_quiet=$letter ;;
	signoff) sign=$letter given_sign=$letter ;;
	utf8) utf8=$letter ;;
	keep) keep=$letter ;;
	keep-non-patch) test -n "$on" && keep=b || keep=f ;;
	message-id) messageid=$letter ;;
	scissors) scissors=$letter ;;
	quoted-cr) one_of "$1" nowarn warn strip && quoted_cr=$value ;;
	empty) one_of "$1" stop drop keep && on_empty=$value ;;
	patch-format) test -z "$on" || one_of "$1" mbox mboxrd stgit stgit-series hg && format=${on:+$1} ;;
	keep-cr) keep_cr=$1 ;;
	interactive) interactive=$on ;;
	verify | no-verify) verify=$on ;;
	committer-date-is-author-date) dates_alike=$on ;;
	ignore-date) ignores_date=$on ;;
	gpg-sign) gpg_sign=$1 ;;
	continue | resolved) choose_action continue ;;
	allow-empty | retry | skip | abort | quit) choose_action "$name" ;;
	show-current-patch)
		if test "$value" = "$1"; then value=raw; else one_of "$1" diff raw; fi
		choose_action "show-current-patch=$value"
		;;
	*)
		quoted=$(plumb rev-parse --sq-quote "$1") || exit
		apply_options=$apply_options$quoted
		test -z "$session" || given_apply=$given_apply$quoted
		;;
	esac
}

# one_of <option with its value> <value>...
one_of() {
	option=$1
	shift
	for choice; do test "$choice" != "${option#*=}" || return 0; done
	warn "error: invalid value for '${option%%=*}': '${option#*=}'"
	exit 129
}

choose_action() {
	if test "${action:-$1}" != "$1"; then
		warn "error: options '--$1' and '--$action' cannot be used together"
		exit 129
	fi
	action=$1
}
