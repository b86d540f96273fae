/** Finding and presenting one object. */

import {
	bytesOf,
	type Content,
	Converter,
	contentOf,
	diagnosePath,
	type FoundObject,
	isRegularMode,
	Lookup,
	type Mailmap,
	Mode,
	type ObjectContent,
	type ObjectId,
	type ObjectType,
	PlumbError,
	peelTo,
	type Repository,
	readIndex,
	readMailmap,
} from "@gitplumb/core/internal";

export function findNamed(repo: Repository, name: string): FoundObject {
	const lookup = new Lookup(repo);
	const found = lookup.find(name);
	if (found) return found;
	if (!lookup.wasAmbiguous) diagnosePath(repo, name);
	throw new PlumbError(lookup.wasAmbiguous ? "AMBIGUOUS_NAME" : "UNKNOWN_NAME", `Not a valid object name ${name}`);
}

export function openNamed(repo: Repository, name: string, type?: ObjectType): { id: ObjectId; content: ObjectContent } {
	const start = findNamed(repo, name).id;
	const id = type ? peelTo(repo, start, type) : start;
	const content = id && repo.objects.open(id);
	if (id && content) return { id, content };
	const code = repo.objects.footprint(start) ? "WRONG_TYPE" : "MISSING_OBJECT";
	throw new PlumbError(code, type ? `git cat-file ${name}: bad file` : `Not a valid object name ${name}`);
}

export type Conversion = "textconv" | "filters";

/** The changes that options ask for in an object on its way out. What they need is loaded on first use. */
export class Presenter {
	usesMailmap: boolean;
	private readonly repo: Repository;
	private mailmap: Mailmap | undefined;
	private converter: Converter | undefined;

	constructor(repo: Repository, usesMailmap: boolean) {
		this.repo = repo;
		this.usesMailmap = usesMailmap;
	}

	rewrites(type: ObjectType): boolean {
		return this.usesMailmap && (type === "commit" || type === "tag");
	}

	withProperNames(object: ObjectContent): ObjectContent {
		if (!this.rewrites(object.type)) return object;
		this.mailmap ??= readMailmap(this.repo);
		return { type: object.type, ...contentOf(this.mailmap.rewrite(bytesOf(object))) };
	}

	/** Only a regular file is converted: a symbolic link's blob is its target. */
	converted(blob: Content, conversion: Conversion, path: string, mode: number = Mode.file): Content {
		if (!isRegularMode(mode)) return blob;
		this.converter ??= new Converter(this.repo, readIndex(this.repo));
		return conversion === "filters"
			? this.converter.toWorkTree(path, blob)
			: (this.converter.toText(path, blob) ?? blob);
	}
}
