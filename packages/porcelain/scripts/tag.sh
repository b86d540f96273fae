#!/bin/sh
# List, create, delete or verify tags.
# unlike Git: TAG_EDITMSG keeps the message of a failed tag only if it went through the editor.
# shellcheck source-path=SCRIPTDIR/lib
. "$PLUMB_LIB/setup.sh"
. "$PLUMB_LIB/listing.sh"
. "$PLUMB_LIB/tag-object.sh"

spec='plumb tag [-a | -s | -u <key>] [-f] [-m <message> | -F <file>] [-e] <name> [<object>]
plumb tag -d <name>...
plumb tag [-n[<lines>]] [<options>] [-l <pattern>...]
plumb tag -v [--format=<format>] <name>...
--
d,delete!             delete tags
v,verify!             check the signatures of tags
 Creating
a,annotate!           make a tag object, with a message
m,message=!message    a paragraph of the message
F,file=!file          read the message from a file, or from standard input for -
trailer=!trailer      end the message with a line such as "Key: value"
e,edit!               open the message in the editor
cleanup=!mode         how to tidy the message: strip, whitespace or verbatim
s,sign                sign the tag
u,local-user=!key     sign the tag with this key
f,force!              replace a tag that exists
create-reflog         give the tag a reflog
 Listing
l,list!               list the tags that match the patterns
n?lines               show the first lines of each message
merged=!commit        only tags that it reaches
no-merged=!commit     only tags that it does not reach
contains=!commit      only tags that reach it
no-contains=!commit   only tags that do not reach it
points-at=object      only tags that point at it
sort=key              sort by an atom of for-each-ref, such as version:refname
format=format         show each in a format of for-each-ref
omit-empty            print no line where the format gives nothing
i,ignore-case         match and sort without regard to case
color?when            use the colours of the format: always, never or auto
column?style          list in columns'
! ends_with_filter "$@" || set -- "$@" HEAD
eval "$(parse_options "$spec" "$@")"

# Only the options for a listing stay among the arguments, with `--` and the operands after them.
action='' filter='' annotate='' source='' message='' file='' edit='' cleanup=strip sign='' key='' force='' reflog=''
trailers='' format='' dashes=''
for word; do
	shift
	case $dashes:$word in
	:--delete | :--verify | :--list)
		test "${action:-$word}" = "$word" || usage "$spec"
		action=$word
		;;
	:--annotate) annotate=yes ;;
	:--message=*) take_source option && message=${message:+$message$LF$LF}${word#*=} ;;
	:--file=*) ! names_file "${word#*=}" || { take_source file && file=$named_file; } ;;
	:--trailer=*) add_trailer "${word#*=}" ;;
	:--edit) edit=yes ;;
	:--cleanup=*) cleanup=${word#*=} ;;
	:--sign) sign=true ;;
	:--no-sign) sign=false ;;
	:--local-user=*) sign=true key=${word#*=} ;;
	:--force) force=yes ;;
	:--create-reflog) reflog=$word ;;
	:--no-create-reflog) reflog= ;;
	:-n*) lines=${word#-n} filter=-n && set -- "$@" "--lines=${lines:-1}" ;;
	:--merged=* | :--no-merged=* | :--contains=* | :--no-contains=* | :--points-at=*)
		filter=${word%%=*} && set -- "$@" "$word"
		;;
	:--format=*) format=$word && set -- "$@" "$word" ;;
	:--) dashes=one && set -- "$@" -- ;;
	one:--) dashes=two ;;
	*) set -- "$@" "$word" ;;
	esac
done

if test -n "$filter" || test "$word" = --; then action=${action:---list}; fi
if test -n "$action" && test -n "$annotate$source$edit$trailers$force${sign#false}"; then usage "$spec"; fi
if test "$action" = --list; then
	plumb list-tags "$@"
	exit
fi
test -z "$filter" || die "the '$filter' option is only allowed in list mode"
while test "$1" != --; do shift; done
shift

tag_exists() { plumb show-ref --exists "refs/tags/$1" 2>/dev/null; }

verify_tag() {
	if test -z "$format"; then
		plumb verify-tag --verbose "refs/tags/$1"
	else
		said=$(plumb verify-tag "refs/tags/$1" 2>&1) || { warn "$said" && return 1; }
		plumb for-each-ref "$format" "refs/tags/$1"
	fi
}

if test -n "$action"; then
	status=0 deletions='' report=''
	for name; do
		if ! tag_exists "$name"; then
			complain "tag '$name' not found." || status=1
		elif test "$action" = --verify; then
			verify_tag "$name" || status=1
		else
			was=$(plumb rev-parse -q --verify --short "refs/tags/$name") || was=broken
			deletions="${deletions}delete refs/tags/$name$LF" report="${report}Deleted tag '$name' (was $was)$LF"
		fi
	done
	printf '%s' "$deletions" >"$PLUMB_SCRATCH/deletions" || exit 128
	test -z "$deletions" || plumb update-ref --no-deref --stdin <"$PLUMB_SCRATCH/deletions" || exit 1
	printf '%s' "$report"
	exit "$status"
fi

test $# -le 2 || die 'too many arguments'
name=$1 target=${2-HEAD} previous=''
object=$(plumb rev-parse -q --verify --end-of-options "$target") || object=
case $object in '' | ^*) die "Failed to resolve '$target' as a valid ref." ;; esac
case $name in -* | HEAD) false ;; *) plumb check-ref-format "refs/tags/$name" ;; esac ||
	die "'$name' is not a valid tag name."
if tag_exists "$name"; then
	test -n "$force" || die "tag '$name' already exists"
	previous=$(plumb rev-parse --verify "refs/tags/$name") || exit
fi
case $cleanup in strip | whitespace | verbatim) ;; *) die "Invalid cleanup mode $cleanup" ;; esac
type=$(plumb cat-file -t "$object" 2>/dev/null) || die "cannot tag $object: there is no such object"

id=$object
test -n "$sign" || sign=$(plumb config get --type=bool --default=false tag.gpgSign) || exit
if test -n "$annotate$source$edit$trailers${sign#false}"; then
	test -n "$annotate${sign#false}" || sign=$(plumb config get --type=bool --default=false tag.forceSignAnnotated) || exit
	test "$type" != tag || advise nestedTag "This tags a tag. To tag what that leads to: plumb tag -f $name $target^{}"
	write_tag_object
fi

case $type in
commit)
	about=$(TZ=UTC0 plumb rev-list -1 --no-commit-header --date=short-local --format='%cd %B' "$object" --) || exit
	about=${about%%"$LF"*} && about="${about#* }, ${about%% *}"
	;;
tag) about='other tag object' ;;
*) about="$type object" ;;
esac
short=$(plumb rev-parse --short "$object") || exit
plumb update-ref ${reflog:+"$reflog"} -m "tag: tagging $short ($about)" "refs/tags/$name" "$id" "$previous" || give_up
test -z "$edit" || plumb edit-text --remove TAG_EDITMSG || exit
test "${previous:-$id}" = "$id" || say "Updated tag '$name' (was $(plumb rev-parse --short "$previous"))"
