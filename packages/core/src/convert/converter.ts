/**
 * A file in the work tree and its blob can differ. On the way in, the steps are these, and on the way out
 * the reverse:
 *
 *     clean filter  ->  UTF-8  ->  LF  ->  $Id$
 */

import { bytesOf, type Content, contentOf } from "../bytes/content.js";
import { badInput, hasCode, PlumbError } from "../errors.js";
import { basename } from "../host/path.js";
import type { Index } from "../index/index.js";
import { identify } from "../objects/database.js";
import { objectHasher } from "../objects/object.js";
import { shellCall } from "../programs/call.js";
import type { Repository } from "../repository/repository.js";
import { finish } from "../steps.js";
import { withScratchFile } from "../storage/scratch.js";
import { type AttributeSources, Attributes } from "./attributes.js";
import { applyFilter } from "./filter.js";
import { collapseIdent, expandIdent } from "./ident.js";
import {
	gainsCrlf,
	type LineEndingRule,
	lineEndingRule,
	measureText,
	type TextStats,
	toCrlf,
	toLf,
} from "./line-endings.js";
import { fromUtf8, toUtf8, workingEncoding } from "./working-encoding.js";

export class Converter {
	private readonly repo: Repository;
	private readonly index: Index | undefined;
	private readonly sources: AttributeSources;
	private loaded: Attributes | undefined;

	constructor(repo: Repository, index?: Index, sources: AttributeSources = {}) {
		this.repo = repo;
		this.index = index;
		this.sources = sources;
	}

	private get attributes(): Attributes {
		this.loaded ??= new Attributes(this.repo, this.index, this.sources);
		return this.loaded;
	}

	/** Where something would be lost, it refuses or warns only if the result `isForStoring`. */
	toRepository(path: string, original: Content, isForStoring: boolean, keepsCrlf = false): Content {
		const attributes = this.attributes.of(path);
		const filter = attributes.get("filter");
		const encoding = workingEncoding(attributes.get("working-tree-encoding"));
		const rule = lineEndingRule(this.repo, attributes);
		let content = typeof filter === "string" ? applyFilter(this.repo, filter, "clean", path, original) : original;
		if (encoding) content = this.recode(content, isForStoring, (bytes) => toUtf8(this.repo, path, bytes, encoding));
		if (rule && !keepsCrlf) content = this.normalizeLineEndings(path, content, rule, isForStoring);
		return attributes.get("ident") === true ? contentOf(collapseIdent(bytesOf(content))) : content;
	}

	toWorkTree(path: string, blob: Content): Content {
		const { repo } = this;
		const attributes = this.attributes.of(path);
		const filter = attributes.get("filter");
		const encoding = workingEncoding(attributes.get("working-tree-encoding"));
		const rule = lineEndingRule(repo, attributes);
		let content = blob;
		if (attributes.get("ident") === true) {
			content = contentOf(
				expandIdent(bytesOf(blob), finish(identify(objectHasher(repo.context.host, repo.format), "blob", blob))),
			);
		}
		const stats = rule?.inWorkTree === "crlf" ? measureText(content, rule.detect) : undefined;
		if (rule && stats && gainsCrlf(rule, stats)) content = toCrlf(content, stats);
		if (encoding) content = this.recode(content, false, (bytes) => fromUtf8(path, bytes, encoding));
		return typeof filter === "string" ? applyFilter(repo, filter, "smudge", path, content) : content;
	}

	/** What the `textconv` program of the path's diff driver makes of a blob, if it has one. */
	toText(path: string, blob: Content): Content | undefined {
		const { config, context } = this.repo;
		const driver = this.attributes.of(path).get("diff");
		const isConfigured = typeof driver === "string" && config.subsections("diff").includes(driver);
		const command =
			typeof driver === "boolean" ? undefined : config.string(`diff.${isConfigured ? driver : "default"}.textconv`);
		if (command === undefined) return undefined;
		const { status, stdout } = withScratchFile(context, basename(path), bytesOf(this.toWorkTree(path, blob)), (file) =>
			context.host.programs.run(shellCall(context, command, [file]), {}),
		);
		if (status !== 0)
			throw new PlumbError("PROGRAM_FAILED", "unable to read files to diff", [
				`error: textconv '${command}' failed ${status}`,
			]);
		return contentOf(stdout);
	}

	private recode(content: Content, mustSucceed: boolean, convert: (bytes: Uint8Array) => Uint8Array): Content {
		try {
			return content.size === 0 ? content : contentOf(convert(bytesOf(content)));
		} catch (error) {
			if (mustSucceed || !hasCode(error, "BAD_INPUT")) throw error;
			this.repo.context.notify(`error: ${error.message}`);
			return content;
		}
	}

	private normalizeLineEndings(path: string, content: Content, rule: LineEndingRule, isForStoring: boolean): Content {
		const stats = measureText(content, rule.detect);
		if (rule.detect && stats.isBinary) return content;
		// A file that was committed with CRLF keeps it, so that a change of settings does not change every line.
		const converts = stats.crlf > 0 && !(rule.detect && this.isStagedWithCrlf(path));
		if (isForStoring)
			this.checkRoundTrip(
				path,
				rule,
				stats,
				converts ? { ...stats, crlf: 0, loneLf: stats.loneLf + stats.crlf } : stats,
			);
		return converts ? toLf(content, stats) : content;
	}

	private isStagedWithCrlf(path: string): boolean {
		const entry = this.index?.get(path) ?? this.index?.get(path, 2);
		const blob = entry && this.repo.objects.open(entry.id);
		const stats = blob?.type === "blob" ? measureText(blob, true) : undefined;
		return stats !== undefined && !stats.isBinary && stats.crlf > 0;
	}

	/** `core.safecrlf`: would checking the file out again give back the line endings that it has now? */
	private checkRoundTrip(path: string, rule: LineEndingRule, before: TextStats, stored: TextStats): void {
		const strictness = this.repo.config.booleanOr("core.safecrlf", "warn") ?? "warn";
		const regainsCrlf = gainsCrlf(rule, stored);
		const losesCrlf = before.crlf > 0 && stored.crlf === 0 && !regainsCrlf;
		if (!strictness || !(losesCrlf || (before.loneLf > 0 && regainsCrlf))) return;
		const [from, to] = losesCrlf ? ["CRLF", "LF"] : ["LF", "CRLF"];
		if (strictness === true) throw badInput(`${from} would be replaced by ${to} in ${path}`);
		this.repo.context.notify(
			`warning: in the working copy of '${path}', ${from} will be replaced by ${to} the next time Git touches it`,
		);
	}
}
