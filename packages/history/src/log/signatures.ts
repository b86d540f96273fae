/** `--show-signature`: the verdicts on a commit, and on the tags whose merge it records. */

import { encodeText, parseTag, type Repository, verifySignature } from "@gitplumb/core/internal";
import type { ShownCommit } from "../format/style.js";

export interface SignatureReport {
	readonly text: string;
	readonly isValid: boolean;
}

export function signatureReports(
	repo: Repository,
	{ id, commit: { headers, parents } }: ShownCommit,
): SignatureReport[] {
	const own = verifySignature(repo, repo.objects.read(id));
	const reports = own ? [{ text: own.output || "No signature", isValid: own.valid }] : [];
	for (const { value } of headers.filter(({ name }) => name === "mergetag")) {
		const data = encodeText(`${value}\n`);
		const { name, object } = parseTag(data, repo.format);
		const number = parents.indexOf(object) + 1;
		const heading =
			number === 0
				? `tag ${name} names a non-parent ${object}`
				: number === 2 && parents.length === 2
					? `merged tag '${name}'`
					: `parent #${number}, tagged '${name}'`;
		const check = verifySignature(repo, { type: "tag", data });
		reports.push({
			text: `${heading}\n${check ? check.output || "No signature" : ""}`,
			isValid: check?.valid ?? false,
		});
	}
	return reports;
}
