/** The kit as plumb's own packages see it. Nothing here is public: it may change in any release. */

export { humanSize, Meter, Progress, progressOn, type Terminal } from "@gitplumb/core/internal";
export { readShallow } from "./reach/commits.js";
export * from "./reach/connected.js";
export * from "./reach/filter.js";
export * from "./read/receive.js";
export * from "./store/quarantine.js";
export * from "./store/server-info.js";
export { writeServerInfo } from "./store/server-info.js";
export { type PackRequest, planPack } from "./write/choose.js";
export type { PackPlan } from "./write/plan.js";
