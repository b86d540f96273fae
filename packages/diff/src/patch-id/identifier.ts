/**
 * A patch's id is a hash of its text without line numbers, ids and white space, so that the same change has the same id
 * wherever it is made. A stable id is the sum of such hashes, one for each file, and so is blind to their order too.
 */

import {
	encodeText,
	fromHex,
	type Hash,
	type Host,
	type IdFormat,
	type ObjectId,
	parseId,
	toHex,
} from "@gitplumb/core/internal";

export interface PatchId {
	readonly patchId: string;
	/** The commit that the text names before the patch, if it names one. */
	readonly commit: ObjectId | undefined;
}

export type PatchIdMode = "unstable" | "stable" | "verbatim";

const RANGES = /^@@ -\d+(?:,(\d+))? \+\d+(?:,(\d+))?/;

/** Is given a text line by line, and hands back each id as soon as its patch has ended. */
export class PatchIdentifier {
	private readonly host: Host;
	private readonly format: IdFormat;
	private readonly mode: PatchIdMode;
	private commit: ObjectId | undefined;
	private place: "prose" | "header" | "hunks" | "binary" = "prose";
	private hash: Hash;
	private unhashed = "";
	private sum: Uint8Array;
	private blobIds = "";
	private oldLeft = 0;
	private newLeft = 0;

	constructor(host: Host, format: IdFormat, mode: PatchIdMode) {
		this.host = host;
		this.format = format;
		this.mode = mode;
		this.hash = host.createHash(format.name);
		this.sum = new Uint8Array(format.byteLength);
	}

	/** `line` has its newline. */
	add(line: string): PatchId | undefined {
		const start = line.startsWith("commit ") ? 7 : line.startsWith("From ") ? 5 : 0;
		const commit = parseId(line.slice(start, start + this.format.hexLength), this.format);
		if (commit) return this.end(commit);
		if (this.place === "prose" && line.startsWith("diff ")) this.place = "header";
		if (this.place === "prose") return undefined;
		if (line.startsWith("\\ ")) {
			if (this.mode === "verbatim") this.take(line);
		} else if (this.place === "binary") {
			if (line.startsWith("diff ")) this.place = "header";
		} else if (!(this.place === "header" ? this.readHeader(line) : this.readHunks(line))) return this.end();
		return undefined;
	}

	/** Call it when the text ends. */
	end(nextCommit?: ObjectId): PatchId | undefined {
		const { commit, place } = this;
		this.commit = nextCommit;
		if (place === "prose") return undefined;
		this.addToSum();
		const patchId = toHex(this.sum);
		this.sum.fill(0);
		this.place = "prose";
		return { patchId, commit };
	}

	/** Returns whether the line belongs to the patch, as the next does. */
	private readHeader(line: string): boolean {
		if (/^(GIT binary patch|Binary files)/.test(line)) {
			// The ids stand for the data.
			this.unhashed += this.blobIds;
			this.endFile();
			this.place = "binary";
		} else if (line.startsWith("index ")) this.blobIds = /^index (\S*)/.exec(line)?.[1]?.replace("..", "") ?? "";
		else if (line.startsWith("--- ")) {
			this.place = "hunks";
			this.oldLeft = this.newLeft = 1;
			return this.readHunks(line);
		} else if (/^[a-z]/i.test(line)) this.take(line);
		else return false;
		return true;
	}

	private readHunks(line: string): boolean {
		if (this.oldLeft !== 0 || this.newLeft !== 0) {
			const [sign] = line;
			if (sign === "-" || sign === " ") this.oldLeft--;
			if (sign === "+" || sign === " ") this.newLeft--;
		} else if (line.startsWith("@@ -")) {
			const [, oldCount = 1, newCount = 1] = RANGES.exec(line) ?? [];
			[this.oldLeft, this.newLeft] = [Number(oldCount), Number(newCount)];
			return true;
		} else if (line.startsWith("diff ")) {
			this.endFile();
			this.place = "header";
		} else return false;
		this.take(line);
		return true;
	}

	private take(line: string): void {
		this.unhashed += this.mode === "verbatim" ? line : line.replace(/[ \t\r\n]+/g, "");
		if (this.unhashed.length > 1 << 16) this.flush();
	}

	private flush(): void {
		this.hash.update(encodeText(this.unhashed));
		this.unhashed = "";
	}

	private endFile(): void {
		if (this.mode !== "unstable") this.addToSum();
	}

	/** The first byte is the least significant. */
	private addToSum(): void {
		this.flush();
		let carry = 0;
		for (const [i, byte] of fromHex(this.hash.hex()).entries()) {
			carry = (carry >> 8) + byte + (this.sum[i] as number);
			this.sum[i] = carry;
		}
		this.hash = this.host.createHash(this.format.name);
	}
}
