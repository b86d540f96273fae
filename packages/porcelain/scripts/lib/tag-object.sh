# shellcheck shell=sh disable=SC2154
# The making of an annotated tag. It reads the options of `tag`, and its $name, $object, $type and $previous.

draft=$PLUMB_SCRATCH/message

take_source() {
	test "${source:-$1}" = "$1" || die "options '-F' and '-m' cannot be used together"
	source=$1
}

# Each waits in a file, and $trailers holds their numbers.
add_trailer() {
	trailers="$trailers ${#trailers}"
	printf '%s' "$1" >"$draft.trailer-${trailers##* }" || exit 128
}

append_trailers() {
	set --
	for number in $trailers; do set -- "$@" "--trailer=$(cat "$draft.trailer-$number")"; done
	plumb add-trailers "$@" <"$draft.raw" >"$draft" && cat "$draft" >"$draft.raw"
}

# What the editor starts with where no message was given.
message_template() {
	if test -n "$previous"; then
		old=$(plumb for-each-ref --format='%(if)%(tag)%(then)%(contents)%(end)' "refs/tags/$name") &&
			signature=$(plumb for-each-ref --format='%(contents:signature)' "refs/tags/$name") || return
		test -z "$old" || say "${old%"$LF$signature"}"
		return
	fi
	find_comment_prefix
	fate='kept; you may remove them yourself if you want to'
	test "$cleanup" != strip || fate=ignored
	printf '\n%s\n' "$comment"
	say "$comment Write a message for tag:$LF$comment   $name$LF$comment Lines starting with '$comment' will be $fate."
}

# Leaves the finished message in $draft.
compose_message() {
	case $source in
	option) printf '%s' "$message" >"$draft.raw" ;;
	file)
		test "$file" = - || test -e "$file" || die "could not open or read '$file': No such file or directory"
		cat -- "$file" >"$draft.raw"
		;;
	*) message_template >"$draft.raw" && edit=yes ;;
	esac || exit 128
	case $edit$trailers:$source:$message in ?*:option:*[!"$LF"]) echo >>"$draft.raw" ;; esac
	test -z "$trailers" || append_trailers || exit 128
	if test -n "$edit"; then
		plumb edit-text TAG_EDITMSG "$draft.raw" || {
			warn 'Please supply the message using either -m or -F option.'
			exit 1
		}
	fi
	case $cleanup in
	verbatim) cat ;;
	whitespace) plumb stripspace ;;
	strip) plumb stripspace --strip-comments ;;
	esac <"$draft.raw" >"$draft" || exit 128
	test -n "$source" || test -s "$draft" || die 'no tag message?'
}

# What the user typed into the editor is not lost.
give_up() {
	test -z "$edit" || warn "The tag message has been left in $(plumb rev-parse --git-path TAG_EDITMSG)"
	exit 128
}

# Sets $id to the new tag object.
write_tag_object() {
	text=$PLUMB_SCRATCH/tag
	tagger=$(plumb var GIT_COMMITTER_IDENT) || exit
	compose_message
	{
		printf 'object %s\ntype %s\ntag %s\ntagger %s\n\n' "$object" "$type" "$name" "$tagger" && cat "$draft"
	} >"$text" || give_up
	if test "$sign" = true; then
		plumb sign-text -- "$key" <"$text" >"$text.signature" || complain 'unable to sign the tag' || give_up
		cat "$text.signature" >>"$text" || give_up
	fi
	# shellcheck disable=SC2034 # for the caller
	id=$(plumb mktag <"$text") || give_up
}
