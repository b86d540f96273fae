/**
 * One run of `plumb learn`. The learner types into a real shell, whose prompt calls `plumb tutor`. So the
 * tutor is a new process each time, and what it remembers lies in a file.
 *
 *     plumb-learn-<random>/
 *         start.sh   what the shell reads first
 *         typed      the arguments that plumb has had since the last prompt
 *         progress
 *         home/      see home.ts
 */

import type { Call } from "@gitplumb/cli";
import {
	badInput,
	decodeText,
	encodeText,
	PlumbError,
	programCall,
	readText,
	removeIfPresent,
	withFile,
} from "@gitplumb/core/internal";
import { painter } from "../paint.js";
import { remarksAsText } from "./remarks.js";
import { type Progress, type Remark, type ScriptRunner, Tutor } from "./tutor.js";

export interface Memory extends Progress {
	/** The last line was said to the tutor, and so needs no review. */
	readonly wasAddressed?: boolean;
}

const runScript: ScriptRunner = async (script, context) => {
	const call = programCall(context, "plumb", ["sh", "-c", script]);
	const { status, stderr } = context.host.programs.run(call, { stderr: "capture" });
	const details = decodeText(stderr).split("\n").filter(Boolean);
	if (status !== 0) throw new PlumbError("PROGRAM_FAILED", "could not set up the lesson", details);
};

export class Sitting {
	readonly home: string;
	private readonly call: Pick<Call, "context" | "stdout">;
	private readonly directory: string;

	constructor(call: Pick<Call, "context" | "stdout">, directory: string) {
		this.call = call;
		this.directory = directory;
		this.home = `${directory}/home`;
	}

	tutor(progress?: Progress): Tutor {
		return new Tutor(this.call.context, this.home, runScript, progress);
	}

	/** It fails in any directory that `plumb learn` did not make, since a tutor empties its `home`. */
	recall(): Memory {
		const text = readText(this.call.context.host.files, `${this.directory}/progress`);
		if (!text?.startsWith('{"lesson":')) throw badInput("no lesson is running: start one with 'plumb learn'");
		return JSON.parse(text);
	}

	remember({ lesson, step, finding, isHinted }: Progress, wasAddressed: boolean): void {
		this.write("progress", JSON.stringify({ lesson, step, finding, isHinted, wasAddressed }));
	}

	/** Returns the file's path. */
	write(name: string, text: string): string {
		const { files } = this.call.context.host;
		const [path, draft] = [`${this.directory}/${name}`, `${this.directory}/${name}.new`];
		removeIfPresent(files, draft);
		withFile(files.create(draft, 0o600), (file) => file.write(encodeText(text)));
		files.rename(draft, path);
		return path;
	}

	say(remarks: readonly Remark[]): void {
		const { stdout, context } = this.call;
		const hasColor = stdout.isTerminal && !context.env.NO_COLOR && (context.env.TERM ?? "dumb") !== "dumb";
		stdout.write(remarksAsText(remarks, painter(hasColor), Number(context.env.COLUMNS) || 80));
		stdout.flush();
	}
}
