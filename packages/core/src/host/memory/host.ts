import { sha1 } from "@noble/hashes/legacy";
import { sha256 } from "@noble/hashes/sha2";
import * as pako from "pako";
import { toHex } from "../../bytes/bytes.js";
import { PlumbError } from "../../errors.js";
import { toBytes } from "../../text/encoding.js";
import { removeIfPresent } from "../files.js";
import type { Hash, Host, ProgramCall, System } from "../host.js";
import { pakoZlib } from "../pako-zlib.js";
import { leadingDirectories, resolvePath } from "../path.js";
import { MemoryFiles } from "./files.js";

/** A host whose files live in memory. Relative paths start at `/`. */
export interface MemoryHost extends Host {
	/** Returns nothing if there is no such file. */
	readFile(path: string): Uint8Array | undefined;
	/** Creates or replaces a file, and the directories that lead to it. */
	writeFile(path: string, data: string | Uint8Array): void;
	/** The names in a directory, or nothing if there is no such directory. */
	readDirectory(path: string): string[] | undefined;
}

function createHash(algorithm: "sha1" | "sha256"): Hash {
	const hash = algorithm === "sha1" ? sha1.create() : sha256.create();
	return { update: (data) => void hash.update(data), hex: () => toHex(hash.digest()) };
}

function refuseProgram({ program }: ProgramCall): never {
	throw new PlumbError("UNSUPPORTED", `cannot run ${program}: the in-memory host has no programs`);
}

const system: System = {
	platform: "posix",
	cwd: () => "/",
	env: () => ({}),
	now: () => Math.floor(Date.now() / 1000),
	utcOffset: () => 0,
	// Nothing else can run meanwhile, so waiting for a lock to go away could not help.
	sleep(): void {},
	userId: () => 0,
	userName: () => "unknown",
	hostName: () => "memory",
	removeOnSignal(): void {},
	keepOnSignal(): void {},
};

/** A new, empty host that needs nothing from Node, so that it also runs in a browser. */
export function memoryHost(): MemoryHost {
	const files = new MemoryFiles();
	return {
		kind: "memory",
		files,
		zlib: pakoZlib(pako),
		system,
		programs: { run: refuseProgram, converse: refuseProgram },
		createHash,
		readFile: (path) => files.read(resolvePath("/", path)),
		readDirectory: (path) => files.list(resolvePath("/", path))?.map((entry) => entry.name),
		writeFile(path, data): void {
			const file = resolvePath("/", path);
			for (const directory of leadingDirectories(file)) if (!files.stat(directory)) files.makeDirectory(directory);
			removeIfPresent(files, file);
			files.create(file, 0o666).write(toBytes(data));
		},
	};
}
