/** Diff drivers: what the `diff` attribute and the `diff.<driver>.*` variables say about a kind of file. */

import { type AttributeValue, badInput, type Config, compileRegex } from "@gitplumb/core/internal";
import { LANGUAGES, wordsOf } from "./languages.js";

/** Returns the text for a hunk's header, if a function or a section starts on this line. */
export type HeadingFinder = (line: string) => string | undefined;

export interface Driver {
	/** Unset, the content decides. */
	readonly binary?: boolean | undefined;
	readonly textconv?: string | undefined;
	readonly command?: string | undefined;
	readonly trustExitCode?: boolean | undefined;
	readonly algorithm?: string | undefined;
	readonly findHeading?: HeadingFinder | undefined;
	readonly words?: (() => RegExp) | undefined;
}

export function loadDriver(config: Config, attribute: AttributeValue): Driver {
	if (typeof attribute === "boolean") return { binary: !attribute };
	const language = attribute !== undefined && Object.hasOwn(LANGUAGES, attribute) ? LANGUAGES[attribute] : undefined;
	const name =
		attribute !== undefined && (language || config.subsections("diff").includes(attribute)) ? attribute : "default";
	const setting = (key: string): string | undefined => config.string(`diff.${name}.${key}`);
	const binary = config.booleanOr(`diff.${name}.binary`, "auto");
	const extended = setting("xfuncname");
	const headings = extended ?? setting("funcname");
	const words = setting("wordRegex");
	const rules = headings === undefined ? language?.headings : parseHeadingRules(headings, extended === undefined);
	const findHeading = (line: string): string | undefined => {
		for (const { pattern, rejects } of rules ?? []) {
			const match = pattern.exec(line);
			if (match) return rejects ? undefined : (match[1] ?? match[0]);
		}
		return undefined;
	};
	return {
		binary: binary === "auto" ? undefined : binary,
		textconv: setting("textconv"),
		command: setting("command"),
		trustExitCode: config.boolean(`diff.${name}.trustExitCode`),
		algorithm: setting("algorithm"),
		findHeading: rules && findHeading,
		words:
			words !== undefined ? (): RegExp => compileWordPattern(words) : language && ((): RegExp => wordsOf(language)),
	};
}

export interface HeadingRule {
	/** Its first group is the heading, or else all that it matches. */
	readonly pattern: RegExp;
	/** A line that matches is no heading, whatever later rules say. */
	readonly rejects?: boolean;
}

function parseHeadingRules(text: string, basic: boolean): HeadingRule[] {
	return text.split("\n").map((line, i, all) => {
		const rejects = line.startsWith("!");
		if (rejects && i === all.length - 1) throw badInput(`Last expression must not be negated: ${line}`);
		const pattern = compileRegex(line.slice(Number(rejects)), { basic });
		if (!pattern) throw badInput(`Invalid regexp to look for hunk header: ${line.slice(Number(rejects))}`);
		return { pattern, rejects };
	});
}

export function compileWordPattern(text: string): RegExp {
	const pattern = compileLinePattern(text);
	if (!pattern) throw badInput(`invalid regular expression: ${text}`);
	return pattern;
}

/** An extended expression for searching many lines at once. Only LF ends a line, and no match crosses one. */
export function compileLinePattern(text: string, ignoreCase = false): RegExp | undefined {
	const whole = compileRegex(text, { ignoreCase });
	const outsideSets: Readonly<Record<string, string>> = { ".": "[^\\n]", "^": "(?<![^\\n])", $: "(?![^\\n])" };
	const source = whole?.source.replace(/\\.|\[(?:\\.|[^\]])*\]|[.^$]/gs, (token) =>
		token.startsWith("[^") ? `(?:(?!\\n)${token})` : (outsideSets[token] ?? token),
	);
	return source === undefined ? undefined : new RegExp(source, ignoreCase ? "giu" : "gu");
}
