/** The atoms about a ref itself: its name, its upstream, and its place in history. */

import { badInput, CommitPool, findObject, mapThroughRefspecs, type ObjectId, peelTo } from "@gitplumb/core/internal";
import { aheadBehind } from "@gitplumb/history/internal";
import { type Counterpart, counterpartOf, upstreamState } from "../branches/upstream.js";
import { type Atom, type AtomRequest, type AtomTable, badArgument, refuseArgument } from "./atom.js";
import type { Facts, Row } from "./row.js";

const BRANCHES = "refs/heads/";

export const REF_ATOMS: AtomTable<Row> = {
	refname(request) {
		const show = nameStyle(request);
		return { text: ({ name, label }) => label ?? show(name) };
	},
	symref(request) {
		const show = nameStyle(request);
		return { text: ({ target }) => (target === undefined ? "" : show(target)) };
	},
	HEAD(request) {
		refuseArgument(request);
		return { text: ({ name }) => (name === request.facts.head ? "*" : " ") };
	},
	flag: ({ facts }) => ({
		text: (row) => [row.target === undefined ? [] : "symref", isPacked(facts, row) ? "packed" : []].flat().join(","),
	}),
	worktreepath: ({ facts }) => ({ text: ({ name }) => facts.worktreeOf(name) ?? "" }),
	upstream: (request) => counterpartAtom(request, "upstream"),
	push: (request) => counterpartAtom(request, "push"),
	"ahead-behind"(request) {
		const { facts } = request;
		const base = commitArgument(request);
		const known = new Map<ObjectId, string>();
		const measure = (id: ObjectId): string => {
			const { ahead, behind } = aheadBehind(facts.repo, id, base);
			known.set(id, `${ahead} ${behind}`);
			return `${ahead} ${behind}`;
		};
		return {
			text(row) {
				const id = facts.commitOf(row);
				return id === undefined ? "" : (known.get(id) ?? measure(id));
			},
		};
	},
	"is-base"(request) {
		const tip = commitArgument(request);
		let base: { row: Row | undefined } | undefined;
		return {
			text(row) {
				base ??= { row: likeliestBase(request.facts, tip) };
				return row === base.row ? `(${request.argument})` : "";
			},
		};
	},
};

function nameStyle(request: AtomRequest): (name: string) => string {
	const { argument, facts } = request;
	if (argument === undefined) return (name) => name;
	if (argument === "short") return (name) => facts.shortName(name);
	const [, side, digits = ""] = /^([lr]?)strip=(.*)$/s.exec(argument) ?? [];
	if (side === undefined) throw badArgument(request);
	if (!/^[+-]?\d+$/.test(digits)) throw badInput(`Integer value expected refname:${side || "l"}strip=${digits}`);
	const count = Number(digits);
	if (side !== "r") return (name) => name.split("/").slice(count).join("/");
	return (name) =>
		name
			.split("/")
			.slice(0, -count || undefined)
			.join("/");
}

function isPacked({ repo }: Facts, { name, target }: Row): boolean {
	return repo.refFormat === "files" && !repo.files.lstat(repo.gitPath(target ?? name));
}

function counterpartAtom(request: AtomRequest, counterpart: Counterpart): Atom<Row> {
	const { repo } = request.facts;
	const { config } = repo;
	const words = request.argument?.split(",") ?? [];
	const [open, close] = words.includes("nobracket") ? ["", ""] : ["[", "]"];
	const remoteOf = (branch: string): string | undefined =>
		(counterpart === "push" ? [`branch.${branch}.pushRemote`, "remote.pushDefault"] : [])
			.concat(`branch.${branch}.remote`)
			.map((key) => config.string(key))
			.find((remote) => remote !== undefined);
	const views: Record<string, (branch: string) => string | undefined> = {
		track(branch) {
			const { gone, ahead, behind } = upstreamState(repo, branch, { counterpart }) ?? {};
			const parts = [gone && "gone", ahead && `ahead ${ahead}`, behind && `behind ${behind}`].filter(Boolean);
			return parts.length > 0 ? open + parts.join(", ") + close : "";
		},
		trackshort(branch) {
			const state = upstreamState(repo, branch, { counterpart });
			return !state || state.gone ? "" : (state.behind ? "<" : "") + (state.ahead ? ">" : "") || "=";
		},
		remotename: remoteOf,
		remoteref: (branch) =>
			counterpart === "upstream"
				? config.strings(`branch.${branch}.merge`)[0]
				: mapThroughRefspecs(config.strings(`remote.${remoteOf(branch) ?? "origin"}.push`), BRANCHES + branch),
	};
	let view: (branch: string, name: string) => string | undefined = (_, name) => name;
	for (const word of words.filter((word) => word !== "nobracket")) {
		const style = Object.hasOwn(views, word) ? undefined : nameStyle({ ...request, argument: word });
		view = style ? (_, name) => style(name) : (views[word] as typeof view);
	}
	// A push has a remote even where no remote-tracking branch mirrors its destination.
	const needsName = counterpart === "upstream" || (view !== views.remotename && view !== views.remoteref);
	return {
		text({ name }) {
			if (!name.startsWith(BRANCHES)) return "";
			const branch = name.slice(BRANCHES.length);
			const other = needsName ? counterpartOf(repo, branch, counterpart) : "";
			return other === undefined ? "" : (view(branch, other) ?? "");
		},
	};
}

function commitArgument({ facts: { repo }, name, argument }: AtomRequest): ObjectId {
	if (argument === undefined) throw badInput(`expected format: %(${name}:<committish>)`);
	const id = findObject(repo, argument, { prefer: "committish" })?.id;
	const commit = id && peelTo(repo, id, "commit");
	if (!commit) throw badInput(`failed to find '${argument}'`);
	return commit;
}

/** The first of the rows whose line of first parents meets that of `tip` soonest. */
function likeliestBase(facts: Facts, tip: ObjectId): Row | undefined {
	const pool = new CommitPool(facts.repo);
	const firstParent = (id: ObjectId): ObjectId | undefined => pool.get(id).parents[0]?.id;
	const owners = new Map<ObjectId, Row>();
	for (const row of facts.rows) {
		for (let id = facts.commitOf(row); id !== undefined && !owners.has(id); id = firstParent(id)) owners.set(id, row);
	}
	const passed = new Set<ObjectId>();
	for (let id: ObjectId | undefined = tip; id !== undefined && !passed.has(id); id = firstParent(id)) {
		if (owners.has(id)) return owners.get(id);
		passed.add(id);
	}
	return undefined;
}
