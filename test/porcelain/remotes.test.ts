import { sameAsGit } from "../support/compare.js";

sameAsGit(
	"a clone pulls, pushes and is told of another remote",
	`git clone -q --bare . "../it's a hub.git"
	te clone -o hub "../it's a hub.git" ../copy
	save file two; git push -q "../it's a hub.git" main
	cd ../copy; mkdir below; cd below
	te pull --upload-pack="'$ORACLE' upload-pack"
	cd ..; save new 1
	te push
	t remote add -t main first ../repo
	look cat .git/config .git/FETCH_HEAD`,
);
