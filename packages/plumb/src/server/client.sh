# shellcheck shell=sh disable=SC2154
# The shell's side of the command server: `plumb` as a function that starts no process.
#
# Descriptor 8 carries a request and its reply. Subshells share it, so only the holder of the
# token may speak. Descriptor 7 hands that out: a caller says `w`, waits for a line, and says `d`
# when it is done. If no token will come any more, the call becomes an ordinary process.
#
# The dispatcher sets _plumb_binary, _plumb_open (a file that exists while it serves) and _plumb_pid.

plumb() {
	_plumb_ask '' "$@" || _plumb_reply='_plumb_process "$@"'
	eval "$_plumb_reply"
}

# _plumb_ask <input> <argument>...: the input is `<file`, `=text`, or nothing if the server has to ask for it.
_plumb_ask() {
	test -S /dev/fd/7 && test -S /dev/fd/8 && test -e "$_plumb_open" && command printf w >&7 || return
	_plumb_facts=
	if test -t 0; then _plumb_facts=0; fi
	if test -t 1; then _plumb_facts=${_plumb_facts}1; fi
	# shellcheck disable=SC3013 # every shell that is supported has -ef, and POSIX since 2024
	if test /dev/fd/2 -ef "/proc/$_plumb_pid/fd/2"; then _plumb_facts=${_plumb_facts}e; fi
	# shellcheck disable=SC3013
	if test /dev/fd/1 -ef /dev/fd/2; then _plumb_facts=${_plumb_facts}=; fi
	# shellcheck disable=SC3013
	if test "/${PWD-}" -ef .; then _plumb_here=/${PWD-}; else _plumb_here=$(pwd -P 2>/dev/null) || :; fi

	read -r _plumb_reply <&7 || return
	{
		umask
		export -p
		command printf '\0%s' "$#" "$_plumb_facts" "$_plumb_here" "$@" ''
	} >&8
	# A trapped signal interrupts `read`. The call is under way by now, and must not be made twice.
	_plumb_tries=0
	until IFS= read -r _plumb_reply <&8; do
		_plumb_reply='return 128' _plumb_tries=$((_plumb_tries + 1))
		test "$_plumb_tries" -lt 100 || return 0
	done
	command printf d >&7
}

# plumb_reading and plumb_given, as the scripts' setup.sh describes them.
plumb_reading() {
	_plumb_input=$1
	shift
	{
		_plumb_ask "<$_plumb_input" "$@" || _plumb_reply='_plumb_process "$@"'
		eval "$_plumb_reply"
	} <"$_plumb_input"
}

plumb_given() {
	_plumb_input=$1
	shift
	_plumb_ask "=$_plumb_input" "$@" || _plumb_reply='_plumb_process "$@"'
	eval "$_plumb_reply" <<-END
		$_plumb_input
	END
}

# The replies call these, after the token has gone back. A shell reads a reply byte by byte, so one name is short.

_plumb_() { command printf %b "$1"; }

_plumb_process() {
	if test -S /dev/fd/7 && test -S /dev/fd/8; then
		"$_plumb_binary" "$@" 7>&- 8>&-
	else
		"$_plumb_binary" "$@"
	fi
}

# _plumb_feed <file> <argument>...: the command wants standard input, which may be another call's output.
_plumb_feed() {
	command -p cat >"$1" || return 128
	plumb_reading "$@"
}

# _plumb_spooled <file>: output that is too large for a reply.
_plumb_spooled() {
	# shellcheck disable=SC2094 # the file stays open while its name goes
	{ command -p rm -f "$1" && command -p cat; } <"$1"
}
