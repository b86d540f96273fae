/** Text is stored with LF. The work tree may have CRLF, as the attributes and `core.autocrlf` decide. */

import { allocate, CR, LF } from "../bytes/bytes.js";
import { bytesOf, type Content, contentOf } from "../bytes/content.js";
import type { Repository } from "../repository/repository.js";
import type { AttributeValue } from "./attributes.js";

export interface LineEndingRule {
	/** Whether the content has to look like text first. */
	readonly detect: boolean;
	readonly inWorkTree: "lf" | "crlf";
}

export interface TextStats {
	readonly crlf: number;
	readonly loneLf: number;
	readonly loneCr: number;
	readonly isBinary: boolean;
}

const DELETE = 0x7f;
const END_OF_FILE = 0x1a;
/** Backspace, tab, form feed and escape. */
const HARMLESS_CONTROLS = [0x08, 0x09, 0x0c, 0x1b];

/** Returns nothing for a path whose line endings are left alone. */
export function lineEndingRule(
	{ config, context }: Repository,
	attributes: ReadonlyMap<string, AttributeValue>,
): LineEndingRule | undefined {
	// `crlf` is the old name of `text`.
	const text = [attributes.get("text"), attributes.get("crlf")].find(
		(value) => typeof value === "boolean" || value === "auto" || value === "input",
	);
	const eol = attributes.get("eol");
	const automatic = config.booleanOr("core.autocrlf", "input") ?? false;
	if (text === false) return undefined;
	if (eol === "lf" || eol === "crlf") return { detect: text === "auto", inWorkTree: eol };
	if (text === undefined && !automatic) return undefined;
	const preferred = config.string("core.eol")?.toLowerCase();
	const wantsCrlf = automatic
		? automatic === true
		: preferred === "crlf" || (preferred !== "lf" && context.host.system.platform === "windows");
	return { detect: text === undefined || text === "auto", inWorkTree: wantsCrlf && text !== "input" ? "crlf" : "lf" };
}

/** With `stopIfBinary`, the counts are incomplete for binary content, which need not be read to its end. */
export function measureText(content: Content, stopIfBinary = false): TextStats {
	let [crlf, lf, cr, nul, printable, unprintable, previous] = [0, 0, 0, 0, 0, 0, -1];
	for (const chunk of content.chunks()) {
		for (let i = 0; i < chunk.length; i++) {
			const byte = chunk[i] as number;
			if (byte >= 0x20 && byte !== DELETE) printable++;
			else if (byte === LF) {
				lf++;
				if (previous === CR) crlf++;
			} else if (byte === CR) cr++;
			else if (HARMLESS_CONTROLS.includes(byte)) printable++;
			else {
				unprintable++;
				if (byte === 0) nul++;
			}
			previous = byte;
		}
		if (stopIfBinary && nul > 0) break;
	}
	// DOS editors ended text files with this character.
	if (previous === END_OF_FILE) unprintable--;
	return {
		crlf,
		loneLf: lf - crlf,
		loneCr: cr - crlf,
		isBinary: cr > crlf || nul > 0 || Math.floor(printable / 128) < unprintable,
	};
}

/** Whether checking out content with these line endings turns its LFs into CRLFs. */
export function gainsCrlf(rule: LineEndingRule, stats: TextStats): boolean {
	return rule.inWorkTree === "crlf" && stats.loneLf > 0 && !(rule.detect && (stats.crlf > 0 || stats.isBinary));
}

export function toLf(content: Content, stats: TextStats): Content {
	const source = bytesOf(content);
	const result = allocate(source.length - stats.crlf);
	for (let i = 0, length = 0; i < source.length; i++)
		if (source[i] !== CR || source[i + 1] !== LF) result[length++] = source[i] as number;
	return contentOf(result);
}

export function toCrlf(content: Content, stats: TextStats): Content {
	const source = bytesOf(content);
	const result = allocate(source.length + stats.loneLf);
	for (let i = 0, length = 0; i < source.length; i++) {
		if (source[i] === LF && source[i - 1] !== CR) result[length++] = CR;
		result[length++] = source[i] as number;
	}
	return contentOf(result);
}
