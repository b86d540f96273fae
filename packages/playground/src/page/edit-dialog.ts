/** A text box, since no real editor can run here. */

import { printable } from "@gitplumb/learn/internal";
import { byId } from "./dom.js";

/** Nothing if it is cancelled. */
export function editInDialog(title: string, text: string): Promise<string | undefined> {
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
