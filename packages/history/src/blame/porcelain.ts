/** The formats for programs: `--porcelain`, `--line-porcelain` and `--incremental`. */

import type { Output } from "@gitplumb/cli";
import type { CommitNode, Identity } from "@gitplumb/core/internal";
import type { Lines } from "@gitplumb/diff/internal";
import type { Origin } from "./origins.js";
import type { CommitFacts } from "./people.js";
import type { Verdict } from "./trace.js";

/** What every format needs. */
export interface View {
	readonly out: Output;
	readonly text: Lines;
	readonly marksIgnored: boolean;
	readonly marksUnblamable: boolean;
	factsOf(commit: CommitNode): CommitFacts;
	isBoundary(commit: CommitNode): boolean;
	quote(path: string): string;
}

export function printPorcelain(view: View, verdicts: readonly Verdict[], repeats: boolean): void {
	const described = new Set<CommitNode>();
	const firstOrigins = new Map(verdicts.map(({ origin }) => [origin.commit, origin]));
	const hasSeveralPaths = new Set(
		verdicts.filter(({ origin }) => firstOrigins.get(origin.commit) !== origin).map(({ origin }) => origin.commit),
	);
	for (const { origin, final, source, count, ignored, unblamable } of verdicts) {
		const { commit } = origin;
		for (const [i, line] of view.text.texts(final, final + count).entries()) {
			view.out.line(`${commit.id} ${source + i + 1} ${final + i + 1}${i === 0 ? ` ${count}` : ""}`);
			const isDescribed = repeats || !described.has(commit);
			if (isDescribed) describe(view, commit);
			if (isDescribed || (i === 0 && hasSeveralPaths.has(commit))) locate(view, origin);
			described.add(commit);
			if (unblamable && view.marksUnblamable) view.out.line("unblamable");
			if (ignored && view.marksIgnored) view.out.line("ignored");
			view.out.line(`\t${line}`);
		}
	}
}

export function printIncremental(view: View, verdicts: Iterable<Verdict>): void {
	const described = new Set<CommitNode>();
	for (const { origin, final, source, count } of verdicts) {
		view.out.line(`${origin.commit.id} ${source + 1} ${final + 1} ${count}`);
		if (!described.has(origin.commit)) describe(view, origin.commit);
		described.add(origin.commit);
		locate(view, origin);
		view.out.flush();
	}
}

function describe(view: View, commit: CommitNode): void {
	const { author, committer, summary } = view.factsOf(commit);
	const person = (role: string, { name, email, seconds, zone }: Identity): string =>
		`${role} ${name}\n${role}-mail <${email}>\n${role}-time ${seconds}\n${role}-tz ${zone}\n`;
	view.out.line(`${person("author", author)}${person("committer", committer)}summary ${summary}`);
	if (view.isBoundary(commit)) view.out.line("boundary");
}

function locate({ out, quote }: View, { previous, version }: Origin): void {
	if (previous) out.line(`previous ${previous.commit.id} ${quote(previous.version.path)}`);
	out.line(`filename ${quote(version.path)}`);
}
