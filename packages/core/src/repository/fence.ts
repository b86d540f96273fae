/** In a lesson, `PLUMB_FENCE` names the scratch directory, so that no slip can reach a repository that matters. */

import type { Context } from "../context.js";
import { badInput } from "../errors.js";
import { canonicalPath } from "../host/files.js";
import { pathWithin } from "../host/path.js";

export function checkFence({ env, host }: Context, ...paths: (string | undefined)[]): void {
	const fence = env.PLUMB_FENCE;
	if (!fence) return;
	const outside = paths.find((path) => path && pathWithin(fence, canonicalPath(host.files, path)) === undefined);
	if (outside) throw badInput(`'${outside}' is outside this lesson's scratch directory`);
}
