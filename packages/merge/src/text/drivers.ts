/** The merge of one file's versions, by the driver that its `merge` attribute names. See gitattributes(5). */

import {
	Attributes,
	type AttributeValue,
	bytesOf,
	Converter,
	contentOf,
	type Index,
	joinPath,
	type PendingFile,
	PlumbError,
	type Repository,
	Storage,
	shellCall,
	shellQuote,
	temporaryFile,
} from "@gitplumb/core/internal";
import type { MergeSettings } from "../tree/settings.js";
import type { Sides } from "./hunks.js";
import { isMergeable, MARKER_SIZE, mergeTexts } from "./merge.js";

export interface FileMerge {
	readonly content: Uint8Array;
	/** A binary file cannot be merged, and stays as we have it. */
	readonly outcome: "clean" | "conflict" | "binary";
}

export interface Nesting {
	/** The result is to serve as the base of another merge. */
	readonly makesBase?: boolean;
	/** Markers that may end up inside others are longer by this. */
	readonly extraMarkerSize?: number;
}

/** For a single file there is one more way to settle a conflict. */
type FileSettings = Omit<MergeSettings, "favor"> & { readonly favor: MergeSettings["favor"] | "union" };

const HIGHEST_CONFLICT_STATUS = 128;

export class FileMerger {
	private readonly repo: Repository;
	private readonly settings: FileSettings;
	private readonly index: Index | undefined;
	private attributes: Attributes | undefined;
	private converter: Converter | undefined;

	constructor(repo: Repository, settings: FileSettings, index?: Index) {
		this.repo = repo;
		this.settings = settings;
		this.index = index;
	}

	merge(path: string, versions: Sides<Uint8Array>, labels: Sides<string>, nesting: Nesting = {}): FileMerge {
		const { makesBase = false, extraMarkerSize = 0 } = nesting;
		const { settings } = this;
		const [base, ours, theirs] = [versions.base, versions.ours, versions.theirs].map((data) =>
			this.normalized(path, data),
		) as [Uint8Array, Uint8Array, Uint8Array];
		this.attributes ??= new Attributes(this.repo, this.index);
		const attributes = this.attributes.of(path);
		const wantedSize = Number.parseInt(String(attributes.get("conflict-marker-size")), 10);
		const markerSize = (wantedSize > 0 ? wantedSize : MARKER_SIZE) + extraMarkerSize;
		const driver = this.driverFor(attributes.get("merge"), makesBase);
		if (this.repo.config.subsections("merge").includes(driver))
			return this.runProgram(driver, path, { base, ours, theirs }, labels, markerSize);

		const favor = driver === "union" ? driver : makesBase ? undefined : settings.favor;
		if (driver === "binary" || ![base, ours, theirs].every(isMergeable)) {
			if (makesBase) return { content: base, outcome: "clean" };
			return { content: favor === "theirs" ? theirs : ours, outcome: favor && favor !== "union" ? "clean" : "binary" };
		}
		const { content, conflicts } = mergeTexts(base, ours, theirs, { ...settings, favor, labels, markerSize });
		return { content, outcome: conflicts > 0 ? "conflict" : "clean" };
	}

	/** Under `renormalize`, what would be stored after a checkout under the present attributes. */
	normalized(path: string, data: Uint8Array): Uint8Array {
		if (!this.settings.renormalize) return data;
		// Without the index, line endings are converted even in a file that is staged with CRLF.
		this.converter ??= new Converter(this.repo, this.index?.get(path) ? undefined : this.index);
		return bytesOf(this.converter.toRepository(path, this.converter.toWorkTree(path, contentOf(data)), false));
	}

	private driverFor(attribute: AttributeValue, makesBase: boolean): string {
		const { config } = this.repo;
		if (typeof attribute === "boolean") return attribute ? "text" : "binary";
		const name = attribute ?? config.string("merge.default") ?? "text";
		return (makesBase ? config.string(`merge.${name}.recursive`) : undefined) ?? name;
	}

	private runProgram(
		driver: string,
		path: string,
		versions: Sides<Uint8Array>,
		labels: Sides<string>,
		markerSize: number,
	): FileMerge {
		const { config, context, files } = this.repo;
		const template = config.string(`merge.${driver}.driver`);
		if (template === undefined) throw new PlumbError("BAD_CONFIG", `custom merge driver ${driver} lacks command line.`);
		const made: PendingFile[] = [];
		// Drivers are given bare names in the current directory, which need no quotes and may stand inside the user's own.
		const store = (data: Uint8Array): string => {
			const file = temporaryFile(new Storage(context), joinPath(context.cwd, ".merge_file_"), { permissions: 0o600 });
			made.push(file);
			file.write(data);
			file.close();
			return file.path.slice(file.path.lastIndexOf("/") + 1);
		};
		try {
			const words = {
				O: store(versions.base),
				A: store(versions.ours),
				B: store(versions.theirs),
				L: String(markerSize),
				P: shellQuote(path),
				S: shellQuote(labels.base),
				X: shellQuote(labels.ours),
				Y: shellQuote(labels.theirs),
				"%": "%",
			};
			const command = template.replace(/%([OABLPSXY%])/g, (_, letter: keyof typeof words) => words[letter]);
			const { status } = context.host.programs.run(shellCall(context, command), {
				input: "inherit",
				stdout: "inherit",
			});
			const content = files.read(joinPath(context.cwd, words.A));
			if (status > HIGHEST_CONFLICT_STATUS || !content)
				throw new PlumbError("PROGRAM_FAILED", `failed to execute internal merge for ${path}`);
			return { content, outcome: status === 0 ? "clean" : "conflict" };
		} finally {
			for (const file of made) file.discard();
		}
	}
}
