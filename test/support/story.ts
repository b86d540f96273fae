/** A small history with a little of everything, as a script for `sameAsGit` or `repository`. */
export const STORY = `
git config core.abbrev 7
save poem 'roses are red' 'violets are blue' 'sugar is sweet' 'and so are you'
git tag -a -m 'first release' v1.0
git switch -q -c topic
GIT_AUTHOR_NAME='Zoë O. Ther' GIT_AUTHOR_EMAIL=zoe@old.example save dir/inner 1
save file topic
git tag light
git switch -q main
git mv poem verse && later && git commit -q -m 'Rename the poem to something
that takes two lines' -m 'A body with a	tab, and a line that is long enough to be wrapped when it has to be.
From here on, little.' -m 'Reviewed-by: Rev Iewer <rev@example.com>
Signed-off-by: Test <test@example.com>'
git notes add -m 'a note'
save file main
git merge -q topic >/dev/null || :
write file main topic && later && git commit -q -a -m 'Merge topic'
later && git tag -a -m 'second release' v2.0
save verse 'roses are red' 'violets are violet' 'sugar is sweet' 'and so are you'
git update-ref refs/remotes/origin/main HEAD~
echo 'Zoe Other <zoe@example.com> <zoe@old.example>' >.git/mailmap
git config mailmap.file "$PWD/.git/mailmap"
`;
