/** The command line as gitcli(7) describes it. Options and operands come out in the order they were given. */

import { badOption, HelpRequest, UsageError } from "./errors.js";

export interface OptionSyntax {
	readonly long: string | undefined;
	readonly short: string | undefined;
	readonly takes: "nothing" | "value" | "optional value";
	/** Whether `--no-<long>` is understood. */
	readonly negatable: boolean;
	/** How many of the arguments that follow belong to it too. */
	readonly claims?: ((value: string | undefined, following: readonly string[]) => number) | undefined;
	/** Whether `-3` stands for this option with the value 3. */
	readonly numeric?: boolean | undefined;
}

export interface OptionUse<Syntax extends OptionSyntax = OptionSyntax> {
	readonly kind: "option";
	readonly option: Syntax;
	readonly value: string | undefined;
	readonly negated: boolean;
	readonly claimed: readonly string[];
	/** How it was given, in full: `-t` or `--no-deref`. */
	readonly spelled: string;
}

export type Argument<Syntax extends OptionSyntax = OptionSyntax> =
	| OptionUse<Syntax>
	| { readonly kind: "operand"; readonly value: string }
	| { readonly kind: "separator"; readonly value: "--" | "--end-of-options" };

/**
 * With `"stop at operand"`, all that follows the first operand is an operand too. `"whole names"` takes no
 * abbreviated option, which is how Git's commands that walk history or show changes behave.
 */
export type Parsing = "stop at operand" | "whole names";

export function parseArguments<Syntax extends OptionSyntax>(
	args: readonly string[],
	options: readonly Syntax[],
	parsing?: Parsing,
): Argument<Syntax>[] {
	return new Parser(args, options, parsing).parse();
}

/** An option as messages name it: ``switch `t'`` or ``option `path'``. */
export function describeOption(spelled: string): string {
	return spelled.startsWith("--") ? `option \`${spelled.slice(2)}'` : `switch \`${spelled.slice(1)}'`;
}

interface Spelling<Syntax> {
	readonly name: string;
	readonly option: Syntax;
	readonly negated: boolean;
}

class Parser<Syntax extends OptionSyntax> {
	private readonly args: readonly string[];
	private readonly options: readonly Syntax[];
	private readonly parsing: Parsing | undefined;
	private readonly parsed: Argument<Syntax>[] = [];
	private next = 0;

	constructor(args: readonly string[], options: readonly Syntax[], parsing: Parsing | undefined) {
		this.args = args;
		this.options = options;
		this.parsing = parsing;
	}

	parse(): Argument<Syntax>[] {
		if (this.args.length === 1 && this.args[0] === "-h") throw new HelpRequest("usage");
		for (let takesOptions = true; this.next < this.args.length; ) {
			const word = this.args[this.next++] as string;
			if (!takesOptions || word === "-" || !word.startsWith("-")) {
				this.parsed.push({ kind: "operand", value: word });
				takesOptions &&= this.parsing !== "stop at operand";
			} else if (word === "--" || word === "--end-of-options") {
				this.parsed.push({ kind: "separator", value: word });
				takesOptions = false;
			} else if (word.startsWith("--")) this.longOption(word.slice(2));
			else this.shortOptions(word.slice(1));
		}
		return this.parsed;
	}

	private shortOptions(bundle: string): void {
		for (let rest = bundle; rest !== ""; ) {
			const [letter = ""] = rest;
			const option = this.options.find(({ short }) => short === letter);
			const digits = /^\d+/.exec(rest)?.[0];
			const numeric = digits && this.options.find((candidate) => candidate.numeric);
			if (!option && digits && numeric) {
				this.use(numeric, `-${digits}`, digits, false);
				rest = rest.slice(digits.length);
				continue;
			}
			if (rest === bundle && (option?.takes ?? "nothing") === "nothing") this.refuseMissingDash(bundle);
			if (!option)
				throw letter === "h" ? new HelpRequest("usage") : new UsageError(`error: unknown switch \`${letter}'`, true);
			rest = rest.slice(letter.length);
			const stuck = option.takes === "nothing" ? "" : rest;
			this.use(option, `-${letter}`, stuck || undefined, false);
			rest = rest.slice(stuck.length);
		}
	}

	private refuseMissingDash(bundle: string): void {
		if (bundle.length >= 3 && (bundle.startsWith("no-") || this.options.some(({ long }) => long?.startsWith(bundle)))) {
			throw badOption(`did you mean \`--${bundle}\` (with two dashes)?`);
		}
	}

	private longOption(text: string): void {
		if (text === "help" || text === "help-all") throw new HelpRequest(text === "help" ? "manual" : "all");
		const [name = ""] = text.split("=", 1);
		const value = name === text ? undefined : text.slice(name.length + 1);
		const spellings = this.options.flatMap(spellingsOf);
		const exact = spellings.filter((spelling) => spelling.name === name);
		const candidates =
			exact.length > 0 || this.parsing === "whole names"
				? exact.slice(0, 1)
				: spellings.filter((spelling) => spelling.name.startsWith(name));
		const [match, rival] = candidates.slice(-2);
		if (!match) throw new UsageError(`error: unknown option \`${text}'`, true);
		if (rival)
			throw new UsageError(`error: ambiguous option: ${text} (could be --${match.name} or --${rival.name})`, true);
		if (value !== undefined && (match.negated || match.option.takes === "nothing")) {
			throw badOption(`${describeOption(`--${match.name}`)} takes no value`);
		}
		this.use(match.option, `--${match.name}`, value, match.negated);
	}

	private use(option: Syntax, spelled: string, stuck: string | undefined, negated: boolean): void {
		const isSeparate = stuck === undefined && !negated && option.takes === "value";
		const value = isSeparate ? this.args[this.next++] : stuck;
		if (isSeparate && value === undefined) throw badOption(`${describeOption(spelled)} requires a value`);
		const claimed = this.args.slice(this.next, this.next + (option.claims?.(value, this.args.slice(this.next)) ?? 0));
		this.next += claimed.length;
		this.parsed.push({ kind: "option", option, value, negated, claimed, spelled });
	}
}

/** The opposite of an option named `no-deref` is `--deref`, and also `--no-no-deref`. */
function spellingsOf<Syntax extends OptionSyntax>(option: Syntax): Spelling<Syntax>[] {
	const { long, negatable } = option;
	if (long === undefined) return [];
	const opposites = !negatable
		? []
		: long.startsWith("no-")
			? [long.slice("no-".length), `no-${long}`]
			: [`no-${long}`];
	return [{ name: long, option, negated: false }, ...opposites.map((name) => ({ name, option, negated: true }))];
}
