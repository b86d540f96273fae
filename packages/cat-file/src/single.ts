/** One object, named on the command line. */

import { type Output, pathPrinter } from "@gitplumb/cli";
import {
	badInput,
	formatMode,
	type ObjectInfo,
	type ObjectType,
	PlumbError,
	type Repository,
	readTree,
	STREAMING_THRESHOLD,
	typeOfMode,
} from "@gitplumb/core/internal";
import { type Conversion, findNamed, openNamed, type Presenter } from "./objects.js";

export class SingleObject {
	private readonly repo: Repository;
	private readonly name: string;
	private readonly presenter: Presenter;
	private readonly stdout: Output;

	constructor(repo: Repository, name: string, presenter: Presenter, stdout: Output) {
		this.repo = repo;
		this.name = name;
		this.presenter = presenter;
		this.stdout = stdout;
	}

	exists(): boolean {
		return this.repo.objects.has(findNamed(this.repo, this.name).id);
	}

	info(): ObjectInfo {
		const { objects } = this.repo;
		const { id } = findNamed(this.repo, this.name);
		const info = objects.info(id);
		if (!info) throw new PlumbError("MISSING_OBJECT", "git cat-file: could not get object info");
		// No checksum covers the header of a packed object, so only reading all of it proves the answer.
		const isWorthReading =
			this.presenter.rewrites(info.type) || (info.size <= STREAMING_THRESHOLD && objects.isPacked(id));
		const object = isWorthReading ? objects.open(id) : undefined;
		return object ? this.presenter.withProperNames(object) : info;
	}

	printRaw(type: ObjectType): void {
		this.stdout.content(this.presenter.withProperNames(openNamed(this.repo, this.name, type).content));
	}

	printPretty(): void {
		const { repo, stdout } = this;
		const { id, content } = openNamed(repo, this.name);
		if (content.type !== "tree") stdout.content(this.presenter.withProperNames(content));
		else {
			const show = pathPrinter(repo, "", false);
			for (const entry of readTree(repo, id))
				stdout.line(`${formatMode(entry.mode)} ${typeOfMode(entry.mode)} ${entry.id}\t${show(entry.name)}`);
		}
	}

	printConverted(conversion: Conversion, forcedPath: string | undefined): void {
		const found = findNamed(this.repo, this.name);
		const path = forcedPath ?? found.path;
		if (path === undefined) throw badInput(`<object>:<path> required, only <object> '${this.name}' given`);
		const object = this.repo.objects.open(found.id);
		if (!object) throw new PlumbError("MISSING_OBJECT", `cannot read object ${found.id} '${path}'`);
		if (object.type === "blob") this.stdout.content(this.presenter.converted(object, conversion, path, found.mode));
		else if (conversion === "textconv") this.printPretty();
		else this.stdout.content(object);
	}
}
