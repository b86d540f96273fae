/** What a binary needs of the Node host. Like `internal`, it may change in any release. */

export * from "./host/node/builtins.js";
export { nodeFiles } from "./host/node/files.js";
export { createNodeHost } from "./host/node/host.js";
export * from "./host/node/launch.js";
export { nodeNetwork } from "./host/node/network/network.js";
export * from "./host/node/signals.js";
