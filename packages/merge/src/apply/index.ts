import type { Repository } from "@gitplumb/core";
import { badInput, decodeText, finish, PlumbError } from "@gitplumb/core/internal";
import { Application } from "../patch/application.js";

export interface ApplyOptions {
	/** By default the files, or with `threeWay` both. */
	readonly to?: "files" | "index" | "both" | undefined;
	/** Change nothing, and only fail if the patch does not fit. */
	readonly check?: boolean | undefined;
	readonly reverse?: boolean | undefined;
	/** Merge with the blobs that the patch names. That may leave conflicts in the index. */
	readonly threeWay?: boolean | undefined;
	/** How many directories to drop from the start of each name. */
	readonly strip?: number | undefined;
}

export interface PatchedPath {
	/** From the top of the work tree. */
	readonly path: string;
	readonly outcome: "written" | "removed" | "conflict";
}

/** Applies a patch whole, or throws `BAD_INPUT` with the reasons as its `details` and changes nothing. */
export function apply(repo: Repository, patch: string | Uint8Array, options: ApplyOptions = {}): PatchedPath[] {
	const { check, reverse, threeWay, strip, to: destination = threeWay ? "both" : "files" } = options;
	if (threeWay && destination === "files") throw badInput("a three-way merge needs the index");
	if (destination !== "index") repo.requireWorkTree();
	const messages: string[] = [];
	const settings = { destination, check, reverse, threeWay, strip };
	const application = new Application(repo, settings, (line) => messages.push(line));
	const patches = application.read(typeof patch === "string" ? patch : decodeText(patch), "<patch>");
	const { failed, results } = finish(application.apply(patches));
	const complaint = failed ? "the patch does not apply" : application.whitespace.conclude(!check);
	if (complaint) throw new PlumbError("BAD_INPUT", complaint, messages);
	for (const line of messages) repo.context.notify(line);
	return [...results].map(([path, result]) => ({
		path,
		outcome: !result ? "removed" : result.stages ? "conflict" : "written",
	}));
}
