import type { Repository } from "@gitplumb/core";
import { applyRefUpdates, badInput, isValidRefName, PlumbError, shortenRefName } from "@gitplumb/core/internal";

export interface ReadSymbolicRefOptions {
	/** `main` in place of `refs/heads/main`. */
	readonly short?: boolean | undefined;
	/** With `false`, stop after one step, even at another symbolic ref. */
	readonly recurse?: boolean | undefined;
}

/** The ref that a symbolic ref leads to. Nothing if it is not symbolic, as a detached HEAD is not. */
export function readSymbolicRef(
	repo: Repository,
	name = "HEAD",
	options: ReadSymbolicRefOptions = {},
): string | undefined {
	const own = repo.refs.read(name);
	const end =
		options.recurse === false && typeof own === "object" && "target" in own
			? { name: own.target, isSymbolic: true, isBroken: false }
			: repo.refs.resolve(name);
	if (end.isBroken) throw new PlumbError("UNKNOWN_NAME", `No such ref: ${name}`);
	return !end.isSymbolic ? undefined : options.short ? shortenRefName(repo, end.name) : end.name;
}

/** Points a symbolic ref at another ref, which need not exist yet. */
export function writeSymbolicRef(
	repo: Repository,
	name: string,
	target: string,
	options: { readonly message?: string | undefined } = {},
): void {
	if (name === "HEAD" && !target.startsWith("refs/")) throw badInput("Refusing to point HEAD outside of refs/");
	if (!isValidRefName(target)) throw badInput(`Refusing to set '${name}' to invalid ref '${target}'`);
	applyRefUpdates(repo, [{ name, value: { target }, noDeref: true, message: options.message }]);
}

export function deleteSymbolicRef(repo: Repository, name: string): void {
	if (readSymbolicRef(repo, name, { recurse: false }) === undefined)
		throw badInput(`Cannot delete ${name}, not a symbolic ref`);
	if (name === "HEAD") throw badInput("deleting 'HEAD' is not allowed");
	applyRefUpdates(repo, [{ name, value: null, noDeref: true }]);
}
