// @ts-check
/** Behind `npm start`, `npm test`, `npm run playground` and `prepare`: it needs only Node and npm, and gets the rest. */

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const { packageManager } = JSON.parse(readFileSync(`${root}/package.json`, "utf8"));
const [task, ...extra] = process.argv.slice(2);

// npm's own settings would send pnpm's packages to the place where npm is installing plumb.
const inherited = Object.entries(process.env).filter(
	([name]) => !/^npm_config_(global|prefix|omit|install_links)/i.test(name),
);
const env = { ...Object.fromEntries(inherited), TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" };

/**
 * Runs the pinned pnpm. Its output goes to standard error if it is only preparation, since `npm pack --json` owns the other.
 * @param {string[]} args
 * @param {boolean} isPreparation
 */
function pnpm(args, isPreparation) {
	const { status, error } = spawnSync("npm", ["exec", "--yes", `--package=${packageManager}`, "--", "pnpm", ...args], {
		cwd: root,
		env,
		stdio: ["inherit", isPreparation ? 2 : "inherit", "inherit"],
		shell: process.platform === "win32",
	});
	if (error) console.error(`cannot run npm: ${error.message}`);
	if (status !== 0) process.exit(status ?? 1);
}

/** @type {Record<string, string[] | undefined>} */
const tasks = {
	prepare: [],
	start: ["exec", "tsx", "tools/tour.ts"],
	playground: ["exec", "tsx", "tools/playground/run.ts", ...extra],
	test: ["exec", "vitest", "run", "--project=main", ...extra],
	"test:partners": ["exec", "vitest", "run", "--project=partners*", ...extra],
};
const finalStep = tasks[task ?? ""];
if (!finalStep) throw new Error(`usage: setup.mjs (${Object.keys(tasks).join(" | ")})`);

// pnpm runs `prepare` at the end of its own install, and whoever uses pnpm builds when they choose.
if (task !== "prepare" || !process.env.npm_config_user_agent?.startsWith("pnpm")) {
	pnpm(
		[
			"install",
			"--frozen-lockfile",
			"--prod=false",
			"--ignore-scripts",
			"--config.confirm-modules-purge=false",
			"--reporter=append-only",
		],
		true,
	);
	// The playground bundles the sources itself.
	if (task !== "playground") pnpm(["run", "build"], true);
	if (finalStep.length > 0) pnpm(finalStep, false);
}
