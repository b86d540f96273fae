import type { Host, System } from "../host.js";
import { sleep } from "./builtins.js";
import { nodeFiles } from "./files.js";
import { nodeHashes } from "./hash.js";
import { processDirectory, processEnvironment } from "./launch.js";
import { nodePrograms } from "./programs.js";
import type { SignalGuard } from "./signals.js";
import { nodeZlib } from "./zlib.js";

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
	return {
		kind: "node",
		files: nodeFiles,
		zlib: nodeZlib(),
		system,
		programs: nodePrograms,
		createHash: nodeHashes(),
		permitNetwork(): void {},
	};
}
