/** Who a server's client is: the other end of a command's input and output, or a program that uses plumb as a library. */

import { type Call, flag, type Option, type OptionValues } from "@gitplumb/cli";
import type { Context } from "@gitplumb/core/internal";
import { networkOf } from "../links/network.js";
import { Watchdog } from "../links/watchdog.js";
import { requestedVersion } from "../protocol/capabilities.js";
import type { ClientStreams, ServeOptions } from "./options.js";
import { Peer } from "./peer.js";

/** What a web server passes. */
export const HTTP_OPTIONS: Readonly<
	Record<"stateless-rpc" | "advertise-refs" | "http-backend-info-refs", Option<boolean>>
> = {
	"stateless-rpc": flag("answer one request, with no advertisement before it"),
	"advertise-refs": flag("print the advertisement and end"),
	"http-backend-info-refs": flag("the same as --advertise-refs", { hidden: true }),
};

export function serveOptions({ env }: Context, options: OptionValues<typeof HTTP_OPTIONS>): ServeOptions {
	const advertiseOnly = options["advertise-refs"] ?? options["http-backend-info-refs"];
	return { version: requestedVersion(env), stateless: options["stateless-rpc"], advertiseOnly };
}

/** It gets `timeout` seconds for each thing that it has to say. */
export async function peerOf(call: Omit<Call, "options" | "given">, timeout = 0): Promise<Peer> {
	const { context, stdin, stdout, stderr } = call;
	const blocking = (): Promise<Uint8Array | undefined> =>
		stdin.bytes(0).then((data) => (data.length > 0 ? data : undefined));
	const read = timeout > 0 ? new Watchdog(timeout).watching((await networkOf(context.host)).standardInput()) : blocking;
	const write = async (data: Uint8Array): Promise<boolean> => {
		stdout.write(data);
		stdout.flush();
		return true;
	};
	return new Peer({ read, write }, { context, stderr, perform: (steps) => call.perform(steps) });
}

export function peerOver(context: Context, streams: ClientStreams): Peer {
	const input = streams.input[Symbol.asyncIterator]();
	const read = (): Promise<Uint8Array | undefined> =>
		input.next().then(({ done, value }) => (done ? undefined : value));
	const write = async (data: Uint8Array): Promise<boolean> => {
		await streams.write(data);
		return true;
	};
	return new Peer({ read, write }, { context });
}
