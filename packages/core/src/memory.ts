export { type MemoryHost, memoryHost } from "./host/memory/host.js";
