/** Looks at each object of an incoming pack: whether it is well formed, and whether what it names exists. */

import {
	bytesOf,
	type Content,
	type Context,
	corrupt,
	hasCode,
	type IdFormat,
	type ObjectContent,
	type ObjectId,
	type ObjectType,
	PlumbError,
	promisorRemote,
	type Repository,
} from "@gitplumb/core/internal";
import { ObjectChecker } from "../check/checker.js";
import type { Severities } from "../check/severity.js";
import { readShallow } from "../reach/commits.js";
import { commitLinks, eachLink } from "../reach/links.js";
import { IdTable } from "../store/id-table.js";

export interface InspectionOptions {
	/** Refuse malformed objects. */
	readonly severities?: Severities | undefined;
	/** Refuse a link to an object that is neither in the pack nor in the repository. */
	readonly strict?: boolean | undefined;
	/** Only find out whether all links stay within the pack. */
	readonly checkLinks?: boolean | undefined;
	/** Commits whose parents are not expected, besides those of a shallow repository. */
	readonly shallow?: readonly ObjectId[] | undefined;
	/** What comes from a promisor remote may name objects that have only been promised. */
	readonly promisor?: string | undefined;
}

export class Inspection {
	private readonly format: IdFormat;
	private readonly repo: Repository | undefined;
	private readonly options: InspectionOptions;
	private readonly checker: ObjectChecker | undefined;
	private readonly shallow: ReadonlySet<ObjectId>;
	private readonly table: IdTable;
	/** By an object's number: the type that it has, and the type that others take it for. */
	private readonly actual: (ObjectType | undefined)[] = [];
	private readonly expected: (ObjectType | undefined)[] = [];
	private followsLinks: boolean;

	constructor(context: Context, format: IdFormat, repo: Repository | undefined, options: InspectionOptions) {
		const { severities, strict, checkLinks, promisor } = options;
		this.format = format;
		this.repo = repo;
		this.options = options;
		this.table = new IdTable(format.byteLength);
		this.followsLinks = Boolean(strict || checkLinks) && promisor === undefined;
		this.shallow = new Set([...(options.shallow ?? []), ...(repo && strict ? readShallow(repo) : [])]);
		this.checker =
			severities &&
			new ObjectChecker(context, format, severities, (severity, _, id, text) =>
				context.notify(`${severity}: object ${id}: ${text}`),
			);
	}

	get isNeeded(): boolean {
		return this.followsLinks || this.checker !== undefined;
	}

	look(id: ObjectId, type: ObjectType, content: () => Content): void {
		const data = type === "blob" ? undefined : bytesOf(content());
		if (data && this.checker?.check(id, type, data) === false) throw corrupt("fsck error in packed object");
		if (!this.followsLinks) return;
		try {
			this.actual[this.known(this.table.numberOf(id))] = type;
			if (data && type === "commit" && this.shallow.has(id))
				this.expect(this.table.numberOf(commitLinks(id, data, this.format).tree), "tree");
			else if (data) eachLink({ id, type }, data, this.format, this.table, this.expect);
		} catch (error) {
			if (this.options.strict || !hasCode(error, "CORRUPT", "WRONG_TYPE")) throw error;
			this.followsLinks = false;
		}
	}

	/** Returns whether all links are known to stay within the pack. `open` reads an object of the pack. */
	finish(open: (id: ObjectId) => ObjectContent | undefined): boolean {
		const { repo, options } = this;
		const find = (id: ObjectId): ObjectContent | undefined =>
			open(id) ?? (repo?.objects.holds(id) ? repo.objects.open(id, "as-stored") : undefined);
		const isPartial = options.promisor !== undefined || (repo !== undefined && promisorRemote(repo) !== undefined);
		if (this.checker?.finish(find, () => isPartial) === false) throw corrupt("fsck error in pack objects");
		let isClosed = this.followsLinks && this.shallow.size === 0;
		for (const [number, type] of this.followsLinks ? this.expected.entries() : []) {
			if (!type || this.actual[number] === type) continue;
			isClosed = false;
			if (!options.strict) break;
			const id = this.table.idOf(number);
			const found = this.actual[number] ?? (repo?.objects.holds(id) && repo.objects.info(id, "as-stored")?.type);
			if (!found && !isPartial) throw new PlumbError("MISSING_OBJECT", `did not receive expected object ${id}`);
			if (found && found !== type) throw wrongType(id, type, found);
		}
		return isClosed;
	}

	private readonly expect = (number: number, type: ObjectType): void => {
		const earlier = this.expected[this.known(number)];
		if (earlier === undefined) this.expected[number] = type;
		else if (earlier !== type) throw wrongType(this.table.idOf(number), type, earlier);
	};

	private known(number: number): number {
		if (number === this.actual.length) {
			this.actual.push(undefined);
			this.expected.push(undefined);
		}
		return number;
	}
}

function wrongType(id: ObjectId, expected: ObjectType, found: ObjectType): PlumbError {
	return new PlumbError("WRONG_TYPE", `object ${id}: expected type ${expected}, found ${found}`);
}
