/** What a merge has to say. The kinds and most of the sentences are Git's, since programs match on them. */

import { compareText } from "@gitplumb/core/internal";

export interface MergeMessage {
	/** A fixed phrase, such as `Auto-merging` or `CONFLICT (modify/delete)`. */
	readonly kind: string;
	/** The paths that it concerns, the main one first. */
	readonly paths: readonly string[];
	/** A sentence for people. */
	readonly text: string;
}

export class Journal {
	/** Some conflicts concern a directory, and leave no file unmerged. */
	hasLooseConflict = false;
	private readonly messages: MergeMessage[] = [];

	say(kind: string, paths: readonly string[], text: string): void {
		this.messages.push({ kind, paths, text });
	}

	/** The usual form, in which the sentence begins with its kind. */
	conflict(topic: string, paths: readonly string[], text: string): void {
		this.say(`CONFLICT (${topic})`, paths, `CONFLICT (${topic}): ${text}`);
	}

	byPath(): MergeMessage[] {
		return this.messages.toSorted((a, b) => compareText(a.paths[0] as string, b.paths[0] as string));
	}
}
