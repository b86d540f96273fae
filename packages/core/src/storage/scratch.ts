import type { Context } from "../context.js";
import { randomName } from "../host/files.js";
import { resolvePath } from "../host/path.js";
import { PendingFile } from "./pending-file.js";
import { Storage } from "./storage.js";

/** A private file in the system's temporary directory. Programs may go by the end of its name. */
export function scratchFile(context: Context, name: string): PendingFile {
	const { TMPDIR, TEMP } = context.env;
	const directory = resolvePath(context.cwd, TMPDIR || (context.host.system.platform === "windows" && TEMP) || "/tmp");
	const storage = new Storage(context);
	const path = `${directory}/plumb-${randomName()}-${name}`;
	return storage.inDirectoryOf(path, () => new PendingFile(storage, path, { permissions: 0o600 }));
}

/** Lends `use` a scratch file that holds `data`. */
export function withScratchFile<T>(
	context: Context,
	name: string,
	data: string | Uint8Array,
	use: (path: string) => T,
): T {
	const file = scratchFile(context, name);
	try {
		file.write(data);
		file.close();
		return use(file.path);
	} finally {
		file.discard();
	}
}
