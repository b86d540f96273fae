import {
	Attributes,
	type AttributeValue,
	badInput,
	findObject,
	isValidAttributeName,
	peelTo,
	type Repository,
	readIndex,
	repositoryPath,
} from "@gitplumb/core/internal";

export interface CheckAttrOptions {
	/** The attributes to look up. By default, all that are specified for each path. */
	readonly names?: readonly string[] | undefined;
	/** Read `.gitattributes` files from the index alone. */
	readonly cached?: boolean | undefined;
	/** Read them from this tree, or the tree of this commit. */
	readonly source?: string | undefined;
}

/** Returns a function from a path as the user typed it to its attributes, in the order in which to show them. */
export function attributeChecker(
	repo: Repository,
	{ names, cached, source }: CheckAttrOptions,
): (typed: string) => [name: string, value: AttributeValue][] {
	const invalid = names?.find((name) => !isValidAttributeName(name));
	if (invalid !== undefined) throw badInput(`${invalid}: not a valid attribute name`);
	const id = source === undefined ? undefined : findObject(repo, source, { prefer: "treeish" })?.id;
	const tree = id && peelTo(repo, id, "tree");
	if (source !== undefined && !tree) throw badInput(`${source}: not a valid tree-ish source`);
	const attributes = new Attributes(repo, readIndex(repo), { tree, indexFirst: cached ? "only" : false });
	return (typed) => {
		const path = repositoryPath(repo, typed);
		if (names) return names.map((name) => [name, attributes.get(path, name)]);
		const values = attributes.of(path);
		return [...attributes.names]
			.filter((name) => values.get(name) !== undefined)
			.map((name) => [name, values.get(name)]);
	};
}
