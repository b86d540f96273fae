/** What Tab offers: commands, their options, files, refs and object ids. */

import { attempt, findRepository, resolvePath } from "@gitplumb/core/internal";
import { TUTOR_WORDS } from "@gitplumb/learn/internal";
import type { Session } from "./session.js";

export async function completions({ machine, shell: { cwd }, context }: Session, line: string): Promise<string[]> {
	const { catalog, host } = machine;
	// If that fails, a command that needs the rest will say so.
	await machine.installRest().catch(() => {});
	const words = (line.split(/[|;&(]/).at(-1) ?? "").trimStart().split(/[\s<>]+/);
	const typed = words.pop() ?? "";
	const [program, name] = words.filter((word) => !word.startsWith("-"));
	const candidates: string[] = [];
	if (program === undefined) candidates.push("plumb", "edit", ...Object.keys(TUTOR_WORDS));
	else if (program === "plumb" && name === undefined)
		candidates.push("--explain", ...catalog.pages().map((page) => page.name));
	else if (program === "plumb" && typed.startsWith("-"))
		candidates.push(
			...Object.keys(catalog.page(name ?? "")?.options ?? {}).map((key) => (key.length > 1 ? `--${key}` : `-${key}`)),
		);
	else {
		const folder = typed.slice(0, typed.lastIndexOf("/") + 1);
		attempt(() => {
			const entries = host.files.list(resolvePath(cwd, folder.replace(/^~\//, `${context.env.HOME}/`) || ".")) ?? [];
			candidates.push(...entries.map((entry) => folder + entry.name + (entry.kind === "directory" ? "/" : "")));
			if (program !== "plumb") return;
			const { refs, objects } = findRepository({ ...context, cwd });
			candidates.push("HEAD", ...refs.list().flatMap((ref) => [ref.name, ref.name.replace(/^refs\/\w+\//, "")]));
			if (/^[\da-f]{2,}$/.test(typed)) candidates.push(...objects.idsWithPrefix(typed));
		});
	}
	// A name that would need quotes is left for the learner to type.
	return [...new Set(candidates)]
		.filter((word) => word.startsWith(typed) && /^[\p{L}\p{N}_@%+=:,./~-]+$/u.test(word))
		.sort();
}
