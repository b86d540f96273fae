import type { Call, OptionValues } from "@gitplumb/cli";
import { compileRegex } from "@gitplumb/core/internal";
import type { allOptions } from "./options.js";

/** One job for `config`, whether it was asked for by a subcommand or in the older way. */
export interface Request {
	readonly call: Omit<Call, "options">;
	readonly options: Partial<OptionValues<typeof allOptions>>;
}

/** A failure for which `config` has an exit status of its own. */
export class ConfigFailure extends Error {
	readonly status: number;

	constructor(status: number, message: string) {
		super(message);
		this.status = status;
	}
}

export const Status = {
	invalidKey: 1,
	incompleteKey: 2,
	cannotWrite: 4,
	nothingSet: 5,
	invalidPattern: 6,
	noLock: 255,
} as const;

/** The test that `--value` and `--fixed-value` describe. */
export function valueTest({ options }: Request): ((value: string | null) => boolean) | undefined {
	const pattern = options.value;
	if (pattern === undefined) return undefined;
	if (options["fixed-value"]) return (value) => (value ?? "") === pattern;
	const isNegated = pattern.startsWith("!");
	const regex = compileRegex(pattern.slice(Number(isNegated)));
	if (!regex) throw new ConfigFailure(Status.invalidPattern, `invalid pattern: ${pattern.slice(Number(isNegated))}`);
	return (value) => regex.test(value ?? "") !== isNegated;
}
