/** The arguments of `update-index` are a little program: an option holds for the paths that come after it. */

import { type Call, readPaths } from "@gitplumb/cli";
import {
	findInTree,
	isValidIndexPath,
	Mode,
	Pathspec,
	peelTo,
	refreshIndex,
	repositoryPath,
	rewording,
	WorkTree,
	walkTree,
} from "@gitplumb/core/internal";
import type { IndexEditor, Marks } from "./editor.js";
import { parseCacheinfo, parseIndexInfo } from "./entry-text.js";
import type { OptionName, options } from "./options.js";

export class Sequence {
	/** Whether a refresh has found something to complain of. */
	foundStale = false;
	private readonly call: Call<typeof options>;
	private readonly editor: IndexEditor;
	/** The options so far: true if given, and false if given with `--no-`. */
	private readonly switches: Partial<Record<OptionName, boolean>> = {};
	private chmod: string | undefined;

	constructor(call: Call<typeof options>, editor: IndexEditor) {
		this.call = call;
		this.editor = editor;
	}

	async run(): Promise<void> {
		for (const argument of this.call.given) {
			if (argument.kind === "operand") await this.updateTyped(argument.value);
			if (argument.kind !== "option") continue;
			const { option, negated, value, claimed } = argument;
			this.switches[option.name] = !negated;
			await this.act(option.name, value === undefined ? claimed : [value, ...claimed]);
		}
	}

	report(line: string): void {
		if (this.switches.verbose) this.call.stdout.line(line);
	}

	private async act(name: OptionName, words: readonly string[]): Promise<void> {
		const { repo, index } = this.editor;
		if (name === "chmod") this.chmod = words[0];
		else if (name === "cacheinfo") this.insertCacheinfo(words);
		else if (name === "index-info") await this.readIndexInfo();
		else if (name === "refresh" || name === "really-refresh") await this.refresh(name === "really-refresh");
		else if (name === "again") for (const path of this.differingFromHead(words)) await this.update(path);
		else if (name === "unresolve") for (const path of words) this.editor.unresolve(repositoryPath(repo, path));
		else if (name === "stdin") {
			repo.requireWorkTree();
			for await (const path of readPaths(this.call.stdin, this.switches.z ?? false, true)) await this.updateTyped(path);
		} else if (name === "clear-resolve-undo") {
			index.changed ||= index.resolveUndo.size > 0;
			index.resolveUndo.clear();
		}
	}

	private async updateTyped(typed: string): Promise<void> {
		const { repo } = this.editor;
		repo.requireWorkTree();
		const path = repositoryPath(repo, typed);
		await this.update(path);
		if (this.chmod === undefined) return;
		this.editor.setExecutable(path, this.chmod === "+x");
		this.report(`chmod ${this.chmod} '${path}'`);
	}

	private async update(path: string): Promise<void> {
		const { editor, switches } = this;
		const marks = this.marks();
		const fromFile = {
			...switches,
			infoOnly: switches["info-only"],
			keepSkipped: switches["ignore-skip-worktree-entries"],
		};
		const readsFile = !marks && !switches["force-remove"];
		if (
			!(readsFile
				? await this.call.perform(editor.updateFromFile(path, fromFile))
				: isValidIndexPath(editor.repo, path, 0))
		) {
			this.call.context.notify(`Ignoring path ${path}`);
		} else if (marks) editor.mark(path, marks);
		else if (readsFile) this.report(`add '${path}'`);
		else {
			editor.index.remove(path);
			this.report(`remove '${path}'`);
		}
	}

	/** As in Git, only the first kind of mark that was asked for is set. */
	private marks(): Marks | undefined {
		const {
			"assume-unchanged": assumeUnchanged,
			"skip-worktree": skipWorktree,
			"fsmonitor-valid": monitored,
		} = this.switches;
		if (assumeUnchanged !== undefined) return { assumeUnchanged };
		if (skipWorktree !== undefined) return { skipWorktree };
		return monitored === undefined ? undefined : { monitored };
	}

	private insertCacheinfo(words: readonly string[]): void {
		const file = parseCacheinfo(words, this.editor.repo.format);
		rewording(
			() => this.editor.insert(file, this.switches),
			(error) => error.causing(`git update-index: --cacheinfo cannot add ${file.path}`),
		);
		this.report(`add '${file.path}'`);
	}

	private async readIndexInfo(): Promise<void> {
		const { repo, index } = this.editor;
		for await (const line of this.call.stdin.records(this.switches.z ? "\0" : "\n", true)) {
			const file = parseIndexInfo(line, repo.format, !this.switches.z);
			if (!isValidIndexPath(repo, file.path, file.mode)) this.call.context.notify(`Ignoring path ${file.path}`);
			else if (file.mode === 0) index.remove(file.path);
			else {
				this.editor.insert(file, { add: true, replace: true });
				this.report(`add '${file.path}'`);
			}
		}
	}

	private async refresh(really: boolean): Promise<void> {
		const { repo, index } = this.editor;
		const { switches } = this;
		const settings = {
			really,
			ignoreMissing: switches["ignore-missing"],
			ignoreSubmodules: switches["ignore-submodules"],
		};
		for (const { path, state } of await this.call.perform(refreshIndex(repo, index, settings))) {
			if (state === "unmerged" ? switches.unmerged : switches.q) continue;
			this.call.stdout.line(`${path}: needs ${state === "unmerged" ? "merge" : "update"}`);
			this.foundStale = true;
		}
		// A newer index file ends the doubt about racy entries, even where none has changed.
		const workTree = new WorkTree(repo, index);
		index.changed ||= index.entries.some((entry) => workTree.isRacy(entry));
	}

	private differingFromHead(pathspecs: readonly string[]): string[] {
		const { repo, index } = this.editor;
		repo.requireWorkTree();
		const pathspec = new Pathspec(repo, pathspecs);
		const head = repo.refs.resolve("HEAD").id;
		const tree = head && peelTo(repo, head, "tree");
		const committed = new Map([...(tree ? walkTree(repo, tree) : [])].map((entry) => [entry.path, entry]));
		index.expand(({ path, id }) => !tree || findInTree(repo, tree, path)?.id !== id);
		return index.entries
			.filter(({ path, mode, stage }) => stage === 0 && mode !== Mode.directory && pathspec.matches(path))
			.filter(({ path, mode, id }) => committed.get(path)?.id !== id || committed.get(path)?.mode !== mode)
			.map(({ path }) => path);
	}
}
