/** The refs that a client gets to see: those in the namespace, under their names within it, less the hidden ones. */

import {
	hiddenRefTest,
	type ListedRef,
	namespacePrefix,
	type ObjectId,
	peel,
	type Repository,
} from "@gitplumb/core/internal";
import type { RemoteRef } from "../protocol/advertisement.js";

export class ServedRefs {
	readonly namespace: string;
	private readonly repo: Repository;
	private readonly hides: (stored: string) => boolean;

	constructor(repo: Repository, section: "uploadpack" | "receive") {
		this.repo = repo;
		this.namespace = namespacePrefix(repo);
		this.hides = hiddenRefTest(repo, section);
	}

	isHidden(name: string): boolean {
		return this.hides(this.namespace + name);
	}

	/** HEAD comes first, if it has a commit. */
	list(prefixes: readonly string[] = [], withHidden = false): ListedRef[] {
		const { repo, namespace } = this;
		const head = repo.refs.resolve(`${namespace}HEAD`);
		const first = head.id
			? [{ name: `${namespace}HEAD`, id: head.id, ...(head.isSymbolic && { target: head.name }) }]
			: [];
		const wanted = new Set(prefixes);
		const lengths = [...new Set(prefixes.map(({ length }) => length))];
		return [...first, ...repo.refs.list(`${namespace}refs/`)]
			.map(({ name, id, target }) => ({ name: this.within(name), id, ...(target && { target: this.within(target) }) }))
			.filter(({ name }) => wanted.size === 0 || lengths.some((length) => wanted.has(name.slice(0, length))))
			.filter(({ name }) => withHidden || !this.isHidden(name));
	}

	/** The branch that HEAD is on, if that has no commit yet. */
	unbornHead(): string | undefined {
		const { id, name, isSymbolic, isBroken } = this.repo.refs.resolve(`${this.namespace}HEAD`);
		return id === undefined && isSymbolic && !isBroken && !this.isHidden("HEAD") ? this.within(name) : undefined;
	}

	/** The id of a ref that the client may know of. */
	find(name: string): ObjectId | undefined {
		return this.isHidden(name) ? undefined : this.repo.refs.resolve(this.namespace + name).id;
	}

	peeled(ref: ListedRef): RemoteRef {
		const end = ref.name.startsWith("refs/heads/") ? undefined : peel(this.repo, ref.id)?.id;
		return end === ref.id ? ref : { ...ref, peeled: end };
	}

	private within(stored: string): string {
		return stored.startsWith(this.namespace) ? stored.slice(this.namespace.length) : stored;
	}
}
