/** What a client asks `upload-pack` for, gathered from the lines of either version of the protocol. */

import { fullNames, type ObjectId, PlumbError, type Repository } from "@gitplumb/core/internal";
import { type ObjectFilter, parseFilter } from "@gitplumb/pack/internal";
import { percentDecode } from "../../address/url.js";
import { requireId } from "../../protocol/advertisement.js";
import { printable, splitWord, transportError } from "../../protocol/pkt-line.js";
import type { CutRequest } from "../../shallow/cut.js";
import { ServedRefs } from "../refs.js";

export function notOurs(id: ObjectId): PlumbError {
	return transportError(`upload-pack: not our ref ${id}`);
}

export class Order implements CutRequest {
	readonly repo: Repository;
	readonly refs: ServedRefs;
	readonly wants: Set<ObjectId> = new Set();
	readonly shallow: Set<ObjectId> = new Set();
	readonly exclude: ObjectId[] = [];
	/** Such words as `thin-pack` and `no-progress`. */
	readonly flags: Set<string> = new Set();
	depth = 0;
	since: number | undefined;
	filter: ObjectFilter | undefined;

	constructor(repo: Repository) {
		this.repo = repo;
		this.refs = new ServedRefs(repo, "uploadpack");
	}

	get isRelative(): boolean {
		return this.flags.has("deepen-relative");
	}

	get deepens(): boolean {
		return this.depth > 0 || this.since !== undefined || this.exclude.length > 0;
	}

	/** Returns false for a line that is not its business. */
	take(line: string): boolean {
		const [word, value] = splitWord(line);
		const number = (): number => {
			if (!/^0*[1-9]\d*$/.test(value)) throw transportError(`Invalid ${word}: ${printable(line)}`);
			return Number(value);
		};
		if (word === "want") this.wants.add(requireId(value, this.repo.format));
		else if (word === "shallow") this.addShallow(requireId(value, this.repo.format));
		else if (word === "deepen") this.depth = number();
		else if (word === "deepen-since") this.since = number();
		else if (word === "deepen-not") this.exclude.push(this.refNamed(value));
		else if (word === "filter" && this.repo.config.boolean("uploadpack.allowFilter")) {
			this.filter = parseFilter(value);
			this.checkFilter(value);
		} else return false;
		if (this.depth > 0 && (this.since !== undefined || this.exclude.length > 0))
			throw transportError("upload-pack: deepen and deepen-since (or deepen-not) cannot be used together");
		return true;
	}

	private addShallow(id: ObjectId): void {
		const type = this.repo.objects.info(id)?.type;
		if (type === "commit") this.shallow.add(id);
		else if (type) throw transportError(`invalid shallow object ${id}`);
	}

	private refNamed(short: string): ObjectId {
		const [id, rival] = fullNames(short).flatMap((name) => this.refs.find(name) ?? []);
		if (id && !rival) return id;
		throw transportError(
			`upload-pack: ${id ? "ambiguous deepen-not" : "deepen-not is not a ref"}: ${printable(short)}`,
		);
	}

	private checkFilter(spec: string): void {
		const { config } = this.repo;
		const [, kind = "", value = ""] = /^(blob:none|blob:limit|object:type|tree|combine)[:=]?(.*)$/s.exec(spec) ?? [];
		const maxDepth = kind === "tree" ? config.integer("uploadpackfilter.tree.maxDepth") : undefined;
		const isAllowed =
			config.boolean(`uploadpackfilter.${kind}.allow`) ??
			(maxDepth !== undefined || config.boolean("uploadpackfilter.allow"));
		if (isAllowed === false) throw new PlumbError("UNSUPPORTED", `filter '${kind}' not supported`);
		if (maxDepth !== undefined && parseFilter(spec).depthLimit > maxDepth)
			throw transportError(`tree filter allows max depth ${maxDepth}, but got ${value}`);
		for (const part of kind === "combine" ? value.split("+") : []) this.checkFilter(percentDecode(part));
	}
}
