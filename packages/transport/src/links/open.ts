/** Chooses the transport for a URL. */

import { badInput, PlumbError, shellCall } from "@gitplumb/core/internal";
import { checkProtocol } from "../address/policy.js";
import { type Address, parseAddress } from "../address/url.js";
import { linkOverHttp } from "../http/link.js";
import { printable } from "../protocol/pkt-line.js";
import { linkToDaemon } from "./daemon.js";
import type { Link, LinkPlan } from "./link.js";
import { linkLocally } from "./local.js";
import { linkToProgram, serverContext } from "./program.js";
import { linkOverSsh } from "./ssh.js";

function protocolOf(address: Address): string {
	if (address.kind === "http") return address.url.slice(0, address.url.indexOf(":"));
	return address.kind === "helper" ? address.name : address.kind === "local" ? "file" : address.kind;
}

/** These become arguments of programs, here and on the server, which would take them for options. */
function refuseOption(what: string, text: string, shown: string = text): void {
	if (text.startsWith("-")) throw badInput(`strange ${what} '${printable(shown)}' blocked`);
}

export async function openLink(url: string, plan: LinkPlan): Promise<Link> {
	const address = parseAddress(url);
	checkProtocol(plan.caller.context.env, plan.caller.config, protocolOf(address));
	if (address.kind === "helper") throw new PlumbError("UNSUPPORTED", `plumb has no transport for '${address.name}'`);
	if (address.kind === "http") return linkOverHttp(url, plan);
	refuseOption("pathname", address.path);
	if (address.kind === "local") {
		if (plan.program === undefined) return linkLocally(address.path, plan);
		const context = serverContext(plan);
		return linkToProgram(context, shellCall(context, plan.program, [address.path]));
	}
	refuseOption("hostname", address.host, address.host.replace(/:.*@/s, "@"));
	refuseOption("hostname", address.host.slice(address.host.lastIndexOf("@") + 1));
	if (!/^\d*$/.test(address.port ?? "")) throw badInput(`strange port '${printable(address.port ?? "")}' blocked`);
	return address.kind === "ssh" ? linkOverSsh(address, plan) : linkToDaemon(address, plan);
}
