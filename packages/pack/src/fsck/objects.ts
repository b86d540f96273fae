/** The first half of a check: every copy of every object is read, hashed and judged. */

import type { Meter, Progress } from "@gitplumb/core/internal";
import {
	attempt,
	bytesOf,
	type Content,
	identify,
	isFileError,
	LooseObjects,
	type ObjectId,
	type ObjectType,
	objectHasher,
	PlumbError,
	parseId,
	parseTag,
	pathWithin,
	type Steps,
} from "@gitplumb/core/internal";
import { ObjectChecker } from "../check/checker.js";
import type { Severities } from "../check/severity.js";
import { commitLinks } from "../reach/links.js";
import { verifyFiles } from "../read/verify.js";
import { FAN_OUT, type Inventory, looseIdsIn, loosePath } from "../store/inventory.js";
import type { StoredPack } from "../store/stored-pack.js";
import { type Census, DAMAGED, PRESENT, USED } from "./census.js";
import { Damage, type Report } from "./report.js";

export interface ScanOptions {
	/** With `false`, packs are only listed. */
	readonly full?: boolean | undefined;
	readonly connectivityOnly?: boolean | undefined;
	/** Print the commits that have no parent, and what each tag points at. */
	readonly root?: boolean | undefined;
	readonly tags?: boolean | undefined;
	readonly progress?: Progress | undefined;
}

export class ObjectScan {
	private readonly census: Census;
	private readonly inventory: Inventory;
	private readonly report: Report;
	private readonly options: ScanOptions;
	private readonly checker: ObjectChecker;
	private meter: Meter | undefined;

	constructor(census: Census, inventory: Inventory, severities: Severities, report: Report, options: ScanOptions) {
		const { context, format } = census.repo;
		[this.census, this.inventory, this.report, this.options] = [census, inventory, report, options];
		this.checker = new ObjectChecker(context, format, severities, (severity, type, id, text) =>
			report.notify(`${severity} in ${type} ${id}: ${text}`),
		);
	}

	*run(isPromised: (id: ObjectId) => boolean): Steps<void> {
		const { census, inventory, report, options } = this;
		const directories = [inventory.directory, ...inventory.alternates];
		for (const failure of inventory.failures) report.error("pack", failure.message);
		if (options.connectivityOnly) {
			for (const directory of directories) for (const id of inventory.looseIds(directory)) yield this.glance(id);
			for (const pack of inventory.packs) for (const { id } of pack.objects()) yield this.glance(id);
			return;
		}
		for (const directory of directories) yield* this.scanLoose(directory);
		const packs = options.full === false ? [] : inventory.packs;
		const total = packs.reduce((sum, { index }) => sum + index.count, 0);
		this.meter = options.progress?.start("Checking objects", total);
		for (const pack of packs) yield* this.scanPack(pack);
		this.meter?.finish();
		const open = (id: ObjectId): ReturnType<typeof census.repo.objects.open> =>
			census.is(census.numberOf(id), PRESENT) || options.full === false
				? census.repo.objects.open(id, "as-stored")
				: undefined;
		if (!this.checker.finish(open, isPromised)) report.status |= Damage.object;
	}

	private *scanLoose(directory: string): Steps<void> {
		const { census, report } = this;
		const { repo } = census;
		const loose = new LooseObjects(repo.storage, directory, repo.format);
		const spelled = pathWithin(repo.context.cwd, directory) ?? directory;
		const meter = this.options.progress?.start("Checking object directories", FAN_OUT.length);
		for (const prefix of FAN_OUT) {
			for (const id of looseIdsIn(repo, directory, prefix)) {
				const path = loosePath(spelled, id);
				try {
					const object = loose.open(id);
					if (!object) continue;
					const actual = yield* identify(objectHasher(repo.context.host, repo.format), object.type, object);
					if (actual === id) this.take(id, object.type, () => object);
					else this.blame(id, "object", `${actual}: hash-path mismatch, found at: ${path}`);
				} catch (error) {
					if (!(error instanceof PlumbError)) throw error;
					const cause = error.details[0] ?? `error: ${error.message}`;
					report.notify(cause.endsWith("loose object") ? `${cause} '${id}'` : cause);
					report.notify(`error: corrupt loose object '${id}'`);
					this.blame(id, "object", `${id}: object corrupt or missing: ${path}`);
				}
			}
			for (const { name } of (repo.files.stat(`${directory}/${prefix}`) && repo.files.list(`${directory}/${prefix}`)) ||
				[])
				if (!parseId(prefix + name, repo.format) && !name.startsWith("tmp_obj_"))
					report.notify(`bad sha1 file: ${spelled}/${prefix}/${name}`);
			meter?.update();
		}
		meter?.finish();
	}

	private *scanPack(pack: StoredPack): Steps<void> {
		const { census, report } = this;
		const { repo } = census;
		try {
			const reader = { context: repo.context, format: repo.format, repo };
			yield* verifyFiles(reader, `${pack.stem}.pack`, `${pack.stem}.idx`, { visit: this.take.bind(this) });
			return;
		} catch (error) {
			if (!(error instanceof PlumbError)) throw error;
			// A pack that has been replaced meanwhile is not damaged, and its objects are still to be found.
			const isGone = !repo.files.stat(`${pack.stem}.pack`) || !repo.files.stat(`${pack.stem}.idx`);
			if (!isGone && !isFileError(error, "ENOENT")) report.error("pack", `${pack.stem}.pack: ${error.message}`);
		}
		const ids: ObjectId[] = [];
		attempt(() => {
			for (const { id } of pack.objects()) ids.push(id);
		});
		for (const id of ids.filter((each) => !census.is(census.numberOf(each), PRESENT))) {
			const isSound = attempt(() => {
				const object = repo.objects.open(id, "as-stored");
				for (const _ of object?.chunks() ?? []);
				if (object) this.take(id, object.type, () => object);
			});
			if (!isSound) this.blame(id, "pack", `cannot unpack ${id} from ${pack.stem}.pack`);
			yield;
		}
	}

	private blame(id: ObjectId, damage: keyof typeof Damage, message: string): void {
		this.census.mark(this.census.numberOf(id), DAMAGED);
		this.report.error(damage, message);
	}

	/** Blobs are not read, and nothing is judged. */
	private glance(id: ObjectId): void {
		const { objects } = this.census.repo;
		const isReadable = attempt(() => {
			const type = objects.info(id, "as-stored")?.type;
			const data = type && type !== "blob" ? objects.open(id, "as-stored") : undefined;
			if (type) this.record(id, type, data && bytesOf(data));
		});
		if (!isReadable) this.blame(id, "object", `${id}: object corrupt or missing`);
	}

	private take(id: ObjectId, type: ObjectType, content: () => Content): void {
		const { census, report, options } = this;
		const { format, grafts } = census.repo;
		this.meter?.update();
		if (census.is(census.numberOf(id), PRESENT)) return;
		if (report.isVerbose) report.notify(`Checking ${type} ${id}`);
		const data = type === "blob" ? undefined : bytesOf(content());
		const isParsed = this.record(id, type, data);
		if (!data) return;
		if (!this.checker.check(id, type, data)) report.status |= Damage.object;
		if (
			isParsed &&
			options.root &&
			type === "commit" &&
			(grafts.get(id) ?? commitLinks(id, data, format).parents).length === 0
		)
			report.print(`root ${id}`);
		const tag = isParsed && options.tags && type === "tag" && parseTag(data, format);
		if (tag) report.print(`tagged ${tag.type} ${tag.object} (${tag.name}) in ${id}`);
	}

	/** False if it cannot be parsed. */
	private record(id: ObjectId, type: ObjectType, data: Uint8Array | undefined): boolean {
		const { census } = this;
		const own = census.numberOf(id);
		const fault = data && census.eachLink(id, type, data, this.use);
		if (fault) this.blame(id, "object", fault);
		if (fault && type !== "tree") return false;
		this.expect(own, type, true);
		census.mark(own, PRESENT);
		return !fault;
	}

	private readonly use = (number: number, type: ObjectType): void => {
		this.census.mark(number, USED);
		if (this.census.types[number] !== type) this.expect(number, type, false);
	};

	private expect(number: number, type: ObjectType, isFact: boolean): void {
		const { types, table } = this.census;
		const [actual, other] = isFact ? [type, types[number]] : [types[number] ?? type, type];
		if (other && other !== actual)
			this.report.error("object", `object ${table.idOf(number)} is a ${actual}, not a ${other}`);
		types[number] = actual;
	}
}
