import type { ObjectId, Repository } from "@gitplumb/core";
import { badInput, checkTag, PlumbError, parseTag, toBytes } from "@gitplumb/core/internal";

export interface MktagOptions {
	/** With `false`, a problem that is only worth a warning does not stop it. */
	readonly strict?: boolean | undefined;
}

const MERE_WARNINGS = ["badTagName", "missingTaggerEntry", "extraHeaderEntry"];

/** Checks the text of a tag object, and the object that it names, then stores it. No ref is made. */
export function mktag(repo: Repository, text: string | Uint8Array, options: MktagOptions = {}): ObjectId {
	const data = toBytes(text);
	for (const { id, message } of checkTag(data, repo.format)) {
		const severity = severityOf(repo, id);
		if (severity === "ignore") continue;
		const complaint = `tag input does not pass fsck: ${id}: ${message}`;
		if (severity === "error" || options.strict !== false)
			throw new PlumbError("BAD_INPUT", "tag on stdin did not pass our strict fsck check", [`error: ${complaint}`]);
		repo.context.notify(`warning: ${complaint}`);
	}
	const { object, type } = parseTag(data, repo.format);
	const actual = repo.objects.info(object)?.type;
	if (actual === undefined) throw new PlumbError("MISSING_OBJECT", `could not read tagged object '${object}'`);
	if (actual !== type)
		throw new PlumbError("WRONG_TYPE", `object '${object}' tagged as '${type}', but is a '${actual}' type`);
	return repo.objects.write("tag", data);
}

function severityOf({ config }: Repository, problem: string): "error" | "warn" | "ignore" {
	const severity = config.string(`fsck.${problem}`) ?? (MERE_WARNINGS.includes(problem) ? "warn" : "error");
	if (severity === "error" || severity === "warn" || severity === "ignore") return severity;
	throw badInput(`Unknown fsck message type: '${severity}'`);
}
