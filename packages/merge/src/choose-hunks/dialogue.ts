/** The questions about one file, and what each answer does. */

import { compileRegex, type Repository, trim } from "@gitplumb/core/internal";
import type { Applier } from "./applier.js";
import { editText, reread } from "./edit.js";
import type { Purpose } from "./modes.js";
import { type FileChoice, type Piece, split } from "./pieces.js";
import { plainPiece, type Screen } from "./screen.js";

export interface Session {
	readonly repo: Repository;
	readonly purpose: Purpose;
	readonly screen: Screen;
	readonly applier: Applier;
	/** Whether a file is left as soon as all its pieces have an answer. */
	readonly advances: boolean;
	readonly fileCount: number;
}

export type Exit = "done" | "quit" | "next file" | "previous file";

/** The keys that are not always on offer: what each does, and what it says when it is not. */
const KEYS: Readonly<Record<string, readonly [help: string, refusal: string]>> = {
	j: ["on to the next hunk without an answer", "No other undecided hunk"],
	J: ["on to the next hunk", "No other hunk"],
	k: ["back to the last hunk without an answer", "No other undecided hunk"],
	K: ["back to the hunk before", "No other hunk"],
	g: ["pick a hunk by its number", "No other hunks to goto"],
	"/": ["find a hunk by a regular expression", "No other hunks to search"],
	s: ["cut this hunk where it has unchanged lines", "Sorry, cannot split this hunk"],
	e: ["change this hunk in your editor", "Sorry, cannot edit this hunk"],
	">": ["on to the next file", "No next file"],
	"<": ["back to the file before", "No previous file"],
};

const LISTED_AT_ONCE = 20;

export class Dialogue {
	private readonly session: Session;
	private readonly file: FileChoice;
	private readonly pieces: Piece[];
	private at = 0;
	private onScreen: Piece | undefined;

	constructor(session: Session, file: FileChoice) {
		this.session = session;
		this.file = file;
		this.pieces = file.pieces;
	}

	async run(): Promise<Exit> {
		const { screen, purpose, advances } = this.session;
		const { pieces, file } = this;
		const modes = pieces.find(({ kind, answer }) => kind === "mode change" && answer === "y")?.top ?? "";
		screen.write(file.header.join(modes));
		while (!advances || pieces.some(({ answer }) => !answer)) {
			const { piece } = this;
			if (piece !== this.onScreen) screen.show(piece);
			this.onScreen = piece;
			const keys = this.keysOnOffer();
			const question = `${purpose.verb} ${piece.kind}${purpose.place}${piece.answer ? ` (was: ${piece.answer})` : ""}`;
			const choices = [..."ynqad", ...keys, ..."pP?"].join(",");
			const typed = await screen.ask(`(${this.at + 1}/${pieces.length}) ${question} [${choices}]? `);
			const exit = typed === "" ? undefined : await this.obey(typed ?? "q", keys);
			if (exit) return exit;
		}
		return "done";
	}

	private get piece(): Piece {
		return this.pieces[this.at] as Piece;
	}

	private keysOnOffer(): string {
		const { pieces, piece, session } = this;
		const [open, many] = [this.openFrom(1) !== undefined, pieces.length > 1];
		const offers = {
			k: open,
			K: many,
			j: open,
			J: many,
			"g/": many,
			s: split(piece).length > 1,
			e: piece.kind !== "mode change" && piece.kind !== "deletion",
			"><": !session.advances && session.fileCount > 1,
		};
		return Object.entries(offers)
			.flatMap(([keys, isOffered]) => (isOffered ? keys : []))
			.join("");
	}

	/** The nearest other piece without an answer, in that direction and round the end. */
	private openFrom(direction: 1 | -1): number | undefined {
		for (let distance = 1; distance < this.pieces.length; distance++)
			if (!this.pieces[this.step(distance * direction)]?.answer) return this.step(distance * direction);
		return undefined;
	}

	private step(distance: number): number {
		return (this.at + distance + this.pieces.length) % this.pieces.length;
	}

	private async obey(typed: string, offered: string): Promise<Exit | undefined> {
		const { pieces, piece } = this;
		const { screen } = this.session;
		const key = typed.charAt(0).replace(/[YNQAD]/, (letter) => letter.toLowerCase());
		if (typed.length > 1 && !/^[gG/]/.test(key)) screen.say("error", `Only one letter is expected, got '${typed}'`);
		else if (KEYS[key] && !offered.includes(key) && !("<>".includes(key) && this.session.advances))
			screen.say("error", KEYS[key][1]);
		else if (key === "q") return "quit";
		else if (key === "y" || key === "n") this.answer(key);
		else if (key === "a" || key === "d") {
			for (const later of pieces.slice(this.at)) later.answer ??= key === "a" ? "y" : "n";
			this.at = Math.max(
				pieces.findIndex(({ answer }) => !answer),
				0,
			);
		} else if (key === "j" || key === "k") this.at = this.openFrom(key === "j" ? 1 : -1) as number;
		else if (key === "J" || key === "K") this.at = this.step(key === "J" ? 1 : -1);
		else if (key === "g") await this.goTo(trim(typed.slice(1)));
		else if (key === "/") await this.search(typed.slice(1));
		else if (key === "s") {
			const parts = split(piece);
			pieces.splice(this.at, 1, ...parts);
			screen.say("header", `Split into ${parts.length} hunks.`);
		} else if (key === "e") await this.edit();
		else if (key === "p" || key === "P") screen.show(piece, key === "P");
		else if (key === "?") this.help(offered);
		else if (offered.includes(key)) return key === ">" ? "next file" : "previous file";
		else screen.say("error", `Unknown command '${typed}' (use '?' for help)`);
		return undefined;
	}

	private answer(answer: "y" | "n"): void {
		this.piece.answer = answer;
		this.at = this.openFrom(1) ?? 0;
	}

	private async goTo(typed: string): Promise<void> {
		const { screen } = this.session;
		const { length } = this.pieces;
		let number = typed;
		const first = Number(this.pieces[0]?.kind === "mode change");
		for (let listed = Math.max(this.at - LISTED_AT_ONCE / 2, first); number === ""; listed += LISTED_AT_ONCE) {
			screen.list(this.pieces, listed, listed + LISTED_AT_ONCE);
			const hint = listed + LISTED_AT_ONCE < length ? " (<ret> to see more)" : "";
			const answer = await screen.ask(`go to which hunk${hint}? `, false);
			if (answer === undefined) break;
			number = trim(answer);
		}
		if (!/^\d+$/.test(number)) screen.say("error", `Invalid number: '${number}'`);
		else if (Number(number) > 0 && Number(number) <= length) this.at = Number(number) - 1;
		else screen.say("error", `Sorry, only ${length} hunks available.`);
	}

	private async search(typed: string): Promise<void> {
		const { screen } = this.session;
		const text = typed || (await screen.ask("search for regex? ", false));
		if (!text) return;
		const pattern = compileRegex(text);
		if (!pattern) return screen.say("error", `Malformed search regexp ${text}`);
		const matches = (piece: Piece): boolean =>
			(piece.kind === "mode change" ? (piece.top as string) : plainPiece(piece))
				.split("\n")
				.some((line) => pattern.test(line));
		const found = this.pieces.map((_, i) => this.step(i)).find((i) => matches(this.pieces[i] as Piece));
		if (found === undefined) screen.say("error", "No hunk matches the given pattern");
		else this.at = found;
	}

	private async edit(): Promise<void> {
		const { repo, purpose, applier, screen } = this.session;
		const { piece, pieces, at } = this;
		for (let text = editText(repo, plainPiece(piece), purpose.undoes); text !== ""; ) {
			const edited = reread(piece, text);
			if (!edited) repo.context.notify("error: corrupt patch: a line of the hunk begins with neither a blank, - nor +");
			else if (await applier.fits(this.file, pieces.with(at, edited))) {
				this.onScreen = pieces[at] = edited;
				return this.answer("y");
			}
			if (!(await screen.confirm('Your edited hunk does not apply. Edit again (saying "no" discards!) [y/n]? ')))
				return;
			text = editText(repo, text, purpose.undoes);
		}
	}

	private help(offered: string): void {
		const { screen, purpose } = this.session;
		const lines = [
			`y - ${purpose.verb.toLowerCase()} this hunk${purpose.place}`,
			"n - leave this hunk",
			"q - stop here, and keep the answers so far",
			"a - yes to this hunk and to the rest of the file",
			"d - no to this hunk and to the rest of the file",
			...Object.entries(KEYS).flatMap(([key, [help]]) => (offered.includes(key) ? `${key} - ${help}` : [])),
			"p - show this hunk again",
			"P - the same, in the pager",
			"? - list these keys",
		];
		for (const line of lines) screen.say("help", line);
	}
}
