#!/bin/sh
# Make a commit of each patch in a mailbox.
# lacks: --rerere-autoupdate --resolvemsg
# unlike Git: It starts no rerere.
# unlike Git: After it has been killed between two patches, --continue goes on and --abort goes back.
# shellcheck source-path=SCRIPTDIR/lib disable=SC2154
. "$PLUMB_LIB/setup.sh"
. "$PLUMB_LIB/paths.sh"
. "$PLUMB_LIB/upkeep.sh"
. "$PLUMB_LIB/revisions.sh"
. "$PLUMB_LIB/work-tree.sh"
. "$PLUMB_LIB/am-options.sh"
. "$PLUMB_LIB/am-patch.sh"
. "$PLUMB_LIB/am-resume.sh"

spec='plumb am [<options>] [(<mbox> | <Maildir>)...]
plumb am (--continue | --skip | --abort | --quit | --retry | --allow-empty | --show-current-patch[=(diff|raw)])
--
3,3way                          if a patch does not fit, merge with the blobs that it names
s,signoff                       add a Signed-off-by line
i,interactive                   ask about each patch
q,quiet                         report only errors
n,no-verify                     skip the applypatch-msg and pre-applypatch hooks
empty=!action                   for a mail without a patch: stop, drop or keep
committer-date-is-author-date   give each commit the date of its mail twice
ignore-date                     give it the present time twice
S,gpg-sign?key-id               sign the commits
patch-format=format             mbox, mboxrd, stgit, stgit-series or hg
keep-cr                         leave CRLF as it is
k,keep                          leave the subject as it is
keep-non-patch                  leave those of its brackets that do not say PATCH
m,message-id                    end the message with the Message-ID of the mail
c,scissors                      drop what stands above a line such as -- >8 --
u,utf8                          recode the message to i18n.commitEncoding, as is the default
quoted-cr=!action               for a CRLF in an encoded body: nowarn, warn or strip
whitespace=action               as for apply, like the next eight
ignore-whitespace               let context match even if its runs of white space differ
ignore-space-change             the same
C=n                             be content if this many lines of context match
p=n                             drop this many directories from the start of each name
directory=root                  put this before each name
include=pattern                 apply the patches for these paths
exclude=pattern                 leave out the patches for these paths
reject                          apply the hunks that fit, and put the others in <file>.rej
continue!                       commit what is staged for the patch that failed, and go on
r,resolved*!                    the same as --continue
allow-empty!                    the same, even if the mail has no patch
retry!                          try that patch again
skip!                           pass over it
abort!                          go back to where the branch was
quit!                           stop, and keep what has been done
show-current-patch?!(diff|raw)  show its diff, or the whole mail'
eval "$(parse_path_options "$spec" "$@")"

find_top
read_state
while test "$1" != --; do
	read_option "$1"
	shift
done
shift

case $session:$action in
rebase:*) die "It looks like 'git rebase --apply' is in progress. Cannot am." ;;
am:*)
	if test $# -gt 0 || { test -z "$action" && ! test -t 0; }; then
		die "previous rebase directory ${folder#"$top"/} still exists but mbox given."
	fi
	resume
	;;
stray:abort | stray:quit)
	plumb am-state end
	exit
	;;
stray:*) die "Stray ${folder#"$top"/} directory found.${LF}Use \"plumb am --abort\" to remove it." ;;
:?*) die 'Resolve operation not in progress, we are not resuming.' ;;
*)
	test -z "$interactive" || test $# -gt 0 || die 'interactive mode requires patches on the command line'
	plumb var GIT_COMMITTER_IDENT >/dev/null || exit
	plumb am-state begin ${format:+"$format"} ${keep_cr:+"$keep_cr"} -- "$@" || exit
	read_head
	if test -n "$head"; then plumb update-ref -m am ORIG_HEAD "$head"; else plumb update-ref -d ORIG_HEAD; fi || exit
	plumb am-state set threeway="$threeway" quiet="$quiet" sign="$sign" utf8="$utf8" keep="$keep" \
		messageid="$messageid" scissors="$scissors" quoted-cr="$quoted_cr" apply-opt="$apply_options" \
		abort-safety="$head" next=1 || exit
	read_state
	;;
esac

require_clean_index
while test "$next" -le "$last"; do
	if read_mail && is_wanted; then
		run_hook applypatch-msg "$folder/final-commit" || exit 1
		read_state
		apply_patch
		commit_patch
	fi
	go_on
done
plumb am-state end || exit
auto_maintenance
