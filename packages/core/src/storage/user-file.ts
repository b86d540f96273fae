import type { Context } from "../context.js";
import { withFile } from "../host/files.js";
import { resolvePath } from "../host/path.js";
import { toBytes } from "../text/encoding.js";

/** Writes a file that the user has named. That is done in place, since it may be a link, a pipe or `/dev/null`. */
export function writeUserFile({ host: { files }, cwd }: Context, name: string, data: string | Uint8Array): void {
	const path = resolvePath(cwd, name);
	withFile(files.append(path), (file) => {
		if (file.stat().kind === "file" && file.stat().size > 0) files.truncate(path, 0);
		file.write(toBytes(data));
	});
}
