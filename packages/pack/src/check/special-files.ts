/** What `.gitmodules` and `.gitattributes` must not hold, since Git acts on them as soon as they are checked out. */

import { decodeText, hasCode, LF, type ObjectProblem, parseEntries } from "@gitplumb/core/internal";

export const LARGEST_SPECIAL_FILE: number = 100 * 2 ** 20;
const LONGEST_ATTRIBUTE_LINE = 2048;

export function checkGitattributes(data: Uint8Array): ObjectProblem[] {
	for (let at = 0, end = 0; at < data.length; at = end + 1) {
		end = data.indexOf(LF, at) < 0 ? data.length : data.indexOf(LF, at);
		if (end - at >= LONGEST_ATTRIBUTE_LINE)
			return [{ id: "gitattributesLineLength", message: ".gitattributes has too long lines to parse" }];
	}
	return [];
}

export function checkGitmodules(data: Uint8Array): ObjectProblem[] {
	const problems: ObjectProblem[] = [];
	const refuse = (id: string, what: string, text: string): unknown =>
		problems.push({ id: `gitmodules${id}`, message: `disallowed submodule ${what}: ${text}` });
	const read = (text: string): void => {
		for (const { key, value } of parseEntries(text, { type: "blob", name: ".gitmodules" }, "local")) {
			const [, name, variable] = /^submodule\.(.*)\.([^.]*)$/s.exec(key) ?? [];
			if (name === undefined) continue;
			if (/^$|(^|[\\/])\.\.($|[\\/])/.test(name)) refuse("Name", "name", name);
			if (variable === "url" && value && !isSafeUrl(value)) refuse("Url", "url", value);
			if (variable === "path" && value?.startsWith("-")) refuse("Path", "path", value);
			if (variable === "update" && value?.startsWith("!")) refuse("Update", "update setting", value);
		}
	};
	// What comes before a line that cannot be parsed would still take effect.
	const lines = decodeText(data).split("\n");
	for (let count = lines.length; count > 0; ) {
		try {
			read(lines.slice(0, count).join("\n"));
			break;
		} catch (error) {
			if (!hasCode(error, "BAD_CONFIG")) throw error;
			if (count === lines.length) problems.push({ id: "gitmodulesParse", message: "could not parse gitmodules blob" });
			count = Math.min(count, Number(/line (\d+)/.exec(error.message)?.[1] ?? 0)) - 1;
		}
	}
	return problems;
}

/** A URL must not pass for an option, smuggle a line into a credential helper, or climb into its parent's host name. */
function isSafeUrl(url: string): boolean {
	const hasNewline = /\n|%0a/i.test(url);
	if (url.startsWith("-")) return false;
	const steps = /^(\.\.?[\\/])+/.exec(url)?.[0];
	if (steps !== undefined) return !hasNewline && !(steps.includes("..") && /^[:/]/.test(url.slice(steps.length)));
	if (url.startsWith("git://")) return !hasNewline;
	const address = /^(?:https?|ftps?)(?:::(.*)|:\/\/.*)$/s.exec(url);
	if (!address) return true;
	return !hasNewline && /^[a-z][a-z\d+.-]*:\/\/([^/?#]*@)?[^/?#:@][^/?#@]*([/?#]|$)/i.test(address[1] ?? url);
}
