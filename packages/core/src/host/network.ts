/** The asynchronous abilities that transports need. They are no part of `Host`, so that other commands do not carry them. */

import type { ProgramCall } from "./host.js";

/** The next bytes, which the caller may keep, or nothing at the end. */
export type Receive = () => Promise<Uint8Array | undefined>;

/** A stream of bytes in each direction. */
export interface Channel {
	readonly read: Receive;
	/** Waits while the other side is behind. Returns false if it has gone. */
	write(data: Uint8Array): Promise<boolean>;
	/** Says that nothing more will be written. */
	end(): void;
	/** Breaks both directions off. */
	abort(): void;
}

export interface RunningProgram extends Channel {
	/** Its exit status, or 128 plus the number of the signal that ended it. */
	readonly ended: Promise<number>;
}

export type ErrorStream = "inherit" | "merged" | ((data: Uint8Array) => void);

export interface TlsSettings {
	readonly verify: boolean;
	/** Certificates as PEM. Without them, the runtime's own list is trusted. */
	readonly authorities?: readonly string[] | undefined;
	/** Base64 of the SHA-256 of public keys, one of which the server must have. */
	readonly pins?: readonly string[] | undefined;
	readonly oldestVersion?: "TLSv1" | "TLSv1.1" | "TLSv1.2" | "TLSv1.3" | undefined;
	readonly ciphers?: string | undefined;
	/** A client certificate: PEM with its key, or PKCS #12 without. */
	readonly identity?:
		| { certificate: Uint8Array; key: Uint8Array | undefined; passphrase: string | undefined }
		| undefined;
}

export interface Endpoint {
	/** An IPv6 address has no brackets. */
	readonly host: string;
	readonly port: number;
	/** Where to connect, in place of looking the host up. */
	readonly address?: string | undefined;
	readonly family?: 4 | 6 | undefined;
	readonly tls?: TlsSettings | undefined;
}

export interface ProxyEndpoint extends Endpoint {
	readonly protocol: "http" | "socks5";
	readonly login?: { readonly user: Uint8Array; readonly password: Uint8Array } | undefined;
}

export interface HttpRequest {
	readonly method: "GET" | "POST";
	/** With its query. */
	readonly path: string;
	/** A character of a value stands for one byte. */
	readonly headers: readonly (readonly [name: string, value: string])[];
	/** It goes out in chunks, unless a header gives its length. */
	readonly body?: Iterable<Uint8Array> | undefined;
	/** Whether it may be sent again if a connection that was kept turns out to be closed. */
	readonly isRepeatable: boolean;
	/** Hears of each piece of the body that has gone out. */
	onSent(length: number): void;
}

export interface HttpResponse {
	readonly status: number;
	/** Every value of a header. `name` is in lower case. */
	header(name: string): readonly string[];
	/** The body, decompressed. */
	readonly read: Receive;
}

/** Requests to one server, one after another, over a connection that is kept while it lasts. */
export interface HttpClient {
	request(request: HttpRequest): Promise<HttpResponse>;
	/** Breaks off whatever is under way. */
	close(): void;
}

/** Its failures have the code `TRANSPORT`. */
export interface Network {
	/** With `"merged"`, what the program says on standard error is read with its output. */
	start(call: ProgramCall, stderr: ErrorStream): Promise<RunningProgram>;
	dial(endpoint: Endpoint): Promise<Channel>;
	http(server: Endpoint, proxy: ProxyEndpoint | undefined): HttpClient;
	/** The process's own input, read in a way that lets timers run. */
	standardInput(): Receive;
}
