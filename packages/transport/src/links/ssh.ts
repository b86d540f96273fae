/** SSH, through the user's own client: `ssh [<options>] <host> "git-upload-pack '<path>'"`. */

import { attempt, type ProgramCall, programCall, shellCall, shellQuote } from "@gitplumb/core/internal";
import type { HostAddress } from "../address/url.js";
import { transportError } from "../protocol/pkt-line.js";
import type { Link, LinkPlan } from "./link.js";
import { linkToProgram, serverContext } from "./program.js";

/** Which options a client understands. */
type Variant = "ssh" | "plink" | "putty" | "tortoiseplink" | "simple";

function optionsFor(variant: Variant, { port }: HostAddress, { version, family }: LinkPlan): string[] {
	const lacking = family ? `-${family}` : port && "setting port";
	if (variant === "simple" && lacking) throw transportError(`ssh variant 'simple' does not support ${lacking}`);
	return [
		...(variant === "ssh" && version > 0 ? ["-o", "SendEnv=GIT_PROTOCOL"] : []),
		...(family ? [`-${family}`] : []),
		...(variant === "tortoiseplink" ? ["-batch"] : []),
		...(port ? [variant === "ssh" ? "-p" : "-P", port] : []),
	];
}

function knownVariant({ caller: { context, config } }: LinkPlan, program: string): Variant | undefined {
	const stated = context.env.GIT_SSH_VARIANT ?? config.string("ssh.variant") ?? "auto";
	if (stated !== "auto") return /^(plink|putty|tortoiseplink|simple)$/.test(stated) ? (stated as Variant) : "ssh";
	return /(?:^|[\\/])(ssh|plink|tortoiseplink)(?:\.exe)?$/.exec(program.toLowerCase())?.[1] as Variant | undefined;
}

function firstWord(command: string): string {
	return (/(?:"[^"]*"|'[^']*'|\\.|\S)+/s.exec(command)?.[0] ?? "").replace(/["']/g, "");
}

export function linkOverSsh(address: HostAddress, plan: LinkPlan): Promise<Link> {
	const context = serverContext(plan);
	const command = context.env.GIT_SSH_COMMAND ?? plan.caller.config.string("core.sshCommand");
	const program = context.env.GIT_SSH ?? "ssh";
	const callWith = (args: readonly string[]): ProgramCall =>
		command === undefined ? programCall(context, program, args) : shellCall(context, command, args);
	const probe = (): Variant => {
		// OpenSSH answers -G with its settings, without connecting.
		const call = callWith(["-G", ...optionsFor("ssh", address, plan), address.host]);
		let status = 1;
		attempt(() => {
			status = context.host.programs.run(call, { stderr: "capture" }).status;
		});
		return status === 0 ? "ssh" : "simple";
	};
	const variant = knownVariant(plan, command === undefined ? program : firstWord(command)) ?? probe();
	const remoteCommand = `${plan.program ?? `git-${plan.service}`} ${shellQuote(address.path)}`;
	const call = callWith([...optionsFor(variant, address, plan), address.host, remoteCommand]);
	return linkToProgram(context, variant === "ssh" ? call : { ...call, env: { ...call.env, GIT_PROTOCOL: undefined } });
}
