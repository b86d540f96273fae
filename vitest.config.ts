import { join } from "node:path";
import { defineConfig } from "vitest/config";

const source = (path: string): string => join(import.meta.dirname, "packages", path);

const SCRIPTS = ["test/porcelain/**/*.test.ts"];
const SERVER = ["test/server.test.ts"];

/** The same tests again, with the scripts run another way. */
const again = (name: string, env: Record<string, string>, include: string[]) => ({
	extends: true as const,
	test: { name: `partners:${name}`, env, include },
});

export default defineConfig({
	resolve: {
		alias: [
			{ find: /^@gitplumb\/core\/internal\/node$/, replacement: source("core/src/internal-node.ts") },
			{ find: /^@gitplumb\/([\w-]+)\/([\w-]+)$/, replacement: source("$1/src/$2") },
			{ find: /^@gitplumb\/([\w-]+)$/, replacement: source("$1/src/index.ts") },
		],
	},
	test: {
		testTimeout: 180_000,
		hookTimeout: 180_000,
		// No test changes a module's state, so the files of one worker share what they import.
		isolate: false,
		maxWorkers: "100%",
		projects: [
			{ extends: true, test: { name: "main", include: ["test/**/*.test.ts"], exclude: ["test/partners/**"] } },
			{ extends: true, test: { name: "partners", include: ["test/partners/**/*.test.ts"] } },
			again("bash", { PLUMB_SHELL: "bash" }, [...SCRIPTS, ...SERVER]),
			again("busybox", { PLUMB_SHELL: "busybox sh" }, [...SCRIPTS, ...SERVER]),
			again("dash-without-server", { PLUMB_SHELL: "dash", PLUMB_SERVER: "0" }, SCRIPTS),
		],
	},
});
