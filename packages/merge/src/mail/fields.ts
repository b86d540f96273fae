/** From the headers of a message to the author and the subject of a commit. */

import { encodeText, trim } from "@gitplumb/core/internal";

const LONGEST_NAME = 60;

export function squeeze(text: string): string {
	return text.replace(/[ \t\r\n]+/g, " ");
}

/** Without what replies and lists have put before it. */
export function bareSubject(subject: string, keepsOtherBrackets: boolean): string {
	let kept = "";
	for (let rest = subject; ; ) {
		const [start] = /^(?:[ \t:]|re:(?=.)|\[[^\]]*\])/is.exec(rest) ?? [];
		if (start === undefined) return squeeze(trim(kept + rest));
		const isKept = keepsOtherBrackets && start.startsWith("[") && !start.includes("PATCH");
		const length = start.length + Number(isKept && /^[ \t\r\n]/.test(rest.slice(start.length)));
		if (isKept) kept += rest.slice(0, length);
		rest = rest.slice(length);
	}
}

/** Reads `Name <address>`, `address (Name)` and a bare address. */
export function parseSender(header: string): { name: string; email: string } {
	const text = withoutQuoting(squeeze(header));
	const address = /(<)?([^ <@]*@[^ >]*)[ >]?/.exec(text);
	const email = address ? (address[2] as string) : (/<([^>]*)>/.exec(header)?.[1] ?? "");
	const around = address
		? text.slice(0, address.index) + (address[1] ? " " : "") + text.slice(address.index + address[0].length)
		: (/^([^<]*)<.*>/s.exec(header)?.[1] ?? "");
	const name = trim(squeeze(around)).replace(/^\((.*)\)$/s, "$1");
	const isSound = name !== "" && encodeText(name).length <= LONGEST_NAME && !/[@<>]/.test(name);
	return { name: isSound ? name : email, email };
}

/** Quotes go, the parentheses of a comment stay, and in either a backslash stands for the character after it. */
function withoutQuoting(text: string): string {
	let [plain, isQuoted, depth] = ["", false, 0];
	for (let i = 0; i < text.length; i++) {
		const character = text.charAt(i);
		if (character === "\\" && (isQuoted || depth > 0)) plain += text.charAt(++i);
		else if (character === '"' && depth === 0) isQuoted = !isQuoted;
		else {
			if (!isQuoted && character === "(") depth++;
			if (!isQuoted && character === ")" && depth > 0) depth--;
			plain += character;
		}
	}
	return plain;
}
