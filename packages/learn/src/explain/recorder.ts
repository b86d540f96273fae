/**
 * Runs a call and records what it does. A call hands its own name down in a variable, so that the calls of a
 * script, of a hook or of a nested script all find their place, in whatever process they run.
 */

import { type Command, runCommand, type Surroundings } from "@gitplumb/cli";
import {
	attempt,
	concatBytes,
	decodeText,
	type Environment,
	type Files,
	type Hash,
	type Host,
	randomName,
} from "@gitplumb/core/internal";
import { PATH_IN_WORD } from "./command-line.js";
import type { CallEvent, Event, ExitEvent, Recorded, Stream } from "./events.js";
import { watchedHost } from "./watched-host.js";
import { Witness } from "./witness.js";

export type Recorder = (event: Recorded) => void;

/** Input and output are kept up to this size. */
const SHORT = 4096;
const CARRIES_SECRETS = /^credential/;
/** Set by plumb on the way, and of no use to someone who repeats a call. */
const PLUMBS_OWN = /^GIT_(PREFIX|PAGER_IN_USE|EXEC_PATH)$/;

export interface OpenCall {
	/** The environment to run it with. */
	readonly env: Environment;
	tell(event: Event): void;
	end(status: number): void;
}

export function beginCall(
	record: Recorder,
	kind: CallEvent["kind"],
	args: readonly string[],
	{ cwd, env }: Pick<Surroundings, "cwd" | "env">,
): OpenCall {
	const call = randomName() + randomName();
	const tell = (event: Event): void => record({ ...event, call });
	const variables = Object.entries(env).flatMap(([name, value]) =>
		name.startsWith("GIT_") && !PLUMBS_OWN.test(name) && value !== undefined ? [[name, value]] : [],
	);
	tell({ event: "call", kind, parent: env.PLUMB_EXPLAIN_CALL, args, cwd, env: Object.fromEntries(variables) });
	return { env: { ...env, PLUMB_EXPLAIN_CALL: call }, tell, end: (status) => tell({ event: "exit", status }) };
}

/** As `runCommand`. */
export async function runExplained(
	record: Recorder,
	command: Command,
	args: readonly string[],
	surroundings: Surroundings,
): Promise<number> {
	const { env, tell } = beginCall(record, "command", [command.name, ...args], surroundings);
	const witness = new Witness(tell, args);
	const kept = CARRIES_SECRETS.test(command.name) ? 0 : SHORT;
	const [input, output] = [new Sample(surroundings.host, kept), new Sample(surroundings.host, kept)];
	const operand = shortOperand(surroundings.host.files, args);
	let wantedInput = false;
	try {
		const status = await runCommand(command, args, {
			...surroundings,
			env,
			host: watchedHost(surroundings.host, (event) => witness.see(event)),
			observer: (event) => witness.hear(event),
			async stdin(into) {
				const length = await surroundings.stdin(into);
				wantedInput = true;
				input.add(into.subarray(0, length));
				return length;
			},
			stdout: {
				isTerminal: () => surroundings.stdout.isTerminal(),
				write(bytes): void {
					output.add(bytes);
					surroundings.stdout.write(bytes);
				},
			},
		});
		tell({
			event: "exit",
			status,
			input: wantedInput ? input.end() : undefined,
			output: output.end(),
			operand: operand && !witness.changed.has(operand.path) ? operand : undefined,
			unusedVariables: Object.keys(env).filter((name) => witness.hasNoUseFor(name)),
			objectsRead: witness.objectsRead,
		});
		return status;
	} catch (error) {
		if (witness.changed.size === 0) tell({ event: "abandoned" });
		throw error;
	}
}

/** A script passes a message in a scratch file, which is gone by the time that anyone reads of the call. */
function shortOperand(files: Files, args: readonly string[]): ExitEvent["operand"] {
	let operand: ExitEvent["operand"];
	for (const path of args.flatMap((word) => PATH_IN_WORD.exec(word)?.[2] ?? [])) {
		attempt(() => {
			const stat = /^\/(dev|proc)\//.test(path) ? undefined : files.stat(path);
			const bytes = stat?.kind === "file" && stat.size <= SHORT && files.read(path);
			if (bytes) operand ??= { path, text: decodeText(bytes) };
		});
	}
	return operand;
}

/** Counts the bytes of a stream, and keeps them if they are few. */
class Sample {
	private size = 0;
	private readonly pieces: Uint8Array[] = [];
	private readonly hash: Hash;
	private readonly limit: number;

	constructor(host: Host, limit: number) {
		this.hash = host.createHash("sha1");
		this.limit = limit;
	}

	add(bytes: Uint8Array): void {
		this.size += bytes.length;
		if (this.limit > 0) this.hash.update(bytes);
		if (this.size <= this.limit) this.pieces.push(new Uint8Array(bytes));
	}

	end(): Stream {
		const { size, limit, pieces, hash } = this;
		return { size, text: size <= limit ? decodeText(concatBytes(pieces)) : undefined, hash: hash.hex() };
	}
}
