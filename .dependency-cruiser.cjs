/** A package imports only from those before it. The nine share one place, and so cannot import each other. */
const NINE = "hash-object|cat-file|update-index|write-tree|commit-tree|update-ref|rev-parse|check-ref-format|reflog";
const KITS = ["repo", "trees", "diff", "history", "refs", "worktree", "merge", "pack", "transport"];
const LAYERS = ["core", "cli", ...KITS, NINE, "porcelain", "learn", "plumb", "playground"];

const within = (names) => `^packages/(${names.join("|")})/`;
const rule = (name, from, to) => ({ name, severity: "error", from, to });

module.exports = {
	forbidden: [
		...LAYERS.map((layer, i) =>
			rule("layers", { path: within([layer]) }, { path: within(LAYERS.slice(i)), pathNot: "^packages/$1/" }),
		),
		rule("the-nine-need-no-kit", { path: within([NINE]), pathNot: "^packages/reflog/" }, { path: within(KITS) }),
		rule(
			"only-entry-points",
			{ path: "^packages/([^/]+)/" },
			{ path: "^packages/", pathNot: ["^packages/$1/", "/src/(index|internal|internal-node|node|memory)\\.ts$"] },
		),
		rule("no-command-imports-another", { path: "^packages/" }, { path: "/command\\.ts$", pathNot: "^packages/cli/" }),
		rule(
			"node-only-in-its-host",
			{ path: "^packages/", pathNot: "^packages/(plumb/|core/src/host/node/|cli/src/node\\.ts)" },
			{ dependencyTypes: ["core"] },
		),
		rule("resolvable", {}, { couldNotResolve: true }),
	],
	options: {
		tsConfig: { fileName: "tsconfig.json" },
		tsPreCompilationDeps: true,
		doNotFollow: { path: "node_modules" },
		enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "types", "default"] },
	},
};
