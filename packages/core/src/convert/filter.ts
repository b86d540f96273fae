/** The `filter` attribute: programs that `filter.<name>.*` configures convert a file's content. */

import { bytesOf, type Content, contentOf } from "../bytes/content.js";
import { hasCode, PlumbError } from "../errors.js";
import { shellCall } from "../programs/call.js";
import type { Repository } from "../repository/repository.js";
import { shellQuote } from "../text/quoting.js";
import { type FilterDirection, FilterProcess } from "./filter-process.js";

/** A filter that is absent or fails leaves the content as it is, unless it is `required`. */
export function applyFilter(
	repo: Repository,
	name: string,
	direction: FilterDirection,
	path: string,
	content: Content,
): Content {
	const process = repo.config.string(`filter.${name}.process`);
	const command = repo.config.string(`filter.${name}.${direction}`);
	let result: Uint8Array | undefined;
	if (process) result = askProcess(repo, process, direction, path, content);
	else if (command && process === undefined) result = runCommand(repo, command, path, content);
	if (result) return contentOf(result);
	if (!repo.config.boolean(`filter.${name}.required`)) return content;
	throw new PlumbError(
		"PROGRAM_FAILED",
		`${path}: ${direction} filter ${direction === "clean" ? `'${name}'` : name} failed`,
	);
}

function runCommand({ context }: Repository, command: string, path: string, content: Content): Uint8Array | undefined {
	const line = command.replace(/%([%f])/g, (_, letter) => (letter === "f" ? shellQuote(path) : "%"));
	const { status, stdout } = context.host.programs.run(shellCall(context, line), { input: bytesOf(content) });
	if (status === 0) return stdout;
	context.notify(`error: external filter '${command}' failed ${status}`);
	context.notify(`error: external filter '${command}' failed`);
	return undefined;
}

function askProcess(
	repo: Repository,
	command: string,
	direction: FilterDirection,
	path: string,
	content: Content,
): Uint8Array | undefined {
	const { context, filterProcesses } = repo;
	const running = filterProcesses.get(command);
	const filter = running ?? new FilterProcess(context.host.programs.converse(shellCall(context, command)));
	try {
		if (!running) filter.greet();
		filterProcesses.set(command, filter);
		return filter.can(direction) ? filter.convert(direction, path, content) : undefined;
	} catch (error) {
		// The conversation has broken off somewhere in the middle, so the next file starts a new one.
		const wasGreeted = filterProcesses.delete(command);
		filter.close(true);
		if (!hasCode(error, "PROGRAM_FAILED")) throw error;
		if (!wasGreeted) throw error.causing(`initialization for subprocess '${command}' failed`);
		context.notify(`error: ${error.message}`);
		context.notify(`error: external filter '${command}' failed`);
		return undefined;
	}
}
