/** One run of `apply`: patches are read, tried in memory, and then carried out. */

import {
	badInput,
	type Context,
	encodeText,
	isValidIndexPath,
	lockIndex,
	Mode,
	PlumbError,
	type Repository,
	type Steps,
} from "@gitplumb/core/internal";
import { carryOut } from "./carry-out.js";
import { type FilePatch, type Hunk, pathOf, reversePatch, titleOf } from "./model.js";
import { type ParseOptions, parsePatch } from "./parse.js";
import { Patcher, type PatchSettings, ruleFor } from "./patcher.js";
import { InvalidPath, Plan, type Result } from "./plan.js";
import { type Destination, Target } from "./target.js";
import { type WhitespaceAction, WhitespaceReport } from "./whitespace.js";

export interface ApplySettings extends PatchSettings, Omit<ParseOptions, "name" | "prefix"> {
	readonly destination: Destination;
	/** Only find out whether it fits. */
	readonly check?: boolean | undefined;
	readonly intentToAdd?: boolean | undefined;
	readonly allowEmpty?: boolean | undefined;
	readonly whitespace?: WhitespaceAction | undefined;
	/** Picks the paths whose patches count. */
	readonly wants?: ((path: string) => boolean) | undefined;
}

export interface Applied {
	/** Whether some patch did not fit. Unless hunks may be rejected, nothing has changed then. */
	readonly failed: boolean;
	readonly results: ReadonlyMap<string, Result | undefined>;
}

const ACTIONS = ["nowarn", "warn", "fix", "error", "error-all"] as const;

export function parseWhitespaceAction(word: string): WhitespaceAction | undefined {
	return ACTIONS.find((action) => action === word.replace(/^strip$/, "fix"));
}

export class Application {
	readonly target: Target;
	readonly whitespace: WhitespaceReport;
	private readonly settings: ApplySettings;
	private readonly say: (line: string) => void;

	constructor(where: Repository | Context, settings: ApplySettings, say: (line: string) => void) {
		this.target = new Target(where, settings.destination);
		const { config } = this.target;
		const word = settings.whitespace ?? config.string("apply.whitespace") ?? (settings.check ? "nowarn" : "warn");
		const action = parseWhitespaceAction(word);
		if (!action) throw new PlumbError("BAD_CONFIG", `unrecognized whitespace option '${word}'`);
		const ignored = config.string("apply.ignoreWhitespace") ?? "no";
		if (!/^(no|false|never|none|change)$/.test(ignored))
			throw new PlumbError("BAD_CONFIG", `unrecognized whitespace ignore option '${ignored}'`);
		this.settings = { ...settings, ignoreWhitespace: settings.ignoreWhitespace ?? ignored === "change" };
		this.whitespace = new WhitespaceReport(action, say);
		this.say = say;
	}

	/** The patches in a text that are to be applied, turned round if that is asked for. */
	read(text: string, name: string): FilePatch[] {
		const { settings, target } = this;
		const prefix = target.repo?.prefix ?? "";
		const all = parsePatch(text, target.context.host.zlib, { ...settings, name, prefix });
		if (all.length === 0 && !settings.allowEmpty)
			throw badInput('No valid patches in input (allow with "--allow-empty")');
		const patches = all
			.map((patch) => (settings.reverse ? reversePatch(patch) : patch))
			.filter((patch) => {
				const isWanted = pathOf(patch).startsWith(prefix) && (settings.wants?.(pathOf(patch)) ?? true);
				if (!isWanted && settings.verbose) this.say(`Skipped patch '${titleOf(patch)}'.`);
				return isWanted;
			});
		this.inspect(patches, name);
		return settings.reverse ? patches.reverse() : patches;
	}

	/** Looks for whitespace errors. Attributes are not looked for along a path that leads out of the work tree. */
	inspect(patches: readonly FilePatch[], name: string): void {
		for (const patch of patches)
			if (isValidIndexPath(this.target, pathOf(patch), 0))
				this.whitespace.inspect(name, patch, ruleFor(this.target, patch));
	}

	*apply(patches: readonly FilePatch[]): Steps<Applied> {
		const { settings, target, say } = this;
		const { repo } = target;
		const changesIndex = repo && !settings.check && (target.usesIndex || settings.intentToAdd);
		const lock = changesIndex ? lockIndex(repo) : undefined;
		try {
			if (lock) target.forgetIndex();
			const plan = new Plan(target, patches, new Patcher(target, settings, this.whitespace, say), settings, say);
			const rejected = new Map<FilePatch, readonly Hunk[]>();
			for (const patch of patches) {
				if (settings.verbose) say(`Checking patch ${titleOf(patch)}...`);
				try {
					rejected.set(patch, (yield* plan.add(patch)).rejected ?? []);
				} catch (error) {
					if (!(error instanceof PlumbError) || error.code !== "BAD_INPUT" || error instanceof InvalidPath) throw error;
					for (const line of [...error.details, `error: ${error.message}`]) say(line);
				}
				yield;
			}
			const { results } = plan;
			const failed = rejected.size < patches.length || [...rejected.values()].some(({ length }) => length > 0);
			if (settings.check || this.whitespace.forbidsApplying || (failed && !settings.reject)) return { failed, results };
			yield* carryOut(target, results, lock);
			for (const [patch, hunks] of rejected) yield* this.account(patch, hunks);
			return { failed, results };
		} finally {
			lock?.discard();
		}
	}

	/** Tells how a patch went, and leaves the hunks that did not fit beside their file. */
	private *account(patch: FilePatch, rejected: readonly Hunk[]): Steps<void> {
		const { say, target } = this;
		const { length } = rejected;
		if (length === 0 && this.settings.verbose) say(`Applied patch ${titleOf(patch)} cleanly.`);
		if (length === 0) return;
		say(`Applying patch ${titleOf(patch)} with ${length} reject${length === 1 ? "" : "s"}...`);
		for (const [i, hunk] of patch.hunks.entries())
			say(rejected.includes(hunk) ? `Rejected hunk #${i + 1}.` : `Hunk #${i + 1} applied cleanly.`);
		const path = pathOf(patch);
		const text = `diff a/${path} b/${path}\t(rejected hunks)\n${rejected.map(({ source }) => source).join("")}`;
		const file = { mode: Mode.file, data: encodeText(text), isNew: true };
		yield* carryOut(new Target(target.repo ?? target.context, "files"), new Map([[`${path}.rej`, file]]), undefined);
	}
}
