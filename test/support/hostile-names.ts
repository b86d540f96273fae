/** Names that would be markup, or steer a terminal, if they were not escaped. */

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { repository } from "./sandbox.js";

export const FILE_NAMES = [
	"<img src=x onerror=alert(1)>",
	'"]; evil [label="',
	"&lt;]]>--> & '",
	"`a` %%{init}%% #35; |$$",
	"back\\",
	"\\N\\l",
];
export const BRANCH = "refs/heads/\"><svg/onload=alert(1)>&'";
export const SUBJECT = "</text><script>alert(1)</script>";

/** Besides those, it has control characters and bytes that are not UTF-8, in a name, a file and a subject. */
export function hostileRepository() {
	const box = repository();
	for (const name of [...FILE_NAMES, "\x1b[2J\n\u009b\u202e\uffff"]) writeFileSync(join(box.repo, name), name);
	writeFileSync(Buffer.from(`${box.repo}/\xff`, "latin1"), "\x07");
	box.git("add", ".");
	box.git("commit", "-q", "-m", SUBJECT);
	box.git("commit", "-q", "--allow-empty", "-m", "\x1b]0;title\x07");
	box.git("update-ref", BRANCH, "HEAD");
	return box;
}
