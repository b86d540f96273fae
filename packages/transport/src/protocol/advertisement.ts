/**
 * A server speaks first. In version 2 it lists only what it can do, and refs have to be asked for.
 *
 *     version 0                                  version 2          the answer to ls-refs
 *     <id> HEAD NUL <capability> ...             version 2          <id> HEAD symref-target:<name>
 *     <id> refs/tags/v1                          <capability>       <id> refs/tags/v1 peeled:<id>
 *     <id> refs/tags/v1^{}                       ...                0000
 *     shallow <id>                               0000
 *     0000
 */

import { encodeText, type IdFormat, isValidRefName, type ObjectId, parseId } from "@gitplumb/core/internal";
import { Capabilities, type Version } from "./capabilities.js";
import { FLUSH, type Packet, splitWord, unexpected } from "./pkt-line.js";

/** A ref of another repository. */
export interface RemoteRef {
	readonly name: string;
	readonly id: ObjectId;
	/** For an annotated tag, the object that it leads to. */
	readonly peeled?: ObjectId | undefined;
	/** For a symbolic ref, the ref that it leads to. */
	readonly target?: string | undefined;
}

export interface RefListing {
	readonly refs: readonly RemoteRef[];
	/** The branch that HEAD is on, if that has no commit yet. */
	readonly unbornHead?: string | undefined;
}

export interface Advertisement extends RefListing {
	readonly version: Version;
	readonly capabilities: Capabilities;
	/** Where the server's history is cut off. */
	readonly shallow: readonly ObjectId[];
	/** Objects that the server has, without a name for them. */
	readonly haves: readonly ObjectId[];
}

const NO_REFS = "capabilities^{}";

/** A name from a server may become a path here, so nothing else is let in. */
function isProperRef(name: string): boolean {
	return name.startsWith("refs/") && isValidRefName(name);
}

function properTarget(target: string | undefined): string | undefined {
	return target !== undefined && isProperRef(target) ? target : undefined;
}

export function requireId(text: string, format: IdFormat): ObjectId {
	const id = parseId(text, format);
	if (id === undefined) throw unexpected(text, "an object id");
	return id;
}

export function parseAdvertisement(all: readonly string[]): Advertisement {
	const [refs, shallow, haves]: [RemoteRef[], ObjectId[], ObjectId[]] = [[], [], []];
	if (all[0] === "version 2") return { version: 2, capabilities: new Capabilities(all.slice(1)), refs, shallow, haves };
	const version = all[0] === "version 1" ? 1 : 0;
	const lines = all.slice(version);
	const capabilities = new Capabilities(splitWord(lines[0] ?? "", "\0")[1].split(" "));
	const { format } = capabilities;
	const targets = new Map(capabilities.values("symref").map((pair) => splitWord(pair, ":")));
	for (const line of lines) {
		const [word, name] = splitWord(splitWord(line, "\0")[0]);
		const id = requireId(word === "shallow" ? name : word, format);
		const last = refs.at(-1);
		if (word === "shallow") shallow.push(id);
		else if (name === ".have") haves.push(id);
		else if (last && name === `${last.name}^{}`) refs[refs.length - 1] = { ...last, peeled: id };
		else if (name === "HEAD" || isProperRef(name)) refs.push({ name, id, target: properTarget(targets.get(name)) });
	}
	return { version, capabilities, refs, shallow, haves };
}

export function parseRefListing(lines: readonly string[], format: IdFormat): RefListing {
	const refs: RemoteRef[] = [];
	let unbornHead: string | undefined;
	for (const line of lines) {
		const [word = "", name = "", ...rest] = line.split(" ");
		const attributes = new Map(rest.map((attribute) => splitWord(attribute, ":")));
		const [peeled, target] = [attributes.get("peeled"), properTarget(attributes.get("symref-target"))];
		if (word === "unborn" && name === "HEAD") unbornHead = target;
		else if (name === "") throw unexpected(line, "a ref");
		else if (word !== "unborn" && (name === "HEAD" || isProperRef(name)))
			refs.push({ name, id: requireId(word, format), peeled: peeled && requireId(peeled, format), target });
	}
	return { refs, unbornHead };
}

/** For versions 0 and 1. */
export function formatAdvertisement(
	refs: readonly RemoteRef[],
	capabilities: readonly string[],
	shallow: readonly ObjectId[],
	{ zero }: IdFormat,
): Packet[] {
	const [first = `${zero} ${NO_REFS}`, ...rest] = refs.flatMap(({ name, id, peeled }) =>
		peeled ? [`${id} ${name}`, `${peeled} ${name}^{}`] : `${id} ${name}`,
	);
	return [`${first}\0${capabilities.join(" ")}`, ...rest, ...shallow.map((id) => encodeText(`shallow ${id}`)), FLUSH];
}
