/** What the sides of a change hold, wherever that is kept, and what the attributes say about them. */

import {
	Attributes,
	type AttributeValue,
	BoundedCache,
	basename,
	bytesOf,
	type Config,
	type Context,
	Converter,
	contentOf,
	encodeText,
	equalBytes,
	FileError,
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
	private index: Index | undefined;
	private attributes: Attributes | undefined;
	private converter: Converter | undefined;

	constructor(where: Repository | Context) {
		this.repo = "gitDir" in where ? where : undefined;
		this.context = "gitDir" in where ? where.context : where;
		this.config = this.repo?.config ?? loadConfig(this.context);
		this.format = this.repo?.format ?? ID_FORMATS.sha1;
		this.bigFile = this.config.integer("core.bigFileThreshold") ?? BIG_FILE;
	}

	/** Attributes and line endings depend on what is staged. */
	useIndex(index: Index): void {
		this.index = index;
	}

	/** As it would be stored. A side that does not exist is empty, and a submodule is one line. */
	bytes(version: FileVersion | undefined): Uint8Array {
		if (!version) return NO_BYTES;
		if (version.data) return version.data;
		if (version.mode === Mode.gitlink)
			return encodeText(`Subproject commit ${this.id(version)}${version.dirty ? "-dirty" : ""}\n`);
		const key = version.file ?? version.id;
		let data = this.cache.get(key);
		if (!data) {
			data = version.file === undefined ? this.readObject(version.id) : this.readFile(version, version.file);
			this.cache.set(key, data);
		}
		return data;
	}

	size(version: FileVersion | undefined): number {
		const isUnread = version && isStored(version) && isBlob(version) && !this.cache.get(version.id);
		return (isUnread ? this.repo?.objects.info(version.id)?.size : undefined) ?? this.bytes(version).length;
	}

	/** A file that has no id yet is hashed. */
	id(version: FileVersion | undefined): ObjectId {
		const known = this.knownId(version);
		if (!version || known !== this.format.zero) return known;
		if (version.mode === Mode.gitlink) return (this.repo && submoduleHead(this.repo, version.path)) ?? version.id;
		const id = finish(identify(objectHasher(this.context.host, this.format), "blob", contentOf(this.bytes(version))));
		this.hashed.set(version, id);
		return id;
	}

	/** All zeros for a file, unless there has been a reason to hash it. */
	knownId(version: FileVersion | undefined): ObjectId {
		return version ? (this.hashed.get(version) ?? version.id) : this.format.zero;
	}

	areEqual(a: FileVersion | undefined, b: FileVersion | undefined): boolean {
		if (a && b && isStored(a) && isStored(b)) return a.id === b.id && !a.dirty === !b.dirty;
		return equalBytes(this.bytes(a), this.bytes(b));
	}

	isBinary(version: FileVersion | undefined): boolean {
		if (!version || !isBlob(version)) return false;
		const said = this.driver(version).binary;
		if (said !== undefined) return said;
		const data = this.bytes(version);
		return data.length > this.bigFile || data.subarray(0, BYTES_SNIFFED).includes(NUL);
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
		this.attributes ??= new Attributes(this.repo, this.index);
		const values = this.known.get(path) ?? this.attributes.of(insidePath(path));
		this.known.set(path, values);
		return values.get(name);
	}

	/** What would be stored for a file with that content. */
	converted(path: string, data: Uint8Array): Uint8Array {
		const content = this.conversions?.toRepository(insidePath(path), contentOf(data), false);
		return content ? bytesOf(content) : data;
	}

	private get conversions(): Converter | undefined {
		this.converter ??= this.repo && new Converter(this.repo, this.index);
		return this.converter;
	}

	private readObject(id: ObjectId): Uint8Array {
		const object = this.repo?.objects.open(id);
		if (!object) throw new PlumbError("MISSING_OBJECT", `unable to read ${id}`);
		return bytesOf(object);
	}

	private readFile({ path, mode }: FileVersion, file: string): Uint8Array {
		const { files } = this.context.host;
		const kind = files.lstat(file)?.kind;
		if (kind === "symlink" && mode === Mode.symlink) return encodeText(files.readLink(file));
		// Reading a named pipe could wait for ever.
		if (kind === "other")
			throw new PlumbError("BAD_INPUT", `cannot hash ${path}`, [`error: ${path}: unsupported file type`]);
		const data = files.read(file);
		if (!data) throw new FileError("ENOENT", "read", path);
		return mode === Mode.symlink ? data : this.converted(path, data);
	}
}

/** A file outside the work tree has the attributes that its bare name would have. */
function insidePath(path: string): string {
	return /^\/|(^|\/)\.\.\//.test(path) ? basename(path) : path;
}
