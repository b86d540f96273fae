/**
 * Names that some file system takes for `.git`, or for one of Git's own files in a work tree. A tree
 * that holds one could overwrite the repository when it is checked out there.
 */

/** HFS+ ignores case, and skips these invisible characters when it compares names. */
export function isHfsSpelling(name: string, word: string): boolean {
	return name.replace(/[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g, "").toLowerCase() === `.${word}`;
}

/** NTFS ignores case, final dots and spaces, and a `:stream`, and also knows each file by an 8.3 name. */
export function isNtfsSpelling(name: string, word: string): boolean {
	const stem = name.replace(/[. ]*(:.*)?$/s, "").toLowerCase();
	if (stem === `.${word}`) return true;
	if (word === "git") return stem === "git~1";
	const [, start, number = ""] = /^([^~]{0,6})~([1-9]\d*)$/.exec(stem) ?? [];
	if (start === undefined || stem.length !== 8) return false;
	return (start === word.slice(0, 6) && Number(number) <= 4) || (HASHED_SHORT_NAMES[word]?.startsWith(start) ?? false);
}

/** After four clashes, Windows builds a short name from a hash of the long one. */
const HASHED_SHORT_NAMES: Readonly<Record<string, string>> = {
	gitmodules: "gi7eba",
	gitignore: "gi250a",
	gitattributes: "gi7d29",
	mailmap: "maba30",
};

export function isAnySpelling(name: string, word: string): boolean {
	return isHfsSpelling(name, word) || name.split("\\").some((part) => isNtfsSpelling(part, word));
}
