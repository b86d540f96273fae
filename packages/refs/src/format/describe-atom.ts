/** `%(describe)`: a commit's name after the nearest tag, or nothing if it has none. */

import { badInput, hasCode, parseBoolean, peelTo } from "@gitplumb/core/internal";
import { Describer } from "@gitplumb/history/internal";
import { type Atom, type AtomRequest, badArgument } from "./atom.js";
import type { ObjectFacts } from "./row.js";

export function describeAtom(request: AtomRequest): Atom<ObjectFacts> {
	const { repo } = request.facts;
	const words = request.argument?.split(",") ?? [];
	const patterns = { match: [] as string[], exclude: [] as string[] };
	let refs: "annotated" | "tags" = "annotated";
	let abbrev: number | undefined;
	for (const [i, word] of words.entries()) {
		const [, key, value] = /^([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
		const isOn = key === "tags" ? parseBoolean(value ?? null) : undefined;
		if (isOn !== undefined) refs = isOn ? "tags" : "annotated";
		else if (key !== "abbrev" && key !== "match" && key !== "exclude")
			throw badArgument(request, words.slice(i).join(","));
		else if (!value) throw badInput(`${key === "abbrev" ? "argument" : "value"} expected for describe:${key}`);
		else if (key !== "abbrev") patterns[key].push(value);
		else if (/^\d+$/.test(value)) abbrev = Number(value);
		else throw badInput(`positive value expected describe:${word}`);
	}
	let describer: Describer | undefined;
	return {
		text({ id }) {
			const commit = peelTo(repo, id, "commit");
			try {
				describer ??= new Describer(repo, { ...patterns, refs, abbrev });
				return commit === undefined ? "" : describer.describe(commit);
			} catch (error) {
				if (hasCode(error, "UNKNOWN_NAME")) return "";
				throw error;
			}
		},
	};
}
