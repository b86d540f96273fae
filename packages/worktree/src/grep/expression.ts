/**
 * Patterns combined. `--not` binds tightest, then `--and`; patterns side by side are alternatives.
 *
 *     -e a --and ( -e b --or --not -e c ) -e d
 */

import { badInput } from "@gitplumb/core/internal";
import { Pattern } from "./pattern.js";

export type Token = Pattern | "and" | "not" | "(" | ")";

export type Expression =
	| Pattern
	| { readonly kind: "not"; readonly operand: Expression }
	| { readonly kind: "and" | "or"; readonly operands: readonly Expression[] };

/** Returns the alternatives at the top. */
export function parseExpression(tokens: readonly Token[]): Expression[] {
	let at = 0;
	const takes = (token: Token): boolean => tokens[at] === token && ++at > 0;
	const single = (): Expression | undefined => {
		const token = tokens[at];
		if (token instanceof Pattern) return tokens[at++] as Pattern;
		if (takes("not")) {
			const operand = single();
			if (!operand)
				throw badInput(`--not ${at < tokens.length ? "followed by non" : "not followed by"} pattern expression`);
			return { kind: "not", operand };
		}
		if (!takes("(")) return undefined;
		const operands = alternatives();
		if (!takes(")")) throw badInput("unmatched ( for expression group");
		return operands.length > 1 ? { kind: "or", operands } : operands[0];
	};
	const conjunction = (): Expression | undefined => {
		const left = single();
		if (!takes("and")) return left;
		if (!left) throw badInput("--and not preceded by pattern expression");
		const right = conjunction();
		if (!right) throw badInput("--and not followed by pattern expression");
		return { kind: "and", operands: [left, right] };
	};
	const alternatives = (): Expression[] => {
		const found: Expression[] = [];
		for (let next = conjunction(); next; next = conjunction()) found.push(next);
		return found;
	};
	const top = alternatives();
	if (at < tokens.length || top.length === 0)
		throw badInput(`incomplete pattern expression group: ${tokens[at] ?? ")"}`);
	return top;
}

export function holds(expression: Expression, line: string): boolean {
	if (expression instanceof Pattern) return expression.matches(line);
	if (expression.kind === "not") return !holds(expression.operand, line);
	return expression.operands[expression.kind === "and" ? "every" : "some"]((operand) => holds(operand, line));
}

/** False only if it holds for no line of a file, given which patterns may occur there. */
export function mayHold(expression: Expression, mayOccur: (pattern: Pattern) => boolean): boolean {
	if (expression instanceof Pattern) return mayOccur(expression);
	if (expression.kind === "not") return true;
	return expression.operands[expression.kind === "and" ? "every" : "some"]((operand) => mayHold(operand, mayOccur));
}

/** The patterns whose match speaks for a line: those under an even number of `--not`, or if `negated` an odd one. */
export function witnesses(expression: Expression, negated: boolean): Pattern[] {
	if (expression instanceof Pattern) return negated ? [] : [expression];
	if (expression.kind === "not") return witnesses(expression.operand, !negated);
	return expression.operands.flatMap((operand) => witnesses(operand, negated));
}
