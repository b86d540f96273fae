/** All that `gc` has to know before it starts. */

import {
	badEntry,
	badInput,
	clockOf,
	hasManyPacks,
	isGcDue,
	ownPacks,
	parseExpiry,
	type Repository,
	readText,
} from "@gitplumb/core/internal";
import { expiryOf } from "../reach/recent.js";

export type Facts = Readonly<Record<string, string | number | boolean | readonly string[] | undefined>>;

export function gcFacts(repo: Repository, prune: string | undefined): Facts {
	const { config, files } = repo;
	const isTime = (text: string): boolean => parseExpiry(text, clockOf(repo.context)) !== undefined;
	const entry = config.entry("gc.pruneExpire");
	const expiry = config.string("gc.pruneExpire") ?? "2.weeks.ago";
	// A time in the future would be a slip that costs every unreachable object.
	if (entry && expiry !== "now" && (!isTime(expiry) || expiryOf(repo, expiry) >= clockOf(repo.context).now))
		throw badEntry(entry, `Invalid gc.pruneexpire: '${expiry}'`);
	if (prune && !isTime(prune)) throw badInput(`failed to parse prune expiry value ${prune}`);

	const packs = ownPacks(repo)
		.filter(({ isCruft }) => !isCruft)
		.map(({ name }) => ({ name, size: files.stat(repo.gitPath(`objects/pack/${name}`))?.size ?? 0 }))
		.sort((a, b) => b.size - a.size);
	const big = packs.filter(({ size }) => size >= (config.integer("gc.bigPackThreshold") || Number.POSITIVE_INFINITY));
	const tooManyBig = big.length >= (config.integer("gc.autoPackLimit") || 50);
	const packRefs = config.booleanOr("gc.packRefs", "notbare") ?? true;
	const log = repo.gitPath("gc.log");
	const logIsRecent = (files.stat(log)?.mtime ?? 0) >= expiryOf(repo, config.string("gc.logExpiry") ?? "1.day.ago");
	const never = (key: string): boolean => /^(never|false)$/.test(config.string(key) ?? "");
	return {
		usual_expiry: expiry,
		is_due: isGcDue(repo),
		has_many_packs: hasManyPacks(repo),
		is_precious: config.boolean("extensions.preciousObjects"),
		packs_refs: packRefs === "notbare" ? !repo.isBare : packRefs,
		expires_logs: !never("gc.reflogExpire") || !never("gc.reflogExpireUnreachable"),
		writes_graph: (config.boolean("gc.writeCommitGraph") ?? true) && config.boolean("core.commitGraph") !== false,
		usual_cruft: config.boolean("gc.cruftPacks") ?? true,
		usual_cruft_size: config.integer("gc.maxCruftSize"),
		usual_detach: config.boolean("gc.autoDetach") ?? true,
		aggressive_depth: config.integer("gc.aggressiveDepth") ?? 50,
		aggressive_window: config.integer("gc.aggressiveWindow") ?? 250,
		largest_pack: packs[0]?.name,
		big_packs: (tooManyBig ? big.slice(0, 1) : big).map(({ name }) => name),
		last_complaint: logIsRecent && readText(files, log),
	};
}
