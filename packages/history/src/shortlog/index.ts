import type { Repository } from "@gitplumb/core";
import { readMailmap, splitMessage } from "@gitplumb/core/internal";
import { requireTips } from "../walk/tips.js";
import { Walk } from "../walk/walk.js";
import { type ShortlogGroup, Summary } from "./summary.js";

export type { ShortlogGroup };

/** The subjects of the commits that the revisions select, under each author's proper name. */
export function shortlog(repo: Repository, revisions: readonly string[] = ["HEAD"]): ShortlogGroup[] {
	const mailmap = readMailmap(repo);
	const summary = new Summary();
	const walk = new Walk(repo, { tips: requireTips(repo, revisions) });
	for (const { node } of walk) {
		const { author, message } = walk.pool.commitOf(node);
		summary.add(author ? mailmap.map(author).name : "", splitMessage(message).subject || "<none>");
	}
	return summary.groups();
}
