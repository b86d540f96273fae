/** Values that several formats hold, in words. */

import { corrupt, decodeText, fromLatin1, type Identity, Mode, toLatin1 } from "@gitplumb/core/internal";
import { quoted } from "../printable.js";
import type { Cursor } from "./cursor.js";

const MODES: Readonly<Record<number, string>> = {
	[Mode.file]: "a file",
	[Mode.executable]: "an executable file",
	[Mode.symlink]: "a symbolic link",
	[Mode.directory]: "a directory",
	[Mode.gitlink]: "a submodule",
};

export function describeMode(mode: number): string {
	return `mode ${mode.toString(8)}: ${MODES[mode] ?? "none that Git writes"}`;
}

/** `zone` is such as `+0100`. */
export function describeTime(seconds: number, zone = "UTC"): string {
	const hhmm = Number(zone) || 0;
	const date = new Date((seconds + Math.trunc(hhmm / 100) * 3600 + (hhmm % 100) * 60) * 1000);
	return Number.isNaN(date.getTime())
		? `${seconds} seconds after 1970`
		: `${date.toISOString().replace("T", " ").slice(0, -5)} ${zone}`;
}

export function describeIdentity({ name, email, seconds, zone }: Identity): string {
	return `${name} <${email}>${zone && `, at ${describeTime(seconds, zone)}`}`;
}

/** A wrong signature is marked, and reading goes on: the rest may well be sound. */
export function readSignature(cursor: Cursor, expected: string): void {
	const found = toLatin1(cursor.bytes(expected.length));
	const shown = quoted(decodeText(fromLatin1(expected)));
	cursor.check(found === expected, `signature ${shown}`, `the signature should be ${shown}`);
}

export function readVersion(cursor: Cursor, width: number, known: readonly number[]): number {
	const version = cursor.uint(width);
	if (!known.includes(version)) throw corrupt(`version ${version} is unknown`);
	cursor.say(`version ${version}`);
	return version;
}
