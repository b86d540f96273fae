import type { Identity, ObjectId, Repository } from "@gitplumb/core";
import {
	assumeLatin1,
	badInput,
	bytewise,
	cleanIdentityPart,
	currentIdentity,
	decodeText,
	formatHeaders,
	formatIdentity,
	type HeadedText,
	type Header,
	isUtf8,
	type Role,
	sign,
	signatureHeaderName,
	splitSignature,
} from "@gitplumb/core/internal";
import { resolveExactly, resolveParents } from "./names.js";

export interface CommitOptions {
	/** Stored as it is: end it with a newline. */
	readonly message: string | Uint8Array;
	readonly parents?: readonly string[] | undefined;
	/** By default the user, as the config and the `GIT_AUTHOR_*` variables describe them, now. */
	readonly author?: Identity | undefined;
	readonly committer?: Identity | undefined;
	/** Sign the commit: with the user's own key, or with the one that is named. */
	readonly sign?: boolean | string | undefined;
	/** The tags that are being merged. Those that are signed are kept in the commit, where they can still be checked. */
	readonly mergeTags?: readonly string[] | undefined;
}

/** Stores a commit of that tree and returns its id. No ref moves. Objects may be given by any name. */
export function commitTree(repo: Repository, tree: string, options: CommitOptions): ObjectId {
	const parents = resolveParents(repo, options.parents ?? []);
	const message = typeof options.message === "string" ? options.message : decodeText(options.message);
	if (message.includes("\0")) throw badInput("a NUL byte in commit log message not allowed.");
	const encoding = repo.config.string("i18n.commitEncoding") ?? "UTF-8";
	const headers: Header[] = [
		{ name: "tree", value: resolveExactly(repo, tree, "tree") },
		...parents.map((value) => ({ name: "parent", value })),
		identityHeader(repo, "author", options.author),
		identityHeader(repo, "committer", options.committer),
		...(isUtf8(encoding) ? [] : [{ name: "encoding", value: encoding }]),
		...(options.mergeTags ?? []).flatMap((name) => mergeTagHeader(repo, name)),
	];
	const commit = isUtf8(encoding) ? asValidUtf8(repo, { headers, message }) : { headers, message };
	if (options.sign === undefined || options.sign === false) return repo.objects.write("commit", formatHeaders(commit));

	const signature = sign(repo, formatHeaders(commit), options.sign === true ? undefined : options.sign);
	const header = { name: signatureHeaderName(repo.format), value: signature.replace(/\n$/, "") };
	return repo.objects.write("commit", formatHeaders({ ...commit, headers: [...commit.headers, header] }));
}

function mergeTagHeader(repo: Repository, name: string): Header[] {
	const { data } = repo.objects.read(resolveExactly(repo, name, "tag"), "tag");
	const isSigned = splitSignature("tag", data, repo.format) !== undefined;
	return isSigned ? [{ name: "mergetag", value: decodeText(data).replace(/\n$/, "") }] : [];
}

function identityHeader(repo: Repository, role: Role, given: Identity | undefined): Header {
	if (!given) return { name: role, value: formatIdentity(currentIdentity(repo, role, "strict")) };
	const { seconds, zone } = given;
	if (!Number.isSafeInteger(seconds) || seconds < 0 || !/^[+-]\d{4}$/.test(zone))
		throw badInput(`invalid ${role} date: ${seconds} ${zone}`);
	return {
		name: role,
		value: formatIdentity({
			name: cleanIdentityPart(given.name),
			email: cleanIdentityPart(given.email),
			seconds,
			zone,
		}),
	};
}

/** A commit without an `encoding` header promises UTF-8, so other bytes are taken for Latin-1. */
function asValidUtf8(repo: Repository, commit: HeadedText): HeadedText {
	let wasValid = true;
	const repair = (text = ""): string => {
		const valid = assumeLatin1(text.replace(/\p{Noncharacter_Code_Point}/gu, bytewise));
		wasValid &&= valid === text;
		return valid;
	};
	const repaired = {
		headers: commit.headers.map(({ name, value }) => ({ name, value: repair(value) })),
		message: repair(commit.message),
	};
	if (!wasValid) {
		repo.context.notify("Warning: commit message did not conform to UTF-8.");
		repo.context.notify("It was read as Latin-1. If you use another encoding, name it in i18n.commitEncoding.");
	}
	return repaired;
}
