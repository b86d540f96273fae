import { concatBytes, toBytes } from "@gitplumb/core/internal";

/** Gathers what is written to it. */
export class Draft {
	private readonly pieces: Uint8Array[] = [];

	write(data: string | Uint8Array): void {
		this.pieces.push(toBytes(data));
	}

	bytes(): Uint8Array {
		return concatBytes(this.pieces);
	}
}
