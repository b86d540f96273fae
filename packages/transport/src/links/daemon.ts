/**
 * `git://`: plain TCP, on which the client first says what it wants.
 *
 *     <length> git-upload-pack SP <path> NUL host=<host> NUL [NUL version=2 NUL]
 */

import { encodeText, programCall } from "@gitplumb/core/internal";
import type { HostAddress } from "../address/url.js";
import { encodePackets, transportError } from "../protocol/pkt-line.js";
import { type Link, type LinkPlan, linkOver, versionRequest } from "./link.js";
import { networkOf } from "./network.js";
import { linkToProgram } from "./program.js";
import { Watchdog } from "./watchdog.js";

const DAEMON_PORT = "9418";

/** The first `core.gitProxy` that is for every host, or ends in `for <domain>` with this host's. */
function proxyCommand({ caller: { context, config } }: LinkPlan, host: string): string | undefined {
	const rules = config.strings("core.gitProxy").map((rule) => rule.split(" for "));
	const [command] = rules.find(([, domain]) => domain === undefined || `.${host}`.endsWith(`.${domain}`)) ?? [];
	return (context.env.GIT_PROXY_COMMAND ?? (command === "none" ? "" : command)) || undefined;
}

export async function linkToDaemon({ host, port, path }: HostAddress, plan: LinkPlan): Promise<Link> {
	if (`${host}${path}`.includes("\n")) throw transportError("newline is forbidden in git:// hosts and repo paths");
	const { context } = plan.caller;
	const dial = async (): Promise<Link> => {
		const endpoint = { host, port: Number(port ?? DAEMON_PORT), family: plan.family };
		const watchdog = Watchdog.usual(context.env);
		return linkOver(await watchdog.wait((await networkOf(context.host)).dial(endpoint)), watchdog);
	};
	const proxy = proxyCommand(plan, host);
	const link = await (proxy
		? linkToProgram(context, programCall(context, proxy, [host, port ?? DAEMON_PORT]))
		: dial());
	const authority = (host.includes(":") ? `[${host}]` : host) + (port ? `:${port}` : "");
	const version = versionRequest(plan.version);
	const request = `git-${plan.service} ${path}\0host=${authority}\0${version ? `\0${version}\0` : ""}`;
	await link.send([encodePackets([encodeText(request)])]);
	return link;
}
