/**
 * The `TREE` extension remembers the tree that each directory would become, so that `write-tree` need
 * only redo those in which something has changed. Each directory is followed by its subdirectories:
 *
 *     <name> NUL <entries covered, or -1 if unknown> SP <subdirectories> LF [<id>]
 */

import { LF, NUL, toLatin1 } from "../bytes/bytes.js";
import { ByteReader } from "../bytes/reader.js";
import { ByteWriter } from "../bytes/writer.js";
import { corrupt } from "../errors.js";
import type { IdFormat, ObjectId } from "../objects/object.js";
import { bytewise, compareText, decodeText } from "../text/encoding.js";

export interface TreeCache {
	/** Absent once anything below has changed. */
	known: { readonly id: ObjectId; readonly entryCount: number } | undefined;
	readonly children: Map<string, TreeCache>;
}

export function emptyTreeCache(): TreeCache {
	return { known: undefined, children: new Map() };
}

export function parseTreeCache(data: Uint8Array, format: IdFormat): TreeCache {
	const reader = new ByteReader(data);
	const holder = emptyTreeCache();
	for (const waiting = [{ node: holder, left: 1 }]; waiting.length > 0; ) {
		const parent = waiting.at(-1) as (typeof waiting)[number];
		if (parent.left-- === 0) {
			waiting.pop();
			continue;
		}
		const name = decodeText(reader.until(NUL));
		const [, count, left] = /^(-?\d+) (\d+)$/.exec(toLatin1(reader.until(LF))) ?? [];
		if (count === undefined) throw corrupt("its tree cache is malformed");
		const node = emptyTreeCache();
		if (Number(count) >= 0) node.known = { entryCount: Number(count), id: reader.hex(format.byteLength) };
		parent.node.children.set(name, node);
		waiting.push({ node, left: Number(left) });
	}
	return holder.children.get("") ?? holder;
}

export function formatTreeCache(root: TreeCache): Uint8Array {
	const writer = new ByteWriter();
	for (const waiting: [string, TreeCache][] = [["", root]]; waiting.length > 0; ) {
		const [name, { known, children }] = waiting.pop() as [string, TreeCache];
		writer.text(`${name}\0${known?.entryCount ?? -1} ${children.size}\n`).hex(known?.id ?? "");
		// Git keeps subdirectories by the length of their names first. The stack reverses this order.
		const backwards = [...children].sort(([a], [b]) => bytewise(b).length - bytewise(a).length || compareText(b, a));
		for (const child of backwards) waiting.push(child);
	}
	return writer.finish();
}

/** Forgets the trees of the directories that lead to `path`, and that of `path` itself if it was one. */
export function invalidatePath(root: TreeCache | undefined, path: string): void {
	const names = path.split("/");
	let node = root;
	for (const [i, name] of names.entries()) {
		if (!node) return;
		node.known = undefined;
		if (i === names.length - 1) node.children.delete(name);
		node = node.children.get(name);
	}
}
