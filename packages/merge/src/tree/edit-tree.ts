/** A few changes to a tree that may be large. The entries between them are copied as bytes, and never parsed. */

import {
	compareTreeEntries,
	concatBytes,
	decoding,
	equalBytes,
	formatTree,
	lowerBound,
	Mode,
	NO_BYTES,
	NUL,
	type ObjectId,
	parseTree,
	type Repository,
	type TreeEntry,
} from "@gitplumb/core/internal";

/** What each name is to hold. Nothing removes it. */
export type TreeEdits = Map<string, Pick<TreeEntry, "mode" | "id"> | undefined>;

/** Returns nothing in place of an empty tree. */
export function editTree(repo: Repository, tree: ObjectId | undefined, edits: TreeEdits): ObjectId | undefined {
	const data = tree === undefined ? NO_BYTES : repo.objects.read(tree, "tree").data;
	const starts = [0];
	for (let nul = data.indexOf(NUL); nul >= 0; nul = data.indexOf(NUL, starts.at(-1)))
		starts.push(nul + 1 + repo.format.byteLength);
	const count = starts.length - 1;
	const bytesOf = (from: number, to: number): Uint8Array => data.subarray(starts[from], starts[to]);
	const entryAt = (position: number): TreeEntry =>
		decoding(`tree ${tree}`, () => parseTree(bytesOf(position, position + 1), repo.format)[0] as TreeEntry);

	// A name sorts in one place as a file and in another as a directory, so both are visited.
	const places = [...edits.keys()].flatMap((name) =>
		[Mode.file, Mode.directory].map((mode) => ({ name, mode, id: "" })),
	);
	const pieces: Uint8Array[] = [];
	let copied = 0;
	for (const place of places.sort(compareTreeEntries)) {
		const position = copied + lowerBound(count - copied, (i) => compareTreeEntries(entryAt(copied + i), place) < 0);
		pieces.push(bytesOf(copied, position));
		copied = position + Number(position < count && compareTreeEntries(entryAt(position), place) === 0);
		const edit = edits.get(place.name);
		if (edit && (edit.mode === Mode.directory) === (place.mode === Mode.directory))
			pieces.push(formatTree([{ name: place.name, mode: edit.mode, id: edit.id }]));
	}
	const edited = concatBytes([...pieces, bytesOf(copied, count)]);
	return edited.length === 0 ? undefined : equalBytes(edited, data) ? tree : repo.objects.write("tree", edited);
}
