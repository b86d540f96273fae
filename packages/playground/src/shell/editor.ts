/** The playground's editor: `edit <file>` in the shell, and the one that plumb opens for a message. */

import {
	basename,
	decodeText,
	encodeText,
	type Host,
	NO_BYTES,
	type Programs,
	withFile,
} from "@gitplumb/core/internal";
import { type Command, defineCommand, type ExecResult } from "just-bash/browser";

/** Lets the learner change a text. It gives nothing if they cancel. */
export type Editor = (title: string, text: string) => Promise<string | undefined>;

export const EDITOR_NAME = "edit";

/** Before their editor, these only write the draft, which can be done twice. */
export const REPEATABLE = /^(state-file|todo-list|edit-text|config)$/;

export function editCommand(editor: Editor): Command {
	return defineCommand(EDITOR_NAME, async ([name, ...more], { fs, cwd }) => {
		const ending = (exitCode: number, stderr = ""): ExecResult => ({ stdout: "", stderr, exitCode });
		if (name === undefined || more.length > 0) return ending(2, "usage: edit <file>\n");
		const path = fs.resolvePath(cwd, name);
		if (!(await fs.exists(fs.resolvePath(path, "..")))) return ending(1, `edit: ${name}: No such directory\n`);
		const text = (await fs.exists(path)) ? await fs.readFile(path) : "";
		if (/[\0\p{Cs}]/u.test(text)) return ending(1, `edit: ${name} is not text: try 'plumb inspect'\n`);
		const changed = await editor(name, text);
		if (changed !== undefined) await fs.writeFile(path, changed);
		return ending(0);
	});
}

class EditorWanted extends Error {
	readonly title: string;
	readonly draft: string;

	constructor(title: string, draft: string) {
		super();
		this.title = title;
		this.draft = draft;
	}
}

/**
 * A command waits for its editor without returning, which a page cannot do. So it is stopped at that point,
 * and once the learner has finished it is run again, with an editor that only saves their text.
 */
export async function runWithEditor(host: Host, editor: Editor, run: (host: Host) => Promise<number>): Promise<number> {
	const hostWith = (edit: (path: string) => number): Host => {
		const programs: Programs = {
			...host.programs,
			run: (call, streams) =>
				call.args[2] === EDITOR_NAME
					? { status: edit(call.args[3] ?? ""), stdout: NO_BYTES, stderr: NO_BYTES }
					: host.programs.run(call, streams),
		};
		return { ...host, programs };
	};
	const stop = (path: string): never => {
		throw new EditorWanted(basename(path), decodeText(host.files.read(path) ?? NO_BYTES));
	};
	try {
		return await run(hostWith(stop));
	} catch (error) {
		if (!(error instanceof EditorWanted)) throw error;
		const text = await editor(error.title, error.draft);
		const save = (path: string): number => {
			if (text === undefined) return 1;
			withFile(host.files.append(path), (file) => {
				host.files.truncate(path, 0);
				file.write(encodeText(text));
			});
			return 0;
		};
		return run(hostWith(save));
	}
}
