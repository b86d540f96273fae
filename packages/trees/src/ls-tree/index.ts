import type { ObjectId, ObjectType, Repository } from "@gitplumb/core";
import {
	badInput,
	Mode,
	type PathEntry,
	Pathspec,
	PlumbError,
	peelTo,
	requireObject,
	typeOfMode,
	walkTree,
} from "@gitplumb/core/internal";

export interface LsTreeOptions {
	/** List only these, as seen from the directory that was opened. A final slash asks for what a directory holds. */
	readonly paths?: readonly string[] | undefined;
	readonly recursive?: boolean | undefined;
	/** List the directories that are entered, too. */
	readonly showTrees?: boolean | undefined;
	/** Start at the top of the tree, wherever the repository was opened. */
	readonly fullTree?: boolean | undefined;
}

export interface TreeItem {
	/** From the top of the tree. */
	readonly path: string;
	readonly mode: number;
	readonly type: ObjectType;
	readonly id: ObjectId;
}

/** The entries of a tree, or of the tree that a commit or tag leads to. */
export function* lsTree(repo: Repository, treeish: string, options: LsTreeOptions = {}): Iterable<TreeItem> {
	const { id } = requireObject(repo, treeish, `Not a valid object name ${treeish}`);
	const { items } = new Pathspec(repo, options.paths ?? [], options.fullTree ? "" : repo.prefix);
	for (const { original, magic } of items) {
		const unsupported = [...magic].find((word) => word !== "top" && word !== "literal");
		if (unsupported) throw badInput(`${original}: pathspec magic not supported by this command: '${unsupported}'`);
	}
	const tree = peelTo(repo, id, "tree");
	if (!tree) throw new PlumbError("WRONG_TYPE", "not a tree object");

	// These are plain paths: no character in them is a wildcard.
	const wanted = items.map(({ path }) => path);
	const leadsToWanted = ({ path }: PathEntry): boolean => wanted.some((other) => other.startsWith(`${path}/`));
	const isWanted = ({ path, mode }: PathEntry): boolean =>
		wanted.some(
			(other) =>
				other === "" ||
				path === other ||
				path.startsWith(other.replace(/\/?$/, "/")) ||
				(mode === Mode.gitlink && other === `${path}/`),
		);
	const enters = (entry: PathEntry): boolean =>
		entry.mode === Mode.directory && (leadsToWanted(entry) || ((options.recursive ?? false) && isWanted(entry)));
	for (const entry of walkTree(repo, tree, enters)) {
		if (enters(entry) ? options.showTrees : isWanted(entry))
			yield { path: entry.path, mode: entry.mode, type: typeOfMode(entry.mode), id: entry.id };
	}
}
