/** Judges objects one by one, as `fsck` does and as a transfer can. */

import {
	attempt,
	badInput,
	bytesOf,
	type Context,
	checkObject,
	checkTag,
	type IdFormat,
	isAnySpelling,
	Mode,
	type ObjectContent,
	type ObjectId,
	type ObjectProblem,
	type ObjectType,
	parseId,
	readText,
	resolvePath,
	scanTree,
	toBytes,
	toHex,
} from "@gitplumb/core/internal";
import { SPECIAL_FILES, type SpecialFile, TreeScreen } from "./plain-tree.js";
import type { Severities } from "./severity.js";
import { checkGitattributes, checkGitmodules, LARGEST_SPECIAL_FILE } from "./special-files.js";

export type Complaint = (severity: "error" | "warning", type: ObjectType, id: ObjectId, text: string) => void;

export class ObjectChecker {
	private readonly format: IdFormat;
	private readonly severities: Severities;
	private readonly complain: Complaint;
	private readonly skipped: ReadonlySet<ObjectId>;
	private readonly screen: TreeScreen;
	private readonly special = { gitmodules: new Set<ObjectId>(), gitattributes: new Set<ObjectId>() };

	constructor(context: Context, format: IdFormat, severities: Severities, complain: Complaint) {
		this.format = format;
		this.severities = severities;
		this.complain = complain;
		this.skipped = new Set(severities.skipLists.flatMap((path) => readSkipList(context, format, path)));
		this.screen = new TreeScreen(format.byteLength, Math.min(severities.longestName, 4096));
	}

	/** False if it has a problem that counts as an error. */
	check(id: ObjectId, type: ObjectType, data: Uint8Array): boolean {
		const { format } = this;
		if (type === "tree") return this.report(id, type, this.treeProblems(data));
		const problems = type === "tag" ? checkTag(data, format) : checkObject(type, data, format);
		for (const problem of problems) if (!this.report(id, type, [problem])) return false;
		return true;
	}

	/** Checks the blobs that the trees so far have named as special files. `mayLack` excuses an absent one. */
	finish(open: (id: ObjectId) => ObjectContent | undefined, mayLack: (id: ObjectId) => boolean): boolean {
		let isSound = true;
		for (const file of SPECIAL_FILES) {
			for (const id of this.special[file]) {
				const object = open(id);
				if (object || !mayLack(id))
					isSound = this.report(id, object?.type ?? "blob", specialProblems(file, object)) && isSound;
			}
			this.special[file].clear();
		}
		return isSound;
	}

	private treeProblems(data: Uint8Array): ObjectProblem[] {
		const { format, special } = this;
		if (this.screen.clears(data, (file, at) => special[file].add(toHex(data, at, format.byteLength)))) return [];
		const problems = checkObject("tree", data, format).filter(({ id }) => id !== "largePathname");
		let longest = 0;
		attempt(() =>
			scanTree(data, format, (mode, name, id) => {
				longest = Math.max(longest, toBytes(name).length);
				if (Number.parseInt(mode, 8) === Mode.symlink) return;
				for (const file of SPECIAL_FILES) if (isAnySpelling(name, file)) special[file].add(id);
			}),
		);
		const tooLong = { id: "largePathname", message: "contains excessively large pathname" };
		return longest > this.severities.longestName ? [...problems, tooLong] : problems;
	}

	private report(id: ObjectId, type: ObjectType, problems: readonly ObjectProblem[]): boolean {
		let isSound = true;
		for (const problem of this.skipped.has(id) ? [] : problems) {
			const severity = this.severities.of(problem.id);
			if (severity === "ignore") continue;
			this.complain(severity === "warn" ? "warning" : "error", type, id, `${problem.id}: ${problem.message}`);
			isSound &&= severity === "warn";
		}
		return isSound;
	}
}

function specialProblems(file: SpecialFile, object: ObjectContent | undefined): ObjectProblem[] {
	if (!object) return [{ id: `${file}Missing`, message: `unable to read .${file} blob` }];
	if (object.type !== "blob") return [{ id: `${file}Blob`, message: `non-blob found at .${file}` }];
	if (object.size > LARGEST_SPECIAL_FILE) return [{ id: `${file}Large`, message: `.${file} too large to parse` }];
	return (file === "gitmodules" ? checkGitmodules : checkGitattributes)(bytesOf(object));
}

function readSkipList({ host, cwd }: Context, format: IdFormat, path: string): ObjectId[] {
	const text = readText(host.files, resolvePath(cwd, path));
	if (text === undefined) throw badInput(`could not open object name list: ${path}`);
	const words = text.split("\n").map((line) => line.replace(/#.*/s, "").trim());
	return words
		.filter((word) => word !== "")
		.map((word) => {
			const id = parseId(word, format);
			if (!id) throw badInput(`invalid object name: ${word}`);
			return id;
		});
}
