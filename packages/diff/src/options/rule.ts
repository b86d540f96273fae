/** A diff option is a change to the settings. They are applied in order, since later ones undo earlier ones. */

import { badOption, describeOption, type Option, type OptionSettings, type OptionUse } from "@gitplumb/cli";
import type { DiffFormat, DiffSettings } from "./settings.js";

/** The settings, and what can be resolved only once all options have been seen. */
export interface Draft extends DiffSettings {
	colorWhen?: "always" | "never" | "auto";
	pickaxes?: { readonly option: "S" | "G" | "find-object"; readonly text: string }[];
	pickaxeRegex?: boolean;
	quiet?: boolean;
	outputFile?: string;
	/** The user's directory. */
	readonly prefix: string;
}

export interface Rule extends Option<string | boolean> {
	apply(draft: Draft, use: OptionUse): void;
}

type Keys<Type> = { [Key in keyof Draft]-?: Type extends Draft[Key] ? Key : never }[keyof Draft];

function rule(takes: Option["takes"], help: string, apply: Rule["apply"], settings: OptionSettings): Rule {
	return { final: true, ...settings, help, takes, apply, read: ({ value, negated }) => value ?? !negated };
}

export function action(
	help: string,
	apply: (draft: Draft, on: boolean) => unknown,
	settings: OptionSettings = {},
): Rule {
	return rule("nothing", help, (draft, { negated }) => apply(draft, !negated), settings);
}

export function toggle(key: Keys<boolean>, help: string, settings: OptionSettings = {}): Rule {
	return action(help, (draft, on) => Object.assign(draft, { [key]: on }), { final: false, ...settings });
}

export function show(draft: Draft, ...formats: DiffFormat[]): void {
	draft.formats.delete("none");
	for (const name of formats) draft.formats.add(name);
}

export function format(formats: DiffFormat[], help: string, settings: OptionSettings = {}): Rule {
	return action(help, (draft) => show(draft, ...formats), settings);
}

export function valued(
	hint: string,
	help: string,
	apply: (draft: Draft, value: string, use: OptionUse) => unknown,
	settings: OptionSettings = {},
): Rule {
	return { ...rule("value", help, (draft, use) => apply(draft, use.value ?? "", use), settings), hint };
}

/** Its value, if it has one, is stuck to it. */
export function optional(
	hint: string,
	help: string,
	apply: (draft: Draft, value: string | undefined, use: OptionUse) => unknown,
	settings: OptionSettings = {},
): Rule {
	return { ...rule("optional value", help, (draft, use) => apply(draft, use.value, use), settings), hint };
}

export function numberOf({ value = "", spelled }: OptionUse): number {
	if (!/^\d+$/.test(value)) throw badOption(`${describeOption(spelled)} expects a numerical value`);
	return Number(value);
}

export function refuse(problem: string): never {
	throw badOption(problem);
}
