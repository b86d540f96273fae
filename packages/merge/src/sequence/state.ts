/** The files in which Git keeps a rebase, or a series of picks, between one command and the next. */

import {
	applyRefUpdates,
	badInput,
	encodeText,
	type ObjectId,
	type Repository,
	readText,
	removeIfPresent,
	replaceFile,
	withFile,
} from "@gitplumb/core/internal";

export class StateFolder {
	readonly path: string;
	private readonly repo: Repository;

	constructor(repo: Repository, name: string) {
		this.repo = repo;
		this.path = repo.gitPath(name);
	}

	read(name: string): string | undefined {
		return readText(this.repo.files, `${this.path}/${name}`);
	}

	lines(name: string): string[] {
		return linesOf(this.read(name) ?? "");
	}

	write(name: string, content: string | Uint8Array): void {
		replaceFile(this.repo.storage, `${this.path}/${name}`, content);
	}

	writeLines(name: string, lines: readonly string[]): void {
		this.write(name, textOf(lines));
	}

	/** Adding costs the same however long the file has become, and a long rebase does it twice for each commit. */
	appendLines(name: string, lines: readonly string[]): void {
		const { files } = this.repo;
		const path = `${this.path}/${name}`;
		if (files.stat(path)) withFile(files.append(path), (file) => file.write(encodeText(textOf(lines))));
		else this.writeLines(name, lines);
	}

	remove(...names: string[]): void {
		for (const name of names) removeIfPresent(this.repo.files, `${this.path}/${name}`);
	}
}

export function rebaseState(repo: Repository): StateFolder {
	return new StateFolder(repo, "rebase-merge");
}

/** An editor may have ended them with CRLF. */
export function linesOf(text: string): string[] {
	return text === "" ? [] : text.replace(/\r?\n$/, "").split(/\r?\n/);
}

export function textOf(lines: readonly string[]): string {
	return lines.map((line) => `${line}\n`).join("");
}

/** Sets or deletes a ref such as REBASE_HEAD. In a reftable these are no files. */
export function setMarker(repo: Repository, name: string, id: ObjectId | undefined): void {
	if (repo.refs.resolve(name).id !== id) applyRefUpdates(repo, [{ name, value: id ? { id } : null, noDeref: true }]);
}

export function requireHead(repo: Repository): ObjectId {
	const { id } = repo.refs.resolve("HEAD");
	if (id === undefined) throw badInput("Cannot read HEAD");
	return id;
}
