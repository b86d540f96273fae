import type { ObjectId, Repository } from "@gitplumb/core";
import { PlumbError } from "@gitplumb/core/internal";
import { rewriteUrl } from "../address/url.js";
import { callerAt } from "../client/caller.js";
import { connect } from "../client/connection.js";
import { fetchNamed } from "./fetch.js";

export interface FetchPackOptions {
	/** Full names, or ids. By default, every ref. */
	readonly refs?: readonly string[] | undefined;
	/** Get only this many commits behind each, which makes the repository shallow. */
	readonly depth?: number | undefined;
}

export interface FetchedRef {
	readonly name: string;
	readonly id: ObjectId;
}

/** Gets all that some refs of another repository lead to, and checks that it is complete. It moves no ref here. */
export async function fetchPack(
	repo: Repository,
	url: string,
	{ refs, depth }: FetchPackOptions = {},
): Promise<FetchedRef[]> {
	const connection = await connect(callerAt(repo), rewriteUrl(repo.config, url), "upload-pack");
	const fetched = await fetchNamed(connection, repo, refs ?? [], { all: !refs, depth }).finally(() =>
		connection.close(),
	);
	if (fetched.complaints.length > 0) throw new PlumbError("UNKNOWN_NAME", fetched.complaints.join("\n"));
	return [...fetched.refs];
}
