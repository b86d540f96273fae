/** What the user sees and types. */

import { type Call, usesColor } from "@gitplumb/cli";
import { COLOR_RESET, encodeText, parseColor, shellCall } from "@gitplumb/core/internal";
import type { HunkLine } from "../patch/model.js";
import { type Piece, rangesOf } from "./pieces.js";

const COLORS = {
	"interactive.prompt": "bold blue",
	"interactive.header": "bold",
	"interactive.help": "bold red",
	"interactive.error": "bold red",
	"diff.frag": "cyan",
	"diff.old": "red",
	"diff.new": "green",
	"diff.context": "normal",
};

const SLOTS = { " ": "diff.context", "-": "diff.old", "+": "diff.new" } as const;
const INCOMPLETE = "\\ No newline at end of file\n";

export function plainLines(lines: readonly HunkLine[]): string {
	return lines.map(({ sign, text }) => sign + text + (text.endsWith("\n") ? "" : `\n${INCOMPLETE}`)).join("");
}

export function plainPiece(piece: Piece): string {
	return `@@ ${rangesOf(piece)} @@${piece.heading}\n${plainLines(piece.lines)}`;
}

type Terminal = Pick<Call, "repo" | "stdin" | "stdout">;

export class Screen {
	private readonly call: Terminal;
	private readonly shown: readonly string[];

	constructor(call: Terminal, shown: readonly string[]) {
		this.call = call;
		this.shown = shown;
	}

	write(text: string): void {
		this.call.stdout.write(text);
	}

	say(kind: "header" | "help" | "error", line: string): void {
		this.write(`${this.paint(`interactive.${kind}`, line)}\n`);
	}

	/** Nothing once the input has ended. */
	async ask(question: string, isPainted = true): Promise<string | undefined> {
		this.write(isPainted ? this.paint("interactive.prompt", question) : question);
		return (await this.call.stdin.record("\n"))?.replace(/\r?\n$/, "");
	}

	async confirm(question: string): Promise<boolean> {
		for (;;) {
			const answer = (await this.ask(question)) ?? "n";
			if (/^[yn]/i.test(answer)) return /^y/i.test(answer);
		}
	}

	show(piece: Piece, isPaged = false): void {
		const top = piece.top ?? `${this.paint("diff.frag", `@@ ${rangesOf(piece)} @@`)}${piece.heading}\n`;
		const text = top + piece.lines.map((line) => this.lineOf(line)).join("");
		const { repo, stdout } = this.call;
		const { env, host } = repo.context;
		const pager = env.GIT_PAGER ?? repo.config.string("core.pager") ?? env.PAGER ?? "less";
		if (!isPaged || !stdout.isTerminal || pager === "") this.write(text);
		else {
			stdout.flush();
			const call = shellCall({ ...repo.context, env: { LESS: "FRX", LV: "-c", ...env } }, pager);
			host.programs.run(call, { input: encodeText(text), stdout: "inherit" });
		}
	}

	/** One line for each piece from `start` up to `end`. */
	list(pieces: readonly Piece[], start: number, end: number): void {
		for (const [i, piece] of pieces.slice(start, end).entries()) {
			const change = piece.lines.find(({ sign }) => sign !== " ");
			const summary = `${` ${rangesOf(piece, false)} `.padEnd(20)}${change ? change.sign + change.text : ""}`;
			const mark = { y: "+", n: "-", "": " " }[piece.answer ?? ""];
			this.write(`${mark}${`${start + i + 1}`.padStart(2)}: ${summary.replace(/\n$/, "").slice(0, 80)}\n`);
		}
	}

	/** A line that the user has written has no number. */
	private lineOf(line: HunkLine): string {
		const { number, sign, text } = line;
		if (number > 0) return this.shown.slice(number - 1, text.endsWith("\n") ? number : number + 1).join("");
		return plainLines([line]).replace(/[^\r\n]+/, (visible) => this.paint(SLOTS[sign], visible));
	}

	private paint(slot: keyof typeof COLORS, text: string): string {
		const { repo, stdout } = this.call;
		if (!usesColor(repo, stdout, undefined, `color.${slot.split(".")[0]}`)) return text;
		return parseColor(repo.config.string(`color.${slot}`) ?? COLORS[slot]) + text + COLOR_RESET;
	}
}
