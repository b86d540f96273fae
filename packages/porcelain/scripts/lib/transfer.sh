# shellcheck shell=sh
# The steps that clone, fetch, pull and push share.

# relay <list> <option>: adds an option to the variable <list>, quoted so that `eval` can hand it to another command.
relay() {
	# shellcheck disable=SC2034 # eval reads it
	case $2 in
	*[!a-z0-9-]*) relayed=$(plumb rev-parse --sq-quote "$2") || exit ;;
	*) relayed=" $2" ;;
	esac
	eval "$1=\$$1\$relayed"
}

# describe_call <word>...: sets $call to a command line as reflogs keep it, with no URL's user or password.
describe_call() {
	call=
	for call_word; do
		case $call_word in
		*://*@* | *@*:*) call_word=$(plumb remote-url --display -- "$call_word") || exit ;;
		esac
		call=$call${call:+ }$call_word
	done
}

# setting <key> [<option of config get>...]: prints its value, or nothing if it has none.
setting() {
	setting_key=$1
	shift
	plumb config get "$@" -- "$setting_key" || test $? = 1 || exit 128
}

# is_set <key>: whether it is true.
is_set() {
	is_set_value=$(setting "$1" --type=bool) || exit
	test "$is_set_value" = true
}

# read_branch: sets $branch to the current branch's short name, or to nothing if HEAD is detached.
read_branch() {
	branch=$(plumb symbolic-ref --quiet HEAD) || test $? = 1 || exit 128
	branch=${branch#refs/heads/}
}

# refuse_recursion <option>: lets --recurse-submodules through only in the forms that turn it off.
refuse_recursion() {
	case $1 in --no-* | *=no | *=false | *=off | *=0) return ;; esac
	warn "error: option \`recurse-submodules' is not supported by plumb $PLUMB_PORCELAIN"
	exit 129
}

# several_lines <text>
several_lines() {
	test "$1" != "${1%"$LF"*}"
}
