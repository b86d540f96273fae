export interface ServeOptions {
	/** The version of the protocol that the client has asked for. By default 0. */
	readonly version?: 0 | 1 | 2 | undefined;
	/** Say what there is to have, and end: the answer to HTTP's GET. */
	readonly advertiseOnly?: boolean | undefined;
	/** Answer one request, with no advertisement before it: the answer to HTTP's POST. */
	readonly stateless?: boolean | undefined;
}

export interface ClientStreams {
	/** What the client sends, such as a socket or the body of a request. */
	readonly input: AsyncIterable<Uint8Array>;
	/** Takes what goes to the client. If it returns a promise, nothing more is sent until that has settled. */
	write(data: Uint8Array): unknown;
}
