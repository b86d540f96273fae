/** The new content of one file: from its hunks, from binary data, or by a merge with the blob that the patch was made for. */

import {
	applyDelta,
	badInput,
	contentOf,
	decodeText,
	encodeText,
	finish,
	identify,
	Mode,
	NO_BYTES,
	type ObjectId,
	objectHasher,
	PlumbError,
	type Repository,
	rewording,
} from "@gitplumb/core/internal";
import { type WhitespaceRule, whitespaceRule } from "@gitplumb/diff/internal";
import { type FileMerge, FileMerger } from "../text/drivers.js";
import { mergeSettings } from "../tree/settings.js";
import { type FilePatch, type Hunk, pathOf } from "./model.js";
import { Splicer, type Tolerance } from "./splice.js";
import type { Target } from "./target.js";
import { allowingCr, expectsCrlf, type WhitespaceReport } from "./whitespace.js";

export interface PatchSettings extends Tolerance {
	/** Apply the hunks that fit, and set the others aside. */
	readonly reject?: boolean | undefined;
	readonly threeWay?: boolean | undefined;
	readonly favor?: "ours" | "theirs" | "union" | undefined;
	readonly reverse?: boolean | undefined;
	readonly verbose?: boolean | undefined;
}

export interface Patched {
	readonly data: Uint8Array;
	readonly rejected?: readonly Hunk[];
	/** The base, ours and theirs of a conflict. */
	readonly stages?: readonly (Uint8Array | undefined)[];
}

export function ruleFor({ contents }: Target, patch: FilePatch): WhitespaceRule {
	const mode = patch.newMode ?? patch.oldMode ?? Mode.file;
	return whitespaceRule(contents, { path: pathOf(patch), mode, id: "" });
}

/** The one blob whose id begins so. */
export function blobBeginning({ objects }: Repository, digits = ""): ObjectId | undefined {
	const ids = /^[\da-f]{4,}$/.test(digits) ? objects.idsWithPrefix(digits) : [];
	const [id, rival] = ids.filter((each) => objects.info(each)?.type === "blob");
	return rival ? undefined : id;
}

export class Patcher {
	private readonly target: Target;
	private readonly settings: PatchSettings;
	private readonly whitespace: WhitespaceReport;
	private readonly say: (line: string) => void;

	constructor(target: Target, settings: PatchSettings, whitespace: WhitespaceReport, say: (line: string) => void) {
		this.target = target;
		this.settings = settings;
		this.whitespace = whitespace;
		this.say = say;
	}

	direct(patch: FilePatch, old: Uint8Array): Patched {
		const name = patch.oldPath ?? pathOf(patch);
		return rewording(
			() => (patch.binary ? { data: this.binary(patch, name, old) } : this.text(patch, name, old)),
			(error) => error.causing(`${name}: patch does not apply`),
		);
	}

	/** Nothing if the patch cannot be applied to the blob that it names. A new file is merged with one that is `ours`. */
	merged(patch: FilePatch, ours: Uint8Array): Patched | undefined {
		const { say, target } = this;
		const repo = target.repo as Repository;
		const path = pathOf(patch);
		const id = patch.oldPath === undefined ? undefined : blobBeginning(repo, patch.oldId);
		try {
			if (!id && patch.oldPath) throw badInput("repository lacks the necessary blob to perform 3-way merge.");
			const base = id ? repo.objects.read(id).data : undefined;
			if (!base) say("Performing three-way merge...");
			const theirs = this.direct(patch, base ?? NO_BYTES).data;
			const { content, outcome } = this.merge(path, base ?? NO_BYTES, ours, theirs);
			if (outcome === "binary") say(`warning: Cannot merge binary files: ${path} (ours vs. theirs)`);
			say(`Applied patch to '${path}' ${outcome === "clean" ? "cleanly" : "with conflicts"}.`);
			return outcome === "clean" ? { data: content } : { data: content, stages: [base, ours, theirs] };
		} catch (error) {
			if (!(error instanceof PlumbError) || error.code !== "BAD_INPUT") throw error;
			for (const line of error.details.length > 0 ? error.details : [`error: ${error.message}`]) say(line);
			return undefined;
		}
	}

	private merge(path: string, base: Uint8Array, ours: Uint8Array, theirs: Uint8Array): FileMerge {
		const [baseId, ourId, theirId] = [base, ours, theirs].map((data) => this.idOf(data));
		if (baseId === ourId) return { content: theirs, outcome: "clean" };
		if (theirId === baseId || theirId === ourId) return { content: ours, outcome: "clean" };
		const repo = this.target.repo as Repository;
		const settings = { ...mergeSettings(repo), algorithm: "myers" as const, favor: this.settings.favor };
		const merger = new FileMerger(repo, settings, this.target.index);
		return merger.merge(path, { base, ours, theirs }, { base: "base", ours: "ours", theirs: "theirs" });
	}

	private text(patch: FilePatch, name: string, old: Uint8Array): Patched {
		if (patch.hunks.length === 0) return { data: old };
		const { settings, say } = this;
		const rule = ruleFor(this.target, patch);
		const splicer = new Splicer(
			decodeText(old),
			settings,
			expectsCrlf(patch) ? allowingCr(rule) : rule,
			this.whitespace,
		);
		const rejected: Hunk[] = [];
		for (const [i, hunk] of patch.hunks.entries()) {
			const placement = splicer.apply(hunk);
			if (!placement) {
				const sought = hunk.lines.map(({ sign, text }) => (sign === "+" ? "" : text)).join("");
				if (settings.verbose) say(`error: while searching for:\n${sought}`);
				const complaint = `patch failed: ${name}:${hunk.oldStart}`;
				if (!settings.reject) throw badInput(complaint);
				say(`error: ${complaint}`);
				rejected.push(hunk);
				continue;
			}
			const { line, reduced } = placement;
			const offset = settings.reverse ? -placement.offset : placement.offset;
			if (settings.verbose && offset !== 0)
				say(`Hunk #${i + 1} succeeded at ${line} (offset ${offset} line${offset === 1 ? "" : "s"}).`);
			if (reduced) say(`Context reduced to (${reduced.join("/")}) to apply fragment at ${line}`);
		}
		return { data: encodeText(splicer.text), rejected };
	}

	/** The ids on the `index` line are all that vouches for binary data, so both are checked. */
	private binary({ oldId, newId = "", oldPath, binary }: FilePatch, name: string, old: Uint8Array): Uint8Array {
		const { format, repo } = this.target.contents;
		if (oldId?.length !== format.hexLength || newId.length !== format.hexLength)
			throw badInput(`cannot apply binary patch to '${name}' without full index line`);
		if (oldPath !== undefined && this.idOf(old) !== oldId)
			throw badInput(`the patch applies to '${name}' (${this.idOf(old)}), which does not match the current contents.`);
		if (newId === format.zero) return NO_BYTES;
		const stored = repo && blobBeginning(repo, newId);
		if (stored) return repo.objects.read(stored).data;
		const { forward, backward } = binary ?? {};
		if (!forward && backward)
			throw badInput(`cannot reverse-apply a binary patch without the reverse hunk to '${name}'`);
		const misfit = `binary patch does not apply to '${name}'`;
		if (!forward) throw badInput(`missing binary patch data for '${name}'`).causing(misfit);
		const data = rewording(
			() => (forward.isDelta ? applyDelta(old, forward.data) : forward.data),
			() => badInput(misfit),
		);
		if (this.idOf(data) === newId) return data;
		throw badInput(`binary patch to '${name}' creates incorrect result (expecting ${newId}, got ${this.idOf(data)})`);
	}

	private idOf(data: Uint8Array): ObjectId {
		const { context, format } = this.target.contents;
		return finish(identify(objectHasher(context.host, format), "blob", contentOf(data)));
	}
}
