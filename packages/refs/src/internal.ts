/** What later kits need to know about branches. It may change in any release. */

export { describeDetachment } from "./branches/detached.js";
export {
	type ReportOptions,
	type UpstreamOptions,
	type UpstreamState,
	upstreamReport,
	upstreamState,
} from "./branches/upstream.js";
export { usesBranch, type WorktreeUse, worktreeUses } from "./branches/worktrees.js";
export { Facts } from "./format/row.js";
export { compileSort } from "./listing/sort.js";
export { versionOrder } from "./listing/versions.js";
