import { type Host, type Network, PlumbError } from "@gitplumb/core/internal";

/** Node's part is loaded only here. A bundle for a browser can leave that module out. */
export async function networkOf(host: Host): Promise<Network> {
	if (!host.permitNetwork) throw new PlumbError("UNSUPPORTED", "this host has no network, and cannot talk to programs");
	host.permitNetwork();
	return (await import("./node-network.js")).nodeNetwork();
}
