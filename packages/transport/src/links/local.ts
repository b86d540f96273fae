/** A repository on this machine. plumb's own server runs in this process, at the other end of two pipes. */

import { PlumbError, type Repository, rewording } from "@gitplumb/core/internal";
import { HUNG_UP } from "../protocol/pkt-line.js";
import { openServed } from "../serve/open.js";
import { Peer } from "../serve/peer.js";
import { serveReceivePack } from "../serve/receive/receive.js";
import { serveUploadPack } from "../serve/upload/upload.js";
import { type Link, type LinkPlan, linkOver } from "./link.js";
import { Pipe } from "./pipe.js";
import { serverContext, UNREACHABLE } from "./program.js";
import { Watchdog } from "./watchdog.js";

/** The server's last words, and then the client's, as two processes would say them. */
function asSeenByClient(error: PlumbError, message: string): PlumbError {
	return new PlumbError(error.code, message, [...error.details, `fatal: ${error.message}`]);
}

export function linkLocally(path: string, plan: LinkPlan): Link {
	const { service, version, caller } = plan;
	const repo: Repository = rewording(
		() => openServed(serverContext(plan), path, { service }),
		(error) => asSeenByClient(error, UNREACHABLE),
	);
	const [requests, answers] = [new Pipe(), new Pipe()];
	const peer = new Peer({ read: () => requests.read(), write: (data) => answers.write(data) }, caller);
	const serve = service === "upload-pack" ? serveUploadPack : serveReceivePack;
	const ended = serve(repo, peer, { version })
		.catch((error) => answers.close(error instanceof PlumbError ? asSeenByClient(error, HUNG_UP) : error))
		.finally(() => {
			requests.close();
			answers.close();
			repo.close();
		});
	const channel = {
		read: () => answers.read(),
		write: (data: Uint8Array) => requests.write(data),
		end: () => requests.close(),
		abort(): void {
			requests.close();
			answers.close();
		},
	};
	const link = linkOver(channel, new Watchdog(0), ended);
	// The server has to get the chance to remove what it was in the middle of writing.
	return { ...link, abort: () => link.abort().then(() => ended) };
}
