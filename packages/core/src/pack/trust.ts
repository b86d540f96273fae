/**
 * zlib's checksum covers neither an entry's header nor the index, so an object from a pack is hashed before it is
 * handed on. In a long job that would soon cost more than checking the two whole files against their own checksums.
 * So that is done once the single checks have cost a part of it, and if both files are sound they stop.
 */

import { attempt } from "../errors.js";

/** What hashing one object costs beside its bytes, as a number of bytes. */
const COST_OF_A_CALL = 4096;
const LEAST_COST = 8 * 1024 * 1024;

export class Trust {
	private readonly checkFiles: () => boolean;
	private credit: number;
	private isSound = false;

	constructor(fileSizes: number, checkFiles: () => boolean) {
		this.credit = LEAST_COST + fileSizes / 2;
		this.checkFiles = checkFiles;
	}

	/** Whether an object of this size may go without being hashed. */
	spares(size: number): boolean {
		if (this.isSound) return true;
		this.credit -= COST_OF_A_CALL + size;
		if (this.credit < 0) this.settle();
		return this.isSound;
	}

	private settle(): void {
		this.credit = Infinity;
		attempt(() => {
			this.isSound = this.checkFiles();
		});
	}
}
