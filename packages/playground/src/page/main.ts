/** Joins the terminal and the panels to a session, and reads lines for ever. */

import { attempt, type Context, findRepository } from "@gitplumb/core/internal";
import { LESSONS, painter, printable, type Remark, remarksAsText } from "@gitplumb/learn/internal";
import { completions } from "../shell/completion.js";
import type { Installation } from "../shell/machine.js";
import { HOME, Session } from "../shell/session.js";
import { byId } from "./dom.js";
import { editInDialog } from "./edit-dialog.js";
import { FilePanel } from "./file-panel.js";
import { LessonPanel } from "./lesson-panel.js";
import { LineEditor } from "./line-editor.js";
import { ObjectPanel } from "./object-panel.js";
import { Screen } from "./screen.js";
import { watchTheme } from "./theme.js";

const WELCOME = `This is the real plumb, on a repository in your browser's memory.

Try \`ls\`, \`edit <file>\` or \`plumb help\`. If you are stuck, type \`hint\`.`;

/** The lesson's panel has the long texts, so the terminal only points there. */
function forTerminal(remarks: readonly Remark[]): readonly Remark[] {
	const has = (wanted: Remark["kind"]): boolean => remarks.some(({ kind }) => kind === wanted);
	if (has("title")) return [{ kind: "text", text: WELCOME }];
	if (has("done"))
		return [
			{
				kind: "done",
				text: has("finished")
					? "The lesson is finished. Type `next` to go on."
					: "Done. The next step is in the lesson's panel.",
			},
		];
	return has("pending") && !has("hint") ? [] : remarks;
}

/** The top of the repository that the shell is in, or else of the lesson's. */
function placeOf({ context, shell }: Session): Context {
	let { cwd } = context;
	attempt(() => {
		const { workTree, gitDir } = findRepository({ ...context, cwd: shell.cwd });
		cwd = workTree ?? gitDir.replace(/\/\.git$/, "");
	});
	return { ...context, cwd };
}

/** A terminal takes every key, so some have to be kept from it, or the keyboard could never leave. */
function keepKeyboardFree({ terminal }: Screen, editor: LineEditor): void {
	terminal.attachCustomKeyEventHandler((event) => {
		const { type, key, shiftKey, ctrlKey } = event;
		if (key === "Escape" && type === "keydown") byId("lessons").focus();
		const completes = key === "Tab" && !shiftKey && !editor.isEmpty;
		if (completes) event.preventDefault();
		const isClipboard = ctrlKey && (key === "v" || (key === "c" && terminal.hasSelection()));
		return key === "Tab" ? completes : !isClipboard && key !== "Escape";
	});
	document.addEventListener("keydown", (event) => {
		if (event.key !== "/" || event.target instanceof HTMLTextAreaElement) return;
		event.preventDefault();
		terminal.focus();
	});
}

async function readCommand(editor: LineEditor, { shell }: Session): Promise<string | undefined> {
	let text = await editor.read(`${printable(shell.cwd.replace(HOME, "~"))} $ `);
	while (text !== undefined && shell.isUnfinished(text)) {
		const more = await editor.read("> ");
		text = more === undefined ? undefined : `${text}\n${more}`;
	}
	return text;
}

export async function start(installation: Installation): Promise<never> {
	const session = new Session(installation, editInDialog);
	const screen = new Screen(byId("terminal"));
	const editor = new LineEditor(screen, (line) => completions(session, line));
	const submit = (line: string): void => {
		editor.submit(line);
		screen.terminal.focus();
	};
	const place = (): Context => placeOf(session);
	const lesson = new LessonPanel(session.tutor, submit);
	const objects = new ObjectPanel(place);
	const files = new FilePanel(place, (path) => objects.inspect(path));
	const linked = (): string | undefined => LESSONS.find(({ name }) => `#${name}` === location.hash)?.name;

	const run = async (line: string): Promise<void> => {
		const interruption = new AbortController();
		editor.onInterrupt = (): void => interruption.abort();
		session.shell.setColumns(screen.terminal.cols);
		const { output, remarks } = await session.enter(line, interruption.signal);
		const isNewLesson = remarks.some(({ kind }) => kind === "title");
		if (isNewLesson) {
			screen.clear();
			history.replaceState(null, "", `#${session.tutor.lesson.name}`);
			byId<HTMLInputElement>("with-trees").checked = byId<HTMLInputElement>("with-index").checked =
				!session.tutor.lesson.isAboutHistory;
		}
		screen.print(output);
		screen.print(remarksAsText(forTerminal(remarks), painter(true), screen.terminal.cols).replace(/^\n/, ""));
		lesson.update(isNewLesson);
		files.update(isNewLesson);
		if (remarks.some(({ kind }) => kind === "done") || isNewLesson) objects.inspect(undefined);
		else objects.update();
	};

	watchTheme(() => {
		screen.recolor();
		objects.update();
	});
	keepKeyboardFree(screen, editor);
	// It is not always on, since in that mode xterm.js misses what on-screen keyboards type.
	byId("speaks").addEventListener("change", () => {
		screen.terminal.options.screenReaderMode = byId<HTMLInputElement>("speaks").checked;
	});
	addEventListener("hashchange", () => linked() && submit(`lesson ${linked()}`));
	screen.terminal.focus();
	for (let line: string | undefined = `lesson ${linked() ?? 1}`; ; line = await readCommand(editor, session)) {
		if (line === undefined) continue;
		byId("terminal").ariaBusy = "true";
		await run(line).catch((error) => screen.print(`The playground has met a bug: ${error}`));
		byId("terminal").ariaBusy = "false";
	}
}
