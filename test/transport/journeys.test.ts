import { realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { beforeAll } from "vitest";
import { startHttpBackend } from "../../tools/bench/http-backend.js";
import { sameAsGit } from "../support/compare.js";
import { JOURNEY } from "../support/journey.js";
import { GIT } from "../support/sandbox.js";

const env = { BASE: "" };

beforeAll(async () => {
	const { url, stop } = await startHttpBackend({ root: realpathSync(tmpdir()), git: GIT });
	env.BASE = url;
	return stop;
});

sameAsGit("clone, pull and push over HTTP", JOURNEY, env);
