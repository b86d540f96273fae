/** The message that a merge commit starts with: a title, the text of any tags, and perhaps a list of the commits. */

import {
	badInput,
	type Config,
	commentOut,
	commentPrefix,
	type ObjectId,
	PlumbError,
	parseBooleanWord,
	parseHeaders,
	type Repository,
	splitSignature,
	verifySignature,
} from "@gitplumb/core/internal";
import { independentHeads, parseHeads } from "../heads/heads.js";
import { shortlog } from "./shortlog.js";
import { originOf, titleOf } from "./title.js";

export interface MessageOptions {
	/** Stands in place of the title. */
	readonly message?: string | undefined;
	/** List at most so many commits of each head. */
	readonly log?: number | undefined;
	readonly intoName?: string | undefined;
	readonly credits?: boolean | undefined;
}

export const DEFAULT_LOG_LENGTH = 20;

export function configuredLogLength(config: Config): number {
	const entry = config.entries.findLast(({ key }) => key === "merge.log" || key === "merge.summary");
	if (!entry) return 0;
	const isWanted = parseBooleanWord(entry.value);
	const length = isWanted === undefined ? (config.integer(entry.key) ?? 0) : Number(isWanted) * DEFAULT_LOG_LENGTH;
	if (length < 0) throw new PlumbError("BAD_CONFIG", `${entry.key}: negative length ${entry.value}`);
	return length;
}

export function mergeMessage(repo: Repository, listing: string, options: MessageOptions): string {
	const { log: limit = configuredLogLength(repo.config), credits = true } = options;
	const ours = repo.refs.resolve("HEAD").id;
	if (ours === undefined) throw badInput("No current branch");
	const { heads } = independentHeads(repo, ours, parseHeads(repo, listing));
	const parts = heads.map((head) => ({ ...head, origin: originOf(head.description) }));
	const origins = parts.map(({ origin }) => origin);
	const into = options.intoName ?? repo.refs.currentBranch() ?? "HEAD";
	let text = options.message ?? (heads.length > 0 ? `${titleOf(repo.config, origins, into)}\n` : "");

	const tags = parts.filter(({ id, commit }) => id !== commit);
	for (const [i, { id, origin }] of tags.entries()) {
		const heading = tags.length > 1 ? `\n${commentOut(origin.label, commentPrefix(repo.config))}` : "";
		const paragraph = heading + tagText(repo, id);
		if (paragraph !== "") text += (i === 0 ? "\n" : "") + paragraph;
	}
	for (const { commit, origin } of limit > 0 ? parts : [])
		text = `${completed(text)}\n${shortlog(repo, ours, commit, origin, { limit, credits })}`;
	return completed(text);
}

/** Its signature follows as a comment, with what the check of it has shown. */
function tagText(repo: Repository, id: ObjectId): string {
	const tag = repo.objects.read(id, "tag");
	const signed = splitSignature("tag", tag.data, repo.format);
	const body = completed(parseHeaders(signed?.payload ?? tag.data).message ?? "");
	if (!signed) return body;
	let verdict = "gpg verification failed.\n";
	try {
		verdict = verifySignature(repo, tag)?.output || verdict;
	} catch (error) {
		if (!(error instanceof PlumbError)) throw error;
		repo.context.notify(`error: ${error.message}`);
	}
	return `${body}\n${commentOut(signed.signature + verdict, commentPrefix(repo.config))}`;
}

function completed(text: string): string {
	return text.replace(/[^\n]$/, "$&\n");
}
