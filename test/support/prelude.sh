# shellcheck shell=sh
# What every test script can call. `git` is always the oracle, and `t` is the program under test.

git() { "$ORACLE" "$@"; }

# write <path> <line>...
write() {
	write_path=./$1
	shift
	mkdir -p "${write_path%/*}" && printf '%s\n' "$@" >"$write_path"
}

# Moves the clock of commits and reflogs on by a minute.
later() {
	GIT_AUTHOR_DATE="$((${GIT_COMMITTER_DATE% *} + 60)) +0100"
	GIT_COMMITTER_DATE=$GIT_AUTHOR_DATE
}

# save <path> <line>...: writes a file and commits it with Git.
save() {
	write "$@" && git add -- "$1" && later && git commit -q -m "save $1"
}

start() {
	git init -q "$@" && save file one
}

# t <arguments>: its output and exit status go into the transcript. The output is passed on too.
t() { transcribe output "$@"; }

# te <arguments>: the same, with what it says on standard error.
te() { transcribe messages "$@"; }

# tq <arguments>: only its exit status counts.
tq() { transcribe status "$@"; }

# look <command>: the output of any other command goes into the transcript.
look() {
	{ printf '# %s\n' "$*" && "$@"; } >>"$TRANSCRIPT" 2>&1
}

# Under `plumb sh`, the command server answers.
subject() {
	if test "$SUBJECT" = "$ORACLE"; then git "$@"; else plumb "$@"; fi
}

transcribe() {
	t_detail=$1 t_status=0
	shift
	t_out=$(mktemp "$TRANSCRIPT.XXXXXX")
	subject "$@" >"$t_out" 2>"$t_out.err" || t_status=$?
	{
		printf '$ %s\n' "$*"
		test "$t_detail" = status || ! test -s "$t_out" || cat "$t_out"
		if test -s "$t_out.err"; then
			test "$t_detail" != messages || sed 's/^/! /' "$t_out.err"
			# Git never prints a stack trace, so one from plumb is always a difference.
			grep '^    at .*:[0-9]' "$t_out.err" || :
		fi
		echo "[$t_status]"
	} >>"$TRANSCRIPT"
	! test -s "$t_out" || cat "$t_out"
	return "$t_status"
}

# All that a repository holds, as Git reads it.
state() {
	look git ls-files --stage -v
	look git for-each-ref --format='%(objectname) %(refname) %(symref)'
	look git rev-parse HEAD --symbolic-full-name HEAD
	look git log -g --all --format='%H %gD %gs'
	look git status --porcelain
	look git fsck --no-dangling
	look find "$HOME" -name '*.lock' -o -name 'tmp_*'
	find . -name .git -prune -o -type f -exec cksum {} + | sort >>"$TRANSCRIPT"
}
