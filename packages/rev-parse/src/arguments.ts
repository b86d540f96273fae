/** The main mode: each argument is dealt with as it comes, and an option holds for those after it. */

import type { Call } from "@gitplumb/cli";
import {
	approximateDate,
	badInput,
	checkIsFile,
	clockOf,
	findObject,
	findRevisions,
	isRefGroup,
	joinPath,
	NoTrackingError,
	objectsStartingWith,
	PlumbError,
	REPOSITORY_VARIABLES,
	type RefGroup,
	RefSelector,
	type Repository,
	type Revision,
	readText,
	ShortReflogError,
	warnsOfAmbiguity,
} from "@gitplumb/core/internal";
import { Printer } from "./printer.js";
import { objectFormatFor, type PathFormat, QUESTIONS, resolveGitDir, showPath, withPrefix } from "./questions.js";

/** Ends the command early with an exit status, and without a message. */
class SilentExit {
	readonly status: number;

	constructor(status: number) {
		this.status = status;
	}
}

export class ArgumentWalk {
	private readonly call: Call;
	private readonly printer: Printer;
	private readonly pending: string[];
	/** With `--verify`, the revisions so far, of which there must be one. */
	private verified: Revision[] | undefined;
	private quiet = false;
	private pathFormat: PathFormat;
	private prefix: string | undefined;
	private selector: RefSelector | undefined;

	constructor(call: Call) {
		this.call = call;
		this.printer = new Printer(call);
		this.pending = call.operands.toReversed();
	}

	private get repo(): Repository {
		return this.call.repo;
	}

	run(): number {
		try {
			this.walk();
			if (!this.verified) this.printer.useFallback();
			else if (this.verified.length === 1) this.printer.revision(this.verified[0] as Revision);
			else if (this.verified.length > 1 || !this.printer.fallback) this.refuse();
			else this.printer.useFallback();
			return 0;
		} catch (error) {
			if (error instanceof SilentExit) return error.status;
			if (this.quiet && error instanceof ShortReflogError) return 128;
			if (this.quiet && this.verified && error instanceof NoTrackingError) return 1;
			throw error;
		}
	}

	private walk(): void {
		const { printer, pending } = this;
		const hasSeparator = pending.includes("--");
		let takesOptions = true;
		for (let word = pending.pop(); word !== undefined; word = pending.pop()) {
			if (takesOptions && this.standaloneOption(word)) continue;
			const { repo } = this;
			if (word === "--") {
				if (printer.wants.flags || printer.wants.revisions) printer.path(word);
				for (const path of pending.splice(0).reverse()) this.showPath(path);
			} else if (takesOptions && word === "--end-of-options") {
				takesOptions = false;
				if (printer.wants.flags || printer.wants.revisions) printer.path(word);
			} else if (takesOptions && word.startsWith("-")) {
				if (!this.option(word) && printer.flag(word) && this.verified) this.refuse();
			} else if (!this.revisions(word)) {
				if (this.verified) this.refuse();
				if (hasSeparator) throw new PlumbError("UNKNOWN_NAME", `bad revision '${word}'`);
				// What is no revision must be a file, and then so must all that follows.
				for (const [i, path] of [word, ...pending.splice(0).reverse()].entries()) {
					if (this.showPath(path)) checkIsFile(repo, path, i === 0, this.prefix ?? repo.prefix);
				}
			}
		}
	}

	private showPath(path: string): boolean {
		return this.printer.path(withPrefix(this.prefix ?? "", path));
	}

	private revisions(text: string): boolean {
		const found = findRevisions(this.repo, text, { quiet: this.quiet, prefix: this.prefix });
		const isSingle = found?.length === 1 && found[0]?.name === text.replace(/^\^/, "");
		if (this.verified && isSingle) this.verified.push(...found);
		else for (const revision of found ?? []) this.printer.revision(revision);
		return found !== undefined;
	}

	private refuse(): never {
		throw this.quiet ? new SilentExit(1) : new PlumbError("UNKNOWN_NAME", "Needed a single revision");
	}

	private value(option: string): string {
		const value = this.pending.pop();
		if (value === undefined) throw badInput(`${option} requires an argument`);
		return value;
	}

	/** The two that work outside a repository. */
	private standaloneOption(word: string): boolean {
		const { stdout, context } = this.call;
		if (word === "--local-env-vars") for (const name of REPOSITORY_VARIABLES) stdout.line(name);
		else if (word === "--resolve-git-dir") stdout.line(resolveGitDir(context, this.value(word)));
		else return false;
		return true;
	}

	/** Returns false for an option that is not `rev-parse`'s own. */
	private option(word: string): boolean {
		const [, name = "", value] = /^--([^=]+)(?:=(.*))?$/s.exec(word === "-q" ? "--quiet" : word) ?? [];
		return (
			(value === undefined && this.switchOption(name)) || this.styleOption(name, value) || this.listOption(name, value)
		);
	}

	private switchOption(name: string): boolean {
		const { printer, repo } = this;
		const unwanted = (
			{ "revs-only": "others", "no-revs": "revisions", flags: "operands", "no-flags": "flags" } as const
		)[name];
		if (typeof unwanted === "string") printer.wants[unwanted] = false;
		else if (Object.hasOwn(QUESTIONS, name)) {
			const answer = QUESTIONS[name]?.(repo, this.pathFormat);
			if (answer !== undefined) this.call.stdout.line(`${answer}`);
		} else if (name === "git-path")
			this.call.stdout.line(showPath(repo, repo.spellGitPath(this.value("--git-path")), this.pathFormat));
		else if (name === "verify") this.verify();
		else if (name === "quiet") this.quiet = true;
		else if (name === "sq") printer.shellQuoted = true;
		else if (name === "not") printer.inverted = !printer.inverted;
		else if (name === "symbolic" || name === "symbolic-full-name")
			printer.names = name === "symbolic" ? "as typed" : "full";
		else if (name === "prefix") this.prefix = joinPath(this.value("--prefix"), "");
		else if (name === "default") this.setFallback(this.value("--default"));
		else return false;
		return true;
	}

	private styleOption(name: string, value: string | undefined): boolean {
		const { printer, repo } = this;
		if (name === "short") {
			this.verify();
			printer.digits = value === undefined ? "auto" : Number.parseInt(value, 10) || 0;
		} else if (name === "abbrev-ref") {
			if (value !== undefined && value !== "strict" && value !== "loose")
				throw badInput(`unknown mode for --abbrev-ref: ${value}`);
			printer.shortNames = value ?? (warnsOfAmbiguity(repo) ? "strict" : "loose");
		} else if (name === "path-format") {
			if (value === undefined) throw badInput("--path-format requires an argument");
			if (value !== "absolute" && value !== "relative") throw badInput(`unknown argument to --path-format: ${value}`);
			this.pathFormat = value;
		} else if (name === "output-object-format") {
			if (value === undefined) throw badInput("no object format specified");
			if (value !== "storage" && value !== repo.objectFormat)
				throw new PlumbError("UNSUPPORTED", `unsupported object format: ${value}`);
		} else if (name === "show-object-format") this.call.stdout.line(objectFormatFor(repo, value ?? "storage"));
		else if (value !== undefined && /^(since|after|until|before)$/.test(name)) {
			const clock = clockOf(repo.context);
			printer.flag(
				`--${name === "since" || name === "after" ? "max" : "min"}-age=${approximateDate(value, clock) ?? clock.now}`,
			);
		} else return false;
		return true;
	}

	private listOption(name: string, value: string | undefined): boolean {
		const { printer, repo } = this;
		this.selector ??= new RefSelector(repo);
		if (isRefGroup(name) && name !== (value === undefined ? "glob" : "all")) this.listRefs(this.selector, name, value);
		else if (name === "bisect" && value === undefined) {
			const [bad = "bad", good = "good"] = readText(repo.files, repo.gitPath("BISECT_TERMS"))?.split("\n") ?? [];
			for (const term of [bad, good]) {
				for (const ref of repo.refs.list(`refs/bisect/${term}`)) printer.revision({ ...ref, excluded: term === good });
			}
		} else if (value === undefined) return false;
		else if (name === "exclude") this.selector.exclude(value);
		else if (name === "exclude-hidden") this.selector.excludeHidden(value);
		else if (name === "disambiguate")
			for (const id of objectsStartingWith(repo, value)) printer.revision({ id, excluded: false });
		else return false;
		return true;
	}

	private listRefs(selector: RefSelector, group: RefGroup, pattern: string | undefined): void {
		if (!selector.canSelect(group)) {
			this.call.context.notify(`error: options '--exclude-hidden' and '--${group}' cannot be used together`);
			throw new SilentExit(255);
		}
		for (const { id, shortName } of selector.select(group, pattern))
			this.printer.revision({ id, name: shortName, excluded: false });
	}

	private verify(): void {
		Object.assign(this.printer.wants, { flags: false, operands: false });
		this.verified ??= [];
	}

	private setFallback(name: string): void {
		this.printer.fallback = (): void => {
			const id = findObject(this.repo, name)?.id;
			if (id !== undefined) this.printer.revision({ id, name, excluded: false });
			else if (this.verified?.length === 0 && this.pending.length === 0) this.refuse();
		};
	}
}
