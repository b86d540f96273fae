/** The `trailer.*` settings that say where a new trailer goes, and what happens if there is one already. */

import { type Config, type Context, decodeText, foreignContext, shellCall } from "@gitplumb/core/internal";
import { type TrailerName, type TrailerSyntax, trailerSyntax } from "./trailer-block.js";

const CHOICES = {
	where: ["end", "start", "after", "before"],
	ifexists: ["addIfDifferentNeighbor", "addIfDifferent", "add", "replace", "doNothing"],
	ifmissing: ["add", "doNothing"],
} as const;

type Policy = { readonly [Name in keyof typeof CHOICES]: (typeof CHOICES)[Name][number] };

export interface TrailerRule extends Policy, TrailerName {
	/** Whether it is added without being asked for. */
	readonly isAutomatic: boolean;
	/** Runs the rule's command, if it has one. */
	readonly compute: ((value: string | undefined) => string) | undefined;
}

export interface TrailerRules extends TrailerSyntax {
	readonly usual: Policy;
	readonly named: readonly TrailerRule[];
}

const DEFAULT: Policy = { where: "end", ifexists: "addIfDifferentNeighbor", ifmissing: "add" };

export function trailerRules(context: Context, config: Config): TrailerRules {
	const policy = (section: string, fallback: Policy): Policy => {
		const chosen = <Word extends string>(name: string, words: readonly Word[]): Word | undefined => {
			const text = config.string(`${section}.${name}`);
			const word = words.find((each) => each.toLowerCase() === text?.toLowerCase());
			if (text !== undefined && !word) context.notify(`warning: unknown value '${text}' for key '${section}.${name}'`);
			return word;
		};
		return {
			where: chosen("where", CHOICES.where) ?? fallback.where,
			ifexists: chosen("ifexists", CHOICES.ifexists) ?? fallback.ifexists,
			ifmissing: chosen("ifmissing", CHOICES.ifmissing) ?? fallback.ifmissing,
		};
	};
	const outputOf = (line: string, args: readonly string[]): string => {
		const call = shellCall(foreignContext(context, context.cwd), line, args);
		const { status, stdout } = context.host.programs.run(call, { stdout: "capture", stderr: "inherit" });
		if (status !== 0) context.notify(`error: running trailer command '${line}' failed`);
		return status === 0 ? decodeText(stdout).trim() : "";
	};
	const usual = policy("trailer", DEFAULT);
	const syntax = trailerSyntax(config);
	const named = syntax.named.map(({ alias, key }): TrailerRule => {
		const [cmd, command] = ["cmd", "command"].map((name) => config.string(`trailer.${alias}.${name}`));
		const compute = (value: string | undefined): string =>
			cmd === undefined
				? outputOf(
						(command ?? "").replace("$ARG", (mark) => value ?? mark),
						[],
					)
				: outputOf(cmd, value === undefined ? [] : [value]);
		const hasCommand = cmd !== undefined || command !== undefined;
		const isAutomatic = command !== undefined;
		return { ...policy(`trailer.${alias}`, usual), alias, key, isAutomatic, compute: hasCommand ? compute : undefined };
	});
	return { ...syntax, usual, named };
}
