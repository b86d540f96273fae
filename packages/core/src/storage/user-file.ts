import type { Context } from "../context.js";
import { withFile } from "../host/files.js";
import type { OpenFile } from "../host/host.js";
import { resolvePath } from "../host/path.js";
import { toBytes } from "../text/encoding.js";

/** Empties a file that the user has named. That is done in place, since it may be a link, a pipe or `/dev/null`. */
export function openUserFile({ host: { files }, cwd }: Context, name: string): OpenFile {
	const path = resolvePath(cwd, name);
	const stat = files.stat(path);
	if (stat?.kind === "file" && stat.size > 0) files.truncate(path, 0);
	return files.append(path);
}

export function writeUserFile(context: Context, name: string, data: string | Uint8Array): void {
	withFile(openUserFile(context, name), (file) => file.write(toBytes(data)));
}
