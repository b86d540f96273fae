/** Which protocols may be used: `GIT_ALLOW_PROTOCOL`, or else `protocol.allow` and its kin. */

import { type Config, type Environment, environmentFlag, PlumbError } from "@gitplumb/core/internal";
import type { Version } from "../protocol/capabilities.js";
import { transportError } from "../protocol/pkt-line.js";

function isAllowed(env: Environment, config: Config, protocol: string, isFromUser: boolean): boolean {
	if (env.GIT_ALLOW_PROTOCOL !== undefined) return env.GIT_ALLOW_PROTOCOL.split(":").includes(protocol);
	const key = config.entry(`protocol.${protocol}.allow`) ? `protocol.${protocol}.allow` : "protocol.allow";
	const usual = /^(https?|git|ssh)$/.test(protocol) ? "always" : protocol === "ext" ? "never" : "user";
	const policy = config.string(key) ?? usual;
	if (!/^(always|never|user)$/i.test(policy))
		throw new PlumbError("BAD_CONFIG", `unknown value for config '${key}': ${policy}`);
	if (policy.toLowerCase() !== "user") return policy.toLowerCase() === "always";
	return isFromUser && environmentFlag(env, "GIT_PROTOCOL_FROM_USER", true);
}

/** The target of a redirect does not come from the user. */
export function checkProtocol(env: Environment, config: Config, protocol: string, isFromUser = true): void {
	if (!isAllowed(env, config, protocol, isFromUser)) throw transportError(`transport '${protocol}' not allowed`);
}

export function preferredVersion(env: Environment, config: Config): Version {
	// Git honours this variable too, and test suites that drive it rely on that.
	const version = config.string("protocol.version") ?? (env.GIT_TEST_PROTOCOL_VERSION || "2");
	if (!/^[012]$/.test(version))
		throw new PlumbError("BAD_CONFIG", `unknown value for config 'protocol.version': ${version}`);
	return Number(version) as Version;
}
