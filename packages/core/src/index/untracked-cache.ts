/**
 * The `UNTR` extension lets Git's `status` skip directories that have not changed. plumb does not keep it up
 * to date, and so writes only an empty one, which Git fills again:
 *
 *     <length: varint> <where it is valid> NUL <two stat records: 72> <flags: 4> <two ids>
 *     <name of the ignore files> NUL <directories: 0>
 */

import { ByteWriter } from "../bytes/writer.js";
import type { Repository } from "../repository/repository.js";
import { encodeText } from "../text/encoding.js";

const STAT_RECORD_SIZE = 36;
/** Show untracked directories, and hide empty ones: the settings of a plain `status`. */
const DEFAULT_FLAGS = 6;
const SYSTEM_NAMES = { posix: "Linux", macos: "Darwin", windows: "Windows" } as const;

export function emptyUntrackedCache({ workTree, format, config, context }: Repository): Uint8Array {
	const place = encodeText(`Location ${workTree}, system ${SYSTEM_NAMES[context.host.system.platform]}\0`);
	const flags = config.string("status.showUntrackedFiles") === "all" ? 0 : DEFAULT_FLAGS;
	const writer = new ByteWriter()
		.varint(place.length)
		.bytes(place)
		.zeros(2 * STAT_RECORD_SIZE)
		.uint(4, flags);
	return writer
		.zeros(2 * format.byteLength)
		.text(".gitignore\0")
		.varint(0)
		.finish();
}
