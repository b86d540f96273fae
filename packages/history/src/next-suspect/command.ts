import { type Command, defineCommand } from "@gitplumb/cli";
import { badInput, type ObjectId, shellAssignments } from "@gitplumb/core/internal";
import { pathspecOf } from "@gitplumb/diff/internal";
import { type Suspect, Suspects, stepsFor } from "../bisect/halving.js";
import { readBisection } from "../bisect/session.js";
import { Walk } from "../walk/walk.js";

export const command: Command = defineCommand({
	name: "next-suspect",
	summary: "Do what rev-list --bisect-vars does for the bisection under way, and steer clear of skipped commits",
	usage: [""],
	internal: true,
	options: {},
	run({ repo, stdout }) {
		const { bad, good, skipped, paths, firstParent } = readBisection(repo);
		if (!bad) throw badInput("a bad revision is needed");
		const tips = [{ id: bad }, ...good.map((id) => ({ id, excluded: true }))];
		const suspects = new Suspects(new Walk(repo, { tips, paths: pathspecOf(repo, paths), firstParent, bisects: true }));
		const ranking = skipped.length > 0 ? suspects.ranked() : [suspects.best() ?? []].flat();
		const [best] = ranking;
		const untestable = new Set(skipped);
		const isSkipped = ({ node }: Suspect): boolean => untestable.has(node.id);
		const passedOver = best && isSkipped(best) ? ranking.filter(isSkipped) : [];
		const others = ranking.filter((suspect) => !isSkipped(suspect)).map(({ node }) => node.id);
		stdout.write(
			shellAssignments({
				suspect: suspects.count === 0 ? undefined : passedOver.length > 0 ? pickAway(others, bad) : best?.node.id,
				passed_over: passedOver.map(({ node }) => node.id).join(" "),
				is_empty: suspects.isEmpty,
				left: suspects.count - (best?.reaches ?? 0) - 1,
				steps: stepsFor(suspects.count),
			}),
		);
	},
});

/**
 * The neighbours of a commit that cannot be tested are seldom better, so this does not take the next best. It draws
 * one, with a lean to the better. The dice are the C standard's sample `rand`, so the same state gives the same commit.
 */
function pickAway(ranking: readonly ObjectId[], bad: ObjectId): ObjectId | undefined {
	const range = 32768;
	const draw = ((Math.imul(ranking.length, 1103515245) + 12345) >>> 16) % range;
	const root = (value: number): number => Math.floor(Math.sqrt(value));
	const place = Math.floor((Math.floor((ranking.length * draw) / range) * root(draw)) / root(range));
	return ranking[place] === bad ? ranking[Math.max(place - 1, 0)] : ranking[place];
}
