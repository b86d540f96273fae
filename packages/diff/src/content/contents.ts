/** What the sides of a change hold, wherever that is kept, and what the attributes say about them. */

import {
	Attributes,
	type AttributeValue,
	BoundedCache,
	basename,
	bytesOf,
	type Config,
	type Content,
	type Context,
	Converter,
	contentOf,
	contentOfFile,
	encodeText,
	equalBytes,
	finish,
	ID_FORMATS,
	type IdFormat,
	type Index,
	identify,
	isRegularMode,
	loadConfig,
	Mode,
	NO_BYTES,
	NUL,
	type ObjectId,
	objectHasher,
	PlumbError,
	type Repository,
	shellCall,
	submoduleHead,
	withFile,
	withScratchFile,
} from "@gitplumb/core/internal";
import { type FileVersion, isBlob, isStored } from "../changes/change.js";
import { type Driver, loadDriver } from "./drivers.js";

const CACHE_BUDGET = 64 * 1024 * 1024;
const BYTES_SNIFFED = 8000;
const BIG_FILE = 512 * 1024 * 1024;

export class Contents {
	readonly repo: Repository | undefined;
	readonly context: Context;
	readonly config: Config;
	readonly format: IdFormat;
	private readonly cache = new BoundedCache<string, Uint8Array>(CACHE_BUDGET, (data) => data.length);
	private readonly texts = new WeakMap<FileVersion, Uint8Array>();
	private readonly hashed = new WeakMap<FileVersion, ObjectId>();
	private readonly drivers = new Map<AttributeValue, Driver>();
	private readonly known = new Map<string, ReadonlyMap<string, AttributeValue>>();
	private readonly bigFile: number;
	private index: (() => Index) | undefined;
	private attributes: Attributes | undefined;
	private converter: Converter | undefined;

	constructor(where: Repository | Context) {
		this.repo = "gitDir" in where ? where : undefined;
		this.context = "gitDir" in where ? where.context : where;
		this.config = this.repo?.config ?? loadConfig(this.context);
		this.format = this.repo?.format ?? ID_FORMATS.sha1;
		this.bigFile = this.config.integer("core.bigFileThreshold") ?? BIG_FILE;
	}

	/** Attributes and line endings depend on what is staged. `index` is called only once they matter. */
	useIndex(index: () => Index): void {
		this.index = index;
	}

	/** As it would be stored. A side that does not exist is empty, and a submodule is one line. */
	bytes(version: FileVersion | undefined): Uint8Array {
		return version ? this.open(version, bytesOf) : NO_BYTES;
	}

	size(version: FileVersion | undefined): number {
		if (!version) return 0;
		const isUnread = isStored(version) && isBlob(version) && !this.cache.get(version.id);
		return (isUnread ? this.repo?.objects.info(version.id)?.size : undefined) ?? this.open(version, ({ size }) => size);
	}

	/** A file that has no id yet is hashed. */
	id(version: FileVersion | undefined): ObjectId {
		const known = this.knownId(version);
		// As in Git, what comes from a pipe is never given an id.
		if (!version || version.data || known !== this.format.zero) return known;
		const id = this.hash(version);
		this.hashed.set(version, id);
		return id;
	}

	/** All zeros for a file, unless there has been a reason to hash it. */
	knownId(version: FileVersion | undefined): ObjectId {
		return version ? (this.hashed.get(version) ?? version.id) : this.format.zero;
	}

	areEqual(a: FileVersion | undefined, b: FileVersion | undefined): boolean {
		if (!a || !b || a.data || b.data) return this.size(a) === this.size(b) && equalBytes(this.bytes(a), this.bytes(b));
		if (!a.dirty !== !b.dirty) return false;
		return isStored(a) && isStored(b) ? a.id === b.id : this.size(a) === this.size(b) && this.hash(a) === this.hash(b);
	}

	isBinary(version: FileVersion | undefined): boolean {
		if (!version || !isBlob(version)) return false;
		const said = this.driver(version).binary;
		if (said !== undefined) return said;
		return this.open(version, (content) => {
			const [start = NO_BYTES] = content.size > this.bigFile ? [] : content.chunks();
			return content.size > this.bigFile || start.subarray(0, BYTES_SNIFFED).includes(NUL);
		});
	}

	showsAsBinary(version: FileVersion | undefined, textconv: boolean): boolean {
		return !(textconv && version && this.driver(version).textconv !== undefined) && this.isBinary(version);
	}

	/** With `textconv`, what the driver's program makes of it, if it has one. */
	shown(version: FileVersion | undefined, textconv: boolean): Uint8Array {
		const command = textconv && version ? this.driver(version).textconv : undefined;
		if (command === undefined || !version) return this.bytes(version);
		let text = this.texts.get(version);
		if (!text) {
			const { context } = this;
			const result = this.withFile(version, (file) =>
				context.host.programs.run(shellCall(context, command, [file]), {}),
			);
			if (result.status !== 0) throw new PlumbError("PROGRAM_FAILED", "unable to read files to diff");
			text = result.stdout;
			this.texts.set(version, text);
		}
		return text;
	}

	/** Lends `use` the name of a file that holds it as a checkout would. */
	withFile<T>(version: FileVersion, use: (path: string) => T): T {
		const isFile = isRegularMode(version.mode);
		if (isFile && version.file !== undefined) return use(version.path.replace(/^-/, "./-"));
		const stored = contentOf(this.bytes(version));
		const content = (isFile && this.conversions?.toWorkTree(version.path, stored)) || stored;
		return withScratchFile(this.context, basename(version.path), bytesOf(content), use);
	}

	/** Only regular files have a driver of their own. */
	driver({ path, mode }: Pick<FileVersion, "path" | "mode">): Driver {
		const name = isRegularMode(mode) ? this.attribute(path, "diff") : undefined;
		const driver = this.drivers.get(name) ?? loadDriver(this.config, name);
		this.drivers.set(name, driver);
		return driver;
	}

	attribute(path: string, name: string): AttributeValue {
		if (!this.repo) return undefined;
		this.attributes ??= new Attributes(this.repo, this.index?.());
		const values = this.known.get(path) ?? this.attributes.of(insidePath(path));
		this.known.set(path, values);
		return values.get(name);
	}

	/** What would be stored for a file with that content. */
	converted(path: string, data: Uint8Array): Uint8Array {
		const content = this.conversions?.toRepository(insidePath(path), contentOf(data), false);
		return content ? bytesOf(content) : data;
	}

	private hash(version: FileVersion): ObjectId {
		if (isStored(version)) return version.id;
		if (version.mode === Mode.gitlink) return (this.repo && submoduleHead(this.repo, version.path)) ?? version.id;
		return this.open(version, (content) =>
			finish(identify(objectHasher(this.context.host, this.format), "blob", content)),
		);
	}

	private get conversions(): Converter | undefined {
		this.converter ??= this.repo && new Converter(this.repo, this.index?.());
		return this.converter;
	}

	/** Lends `use` the content. Only what is small is held in memory, and kept for the next time. */
	private open<T>(version: FileVersion, use: (content: Content) => T): T {
		const { path, mode, id, file, data, dirty } = version;
		if (data) return use(contentOf(data));
		if (mode === Mode.gitlink)
			return use(contentOf(encodeText(`Subproject commit ${this.id(version)}${dirty ? "-dirty" : ""}\n`)));
		const cached = this.cache.get(file ?? id);
		if (cached) return use(contentOf(cached));
		const keep = (content: Content): T => {
			if (content.bytes) this.cache.set(file ?? id, content.bytes);
			return use(content);
		};
		if (file === undefined) {
			const object = this.repo?.objects.open(id);
			if (!object) throw new PlumbError("MISSING_OBJECT", `unable to read ${id}`);
			return keep(object);
		}
		const { files } = this.context.host;
		const kind = files.lstat(file)?.kind;
		if (kind === "symlink") return keep(contentOf(encodeText(files.readLink(file))));
		// Opening a named pipe could wait for ever.
		if (kind === "other")
			throw new PlumbError("BAD_INPUT", `cannot hash ${path}`, [`error: ${path}: unsupported file type`]);
		return withFile(files.open(file), (opened) => {
			const content = contentOfFile(opened, opened.stat().size, path);
			return keep(
				(mode !== Mode.symlink && this.conversions?.toRepository(insidePath(path), content, false)) || content,
			);
		});
	}
}

/** A file outside the work tree has the attributes that its bare name would have. */
function insidePath(path: string): string {
	return /^\/|(^|\/)\.\.\//.test(path) ? basename(path) : path;
}
