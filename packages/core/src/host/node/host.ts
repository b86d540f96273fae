import type { Hash, Host, System } from "../host.js";
import { sleep } from "./builtins.js";
import { nodeFiles } from "./files.js";
import { processDirectory, processEnvironment } from "./launch.js";
import { nodePrograms } from "./programs.js";
import type { SignalGuard } from "./signals.js";
import { nodeZlib } from "./zlib.js";

const MAX_UPDATE = 2 ** 30;

function createHash(algorithm: "sha1" | "sha256"): Hash {
	const hash = process.getBuiltinModule("node:crypto").createHash(algorithm);
	return {
		update(data): void {
			if (data.length <= MAX_UPDATE) hash.update(data);
			else for (let at = 0; at < data.length; at += MAX_UPDATE) hash.update(data.subarray(at, at + MAX_UPDATE));
		},
		hex: () => hash.digest("hex"),
	};
}

function userName(): string {
	try {
		return process.getBuiltinModule("node:os").userInfo().username;
	} catch {
		// A container may run under an id that has no account.
		return "unknown";
	}
}

/** Only a binary passes a guard: a library must leave its program's signals alone. */
export function createNodeHost(guard?: SignalGuard): Host {
	const system: System = {
		platform: process.platform === "win32" ? "windows" : process.platform === "darwin" ? "macos" : "posix",
		cwd: processDirectory,
		env: processEnvironment,
		now: () => Math.floor(Date.now() / 1000),
		utcOffset: (seconds) => 0 - Math.trunc(new Date(seconds * 1000).getTimezoneOffset() || 0),
		sleep,
		userId: () => process.geteuid?.(),
		userName,
		hostName: () => process.getBuiltinModule("node:os").hostname(),
		removeOnSignal: (path) => guard?.add(path),
		keepOnSignal: (path) => guard?.delete(path),
	};
	return { kind: "node", files: nodeFiles, zlib: nodeZlib(), system, programs: nodePrograms, createHash };
}

/** The host for programs that run on Node: real files, native zlib and hashes, real child processes. */
export function nodeHost(): Host {
	return createNodeHost();
}
