/** Asks a proxy to pass bytes on to a server: HTTP's CONNECT (RFC 9110), or SOCKS 5 (RFCs 1928 and 1929). */

import type { Socket } from "node:net";
import { PlumbError } from "../../../errors.js";
import type { Endpoint, ProxyEndpoint } from "../../network.js";
import { authorityOf } from "./sockets.js";

const LONGEST_REPLY = 64 * 1024;

function refusal(message: string): PlumbError {
	return new PlumbError("TRANSPORT", message);
}

export function basicLogin({ login }: ProxyEndpoint): string | undefined {
	return login && `Basic ${Buffer.concat([login.user, Buffer.from(":"), login.password]).toString("base64")}`;
}

/** The server behind the proxy waits to be spoken to, so nothing follows the proxy's reply. */
function ask(socket: Socket, question: Uint8Array | string, isWhole: (reply: Buffer) => boolean): Promise<Buffer> {
	return new Promise((resolve, reject) => {
		let reply = Buffer.alloc(0);
		const onClose = (): void => reject(refusal("the proxy closed the connection"));
		const onData = (data: Buffer): void => {
			reply = Buffer.concat([reply, data]);
			if (!isWhole(reply) && reply.length < LONGEST_REPLY) return;
			socket.off("data", onData).off("close", onClose);
			resolve(reply);
		};
		socket.on("data", onData).on("close", onClose).write(question);
	});
}

async function httpTunnel(socket: Socket, proxy: ProxyEndpoint, server: Endpoint): Promise<void> {
	const [target, login] = [authorityOf(server), basicLogin(proxy)];
	const lines = [`CONNECT ${target} HTTP/1.1`, `Host: ${target}`, ...(login ? [`Proxy-Authorization: ${login}`] : [])];
	const reply = await ask(socket, `${lines.join("\r\n")}\r\n\r\n`, (text) => text.includes("\r\n\r\n"));
	const status = /^HTTP\/1\.\d (\d{3})/.exec(reply.toString("latin1"))?.[1];
	if (!status?.startsWith("2")) throw refusal(`CONNECT tunnel failed, response ${status ?? "unreadable"}`);
}

const SOCKS = { version: 5, noLogin: 0, password: 2, connect: 1, ipv4: 1, name: 3 } as const;

async function socksTunnel(socket: Socket, { login }: ProxyEndpoint, { host, port }: Endpoint): Promise<void> {
	const counted = (bytes: Uint8Array): number[] => [bytes.length, ...bytes];
	const answer = async (...bytes: number[]): Promise<number | undefined> =>
		(await ask(socket, Uint8Array.from(bytes), (reply) => reply.length >= 2))[1];
	const method = await answer(SOCKS.version, ...(login ? [2, SOCKS.noLogin, SOCKS.password] : [1, SOCKS.noLogin]));
	const isAdmitted =
		method === SOCKS.password && login
			? (await answer(1, ...counted(login.user), ...counted(login.password))) === 0
			: method === SOCKS.noLogin;
	if (!isAdmitted) throw refusal("the SOCKS proxy refused the login");
	const request = [SOCKS.version, SOCKS.connect, 0, SOCKS.name, ...counted(Buffer.from(host)), port >> 8, port & 255];
	const lengthOf = ([, , , kind, size = 0]: Buffer): number =>
		kind === SOCKS.ipv4 ? 10 : kind === SOCKS.name ? 7 + size : 22;
	const [, status] = await ask(socket, Uint8Array.from(request), (reply) => reply.length >= lengthOf(reply));
	if (status !== 0) throw refusal(`the SOCKS proxy could not connect to ${host} port ${port} (${status})`);
}

export function tunnel(socket: Socket, proxy: ProxyEndpoint, server: Endpoint): Promise<void> {
	return (proxy.protocol === "http" ? httpTunnel : socksTunnel)(socket, proxy, server);
}
