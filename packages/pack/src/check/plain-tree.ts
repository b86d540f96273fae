/**
 * A quick look that clears nearly every tree, without making a string of each name. It may doubt a sound tree, which
 * then gets the full check, but must never clear an unsound one.
 */

import { decodeText, isAnySpelling, Mode, SPACE } from "@gitplumb/core/internal";

const SLASH = 0x2f;
const DOT = 0x2e;
const ZERO = 0x30;

export type SpecialFile = "gitmodules" | "gitattributes";

export const SPECIAL_FILES: readonly SpecialFile[] = ["gitmodules", "gitattributes"];

/** The bytes without which a name cannot be mistaken for one of Git's own, unless it begins with a dot. */
const ODD = new Uint8Array(256).map((_, byte) => Number(byte >= 0x80 || "/\\~".includes(String.fromCharCode(byte))));

export class TreeScreen {
	private readonly idLength: number;
	private readonly longestName: number;
	private readonly verdicts = new Map<string, SpecialFile | "harmless" | "doubtful">();
	/** Where the names of the entries so far begin. */
	private readonly starts: number[] = [];

	constructor(idLength: number, longestName: number) {
		this.idLength = idLength;
		this.longestName = longestName;
	}

	/** `found` hears where the id of a file lies whose content has to be checked as well. */
	clears(data: Uint8Array, found: (file: SpecialFile, idAt: number) => void): boolean {
		const { idLength, starts } = this;
		const { length } = data;
		let wasDirectory = false;
		for (let at = 0, count = 0; at < length; count++) {
			let mode = 0;
			const modeAt = at;
			for (; at < length && ((data[at] as number) & ~7) === ZERO; at++) mode = (mode << 3) | ((data[at] as number) & 7);
			const isDirectory = mode === Mode.directory;
			const isKnown = isDirectory || mode === Mode.file || mode === Mode.executable || mode === Mode.symlink;
			if (data[at] !== SPACE || at - modeAt !== (isDirectory ? 5 : 6) || !(isKnown || mode === Mode.gitlink))
				return false;
			const start = ++at;
			let odd = Number(data[start] === DOT);
			for (; at < length && data[at] !== 0; at++) odd |= ODD[data[at] as number] as number;
			if (at === start || at - start > this.longestName || at + 1 + idLength > length) return false;
			if (odd) {
				const verdict = this.judge(decodeText(data.subarray(start, at)));
				if (verdict === "doubtful" || mode === Mode.symlink) return false;
				if (verdict !== "harmless") found(verdict, at + 1);
			}
			if ((data[at + 1] as number) + (data[at + 2] as number) + (data[at + 3] as number) === 0) return false;
			if (count > 0) {
				const before = starts[count - 1] as number;
				const shared = sharedLength(data, before, start);
				const [last, next] = [data[before + shared] as number, data[start + shared] as number];
				if (last + next === 0 || (last || (wasDirectory ? SLASH : 0)) >= (next || (isDirectory ? SLASH : 0)))
					return false;
				// A directory sorts as if a slash followed it, so a file of the same name can lie further back.
				for (let i = count - 2; next === 0 && i >= 0; i--) {
					if (sharedLength(data, starts[i] as number, start) < at - start) break;
					if (data[(starts[i] as number) + at - start] === 0) return false;
				}
			}
			starts[count] = start;
			wasDirectory = isDirectory;
			at += 1 + idLength;
		}
		return true;
	}

	private judge(name: string): SpecialFile | "harmless" | "doubtful" {
		let verdict = this.verdicts.get(name);
		if (verdict) return verdict;
		const special = SPECIAL_FILES.filter((word) => isAnySpelling(name, word));
		const isDoubtful = /^\.\.?$|\//.test(name) || isAnySpelling(name, "git") || special.length > 1;
		verdict = isDoubtful ? "doubtful" : (special[0] ?? "harmless");
		this.verdicts.set(name, verdict);
		return verdict;
	}
}

function sharedLength(data: Uint8Array, a: number, b: number): number {
	let length = 0;
	while (data[a + length] === data[b + length] && data[a + length] !== 0) length++;
	return length;
}
