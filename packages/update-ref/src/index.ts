import type { Repository } from "@gitplumb/core";
import { applyRefUpdates, PlumbError, type RefValue } from "@gitplumb/core/internal";
import { valueNamed } from "./values.js";

/** An object by any name, another ref for a symbolic ref to point at, or `null` for no ref at all. */
export type RefTarget = string | { readonly symbolic: string } | null;

export interface UpdateRefOptions {
	/** What the ref must hold now. This is checked while it is locked. */
	readonly expected?: RefTarget | undefined;
	/** The reason, for the reflog. */
	readonly message?: string | undefined;
	/** Change a symbolic ref such as `HEAD` itself, not the ref that it leads to. */
	readonly noDeref?: boolean | undefined;
	/** Start a reflog even where the config would not. */
	readonly createReflog?: boolean | undefined;
}

export interface RefUpdate extends UpdateRefOptions {
	/** In full, such as `refs/heads/main`. */
	readonly ref: string;
	/** `null` deletes the ref. Without a value, it is only checked. */
	readonly value?: RefTarget | undefined;
}

/** Creates or moves a ref, or with `null` deletes it. */
export function updateRef(repo: Repository, ref: string, value: RefTarget, options: UpdateRefOptions = {}): void {
	updateRefs(repo, [{ ...options, ref, value }]);
}

/** Makes all of the updates or, if any is rejected, none. */
export function updateRefs(repo: Repository, updates: readonly RefUpdate[]): void {
	const resolve = (target: RefTarget | undefined): RefValue | null | undefined => {
		if (typeof target !== "string") return target && { target: target.symbolic };
		const value = valueNamed(repo, target);
		if (value === undefined) throw new PlumbError("UNKNOWN_NAME", `${target}: not a valid SHA1`);
		return value;
	};
	applyRefUpdates(
		repo,
		updates.map(({ ref, value, expected, ...options }) => ({
			...options,
			name: ref,
			value: resolve(value),
			expected: resolve(expected),
		})),
	);
}
