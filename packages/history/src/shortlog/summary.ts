/** Subjects of commits, gathered under names. */

import { compareText, trim } from "@gitplumb/core/internal";

export interface ShortlogGroup {
	readonly name: string;
	/** Oldest first. */
	readonly subjects: readonly string[];
}

export class Summary {
	private readonly subjects = new Map<string, string[]>();

	/** Commits are added newest first. */
	add(name: string, text: string): void {
		const [paragraph = ""] = trim(text).split(/\n[ \t\r]*\n/, 1);
		const subject = trim(paragraph.replace(/^\[PATCH[^\]\n]*\]/, "")).replace(/[ \t\r]*\n/g, " ");
		if (!this.subjects.get(name)?.push(subject)) this.subjects.set(name, [subject]);
	}

	/** In the order of their names. */
	groups(): ShortlogGroup[] {
		return [...this.subjects]
			.map(([name, subjects]) => ({ name, subjects: subjects.toReversed() }))
			.sort((a, b) => compareText(a.name, b.name));
	}
}
