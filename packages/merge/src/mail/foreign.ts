/** The patch files of StGit and Mercurial, told from mail and turned into it. */

import { badInput, type Context, clockOf, formatDate, splitLines } from "@gitplumb/core/internal";

export const PATCH_FORMATS = ["mbox", "mboxrd", "stgit", "stgit-series", "hg"] as const;

export type PatchFormat = (typeof PATCH_FORMATS)[number];

export function detectFormat(text: string): PatchFormat | undefined {
	const lines = text.replace(/^[\r\n]+/, "").split(/\r?\n/, 1000);
	const [first = "", second, third = ""] = lines;
	if (/^From:? /.test(first)) return "mbox";
	if (first.startsWith("# This series applies on GIT commit")) return "stgit-series";
	if (first === "# HG changeset patch") return "hg";
	if (first !== "" && second === "" && /^(From|Author|Date):/.test(third)) return "stgit";
	const headers = lines.includes("") ? lines.slice(0, lines.indexOf("")) : lines;
	return headers.every((line) => /^([ \t]|[!-9;-~]+:)/.test(line)) ? "mbox" : undefined;
}

/** The subject comes first, and a few headers may follow it. */
export function mailFromStgit(text: string): string {
	const lines = splitLines(text);
	let headers = "";
	let hasSubject = false;
	for (const [i, line] of lines.entries()) {
		if (line.trim() === "") continue;
		if (line.startsWith("Author:")) headers += line.replace("Author", "From");
		else if (/^(From|Date)/.test(line)) headers += line;
		else if (hasSubject) return `${headers}\n${lines.slice(i).join("")}`;
		else {
			headers += `Subject: ${line}`;
			hasSubject = true;
		}
	}
	return headers;
}

/** The headers are comments. A date is in seconds, followed by how many its zone is west of Greenwich. */
export function mailFromHg(context: Context, text: string): string {
	const [comments = ""] = /^(?:# .*\n)*/.exec(text) ?? [];
	const headers = splitLines(comments).map((line) => {
		if (line.startsWith("# User ")) return line.replace("# User", "From:");
		if (!line.startsWith("# Date ")) return "";
		const [, seconds, west] = /^# Date (\d+) (-?\d+)\s*$/.exec(line) ?? [];
		if (seconds === undefined) throw badInput("invalid Date line");
		const minutes = Math.floor(Math.abs(Number(west)) / 60);
		const zone = (Number(west) > 0 ? "-" : "+") + `${Math.floor(minutes / 60) * 100 + (minutes % 60)}`.padStart(4, "0");
		return `Date: ${formatDate({ seconds: Number(seconds), zone }, { kind: "rfc" }, clockOf(context))}\n`;
	});
	return `${headers.join("")}\n${text.slice(comments.length)}`;
}
