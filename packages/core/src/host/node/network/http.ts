/** HTTP/1.1, straight to a server or through a proxy. */

import type { Agent, ClientRequest, IncomingMessage } from "node:http";
import type { Socket } from "node:net";
import type { Endpoint, HttpClient, HttpRequest, HttpResponse, ProxyEndpoint } from "../../network.js";
import { authorityOf, openSocket, secure } from "./sockets.js";
import { networkFailure, receiverOf, sendTo } from "./streams.js";
import { basicLogin, tunnel } from "./tunnel.js";

function responseOf(message: IncomingMessage): HttpResponse {
	const header = (name: string): string[] => message.headersDistinct[name] ?? [];
	const unzip =
		/gzip|deflate/.test(header("content-encoding").join()) && process.getBuiltinModule("node:zlib").createUnzip();
	if (unzip) message.on("error", (error) => unzip.destroy(error)).pipe(unzip);
	return { status: message.statusCode ?? 0, header, read: receiverOf(unzip || message) };
}

export class NodeHttpClient implements HttpClient {
	private readonly server: Endpoint;
	private readonly proxy: ProxyEndpoint | undefined;
	/** Whether the proxy is handed whole requests, as opposed to a tunnel's bytes. */
	private readonly isRelayed: boolean;
	private readonly agent: Agent;
	private readonly sockets = new Set<Socket>();
	private isClosed = false;

	constructor(server: Endpoint, proxy: ProxyEndpoint | undefined) {
		this.server = server;
		this.proxy = proxy;
		this.isRelayed = proxy?.protocol === "http" && !server.tls;
		this.agent = Object.assign(new (process.getBuiltinModule("node:http").Agent)({ keepAlive: true }), {
			createConnection: (_: unknown, done: (error: unknown, socket?: Socket) => void): undefined =>
				void this.connect().then((socket) => done(null, socket), done),
		});
	}

	async request(request: HttpRequest): Promise<HttpResponse> {
		// The server may have dropped an idle connection while this thread was busy. Let that be noticed.
		for (let turn = 0; turn < 2; turn++) await new Promise((resume) => setImmediate(resume));
		const outgoing = this.begin(request);
		return new Promise((resolve, reject) => {
			let isAnswered = false;
			outgoing.on("response", (message) => {
				isAnswered = true;
				resolve(responseOf(message));
			});
			outgoing.on("error", (error: NodeJS.ErrnoException) => {
				const wasStale = outgoing.reusedSocket && error.code === "ECONNRESET" && !isAnswered && !this.isClosed;
				if (wasStale && request.isRepeatable) resolve(this.request(request));
				else reject(networkFailure(error));
			});
			this.sendBody(outgoing, request).catch((error) => {
				reject(error);
				outgoing.destroy();
			});
		});
	}

	close(): void {
		this.isClosed = true;
		this.agent.destroy();
		for (const socket of this.sockets) socket.destroy();
	}

	private begin({ method, path, headers }: HttpRequest): ClientRequest {
		const { server, proxy } = this;
		const host = authorityOf(server).replace(server.tls ? /:443$/ : /:80$/, "");
		const login = this.isRelayed && proxy && basicLogin(proxy);
		const all = [
			...(headers.some(([name]) => name.toLowerCase() === "host") ? [] : ["Host", host]),
			...(login ? ["Proxy-Authorization", login] : []),
			...headers.flat(),
		];
		const target = this.isRelayed ? `http://${host}${path}` : path;
		return process.getBuiltinModule("node:http").request({ agent: this.agent, method, path: target, headers: all });
	}

	private async sendBody(outgoing: ClientRequest, { body = [], onSent }: HttpRequest): Promise<void> {
		for (const piece of body) {
			if (!(await sendTo(outgoing, piece))) return;
			onSent(piece.length);
		}
		outgoing.end();
	}

	private async connect(): Promise<Socket> {
		const { server, proxy } = this;
		let outermost: Socket | undefined;
		// TLS closes the socket beneath it. To close that one first, in the middle of a handshake, crashes Node.
		const track = (socket: Socket): void => {
			if (outermost) this.sockets.delete(outermost);
			outermost = socket.on("close", () => this.sockets.delete(socket));
			this.sockets.add(socket);
		};
		const first = await secure(await openSocket(proxy ?? server, track), proxy ?? server, track);
		if (!proxy || this.isRelayed) return first;
		await tunnel(first, proxy, server);
		return secure(first, server, track);
	}
}
