/** What `--eol` says about a path's line endings. */

import {
	Attributes,
	type Content,
	contentOfFile,
	type Index,
	isRegularMode,
	joinPath,
	measureText,
	type Repository,
	type StagedFile,
	unlessRefused,
	withFile,
} from "@gitplumb/core/internal";

export class EolReport {
	private readonly repo: Repository;
	private readonly index: Index;
	private attributes: Attributes | undefined;

	constructor(repo: Repository, index: Index) {
		this.repo = repo;
		this.index = index;
	}

	columns(path: string, file: StagedFile | undefined): string {
		const staged = file ? this.inIndex(file) : "";
		return `i/${staged.padEnd(5)} w/${this.inWorkTree(path).padEnd(5)} attr/${this.attribute(path).padEnd(17)}\t`;
	}

	/** During a conflict it is our side that counts, at every stage. */
	inIndex({ path, mode }: StagedFile): string {
		if (!isRegularMode(mode)) return "";
		const entry = this.index.get(path) ?? this.index.get(path, 2);
		const blob = entry && this.repo.objects.open(entry.id);
		return blob ? classify(blob) : "none";
	}

	inWorkTree(path: string): string {
		const { files, workTree, context } = this.repo;
		const name = joinPath(workTree ?? context.cwd, path);
		const stat = unlessRefused(() => files.lstat(name));
		if (stat?.kind !== "file") return "";
		return (
			unlessRefused(() => withFile(files.open(name), (file) => classify(contentOfFile(file, stat.size, path)))) ?? ""
		);
	}

	attribute(path: string): string {
		this.attributes ??= new Attributes(this.repo, this.index);
		const values = this.attributes.of(path);
		const text = [values.get("text"), values.get("crlf")].find(
			(value) => typeof value === "boolean" || value === "auto" || value === "input",
		);
		if (text === false) return "-text";
		const eol = ["lf", "crlf"].find((word) => word === values.get("eol")) ?? (text === "input" ? "lf" : undefined);
		if (text === undefined && eol === undefined) return "";
		return (text === "auto" ? "text=auto" : "text") + (eol ? ` eol=${eol}` : "");
	}
}

function classify(content: Content): string {
	const { isBinary, crlf, loneLf } = measureText(content, true);
	if (isBinary) return "-text";
	if (crlf > 0) return loneLf > 0 ? "mixed" : "crlf";
	return loneLf > 0 ? "lf" : "none";
}
