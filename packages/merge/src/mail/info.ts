/** The lines that `mailinfo` prints, and that `am` keeps in its file `info`. */

import type { Letter } from "./letter.js";

export function formatInfo({ author, subject, date }: Letter): string {
	const lines = [
		...(author ? [`Author: ${author.name}`, `Email: ${author.email}`] : []),
		...(subject?.split("\n").map((line) => `Subject: ${line}`) ?? []),
		...(date === undefined ? [] : [`Date: ${date}`]),
	];
	return [...lines, "", ""].join("\n").replace(/^\n\n$/, "\n");
}

export function infoField(info: string, name: "Author" | "Email" | "Subject" | "Date"): string {
	const lines = info.split("\n").filter((line) => line.startsWith(`${name}: `));
	return lines.map((line) => line.slice(name.length + 2)).join("\n");
}
