/** `edit <file>`: a text box, since no real editor can run here. */

import { printable } from "@gitplumb/learn/internal";
import { type Command, defineCommand } from "just-bash/browser";
import { byId } from "./dom.js";

/** Nothing if it is cancelled. */
function edited(title: string, text: string): Promise<string | undefined> {
	const [dialog, area] = [byId<HTMLDialogElement>("editor"), byId<HTMLTextAreaElement>("editor-text")];
	byId("editor-title").textContent = printable(title);
	area.value = text;
	dialog.returnValue = "";
	dialog.showModal();
	// A text box turns every line ending into LF.
	const ending = text.includes("\r\n") ? "\r\n" : "\n";
	const saved = (): string => area.value.replace(/[^\n]$/, "$&\n").replaceAll("\n", ending);
	return new Promise((resolve) =>
		dialog.addEventListener("close", () => resolve(dialog.returnValue === "save" ? saved() : undefined), {
			once: true,
		}),
	);
}

export const editCommand: Command = defineCommand("edit", async ([name, ...more], { fs, cwd }) => {
	const ending = (exitCode: number, stderr = ""): { stdout: string; stderr: string; exitCode: number } => ({
		stdout: "",
		stderr,
		exitCode,
	});
	if (name === undefined || more.length > 0) return ending(2, "usage: edit <file>\n");
	const path = fs.resolvePath(cwd, name);
	const text = (await fs.exists(path)) ? await fs.readFile(path) : "";
	if (/[\0\p{Cs}]/u.test(text)) return ending(1, `edit: ${name} is not text: try 'plumb inspect'\n`);
	const changed = await edited(name, text);
	if (changed !== undefined) await fs.writeFile(path, changed);
	return ending(0);
});
