/** Checks the files in which refs are stored. What the refs point at is another's affair. */

import {
	FilesLayout,
	fileNames,
	hasCode,
	isValidRefName,
	parseId,
	type Repository,
	readText,
	trimEnd,
} from "@gitplumb/core/internal";
import type { Severities } from "../check/severity.js";
import { placesOf } from "../reach/roots.js";
import type { Report } from "./report.js";

type Fault = [id: string, message: string];

export function checkRefFiles(repo: Repository, severities: Severities, report: Report): void {
	const tell = (name: string, [id, message]: Fault): void => {
		const severity = severities.of(id);
		if (severity === "error") report.error("refs", `${name}: ${id}: ${message}`);
		else if (severity === "warn") report.notify(`warning: ${name}: ${id}: ${message}`);
	};
	for (const { refs, refPrefix } of placesOf(repo)) {
		const { own, common } = refs.homes;
		const prefix = own === common ? "" : refPrefix;
		const head = refs.read("HEAD");
		if (typeof head === "object" && "target" in head && !head.target.startsWith("refs/heads/"))
			tell(`${prefix}HEAD`, ["badHeadTarget", `HEAD points to non-branch '${head.target}'`]);
		if (repo.refFormat !== "files") continue;
		for (const name of [...fileNames(repo.files, own, "refs/"), "HEAD"].sort())
			for (const fault of faultsOf(repo, name, `${own}/${name}`)) tell(prefix + name, fault);
	}
	try {
		const packed = repo.refFormat === "files" ? new FilesLayout(repo, repo.refs.homes).packed().withPrefix("") : [];
		for (const { name } of packed)
			if (!isValidRefName(name)) tell("packed-refs", ["badRefName", `has bad refname '${name}'`]);
	} catch (error) {
		if (!hasCode(error, "CORRUPT")) throw error;
		tell("packed-refs", ["badPackedRefEntry", error.message]);
	}
}

function* faultsOf({ files, format }: Repository, name: string, path: string): Iterable<Fault> {
	const kind = files.lstat(path)?.kind;
	if (kind === "other") return yield ["badRefFiletype", "unexpected file type"];
	if (!isValidRefName(name)) yield ["badRefName", "invalid refname format"];
	if (kind === "symlink") return yield ["symlinkRef", "use deprecated symbolic link for symref"];
	const text = readText(files, path);
	if (text === undefined) return;
	const target = /^ref:\s*(.*?)\s*$/s.exec(text)?.[1];
	if (target !== undefined) {
		if (!/^(refs\/|[A-Z_]+$|worktrees\/)/.test(target) || !isValidRefName(target)) {
			const isElsewhere = isValidRefName(target) && target.includes("/");
			yield isElsewhere
				? ["symrefTargetIsNotARef", `points to non-ref target '${target}'`]
				: ["badReferentName", `points to invalid refname '${target}'`];
		}
		if (!text.endsWith("\n")) yield ["refMissingNewline", "misses LF at the end"];
		if (/\s\s$|[^\S\n]$/.test(text)) yield ["trailingRefContent", "has trailing whitespaces or newlines"];
		return;
	}
	const [id, rest] = [parseId(text.slice(0, format.hexLength), format), text.slice(format.hexLength)];
	if (!id || /^\S/.test(rest)) return yield ["badRefContent", trimEnd(text)];
	if (rest === "") yield ["refMissingNewline", "misses LF at the end"];
	else if (rest !== "\n") yield ["trailingRefContent", `has trailing garbage: '${rest}'`];
	if (id === format.zero) yield ["badRefOid", `points to invalid object ID '${id}'`];
}
