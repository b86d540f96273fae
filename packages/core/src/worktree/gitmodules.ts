/** What `.gitmodules` says about each submodule. It is read from the work tree, or else the index, or else HEAD. */

import { Config } from "../config/config.js";
import { parseEntries } from "../config/load.js";
import { readText, unlessRefused } from "../host/files.js";
import { joinPath } from "../host/path.js";
import type { Index } from "../index/index.js";
import { findInTree, peelTo } from "../objects/read.js";
import { Pathspec } from "../pathspec/pathspec.js";
import type { Repository } from "../repository/repository.js";
import { decodeText } from "../text/encoding.js";

export class Gitmodules {
	private readonly repo: Repository;
	private readonly file: Config;

	constructor(repo: Repository, index: Index) {
		this.repo = repo;
		const origin = { type: "file", name: ".gitmodules" } as const;
		this.file = new Config(repo.context, parseEntries(readGitmodules(repo, index), origin, "local"));
	}

	/** A name that could lead out of `.git/modules` counts as none. */
	nameOf(path: string): string | undefined {
		return this.file
			.subsections("submodule")
			.findLast(
				(name) => this.file.entry(`submodule.${name}.path`)?.value === path && !/^$|(^|[\\/])\.\.($|[\\/])/.test(name),
			);
	}

	/** A setting such as `ignore`, as the file has it. */
	declared(path: string, variable: string): string | undefined {
		const name = this.nameOf(path);
		return name && this.file.string(`submodule.${name}.${variable}`);
	}

	/** The same, but the repository's own config has the last word. */
	setting(path: string, variable: string): string | undefined {
		const name = this.nameOf(path);
		return name && (this.repo.config.string(`submodule.${name}.${variable}`) ?? this.declared(path, variable));
	}

	/** Whether the user has asked for this submodule, as gitsubmodules(7) defines it. */
	isActive(path: string): boolean {
		const { repo } = this;
		const name = this.nameOf(path);
		if (name === undefined) return false;
		const wanted = repo.config.strings("submodule.active");
		return (
			repo.config.boolean(`submodule.${name}.active`) ??
			(wanted.length > 0
				? new Pathspec(repo, wanted, "").matches(path, true)
				: repo.config.entry(`submodule.${name}.url`) !== undefined)
		);
	}
}

function readGitmodules(repo: Repository, index: Index): string {
	const { files, workTree, refs, objects } = repo;
	// In a conflict the file has markers in it, and neither side can be taken for the truth.
	if (workTree === undefined || index.stagesOf(".gitmodules").some(({ stage }) => stage > 0)) return "";
	const text = unlessRefused(() => readText(files, joinPath(workTree, ".gitmodules")));
	if (text !== undefined) return text;
	const head = refs.resolve("HEAD").id;
	const tree = head && peelTo(repo, head, "tree");
	const id = index.get(".gitmodules")?.id ?? (tree && findInTree(repo, tree, ".gitmodules")?.id);
	return id ? decodeText(objects.read(id).data) : "";
}
