import { type Call, type Command, defineCommand, flag, pathPrinter } from "@gitplumb/cli";
import {
	attempt,
	type DirectoryEntry,
	isFileError,
	isNestedRepository,
	joinPath,
	relativePath,
} from "@gitplumb/core/internal";
import { Deleter } from "../staging/deleter.js";
import { readList } from "../staging/lists.js";

const options = {
	"dry-run": flag("only say what would go"),
	quiet: flag("report only failures"),
	repositories: flag("delete nested repositories too"),
};

export const command: Command = defineCommand({
	name: "remove-untracked",
	summary: "Delete the files and directories that are named on standard input",
	usage: ["[--dry-run] [--quiet] [--repositories]"],
	internal: true,
	options,
	async run(call) {
		const sweeper = new Sweeper(call);
		for (const path of await readList(call.stdin)) sweeper.sweep(path);
		return sweeper.hasFailed ? 1 : 0;
	},
});

/** A directory that goes is named alone. Where one has to stay, what went from it is named. */
class Sweeper {
	hasFailed = false;
	private readonly call: Call<typeof options>;
	private readonly deleter: Deleter;
	private readonly quote: (path: string) => string;

	constructor(call: Call<typeof options>) {
		this.call = call;
		this.deleter = new Deleter(call.repo);
		this.quote = pathPrinter(call.repo, "", false);
	}

	sweep(listed: string): void {
		const path = listed.replace(/\/$/, "");
		const kind = this.deleter.canReach(path) && this.call.repo.files.lstat(this.deleter.absolute(path))?.kind;
		// What was listed as a file must not take a directory with it.
		if (!kind || (kind === "directory") !== listed.endsWith("/")) return;
		const shown = relativePath(this.call.repo.prefix, listed);
		if (this.remove(path, kind, shown)) this.say("Removing", "Would remove", shown);
	}

	/** `shown` is its path from the user's directory. Says whether it is gone. */
	private remove(path: string, kind: string, shown: string): boolean {
		const { repo, options: chosen } = this.call;
		const target = this.deleter.absolute(path);
		if (kind !== "directory") return this.change(shown, () => repo.files.remove(target));
		if (!chosen.repositories && isNestedRepository(repo, path)) {
			this.say("Skipping repository", "Would skip repository", shown);
			return false;
		}
		let children: DirectoryEntry[] = [];
		// A directory that cannot be read may still be empty.
		attempt(() => {
			children = repo.files.list(target) ?? [];
		});
		const nameOf = ({ name }: DirectoryEntry): string => joinPath(shown, name);
		const removed = children.filter((child) => this.remove(`${path}/${child.name}`, child.kind, nameOf(child)));
		let isGone = removed.length === children.length;
		if (isGone && this.deleter.isCurrentDirectory(path)) {
			this.call.stdout.line(`${chosen["dry-run"] ? "Would refuse" : "Refusing"} to remove current working directory`);
			isGone = false;
		}
		isGone &&= this.change(shown, () => repo.files.removeDirectory(target));
		if (!isGone) for (const child of removed) this.say("Removing", "Would remove", nameOf(child));
		return isGone;
	}

	private change(shown: string, remove: () => void): boolean {
		try {
			if (!this.call.options["dry-run"]) remove();
			return true;
		} catch (error) {
			if (!isFileError(error)) throw error;
			this.call.context.notify(`warning: failed to remove ${this.quote(shown)}: ${error.reason}`);
			this.hasFailed = true;
			return false;
		}
	}

	private say(doing: string, would: string, shown: string): void {
		const { options: chosen, stdout } = this.call;
		if (!chosen.quiet) stdout.line(`${chosen["dry-run"] ? would : doing} ${this.quote(shown)}`);
	}
}
