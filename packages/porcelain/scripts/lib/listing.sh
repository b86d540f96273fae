# shellcheck shell=sh
# What branch and tag have in common.

# ends_with_filter <argument>...: whether the last is an option whose commit is then taken to be HEAD.
ends_with_filter() {
	filter_last='' filter_before=''
	for filter_word; do
		test "$filter_word" != -- || return 1
		filter_before=$filter_last filter_last=$filter_word
	done
	# After one of these it is a value, such as the message of a tag.
	case $filter_before in --message | --format | -m | -[!-]m) return 1 ;; esac
	case $filter_last in --merged | --no-merged | --contains | --no-contains | --points-at) return 0 ;; esac
	return 1
}

# complain <message>: an error that does not stop the work on other names.
complain() {
	warn "error: $1"
	return 1
}

# find_comment_prefix: sets $comment to what starts a comment in the editor.
find_comment_prefix() {
	# shellcheck disable=SC2034 # for the caller
	comment=$(echo | plumb stripspace --comment-lines) || exit
}
