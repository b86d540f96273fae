/**
 * Smart HTTP. The advertisement is the answer to a GET, and each request is a POST of its own.
 *
 *     GET  <url>/info/refs?service=git-upload-pack      [# service=git-upload-pack  0000]  <advertisement>
 *     POST <url>/git-upload-pack
 */

import { concatBytes, decodeText, type HttpResponse } from "@gitplumb/core/internal";
import { joined, type Link, type LinkPlan, versionRequest } from "../links/link.js";
import { networkOf } from "../links/network.js";
import { encodePackets, FLUSH, PacketReader, printable, transportError, unexpected } from "../protocol/pkt-line.js";
import { type Errand, HttpSession } from "./session.js";
import type { Header } from "./settings.js";

const USUAL_POST_BUFFER = 1024 * 1024;
const LONGEST_COMPLAINT = 16 * 1024;

function contentType(response: HttpResponse): string {
	return (response.header("content-type")[0] ?? "").replace(/\s*;.*/s, "").toLowerCase();
}

/** Hosts say in plain text why they refuse. */
async function complaintIn({ site }: HttpSession, response: HttpResponse): Promise<string[]> {
	if (contentType(response) !== "text/plain") return [];
	const pieces: Uint8Array[] = [];
	for (let size = 0; size < LONGEST_COMPLAINT; ) {
		const piece = await response.read().catch(() => undefined);
		if (!piece) break;
		pieces.push(piece);
		size += piece.length;
	}
	const text = site.login.conceal(decodeText(concatBytes(pieces))).trim();
	return text === "" ? [] : text.split(/\r?\n/).map((line) => `remote: ${printable(line)}`);
}

function refusal(shown: string, { status }: HttpResponse): string {
	if (status === 401) return `Authentication failed for '${shown}'`;
	return status === 404
		? `repository '${shown}' not found`
		: `unable to access '${shown}': The requested URL returned error: ${status}`;
}

/** The first pieces of a request, up to a size, and the others if there are any. */
function splitRequest(request: Iterable<Uint8Array>, size: number): { start: Uint8Array; rest?: Iterable<Uint8Array> } {
	const iterator = request[Symbol.iterator]();
	const pieces: Uint8Array[] = [];
	for (let length = 0; length <= size; ) {
		const { done, value } = iterator.next();
		if (done) return { start: concatBytes(pieces) };
		pieces.push(value);
		length += value.length;
	}
	return { start: concatBytes(pieces), rest: { [Symbol.iterator]: () => iterator } };
}

export async function linkOverHttp(url: string, plan: LinkPlan): Promise<Link> {
	const service = `git-${plan.service}`;
	const version: Header = ["Git-Protocol", versionRequest(plan.version) ?? ""];
	const session = new HttpSession(await networkOf(plan.caller.context.host), plan, url);
	const { shown } = session;
	let last: HttpResponse | undefined;
	const exchange = async (errand: Errand): Promise<HttpResponse> => {
		// Only a connection whose last answer has been read to its end can be used again.
		while (await last?.read());
		last = await session.run(errand);
		if (last.status !== 200) throw transportError(refusal(shown, last), await complaintIn(session, last));
		return last;
	};
	const post = (body: readonly Uint8Array[] | Iterable<Uint8Array>, length?: number): Promise<HttpResponse> => {
		const headers: Header[] = [
			["Content-Type", `application/x-${service}-request`],
			["Accept", `application/x-${service}-result`],
			length === undefined ? ["Transfer-Encoding", "chunked"] : ["Content-Length", `${length}`],
			version,
		];
		return exchange({ tail: service, headers, body });
	};
	const greet = async (): Promise<PacketReader> => {
		const headers: Header[] = [["Accept", "*/*"], ["Pragma", "no-cache"], version];
		const response = await exchange({ tail: `info/refs?service=${service}`, headers });
		if (contentType(response) !== `application/x-${service}-advertisement`)
			throw transportError(`${shown}info/refs not valid: is this a git repository?`, [
				"error: the server does not speak the smart protocol, and plumb does not speak the dumb one",
			]);
		const reader = new PacketReader(response.read);
		if (/^.{4}version 2/s.test(await reader.peek(13))) return reader;
		const [heading = FLUSH] = await reader.list();
		if (heading !== `# service=${service}`) throw unexpected(heading, `'# service=${service}'`);
		return reader;
	};
	const close = async (): Promise<void> => session.site.close();
	return {
		isStateless: true,
		greeting: await greet().catch((error) => close().then(() => Promise.reject(error))),
		async send(request): Promise<PacketReader> {
			const { start, rest } = splitRequest(
				request,
				session.settings.config.integer("http.postBuffer") ?? USUAL_POST_BUFFER,
			);
			// A stream cannot be sent twice, so an empty request finds out first whether the server wants a login.
			if (rest) await post([encodePackets([FLUSH])], 4);
			return new PacketReader((await (rest ? post(joined(start, rest)) : post([start], start.length))).read);
		},
		close,
		abort: close,
	};
}
