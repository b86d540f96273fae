import { compileGlob } from "@gitplumb/core/internal";
import type { Caller } from "../client/caller.js";
import { connect } from "../client/connection.js";
import type { RemoteRef } from "../protocol/advertisement.js";
import { type ConnectChoices, connectOptions, type Remote } from "../remotes/remote.js";

type Kinds = Readonly<Partial<Record<"branches" | "tags", boolean | undefined>>>;

export async function listRefs(
	caller: Caller,
	remote: Remote,
	{ branches, tags }: Kinds,
	choices: ConnectChoices = {},
): Promise<RemoteRef[]> {
	const prefixes = [tags ? "refs/tags/" : [], branches ? "refs/heads/" : []].flat();
	const connection = await connect(
		caller,
		remote.urls[0],
		"upload-pack",
		connectOptions(caller.config, remote, "upload-pack", choices),
	);
	const { refs } = await connection.listRefs(prefixes).finally(() => connection.close());
	return refs.filter(({ name }) => prefixes.length === 0 || prefixes.some((prefix) => name.startsWith(prefix)));
}

/** A pattern matches whole components at the end of a name. Without any, every name passes. */
export function tailTest(patterns: readonly string[]): (name: string) => boolean {
	const tests = patterns.map((pattern) => compileGlob(`*/${pattern}`));
	return (name) => tests.length === 0 || tests.some((test) => test(`/${name}`));
}
