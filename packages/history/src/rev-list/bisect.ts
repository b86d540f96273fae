/** `--bisect`, `--bisect-all` and `--bisect-vars`. */

import { flag, type OptionValues } from "@gitplumb/cli";
import { type Suspect, Suspects, stepsFor } from "../bisect/halving.js";
import type { Walk } from "../walk/walk.js";

export const bisectOptions = {
	bisect: flag("print only the commit that halves the range, which refs/bisect/ narrows", { final: true }),
	"bisect-all": flag("print each commit with how well it halves the range, the best first", { final: true }),
	"bisect-vars": flag("print the halfway commit and its numbers as shell variables", { final: true }),
};

export interface Halving {
	readonly listed: readonly Suspect[];
	/** What is printed after them. */
	readonly variables: readonly string[];
}

export function halve(walk: Walk, options: OptionValues<typeof bisectOptions>): Halving {
	const suspects = new Suspects(walk);
	const ranking = options["bisect-all"] ? suspects.ranked() : [suspects.best() ?? []].flat();
	const [best] = ranking;
	const listed = ranking.filter(({ node }) => walk.admits(node));
	if (!options["bisect-vars"] || !best) return { listed, variables: [] };
	const { count } = suspects;
	const variables = [
		...(options["bisect-all"] ? ["------"] : []),
		`bisect_rev='${best.node.id}'`,
		`bisect_nr=${count - best.worth - 1}`,
		`bisect_good=${count - best.reaches - 1}`,
		`bisect_bad=${best.reaches - 1}`,
		`bisect_all=${count}`,
		`bisect_steps=${stepsFor(count)}`,
	];
	return { listed: options["bisect-all"] ? listed : [], variables };
}
