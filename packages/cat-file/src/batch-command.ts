/** `--batch-command`: each line says what is wanted of an object. */

import { badInput, isSpace, parseBoolean } from "@gitplumb/core/internal";
import type { Batch } from "./batch.js";

/** With `buffers`, requests wait until `flush` or the end of the input. */
export async function serveCommands(batch: Batch, lines: AsyncIterable<string>, buffers: boolean): Promise<void> {
	const waiting: (() => void)[] = [];
	const flush = (): void => {
		for (const request of waiting.splice(0)) request();
	};
	for await (const line of lines) {
		const request = parseRequest(batch, line);
		if (request) waiting.push(request);
		else if (!buffers) throw badInput("flush is only for --buffer mode");
		if (!request || !buffers) flush();
	}
	flush();
}

/** Returns nothing for `flush`. */
function parseRequest(batch: Batch, line: string): (() => void) | undefined {
	if (line === "") throw badInput("empty command in input");
	if (isSpace(line[0])) throw badInput(`whitespace before command: '${line}'`);
	const [, verb, rest = ""] = /^(contents|info|flush|mailmap)(.*)$/s.exec(line) ?? [];
	if (verb === undefined) throw badInput(`unknown command: '${line}'`);
	if (verb === "flush") {
		if (rest !== "") throw badInput("flush takes no arguments");
		return undefined;
	}
	if (!rest.startsWith(" ")) throw badInput(`${verb} requires arguments`);
	const argument = rest.slice(1);
	if (verb !== "mailmap") return () => batch.answer(argument, verb === "contents");
	return () => {
		const isOn = parseBoolean(argument);
		if (isOn === undefined) throw badInput(`mailmap: invalid boolean '${argument}'`);
		batch.presenter.usesMailmap = isOn;
	};
}
