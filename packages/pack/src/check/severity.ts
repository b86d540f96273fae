/** How seriously each kind of problem is taken. git-fsck(1) lists them, and the user can overrule all but two. */

import { badInput, type Config } from "@gitplumb/core/internal";

export type Severity = "error" | "warn" | "ignore";

/** `info` is a warning that stays one under `--strict`. */
const DEFAULTS: Readonly<Record<Severity | "fatal" | "info", string>> = {
	fatal: "nulInHeader unterminatedHeader",
	error: `badDate badDateOverflow badEmail badGpgsig badHeadTarget badHeaderContinuation badName badObjectSha1
		badPackedRefEntry badPackedRefHeader badParentSha1 badRefContent badRefFiletype badRefName badRefOid
		badReferentName badTimezone badTree badTreeSha1 badType duplicateEntries gitattributesBlob gitattributesLarge
		gitattributesLineLength gitattributesMissing gitmodulesBlob gitmodulesLarge gitmodulesMissing gitmodulesName
		gitmodulesPath gitmodulesSymlink gitmodulesUpdate gitmodulesUrl missingAuthor missingCommitter missingEmail
		missingNameBeforeEmail missingObject missingSpaceBeforeDate missingSpaceBeforeEmail missingTag missingTagEntry
		missingTree missingType missingTypeEntry multipleAuthors packedRefEntryNotTerminated packedRefUnsorted
		treeNotSorted unknownType zeroPaddedDate`,
	warn: `badReftableTableName emptyName fullPathname hasDot hasDotdot hasDotgit largePathname nulInCommit nullSha1
		zeroPaddedFilemode`,
	info: `badFilemode badTagName emptyPackedRefsFile gitattributesSymlink gitignoreSymlink gitmodulesParse
		mailmapSymlink missingTaggerEntry refMissingNewline symlinkRef symrefTargetIsNotARef trailingRefContent`,
	ignore: "extraHeaderEntry",
};

export class Severities {
	/** The files that list objects whose problems are known and accepted. */
	readonly skipLists: string[] = [];
	longestName = 4096;
	private readonly isStrict: boolean;
	private readonly defaults = new Map<string, string>();
	private readonly chosen = new Map<string, Severity>();

	constructor(isStrict: boolean) {
		this.isStrict = isStrict;
		for (const [level, ids] of Object.entries(DEFAULTS))
			for (const id of ids.toLowerCase().split(/\s+/)) this.defaults.set(id, level);
	}

	of(problem: string): Severity {
		const key = problem.toLowerCase();
		const level = this.defaults.get(key);
		if (this.chosen.has(key)) return this.chosen.get(key) as Severity;
		if (level === "info" || (level === "warn" && !this.isStrict)) return "warn";
		return level === "ignore" ? level : "error";
	}

	/** `section` is `fsck`, `fetch.fsck` or `receive.fsck`. With `warn`, an unknown id is passed over. */
	configure(config: Config, section: string, warn?: (line: string) => void): this {
		for (const { key } of config.entries) {
			const id = key.startsWith(`${section}.`) ? key.slice(section.length + 1) : undefined;
			if (id === "skiplist") this.skipLists.push(...[config.path(key) ?? []].flat());
			else if (id && warn && !this.defaults.has(id)) warn(`warning: Skipping unknown msg id '${id}'`);
			else if (id) this.set(id, config.string(key) as string);
		}
		return this;
	}

	/** `<id>=<severity>,...` */
	parse(list: string): this {
		for (const pair of list.split(/[ ,|]/).filter((word) => word !== "")) {
			const [, id, value] = /^([^=:]*)[=:](.*)$/s.exec(pair) ?? [];
			if (id === undefined || value === undefined) throw badInput(`Missing '=': '${pair}'`);
			if (id.toLowerCase() === "skiplist") this.skipLists.push(value);
			else this.set(id.toLowerCase(), value);
		}
		return this;
	}

	private set(id: string, text: string): void {
		const [, value = text, length] = (id === "largepathname" && /^(\w+):(\d+)$/.exec(text)) || [];
		if (!this.defaults.has(id)) throw badInput(`Unhandled message id: ${id}`);
		if (value !== "error" && value !== "warn" && value !== "ignore")
			throw badInput(`Unknown fsck message type: '${value}'`);
		if (value !== "error" && this.defaults.get(id) === "fatal") throw badInput(`Cannot demote ${id} to ${value}`);
		if (length !== undefined) this.longestName = Number(length);
		this.chosen.set(id, value);
	}
}
