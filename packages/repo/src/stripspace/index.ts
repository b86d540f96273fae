import { commentOut, tidyMessage } from "@gitplumb/core/internal";

export interface StripspaceOptions {
	/** Drop the lines that start with this, such as `#`. */
	readonly comment?: string | undefined;
}

/** Tidies a message: no trailing white space, no empty lines at either end or in a row, and a final newline. */
export function stripspace(text: string, options: StripspaceOptions = {}): string {
	return tidyMessage(text, options.comment);
}

/** Turns every line into a comment. */
export function commentLines(text: string, comment = "#"): string {
	return commentOut(text, comment);
}
