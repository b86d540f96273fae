/**
 * Node's public zlib calls are either asynchronous or take all their data at once. The handle beneath them
 * works synchronously, in pieces, into a buffer of the caller's, and can be used again; its shape has been
 * the same since Node 10, but it is not documented. Where a runtime lacks it, pako does the work.
 */

import type * as Pako from "pako";
import { corrupt } from "../../errors.js";
import type { Zlib, ZlibStream } from "../host.js";
import { pakoZlib } from "../pako-zlib.js";

interface Handle {
	writeSync(
		flush: number,
		input: Uint8Array,
		inputOffset: number,
		inputLength: number,
		output: Uint8Array,
		outputOffset: number,
		outputLength: number,
	): void;
	reset(): void;
	onerror: (message: string) => void;
}

interface Engine {
	readonly _handle?: Handle;
	/** What is left after a call: room in the output, then bytes of input. */
	readonly _writeState?: Uint32Array;
}

const NO_FLUSH = 0;
const FINISH = 4;
const MAX_TRANSFER = 2 ** 31 - 1;

function nativeStream(engine: Engine, release: (stream: ZlibStream) => void): ZlibStream | undefined {
	const { _handle: handle, _writeState: left } = engine;
	if (typeof handle?.writeSync !== "function" || !(left instanceof Uint32Array)) return undefined;
	let failure: string | undefined;
	handle.onerror = (message): void => {
		failure = message;
	};
	const stream: ZlibStream = {
		process(input, output, last) {
			if (input.length > MAX_TRANSFER) {
				const head = stream.process(input.subarray(0, MAX_TRANSFER), output, false);
				if (head.consumed < MAX_TRANSFER) return head;
				const tail = stream.process(input.subarray(MAX_TRANSFER), output.subarray(head.produced), last);
				return { consumed: head.consumed + tail.consumed, produced: head.produced + tail.produced };
			}
			handle.writeSync(last ? FINISH : NO_FLUSH, input, 0, input.length, output, 0, output.length);
			if (failure !== undefined) throw corrupt(`inflate: ${failure.replace("Missing dictionary", "needs dictionary")}`);
			return { consumed: input.length - (left[1] as number), produced: output.length - (left[0] as number) };
		},
		close(): void {
			if (failure !== undefined) return;
			handle.reset();
			release(stream);
		},
	};
	return stream;
}

function nativeShortCut({ _handle: handle, _writeState: left }: Engine): Zlib["inflateAtOnce"] {
	if (typeof handle?.writeSync !== "function" || !(left instanceof Uint32Array)) return () => false;
	// After damaged data, the plain way takes over for good.
	let hasFailed = false;
	handle.onerror = (): void => {
		hasFailed = true;
	};
	return (input, from, output, to, size) => {
		if (hasFailed) return false;
		handle.writeSync(NO_FLUSH, input, from, input.length - from, output, to, size + 1);
		if (hasFailed) return false;
		handle.reset();
		// It stopped with room and input to spare, so the stream has ended.
		return left[0] === 1 && left[1] !== 0;
	};
}

function loadPako(): Zlib {
	const load = process.getBuiltinModule("node:module").createRequire(import.meta.url);
	return pakoZlib(load("pako") as typeof Pako);
}

export function nodeZlib(): Zlib {
	// Setting a stream up costs more than inflating a small object, so closed ones wait here for reuse.
	const idle = new Map<number | "inflate", ZlibStream | undefined>();
	const acquire = (level: number | "inflate"): ZlibStream | undefined => {
		const waiting = idle.get(level);
		idle.set(level, undefined);
		if (waiting) return waiting;
		const zlib = process.getBuiltinModule("node:zlib");
		const engine = level === "inflate" ? zlib.createInflate() : zlib.createDeflate({ level });
		return nativeStream(engine as Engine, (stream) => idle.set(level, stream));
	};
	let shortCut: Zlib["inflateAtOnce"] | undefined;
	return {
		inflateAtOnce(input, from, output, to, size): boolean {
			shortCut ??= nativeShortCut(process.getBuiltinModule("node:zlib").createInflate() as Engine);
			return shortCut(input, from, output, to, size);
		},
		inflater: () => acquire("inflate") ?? loadPako().inflater(),
		deflater: (level) => acquire(level) ?? loadPako().deflater(level),
	};
}
