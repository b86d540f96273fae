export { nodeNetwork } from "@gitplumb/core/internal/node";
