/** What a clone can settle about the new repository only once it has met the source. */

import {
	applyRefUpdates,
	type Context,
	findRepository,
	type ObjectFormat,
	type Repository,
	replaceFile,
} from "@gitplumb/core/internal";
import { changeSettings } from "../remotes/settings.js";

/** Gives an empty repository the source's kind of ids, and opens it anew. */
export function adoptObjectFormat(repo: Repository, context: Context, format: ObjectFormat): Repository {
	if (repo.objectFormat === format) return repo;
	const target = repo.refs.resolve("HEAD").name;
	const isReftable = repo.refFormat === "reftable";
	changeSettings(repo, [
		{ key: "extensions.objectformat", value: format === "sha1" ? undefined : format },
		{ key: "core.repositoryformatversion", value: format === "sha1" && !isReftable ? "0" : "1" },
	]);
	// A table names its hash, even if HEAD is all that it holds.
	const tables = `${repo.gitDir}/reftable`;
	for (const { name } of isReftable ? (repo.files.list(tables) ?? []) : []) repo.files.remove(`${tables}/${name}`);
	const reopened = findRepository(context);
	if (isReftable) applyRefUpdates(reopened, [{ name: "HEAD", value: { target }, noDeref: true }]);
	return reopened;
}

/** Leaves every directory out of the work tree. */
export function startSparse(repo: Repository): void {
	const path = repo.gitPath("info/sparse-checkout");
	repo.storage.makeDirectories(repo.gitPath("info"));
	replaceFile(repo.storage, path, "/*\n!/*/\n");
	const settings = "[core]\n\tsparseCheckout = true\n\tsparseCheckoutCone = true\n";
	replaceFile(repo.storage, repo.gitPath("config.worktree"), settings);
	changeSettings(repo, [{ key: "extensions.worktreeConfig", value: "true" }]);
}
