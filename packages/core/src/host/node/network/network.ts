import type { Channel, Endpoint, Network } from "../../network.js";
import { startProgram } from "./child.js";
import { NodeHttpClient } from "./http.js";
import { openSocket } from "./sockets.js";
import { receiverOf, sendTo } from "./streams.js";

async function dial(endpoint: Endpoint): Promise<Channel> {
	const socket = await openSocket(endpoint, () => {});
	return {
		read: receiverOf(socket),
		write: (data) => sendTo(socket, data),
		end: () => void socket.end(),
		abort: () => void socket.destroy(),
	};
}

export function nodeNetwork(): Network {
	return {
		start: startProgram,
		dial,
		http: (server, proxy) => new NodeHttpClient(server, proxy),
		standardInput: () => receiverOf(process.stdin),
	};
}
