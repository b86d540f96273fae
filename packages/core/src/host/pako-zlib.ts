/** zlib in plain JavaScript: the in-memory host's, and the Node host's reserve. */

import type * as Pako from "pako";
import { corrupt } from "../errors.js";
import type { Zlib, ZlibStream } from "./host.js";

export function pakoZlib(pako: typeof Pako): Zlib {
	const streamOver = (state: Pako.ZStream, step: typeof pako.zlibInflate): ZlibStream => ({
		process(input, output, last) {
			Object.assign(state, { input, next_in: 0, avail_in: input.length });
			Object.assign(state, { output, next_out: 0, avail_out: output.length });
			const status = step(state, last ? pako.Z_FINISH : pako.Z_NO_FLUSH);
			if (status !== pako.Z_STREAM_END) {
				if (status !== pako.Z_OK && status !== pako.Z_BUF_ERROR)
					throw corrupt(`inflate: ${state.msg || "needs dictionary"}`);
				if (last && state.avail_out > 0) throw corrupt("inflate: unexpected end of file");
			}
			return { consumed: state.next_in, produced: state.next_out };
		},
		close(): void {},
	});
	return {
		inflateAtOnce: () => false,
		inflater() {
			const state = new pako.ZStream();
			pako.zlibInflateInit(state);
			return streamOver(state, pako.zlibInflate);
		},
		deflater(level) {
			const state = new pako.ZStream();
			pako.zlibDeflateInit(state, level);
			return streamOver(state, pako.zlibDeflate);
		},
	};
}
