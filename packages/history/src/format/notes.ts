/** The notes on commits. A notes ref leads to a tree whose file names are the ids of the objects noted. */

import {
	compileGlob,
	decodeText,
	findObject,
	hasWildcard,
	type ObjectId,
	peelTo,
	type Repository,
	readTree,
} from "@gitplumb/core/internal";

const USUAL_REF = "refs/notes/commits";

/** The refs whose notes are shown unless others are asked for. They may be patterns. */
export function defaultNotesRefs({ config, context: { env } }: Repository): string[] {
	const more =
		env.GIT_NOTES_DISPLAY_REF?.split(":").filter((name) => name !== "") ?? config.strings("notes.displayRef");
	return [env.GIT_NOTES_REF ?? config.string("core.notesRef") ?? USUAL_REF, ...more];
}

export function notesRefOf(name: string): string {
	return name.startsWith("refs/notes/") ? name : `refs/${name.startsWith("notes/") ? "" : "notes/"}${name}`;
}

export class Notes {
	private readonly repo: Repository;
	private readonly roots: readonly { ref: string; tree: ObjectId }[];
	private readonly trees = new Map<ObjectId, Map<string, ObjectId>>();

	constructor(repo: Repository, patterns: readonly string[]) {
		const refs = patterns.flatMap((pattern) =>
			hasWildcard(pattern)
				? repo.refs
						.list()
						.map(({ name }) => name)
						.filter(compileGlob(pattern))
				: pattern,
		);
		this.repo = repo;
		this.roots = [...new Set(refs)].flatMap((ref) => {
			const tip = findObject(repo, ref, { quiet: true })?.id;
			const tree = tip && peelTo(repo, tip, "tree");
			return tree ? { ref, tree } : [];
		});
	}

	/** The text alone. */
	plain(id: ObjectId): string {
		return this.of(id)
			.map(({ text }) => text)
			.join("");
	}

	/** Each note indented under a heading, after an empty line. */
	headed(id: ObjectId): string {
		const paragraphs = this.of(id).map(({ ref, text }) => {
			const heading = ref === USUAL_REF ? "Notes" : `Notes (${ref.replace(/^refs\/(notes\/)?/, "")})`;
			return `\n${heading}:\n${text.replace(/[^\n]*\n/g, "    $&")}`;
		});
		return paragraphs.join("");
	}

	private of(id: ObjectId): { ref: string; text: string }[] {
		return this.roots.flatMap(({ ref, tree }) => {
			const blob = this.find(tree, id);
			const text = blob && decodeText(this.repo.objects.read(blob).data).replace(/\n$/, "");
			return text === undefined ? [] : { ref, text: text && `${text}\n` };
		});
	}

	/** A large tree of notes is fanned out into directories by the first digits. */
	private find(tree: ObjectId, digits: string): ObjectId | undefined {
		const entries = this.trees.get(tree) ?? new Map(readTree(this.repo, tree).map(({ name, id }) => [name, id]));
		this.trees.set(tree, entries);
		const subtree = entries.get(digits.slice(0, 2));
		return entries.get(digits) ?? (subtree && this.find(subtree, digits.slice(2)));
	}
}
