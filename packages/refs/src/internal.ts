/** What later kits need to know about branches. It may change in any release. */

export { describeDetachment } from "./branches/detached.js";
export {
	type ReportOptions,
	type UpstreamOptions,
	type UpstreamState,
	upstreamReport,
	upstreamState,
} from "./branches/upstream.js";
export { worktreeUses } from "./branches/worktrees.js";
