/** TCP connections, and TLS on top of one. */

import type { Socket } from "node:net";
import type { ConnectionOptions, TLSSocket } from "node:tls";
import { PlumbError } from "../../../errors.js";
import type { Endpoint, TlsSettings } from "../../network.js";
import { networkFailure } from "./streams.js";

const KEEPALIVE_MILLISECONDS = 60_000;
/** Node gives an address up for the next after 250 ms, in which a distant host cannot answer. */
const MILLISECONDS_PER_ADDRESS = 3000;

/** Hears of a socket as soon as it exists, so that it can be destroyed while it is still connecting. */
export type Track = (socket: Socket) => void;

export function authorityOf({ host, port }: Endpoint): string {
	return `${host.includes(":") ? `[${host}]` : host}:${port}`;
}

function established<Kind extends Socket>(socket: Kind, event: string, track: Track): Promise<Kind> {
	track(socket);
	return new Promise((resolve, reject) => {
		socket.once(event, () => resolve(socket));
		socket.on("error", reject);
		socket.once("close", () => reject(new PlumbError("TRANSPORT", "the connection was closed unexpectedly")));
	});
}

export async function openSocket({ host, port, address, family }: Endpoint, track: Track): Promise<Socket> {
	try {
		const socket = process.getBuiltinModule("node:net").connect({
			host: address ?? host,
			port,
			family: family ?? 0,
			autoSelectFamilyAttemptTimeout: MILLISECONDS_PER_ADDRESS,
		});
		return (await established(socket, "connect", track)).setNoDelay().setKeepAlive(true, KEEPALIVE_MILLISECONDS);
	} catch (error) {
		if ((error as NodeJS.ErrnoException).syscall === "getaddrinfo")
			throw new PlumbError("TRANSPORT", `Could not resolve host: ${host}`);
		throw networkFailure(error).within(`Failed to connect to ${host} port ${port}`);
	}
}

function optionsOf({ verify, authorities, oldestVersion, ciphers, identity }: TlsSettings): ConnectionOptions {
	const certificate = identity && Buffer.from(identity.certificate);
	return {
		rejectUnauthorized: verify,
		ca: authorities && [...authorities],
		minVersion: oldestVersion,
		ciphers,
		passphrase: identity?.passphrase,
		...(identity?.key ? { cert: certificate, key: Buffer.from(identity.key) } : { pfx: certificate }),
	};
}

function fingerprintOf(socket: TLSSocket): string {
	const key = socket.getPeerX509Certificate()?.publicKey.export({ type: "spki", format: "der" });
	return process.getBuiltinModule("node:crypto").hash("sha256", key ?? "", "base64");
}

/** The socket itself, if the endpoint does not use TLS. */
export async function secure(socket: Socket, { host, tls }: Endpoint, track: Track): Promise<Socket> {
	if (!tls) return socket;
	try {
		const name = process.getBuiltinModule("node:net").isIP(host) ? {} : { servername: host };
		const options = { ...optionsOf(tls), ...name, socket, host };
		const secured = await established(process.getBuiltinModule("node:tls").connect(options), "secureConnect", track);
		if (!tls.pins || tls.pins.includes(fingerprintOf(secured))) return secured;
		throw new PlumbError("TRANSPORT", "public key does not match pinned public key");
	} catch (error) {
		const isAboutCertificate = /CERT|_LEAF_|INVALID_CA/.test((error as NodeJS.ErrnoException).code ?? "");
		throw networkFailure(error).within(isAboutCertificate ? "SSL certificate problem" : "SSL");
	}
}
