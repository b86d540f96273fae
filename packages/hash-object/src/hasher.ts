import {
	allocate,
	badInput,
	bytesOf,
	CHUNK_SIZE,
	type Content,
	type Context,
	Converter,
	checkObject,
	concatBytes,
	contentOf,
	contentOfFile,
	FileError,
	hashOnly,
	ID_FORMATS,
	type ObjectId,
	type ObjectType,
	type OpenFile,
	PlumbError,
	parseObjectType,
	type Repository,
	reasonOf,
	resolvePath,
	rewording,
	type Steps,
	tryRepositoryPath,
} from "@gitplumb/core/internal";

export interface HashOptions {
	/** `"blob"` by default. */
	readonly type?: ObjectType | undefined;
	/** Store the object too. */
	readonly write?: boolean | undefined;
	/** Convert line endings and run filters as the attributes of this path ask. */
	readonly path?: string | undefined;
	/** With `false`, take the bytes as they are, whatever the attributes say. */
	readonly filters?: boolean | undefined;
	/** Accept a malformed tree, commit or tag, and convert nothing. */
	readonly literally?: boolean | undefined;
}

/** Hashes any number of things with one set of options, so that attribute files are read only once. */
export class Hasher {
	private readonly context: Context;
	private readonly repo: Repository | undefined;
	private readonly options: HashOptions;
	private readonly type: ObjectType;
	private readonly converter: Converter | undefined;

	/** Outside a repository ids are SHA-1, and nothing is converted or stored. */
	constructor(context: Context, repo: Repository | undefined, options: HashOptions) {
		this.context = context;
		this.repo = repo;
		this.options = options;
		this.type = parseObjectType(options.type ?? "blob");
		const converts = this.type === "blob" && options.filters !== false && !options.literally;
		this.converter = repo && converts ? new Converter(repo) : undefined;
	}

	/** `path` starts at the user's directory, or at `prefix` in the work tree if that is given. */
	*file(path: string, prefix: string = this.repo?.prefix ?? ""): Steps<ObjectId> {
		const { host, cwd } = this.repo?.context ?? this.context;
		const file = rewording(
			() => host.files.open(resolvePath(resolvePath(cwd, prefix), path)),
			(error) => new PlumbError("IO", `could not open '${path}' for reading: ${reasonOf(error)}`),
		);
		try {
			const { kind, size } = file.stat();
			if (kind === "directory") throw new FileError("EISDIR", "read", path).causing(`Unable to hash ${path}`);
			// Pipes, and the files under /proc, have content but no size.
			const content = kind === "file" && size > 0 ? contentOfFile(file, size, path) : readToEnd(file);
			return yield* this.content(content, this.options.path ?? path, prefix);
		} finally {
			file.close();
		}
	}

	*content(original: Content, path: string | undefined = this.options.path, prefix?: string): Steps<ObjectId> {
		const { repo, type, options } = this;
		const tracked = repo && path !== undefined ? (tryRepositoryPath(repo, path, prefix) ?? path) : undefined;
		const content =
			(tracked !== undefined && this.converter?.toRepository(tracked, original, options.write ?? false)) || original;
		const format = repo?.format ?? ID_FORMATS.sha1;
		const problems = type === "blob" || options.literally ? [] : checkObject(type, bytesOf(content), format);
		if (problems.length > 0) {
			const details = problems.flatMap(({ id, message, cause }) =>
				[cause ?? [], `object fails fsck: ${id}: ${message}`].flat(),
			);
			throw new PlumbError(
				"BAD_INPUT",
				"refusing to create malformed object",
				details.map((line) => `error: ${line}`),
			);
		}
		if (!options.write) return yield* hashOnly(this.context, format, type, content);
		if (!repo) throw badInput("an object can only be stored in a repository");
		return yield* repo.objects.store(type, content);
	}
}

function readToEnd(file: OpenFile): Content {
	for (const pieces: Uint8Array[] = []; ; ) {
		const buffer = allocate(CHUNK_SIZE);
		const length = file.read(buffer);
		pieces.push(buffer.subarray(0, length));
		if (length < buffer.length) return contentOf(concatBytes(pieces));
	}
}
