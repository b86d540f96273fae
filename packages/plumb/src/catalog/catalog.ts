/** Every command that this plumb has, whether it is TypeScript or a script. */

import { type Command, type Description, flag, type Option, parseOptionSpec, type runCommand } from "@gitplumb/cli";
import { type Files, readText } from "@gitplumb/core/internal";
import { isCommandName, type Layout } from "../layout.js";

/** Each command's module is evaluated only when it is asked for. */
export type Registry = Readonly<Record<string, () => Command>>;

/** What help, manual pages and completions need to know of a command. */
export type Page = Description & { readonly kind: "plumbing" | "porcelain" | "own" };

export class Catalog {
	readonly layout: Layout;
	/** The dispatcher's own commands. They need the catalog, and so are added once it exists. */
	readonly own = new Map<string, Command>();
	/** Takes the place of `runCommand` under `--explain`. Only the large bundle has one. */
	runRecorded: typeof runCommand | undefined;
	private readonly registry: Registry;
	private readonly files: Files;

	constructor(layout: Layout, registry: Registry, files: Files) {
		this.files = files;
		this.layout = layout;
		this.registry = registry;
	}

	plumbing(name: string): Command | undefined {
		return Object.hasOwn(this.registry, name) ? this.registry[name]?.() : undefined;
	}

	scriptPath(name: string): string | undefined {
		const path = `${this.layout.scripts}/${name}.sh`;
		return isCommandName(name) && this.files.stat(path) ? path : undefined;
	}

	page(name: string): Page | undefined {
		const command = this.own.get(name) ?? this.plumbing(name);
		if (command) return { ...command, kind: this.own.has(name) ? "own" : "plumbing" };
		const path = this.scriptPath(name);
		return path === undefined ? undefined : this.scriptPage(name, readText(this.files, path) ?? "");
	}

	/** In order, without the commands that only serve scripts. */
	pages(): Page[] {
		const scripts = (this.files.list(this.layout.scripts) ?? []).flatMap(
			({ name }) => /^(.*)\.sh$/.exec(name)?.[1] ?? [],
		);
		const names = [...Object.keys(this.registry), ...scripts, ...this.own.keys()].sort();
		return names.flatMap((name) => this.page(name) ?? []).filter((page) => !page.internal);
	}

	/** A script describes itself: a summary on its second line, and its `spec` or the command whose options it takes. */
	private scriptPage(name: string, script: string): Page {
		const note = (label: string): string[] =>
			[...script.matchAll(new RegExp(`^# ${label}: (.*)$`, "gm"))].map((match) => match[1] as string);
		const summary = (script.split("\n")[1] ?? "").replace(/^# |\.$/g, "");
		const spec = /^spec='((?:[^']|'\\'')*)'/m.exec(script)?.[1]?.replaceAll("'\\''", "'");
		const { usage, items } = spec === undefined ? { usage: [], items: [] } : parseOptionSpec(spec.split("\n"));
		const options: Record<string, Option> = {};
		for (const item of items.filter((each) => typeof each === "object")) {
			const { long, short, help, hint, takes, negatable, hidden = false } = item;
			options[long ?? short ?? ""] = {
				...flag(help, { final: !negatable, hidden, ...(long && short && { short }) }),
				takes,
				...(hint && { hint }),
			};
		}
		const engine = this.plumbing(note("options")[0] ?? "");
		const forms = usage
			.filter((line) => line.startsWith(`plumb ${name}`))
			.map((line) => line.slice(`plumb ${name} `.length));
		return {
			name,
			summary,
			kind: "porcelain",
			usage: engine?.usage ?? forms,
			options: engine?.options ?? options,
			lacks: [...(engine?.lacks ?? []), ...note("lacks").flatMap((line) => line.split(" "))],
			deviations: [...(engine?.deviations ?? []), ...note("unlike Git")],
		};
	}
}
