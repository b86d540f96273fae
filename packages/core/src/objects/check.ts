/** Whether bytes make a well-formed tree, commit or tag. Problems carry the ids that git-fsck(1) lists. */

import { toLatin1 } from "../bytes/bytes.js";
import { hasCode } from "../errors.js";
import { isValidRefName } from "../refs/name.js";
import { bytewise, decodeText } from "../text/encoding.js";
import { Mode } from "./mode.js";
import { type IdFormat, isObjectType, type ObjectType, parseId } from "./object.js";
import { isAnySpelling } from "./reserved-names.js";
import { compareTreeEntries, scanTree, type TreeEntry } from "./tree.js";

export interface ObjectProblem {
	readonly id: string;
	readonly message: string;
	/** What the parser said, if the object cannot be read at all. */
	readonly cause?: string;
}

const MAX_NAME_BYTES = 4096;

export function checkObject(type: ObjectType, data: Uint8Array, format: IdFormat): ObjectProblem[] {
	if (type === "blob") return [];
	if (type === "tree") return checkTree(data, format);
	const found =
		type === "commit"
			? (checkHeaderEnd(data) ?? checkCommit(decodeText(data).split("\n"), format))
			: [...checkTag(data, format)].find(({ id }) => id !== "extraHeaderEntry");
	return found ? [found] : [];
}

function problem(id: string, message: string): ObjectProblem {
	return { id, message };
}

function checkTree(data: Uint8Array, format: IdFormat): ObjectProblem[] {
	const entries: (TreeEntry & { spelling: string })[] = [];
	try {
		scanTree(data, format, (spelling, name, id) =>
			entries.push({ spelling, mode: Number.parseInt(spelling, 8), name, id }),
		);
	} catch (error) {
		if (!hasCode(error, "CORRUPT")) throw error;
		return [{ id: "badTree", message: "cannot be parsed as a tree", cause: error.message }];
	}
	const names = entries.map((entry) => entry.name);
	const isLink = (word: string): boolean =>
		entries.some(({ mode, name }) => mode === Mode.symlink && isAnySpelling(name, word));
	const modes: readonly number[] = Object.values(Mode);
	const isUnsorted = entries.some((entry, i) => i > 0 && compareTreeEntries(entries[i - 1] as TreeEntry, entry) > 0);
	const findings: [found: boolean, id: string, message: string][] = [
		[isLink("gitmodules"), "gitmodulesSymlink", ".gitmodules is a symbolic link"],
		[isLink("gitattributes"), "gitattributesSymlink", ".gitattributes is a symlink"],
		[isLink("gitignore"), "gitignoreSymlink", ".gitignore is a symlink"],
		[isLink("mailmap"), "mailmapSymlink", ".mailmap is a symlink"],
		[entries.some(({ id }) => id === format.zero), "nullSha1", "contains entries pointing to null sha1"],
		[names.some((name) => name.includes("/")), "fullPathname", "contains full pathnames"],
		[names.includes("."), "hasDot", "contains '.'"],
		[names.includes(".."), "hasDotdot", "contains '..'"],
		[names.some((name) => isAnySpelling(name, "git")), "hasDotgit", "contains '.git'"],
		[entries.some(({ spelling }) => spelling.startsWith("0")), "zeroPaddedFilemode", "contains zero-padded file modes"],
		[entries.some(({ mode }) => !modes.includes(mode)), "badFilemode", "contains bad file modes"],
		[new Set(names).size < names.length, "duplicateEntries", "contains duplicate file entries"],
		[isUnsorted, "treeNotSorted", "not properly sorted"],
		[
			names.some((name) => bytewise(name).length > MAX_NAME_BYTES),
			"largePathname",
			"contains excessively large pathname",
		],
	];
	return findings.filter(([found]) => found).map(([, id, message]) => problem(id, message));
}

function checkHeaderEnd(data: Uint8Array): ObjectProblem | undefined {
	const text = toLatin1(data);
	const stop = /\0|\n\n/.exec(text);
	if (stop?.[0] === "\0") return problem("nulInHeader", `unterminated header: NUL at offset ${stop.index}`);
	return stop || text.endsWith("\n") ? undefined : problem("unterminatedHeader", "unterminated header");
}

/** Takes the next line if it has that name, and returns its value. */
function take(lines: string[], name: string): string | undefined {
	return lines[0]?.startsWith(`${name} `) ? lines.shift()?.slice(name.length + 1) : undefined;
}

function expected(id: string, name: string): ObjectProblem {
	return problem(id, `invalid format - expected '${name}' line`);
}

function badId(id: string, name: string): ObjectProblem {
	return problem(id, `invalid '${name}' line format - bad sha1`);
}

function checkCommit(lines: string[], format: IdFormat): ObjectProblem | undefined {
	const tree = take(lines, "tree");
	if (tree === undefined) return expected("missingTree", "tree");
	if (!parseId(tree, format)) return badId("badTreeSha1", "tree");
	for (let parent = take(lines, "parent"); parent !== undefined; parent = take(lines, "parent")) {
		if (!parseId(parent, format)) return badId("badParentSha1", "parent");
	}
	let authors = 0;
	for (let author = take(lines, "author"); author !== undefined; author = take(lines, "author"), authors++) {
		const found = checkIdentity(author);
		if (found) return found;
	}
	if (authors === 0) return expected("missingAuthor", "author");
	if (authors > 1) return problem("multipleAuthors", "invalid format - multiple 'author' lines");
	const committer = take(lines, "committer");
	if (committer === undefined) return expected("missingCommitter", "committer");
	const hasNul = lines.some((line) => line.includes("\0"));
	return (
		checkIdentity(committer) ?? (hasNul ? problem("nulInCommit", "NUL byte in the commit object body") : undefined)
	);
}

/** Every problem of a tag, as far as it can be read. A header that Git does not know counts as one. */
export function* checkTag(data: Uint8Array, format: IdFormat): Generator<ObjectProblem, void> {
	const lines = decodeText(data).split("\n");
	const fatal = checkHeaderEnd(data) ?? checkTagTarget(lines, format);
	const name = take(lines, "tag");
	if (fatal || name === undefined) return yield fatal ?? expected("missingTagEntry", "tag");
	if (!isValidRefName(`refs/tags/${name}`)) yield problem("badTagName", `invalid 'tag' name: ${name}`);
	const tagger = take(lines, "tagger");
	const fault = tagger === undefined ? expected("missingTaggerEntry", "tagger") : checkIdentity(tagger);
	if (fault) yield fault;
	if ((take(lines, "gpgsig") ?? take(lines, "gpgsig-sha256")) !== undefined)
		while (lines[0]?.startsWith(" ")) lines.shift();
	if (lines[0]) yield problem("extraHeaderEntry", "invalid format - extra header(s) after 'tagger'");
}

function checkTagTarget(lines: string[], format: IdFormat): ObjectProblem | undefined {
	const object = take(lines, "object");
	if (object === undefined) return expected("missingObject", "object");
	if (!parseId(object, format)) return badId("badObjectSha1", "object");
	const type = take(lines, "type");
	if (type === undefined) return expected("missingTypeEntry", "type");
	return isObjectType(type) ? undefined : problem("badType", "invalid 'type' value");
}

/** The first pattern that an identity matches names what is wrong with it. */
const IDENTITY_FAULTS: readonly [pattern: RegExp, id: string, message: string][] = [
	[/^</, "missingNameBeforeEmail", "missing space before email"],
	[/^[^<]*>/, "badName", "bad name"],
	[/^[^<]*$/, "missingEmail", "missing email"],
	[/^[^<]*[^ <]</, "missingSpaceBeforeEmail", "missing space before email"],
	[/^[^<]*<[^>]*(<|$)/, "badEmail", "bad email"],
	[/^[^>]*>(?! )/, "missingSpaceBeforeDate", "missing space before date"],
	[/^[^>]*>(?![ \t]+\d)/, "badDate", "bad date"],
	[/^[^>]*>[ \t]+0(?! )/, "zeroPaddedDate", "zero-padded date"],
	[/^[^>]*>[ \t]+(\d{20}|9[3-9]\d{17})/, "badDateOverflow", "date causes integer overflow"],
	[/^[^>]*>(?![ \t]+\d+ )/, "badDate", "bad date"],
	[/^[^>]*>(?![ \t]+\d+ [+-]\d{4}$)/, "badTimezone", "bad time zone"],
];

function checkIdentity(identity: string): ObjectProblem | undefined {
	const fault = IDENTITY_FAULTS.find(([pattern]) => pattern.test(identity));
	return fault && problem(fault[1], `invalid author/committer line - ${fault[2]}`);
}
