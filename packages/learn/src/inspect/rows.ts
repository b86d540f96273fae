/** An inspection is a list of rows: bytes, and what they mean. */

export interface Row {
	/** Only a field, and the damage found in one, have bytes. */
	readonly kind: "title" | "heading" | "field" | "note" | "damage";
	/** 0 in the file itself, and one more inside compressed data, where offsets start again. */
	readonly depth: number;
	readonly offset: number;
	/** For a title, the offset at which all that follows ends. */
	readonly length: number;
	/** The first of its bytes. */
	readonly bytes: Uint8Array;
	/** It is printable. */
	readonly text: string;
}
