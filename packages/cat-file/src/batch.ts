/** Many objects from one process: a line about each and, if asked, its content. */

import { compileTemplate, type Fields, type Output, type Terminator } from "@gitplumb/cli";
import {
	badInput,
	type Footprint,
	type FoundObject,
	formatMode,
	Lookup,
	Mode,
	type ObjectContent,
	type ObjectId,
	type ObjectInfo,
	PlumbError,
	type Repository,
	splitPath,
	toBytes,
	type View,
} from "@gitplumb/core/internal";
import type { ObjectFilter } from "./filter.js";
import type { Conversion, Presenter } from "./objects.js";
import { followLinks, type LinkResult } from "./symlinks.js";

export const DEFAULT_FORMAT = "%(objectname) %(objecttype) %(objectsize)";

export interface BatchSettings {
	readonly format: string;
	readonly terminator: Terminator;
	readonly filter: ObjectFilter | undefined;
	readonly conversion: Conversion | undefined;
	readonly followsLinks: boolean;
}

interface Request extends FoundObject {
	readonly view: View;
	/** What followed the name on its line. */
	readonly rest?: string | undefined;
}

interface Row {
	readonly request: Request;
	readonly info: ObjectInfo;
}

export class Batch {
	readonly presenter: Presenter;
	private readonly repo: Repository;
	private readonly settings: BatchSettings;
	private readonly stdout: Output;
	private readonly formatRow: (row: Row) => string;
	private readonly splitsLines: boolean;

	constructor(repo: Repository, settings: BatchSettings, presenter: Presenter, stdout: Output) {
		this.repo = repo;
		this.settings = settings;
		this.presenter = presenter;
		this.stdout = stdout;
		const footprint = ({ request }: Row): Footprint | undefined => repo.objects.footprint(request.id, request.view);
		const fields: Fields<Row> = {
			objectname: ({ request }) => request.id,
			objecttype: ({ info }) => info.type,
			objectsize: ({ info }) => info.size,
			objectmode: ({ request }) => (request.mode === undefined ? "" : formatMode(request.mode)),
			"objectsize:disk": (row) => footprint(row)?.diskSize ?? 0,
			deltabase: (row) => footprint(row)?.deltaBase ?? repo.format.zero,
			rest: ({ request }) => request.rest ?? "",
		};
		this.formatRow = compileTemplate(settings.format, fields, { command: "cat-file", escapes: false });
		this.splitsLines = settings.conversion !== undefined || settings.format.replaceAll("%%", "").includes("%(rest)");
	}

	/** Then nothing else is read before an object has been printed. */
	private get isVerbatim(): boolean {
		return !this.settings.conversion && !this.presenter.usesMailmap;
	}

	/** Answers one line of input, whose name may mean nothing. */
	answer(line: string, withContent: boolean): void {
		const [, name = line, rest] = (this.splitsLines && /^([^ \t]*)[ \t]+(.*)$/s.exec(line)) || [];
		const found = this.find(name);
		if (found === "missing" || found === "ambiguous") this.say(`${name} ${found}`);
		else if (typeof found === "string") this.sayWithLength(found, name);
		else if ("outside" in found) this.sayWithLength("symlink", found.outside);
		else {
			const outcome = this.print({ ...found, rest, view: "replaced" }, withContent);
			if (outcome)
				this.say(outcome === "missing" && found.mode === Mode.gitlink ? `${found.id} submodule` : `${name} ${outcome}`);
		}
	}

	/** Prints an object as it is stored, for `--batch-all-objects`. */
	list(id: ObjectId, withContent: boolean): void {
		// The names alone are in the indexes, and no object has to be opened for them.
		if (!withContent && !this.settings.filter && this.settings.format === "%(objectname)") this.say(id);
		else if (this.print({ id, view: "as-stored" }, withContent) === "missing") this.say(`${id} missing`);
	}

	private find(name: string): LinkResult | "ambiguous" {
		const lookup = new Lookup(this.repo, { trustFullIds: true });
		const part = this.settings.followsLinks ? splitPath(this.repo, name) : undefined;
		const tree = part?.revision ? lookup.tree(part.revision) : undefined;
		if (part && tree) return followLinks(this.repo, tree, part.path);
		return (part?.revision ? undefined : lookup.find(name)) ?? (lookup.wasAmbiguous ? "ambiguous" : "missing");
	}

	/** Returns why the object was not printed, if it was not. */
	private print(request: Request, withContent: boolean): "missing" | "excluded" | undefined {
		const { objects } = this.repo;
		const { filter, conversion, terminator } = this.settings;
		const { id, view } = request;
		let object: ObjectContent | undefined =
			withContent && !filter ? objects.open(id, view, this.isVerbatim) : undefined;
		const info = withContent && !filter ? object : objects.info(id, view);
		if (!info) return "missing";
		if (filter && !filter(info)) return "excluded";
		if (withContent || this.presenter.rewrites(info.type)) {
			object ??= objects.open(id, view);
			if (!object) throw new PlumbError("MISSING_OBJECT", `object ${id} disappeared`);
			object = this.presenter.withProperNames(object);
		}
		this.say(this.formatRow({ request, info: object ?? info }));
		if (!withContent || !object) return undefined;
		if (conversion && object.type === "blob") {
			if (request.rest === undefined) throw badInput(`missing path for '${id}'`);
			this.stdout.content(this.presenter.converted(object, conversion, request.rest));
		} else this.stdout.content(object);
		this.stdout.write(terminator);
		return undefined;
	}

	private say(text: string): void {
		this.stdout.write(text + this.settings.terminator);
	}

	private sayWithLength(word: string, text: string): void {
		this.say(`${word} ${toBytes(text).length}`);
		this.say(text);
	}
}
