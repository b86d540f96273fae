import { badInput } from "@gitplumb/core/internal";
import { formatTrailers } from "./trailers.js";

/** Each is `<key>: <value>` or `<key>=<value>`. One that is the last line already is not repeated. */
export function addTrailers(text: string, trailers: readonly string[]): string {
	// Comments at the end, such as a merge's list of conflicts, stay below the trailers.
	const [, body = "", comments = ""] = /^(.*?)((?:\n+#[^\n]*)*\n*)$/s.exec(text) ?? [];
	let message = body && `${body}\n`;
	for (const typed of trailers) {
		const [, key, value = ""] = /^\s*([\w-]+)\s*(?:[=:](.*))?$/s.exec(typed) ?? [];
		if (key === undefined) throw badInput(`empty trailer token in trailer '${typed}'`);
		const line = `${key}: ${value.trim()}\n`;
		const isBlock = formatTrailers(message || "\n", []) !== "" || /^\n\n./.test(message);
		// An empty message keeps room for a subject.
		if (!`\n${message}`.endsWith(`\n${line}`)) message += (message === "" ? "\n\n" : isBlock ? "" : "\n") + line;
	}
	return message + (comments.includes("#") ? comments.slice(1) : "");
}
