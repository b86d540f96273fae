/** The atoms about the object that a ref names: its id and size, its headers, its people and its signature. */

import {
	abbreviate,
	badInput,
	type DateStyle,
	decodeText,
	formatDate,
	headerValue,
	type Identity,
	type ObjectId,
	parseDateStyle,
	parseIdentity,
	type Verdict,
	verifySignature,
} from "@gitplumb/core/internal";
import { type Atom, type AtomRequest, type AtomTable, badArgument, numeric, refuseArgument } from "./atom.js";
import type { ObjectFacts } from "./row.js";

/** The values of a header that this type of object has. */
function headers(object: ObjectFacts, type: "commit" | "tag", wanted: string): string[] {
	const all = object.info.type === type ? (object.text?.headers ?? []) : [];
	return all.flatMap(({ name, value }) => (name === wanted ? (value ?? "") : []));
}

function idStyle(request: AtomRequest): (id: ObjectId) => string {
	const { facts, name, argument } = request;
	if (argument === undefined) return (id) => id;
	if (argument === "short") return (id) => facts.object(id, id).short;
	if (!argument.startsWith("short=")) throw badArgument(request);
	const digits = argument.slice("short=".length);
	if (!/^\d+$/.test(digits) || Number(digits) === 0)
		throw badInput(`positive value expected '${digits}' in %(${name}:${argument})`);
	return (id) => abbreviate(facts.repo, id, Number(digits));
}

function idsInHeader(request: AtomRequest): Atom<ObjectFacts> {
	const show = idStyle(request);
	return { text: (object) => headers(object, "commit", request.name).map(show).join(" ") };
}

function tagHeader({ name }: AtomRequest): Atom<ObjectFacts> {
	return { text: (object) => headers(object, "tag", name)[0] ?? "" };
}

const SIGNATURE_PARTS: Readonly<Record<string, (verdict: Verdict | undefined) => string | undefined>> = {
	"": (verdict) => verdict?.output,
	grade: (verdict) => verdict?.grade ?? "N",
	signer: (verdict) => verdict?.signer,
	key: (verdict) => verdict?.key,
	fingerprint: (verdict) => verdict?.fingerprint,
	primarykeyfingerprint: (verdict) => verdict?.primaryFingerprint,
	trustlevel: (verdict) => verdict?.trust ?? "undefined",
};

function personAtoms(role: string): AtomTable<ObjectFacts> {
	const lineOf = ({ text, info }: ObjectFacts): string =>
		(text && headerValue(text, role !== "creator" ? role : info.type === "tag" ? "tagger" : "committer")) ?? "";
	const personOf = (object: ObjectFacts): Identity | undefined => parseIdentity(lineOf(object));
	/** Shows a part of the person, with the help of the words in the argument. */
	const part =
		(allowed: readonly string[], show: (person: Identity, words: readonly string[]) => string) =>
		(request: AtomRequest): Atom<ObjectFacts> => {
			const words = request.argument?.split(",") ?? [];
			const unknown = words.findIndex((word) => !allowed.includes(word));
			if (unknown >= 0) {
				const known = allowed.find((word) => words[unknown]?.startsWith(word)) ?? "";
				throw badArgument(request, words.slice(unknown).join(",").slice(known.length));
			}
			return {
				text(object) {
					const person = personOf(object);
					return person ? show(words.includes("mailmap") ? request.facts.mailmap.map(person) : person, words) : "";
				},
			};
		};
	const table: AtomTable<ObjectFacts> = {
		[role]: ({ argument }) => ({ text: (object) => (argument === undefined ? lineOf(object) : "") }),
		[`${role}date`]: ({ argument, facts }) => {
			const style: DateStyle = argument === undefined ? { kind: "default" } : parseDateStyle(argument);
			const text = (object: ObjectFacts): string => {
				const person = personOf(object);
				return person?.zone ? formatDate(person, style, facts.clock) : "";
			};
			return argument === undefined ? { text, number: (object) => personOf(object)?.seconds ?? 0 } : { text };
		},
	};
	if (role === "creator") return table;
	return {
		...table,
		[`${role}name`]: part(["mailmap"], ({ name }) => name),
		[`${role}email`]: part(["trim", "localpart", "mailmap"], ({ email }, words) =>
			words.includes("localpart") ? email.replace(/@.*/s, "") : words.includes("trim") ? email : `<${email}>`,
		),
	};
}

export const OBJECT_ATOMS: AtomTable<ObjectFacts> = {
	objectname(request) {
		const show = idStyle(request);
		return { text: ({ id }) => show(id) };
	},
	objecttype(request) {
		refuseArgument(request);
		return { text: ({ info }) => info.type };
	},
	objectsize(request) {
		if (request.argument === undefined) return numeric(({ info }) => info.size);
		if (request.argument !== "disk") throw badArgument(request);
		return numeric(({ id, info }) => info && request.facts.repo.objects.footprint(id)?.diskSize);
	},
	deltabase(request) {
		refuseArgument(request);
		const { objects, format } = request.facts.repo;
		return { text: ({ id }) => objects.footprint(id)?.deltaBase ?? format.zero };
	},
	raw(request) {
		if (request.argument === undefined) return { text: ({ data }) => decodeText(data) };
		if (request.argument !== "size") throw badArgument(request);
		return numeric(({ info }) => info.size);
	},
	tree: idsInHeader,
	parent: idsInHeader,
	numparent: () =>
		numeric((object) => (object.info.type === "commit" ? headers(object, "commit", "parent").length : undefined)),
	object: tagHeader,
	type: tagHeader,
	tag: tagHeader,
	signature(request) {
		const { argument = "", facts } = request;
		const show = Object.hasOwn(SIGNATURE_PARTS, argument) ? SIGNATURE_PARTS[argument] : undefined;
		if (!show) throw badArgument(request);
		return {
			text: (object) =>
				object.info.type === "commit"
					? (show(verifySignature(facts.repo, { type: "commit", data: object.data })) ?? "")
					: "",
		};
	},
	...personAtoms("author"),
	...personAtoms("committer"),
	...personAtoms("tagger"),
	...personAtoms("creator"),
};
