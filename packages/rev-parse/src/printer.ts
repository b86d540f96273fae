/** `rev-parse` sorts its arguments into four kinds, and prints those that are wanted in the chosen style. */

import type { Call } from "@gitplumb/cli";
import { abbreviate, type Revision, shellQuote, shortenRefName } from "@gitplumb/core/internal";
import { refsNamed } from "./names.js";

/** The options that `rev-list` would take for itself. */
const REV_LIST_FLAG =
	/^-\d|^--(all|bisect|dense|branches|header|ignore-missing|no-m(ax|in)-parents|objects(-edge)?|parents|pretty|remotes|sparse|tags|(topo|date)-order|unpacked)$|^--(branches|max-age|max-count|min-age|remotes|glob|tags)=/;

export class Printer {
	/** Something is printed if both its side, for `rev-list` or not, and its form, flag or not, are wanted. */
	readonly wants = { revisions: true, others: true, flags: true, operands: true };
	shellQuoted = false;
	/** `--not`. */
	inverted = false;
	/** The least number of digits, `"auto"` for the repository's usual one. */
	digits: number | "auto" | undefined;
	names: "as typed" | "full" | undefined;
	shortNames: "strict" | "loose" | undefined;
	/** `--default`: printed in place of a first revision that never came. */
	fallback: (() => void) | undefined;
	private readonly call: Call;

	constructor(call: Call) {
		this.call = call;
	}

	word(text: string): void {
		this.call.stdout.write(this.shellQuoted ? `'${text.replaceAll("'", "'\\''")}' ` : `${text}\n`);
	}

	/** Returns whether it was printed. */
	flag(text: string): boolean {
		const isWanted = this.wants.flags && (REV_LIST_FLAG.test(text) ? this.wants.revisions : this.wants.others);
		if (isWanted) this.word(text);
		return isWanted;
	}

	/** Returns whether it was printed. */
	path(text: string): boolean {
		this.useFallback();
		const isWanted = this.wants.operands && this.wants.others;
		if (isWanted) this.word(text);
		return isWanted;
	}

	revision(revision: Revision): void {
		if (!this.wants.revisions) return;
		this.fallback = undefined;
		const text = this.spell(revision);
		if (text === undefined) return;
		if (revision.excluded !== this.inverted) this.call.stdout.write("^");
		this.word(text);
	}

	useFallback(): void {
		const { fallback } = this;
		this.fallback = undefined;
		fallback?.();
	}

	private spell({ id, name }: Revision): string | undefined {
		const { repo, context } = this.call;
		if (name === undefined || (!this.names && !this.shortNames)) {
			return this.digits === undefined ? id : abbreviate(repo, id, this.digits === "auto" ? undefined : this.digits);
		}
		if (this.names === "as typed" && !this.shortNames) return name;
		const [ref, rival] = refsNamed(repo, name);
		if (rival === undefined)
			return ref !== undefined && this.shortNames ? shortenRefName(repo, ref, this.shortNames === "strict") : ref;
		context.notify(`error: refname '${name}' is ambiguous`);
		return undefined;
	}
}

/** Each word after a space, ready for the shell's `eval`. */
export function quotedWords(words: readonly string[]): string {
	return words.map((word) => ` ${shellQuote(word)}`).join("");
}
