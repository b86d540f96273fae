/** What is on a disk, to tell afterwards which files have changed. */

import { lstatSync, readdirSync, readFileSync, readlinkSync } from "node:fs";
import { join } from "node:path";

/** For each file below the directory, all that would show a write to it, even of the same bytes. */
export function filesBelow(directory, files = new Map()) {
	for (const name of readdirSync(directory)) {
		const path = join(directory, name);
		const stat = lstatSync(path, { bigint: true });
		if (stat.isDirectory()) filesBelow(path, files);
		else {
			const content = stat.isSymbolicLink() ? readlinkSync(path) : readFileSync(path, "latin1");
			files.set(path, `${stat.ino} ${stat.mode} ${stat.mtimeNs} ${content}`);
		}
	}
	return files;
}

/** Lines such as `created <path>`, in order. */
export function differences(before, after) {
	const fateOf = (path) => (!before.has(path) ? "created" : after.has(path) ? "changed" : "removed");
	return [...new Set([...before.keys(), ...after.keys()])]
		.filter((path) => before.get(path) !== after.get(path))
		.map((path) => `${fateOf(path)} ${path}`)
		.sort();
}
