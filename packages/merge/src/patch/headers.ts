/**
 * The lines that say which file a patch is for. Git's own form can say more than that of diff(1):
 *
 *     diff --git a/<path> b/<path>                --- <name> <date>
 *     <modes, a rename or a copy>                 +++ <name> <date>
 *     index <id>..<id> <mode>
 *     --- a/<path>
 *     +++ b/<path>
 */

import { badInput, canonicalMode } from "@gitplumb/core/internal";
import type { LineCursor } from "./lines.js";
import type { FileHeader } from "./model.js";
import {
	guessStrip,
	isDatedToEpoch,
	isNullDevice,
	labelName,
	type Naming,
	repeatedName,
	stripped,
	wholeName,
} from "./names.js";

const FIELD =
	/^(---|\+\+\+|(?:old|new|deleted file|new file) mode|(?:copy|rename) (?:from|to)|rename (?:old|new)|(?:dis)?similarity index|index) (.*\n)/s;

export class HeaderReader {
	private readonly cursor: LineCursor;
	private readonly root: string;
	private readonly prefix: string;
	private strip: number | undefined;

	constructor(cursor: LineCursor, { strip, root = "", prefix = "" }: Naming) {
		this.cursor = cursor;
		this.strip = strip;
		this.root = root;
		this.prefix = prefix;
	}

	/** Nothing if the `diff --git` line stands alone, as it may in a message. */
	extended(): FileHeader | undefined {
		const { cursor, strip = 1 } = this;
		const first = cursor.number;
		const usual = this.rooted(repeatedName(cursor.take().slice("diff --git ".length), strip));
		const header: FileHeader = {};
		let event: { kind: string; line: number } | undefined;
		for (let field = FIELD.exec(cursor.peek()); field; cursor.take(), field = FIELD.exec(cursor.peek())) {
			const [, key = "", value = ""] = field;
			const kind = /^(new file|deleted file|copy|rename)/.exec(key)?.[1];
			if (kind && event && kind !== event.kind)
				throw badInput(`inconsistent header lines ${event.line} and ${cursor.number}`);
			if (kind) event ??= { kind, line: cursor.number };
			if (key === "---") this.label(header, "old", value, event?.kind === "new file");
			else if (key === "+++") this.label(header, "new", value, event?.kind === "deleted file");
			else this.field(header, key, value, usual);
		}
		if (header.oldPath === undefined && header.newPath === undefined) {
			const parts = `${strip} leading pathname component${strip === 1 ? "" : "s"}`;
			if (usual === undefined) throw cursor.fault(`git diff header lacks filename information when removing ${parts}`);
			header.oldPath = header.newPath = usual;
		}
		const lacksOld = (header.oldPath === undefined) !== (event?.kind === "new file");
		if (lacksOld || (header.newPath === undefined) !== (event?.kind === "deleted file"))
			throw cursor.fault("git diff header lacks filename information");
		return cursor.number > first + 1 ? header : undefined;
	}

	plain(): FileHeader {
		const { cursor, prefix } = this;
		const [before, after] = [cursor.peek().slice(4), cursor.peek(1).slice(4)] as [string, string];
		const [oldGuess, newGuess] = [before, after].map((text) =>
			isNullDevice(text) ? undefined : guessStrip(labelName(text), prefix),
		);
		if ((oldGuess ?? newGuess) === newGuess) this.strip ??= newGuess;
		const [old, fresh] = [before, after].map((text) =>
			isNullDevice(text) ? undefined : this.rooted(stripped(labelName(text), this.strip ?? 1)),
		);
		// Of `file` and `file.new`, the shorter is meant.
		const name = old !== undefined && fresh?.startsWith(old) ? old : (fresh ?? old);
		if (name === undefined) throw cursor.fault("unable to find filename in patch");
		cursor.take();
		cursor.take();
		const path = name.startsWith("/") ? name : prefix + name;
		const creates = isNullDevice(before) || (!isNullDevice(after) && isDatedToEpoch(before));
		const deletes = !creates && (isNullDevice(after) || isDatedToEpoch(after));
		return { oldPath: creates ? undefined : path, newPath: deletes ? undefined : path };
	}

	private field(header: FileHeader, key: string, value: string, usual: string | undefined): void {
		const [first, second] = key.split(" ");
		if (key === "old mode" || key === "deleted file mode") header.oldMode = this.mode(value);
		else if (key === "new mode" || key === "new file mode") header.newMode = this.mode(value);
		else if (first === "copy" || first === "rename") {
			header.origin = first;
			// These names have no `a/` to drop.
			const path = this.rooted(stripped(wholeName(value), Math.max((this.strip ?? 1) - 1, 0)));
			header[second === "from" || second === "old" ? "oldPath" : "newPath"] = path;
		} else if (key === "index") {
			const [, oldId, newId, mode] = /^([^.]*)\.\.(\S*)(?: (.*))?/s.exec(value) ?? [];
			Object.assign(header, { oldId, newId }, mode && { oldMode: this.mode(mode) });
		} else header.score = Number.parseInt(value, 10) || 0;
		if (key === "new file mode") header.newPath = usual;
		if (key === "deleted file mode") header.oldPath = usual;
	}

	private label(header: FileHeader, side: "old" | "new", text: string, isAbsent: boolean): void {
		const { cursor } = this;
		const known = header[`${side}Path`];
		const refuse = (problem: string): Error => cursor.fault(`git apply: bad git-diff - ${problem}`);
		if (isAbsent && known !== undefined) throw refuse(`expected /dev/null, got ${known}`);
		if (isAbsent && !isNullDevice(text)) throw refuse("expected /dev/null");
		if (isAbsent) return;
		const path = this.rooted(stripped(wholeName(text.replace(/\t.*/s, "")), this.strip ?? 1));
		if (known !== undefined && path !== known) throw refuse(`inconsistent ${side} filename`);
		header[`${side}Path`] = path;
	}

	private mode(text: string): number {
		if (!/^[0-7]+\s/.test(text)) throw this.cursor.fault("invalid mode", text);
		return canonicalMode(Number.parseInt(text, 8));
	}

	private rooted(name: string | undefined): string | undefined {
		return name && this.root + name;
	}
}
