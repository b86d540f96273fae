/** What the options and the `format.*` variables come to. */

import {
	badInput,
	type Config,
	currentIdentity,
	type Identity,
	parseBoolean,
	parseIdentity,
	readText,
	resolvePath,
} from "@gitplumb/core/internal";
import { type DiffSettings, diffSettings } from "@gitplumb/diff/internal";
import { defaultNotesRefs, Notes, notesRefOf } from "../format/notes.js";
import { addedUp, lastOf, type MailCall, mailOptions } from "./options.js";

export interface MailingSettings {
	/** What stands in the brackets of a subject, before any number. Nothing if subjects are kept as they are. */
	readonly prefix: string | undefined;
	readonly isNumbered: boolean | "auto";
	readonly sender: Identity | undefined;
	readonly namesAuthor: boolean;
	readonly headers: readonly string[];
	readonly thread: "shallow" | "deep" | undefined;
	readonly attachment: { readonly boundary: string; readonly disposition: string } | undefined;
	readonly signsOff: boolean;
	readonly signature: string;
	readonly notes: Notes | undefined;
	readonly encodesHeaders: boolean;
	readonly quotesFrom: boolean;
}

const OWN_NAME = "plumb";
const STAT_WIDTH = 72;

/** A variable that is a boolean or a word. */
export function switchOr(config: Config, key: string): boolean | string | undefined {
	const entry = config.entry(key);
	return entry && (parseBoolean(entry.value) ?? entry.value ?? true);
}

export function readNamedFile({ context }: MailCall, what: string, name: string): string {
	const text = readText(context.host.files, resolvePath(context.cwd, name));
	if (text === undefined) throw badInput(`unable to read ${what} file '${name}': No such file or directory`);
	return text;
}

export function mailingSettings(call: MailCall): MailingSettings {
	const { repo, options } = call;
	const { config } = repo;
	const numbering = lastOf(call, "numbered", "N");
	const pretty = options.pretty ?? options.format;
	if (pretty !== undefined && pretty !== "email" && pretty !== "mboxrd")
		throw badInput(`--pretty=${pretty} is not supported by plumb format-patch`);
	if (options["keep-subject"] && numbering && numbering.name === "numbered")
		throw badInput("options '-n' and '-k' cannot be used together");
	if (options["keep-subject"] && (options["subject-prefix"] !== undefined || options.rfc))
		throw badInput("options '--subject-prefix/--rfc' and '-k' cannot be used together");
	return {
		prefix: options["keep-subject"] ? undefined : prefixOf(call),
		isNumbered:
			numbering === undefined
				? (config.booleanOr("format.numbered", "auto") ?? "auto")
				: numbering && numbering.name === "numbered",
		sender: senderOf(call),
		namesAuthor: options["force-in-body-from"] ?? config.boolean("format.forceInBodyFrom") ?? false,
		headers: headersOf(call),
		thread: threadOf(call),
		attachment: attachmentOf(call),
		signsOff: options.signoff ?? config.boolean("format.signOff") ?? false,
		signature: signatureOf(call),
		notes: notesOf(call),
		encodesHeaders: options["encode-email-headers"] ?? config.boolean("format.encodeEmailHeaders") ?? true,
		quotesFrom: pretty === "mboxrd" || Boolean(options.stdout && config.boolean("format.mboxrd")),
	};
}

/** Settings that make a diff pleasant to read, and impossible to apply, do not count. */
export function mailDiffSettings(call: MailCall): DiffSettings {
	const { options, repo } = call;
	const [oldPrefix, newPrefix] = repo.config.boolean("format.noPrefix") ? ["", ""] : ["a/", "b/"];
	const given = call.given.filter((use) => use.kind !== "option" || "apply" in mailOptions[use.option.name]);
	const diff = diffSettings({ ...call, given }, "porcelain", {
		oldPrefix,
		newPrefix,
		textconv: false,
		submodules: "short",
	});
	const senseless = (["name-only", "name-status", "check"] as const).find((name) => diff.formats.has(name));
	if (senseless) throw badInput(`--${senseless} does not make sense`);
	diff.formats.delete("patch");
	if (diff.formats.size === 0 && !options["no-stat"]) diff.formats.add("stat").add("summary");
	diff.formats.add("patch");
	if (diff.stat.width < 0) diff.stat.width = STAT_WIDTH;
	diff.color &&= Boolean(lastOf(call, "color", "color-words", "word-diff"));
	diff.binary = options.binary ?? !diff.text;
	diff.ignoreSubmodules ??= "none";
	return diff;
}

function prefixOf({ repo, options }: MailCall): string {
	const { rfc, "reroll-count": version } = options;
	const usual = options["subject-prefix"] ?? repo.config.string("format.subjectPrefix") ?? "PATCH";
	const marked = !rfc ? usual : rfc.startsWith("-") ? `${usual} ${rfc.slice(1)}` : `${rfc} ${usual}`;
	return version === undefined ? marked : `${marked} v${version}`;
}

function senderOf(call: MailCall): Identity | undefined {
	const use = lastOf(call, "from");
	const chosen = use ? use.value || true : (use ?? switchOr(call.repo.config, "format.from"));
	if (typeof chosen !== "string") return chosen ? currentIdentity(call.repo, "committer", "lenient") : undefined;
	const sender = parseIdentity(chosen);
	if (!sender) throw badInput(`invalid ident line: ${chosen}`);
	return sender;
}

function headersOf(call: MailCall): string[] {
	const { config } = call.repo;
	const lines = addedUp(call, config.strings("format.headers"), "add-header").map((line) => line.replace(/\n+$/, ""));
	const recipients = ["To", "Cc"].flatMap((field) => {
		const name = field.toLowerCase();
		const amongHeaders = lines
			.filter((line) => line.toLowerCase().startsWith(`${name}: `))
			.map((line) => line.slice(4));
		const all = addedUp(call, [...amongHeaders, ...config.strings(`format.${name}`)], name, "add-header");
		return all.length > 0 ? `${field}: ${all.join(",\n    ")}` : [];
	});
	return [...lines.filter((line) => !/^(to|cc): /i.test(line)), ...recipients];
}

function threadOf(call: MailCall): MailingSettings["thread"] {
	const use = lastOf(call, "thread");
	const style = use ? use.value || true : (use ?? switchOr(call.repo.config, "format.thread"));
	if (typeof style !== "string") return style ? "shallow" : undefined;
	if (style !== "shallow" && style !== "deep") throw badInput(`unknown thread style: ${style}`);
	return style;
}

function attachmentOf(call: MailCall): MailingSettings["attachment"] {
	const use = lastOf(call, "attach", "inline");
	const configured = call.repo.config.entry("format.attach")?.value;
	if (use === false || (!use && (configured === undefined || configured === ""))) return undefined;
	return {
		boundary: `------------${(use ? use.value : configured) || OWN_NAME}`,
		disposition: use?.name === "inline" ? "inline" : "attachment",
	};
}

function signatureOf(call: MailCall): string {
	const { config } = call.repo;
	const use = lastOf(call, "signature");
	if (use !== undefined) return use ? use.value : "";
	const configured = config.string("format.signature");
	const file =
		call.options["signature-file"] ?? (configured === undefined ? config.path("format.signatureFile") : undefined);
	return file === undefined ? (configured ?? OWN_NAME) : readNamedFile(call, "signature", file);
}

function notesOf(call: MailCall): Notes | undefined {
	const { repo } = call;
	let configured: string[] = [];
	for (const { key, value } of repo.config.entries) {
		const isOn = key === "format.notes" ? (parseBoolean(value) ?? value) : undefined;
		if (isOn !== undefined) configured = isOn ? [...configured, isOn === true ? "" : isOn] : [];
	}
	const names = addedUp(call, configured, "notes");
	const refs = [...(names.includes("") ? defaultNotesRefs(repo) : []), ...names.filter(Boolean).map(notesRefOf)];
	return refs.length > 0 ? new Notes(repo, refs) : undefined;
}
