/**
 * A blocking conversation with a child process. Node can only talk to a child asynchronously, so a worker
 * thread does that, and this thread sleeps on shared memory until the worker has an answer.
 */

import type { Conversation, ProgramCall } from "../host.js";

type Request = { write: Uint8Array } | { read: true } | { close: "gently" | "by force" };

/** Each request gets one answer. A write is answered once the pipe has taken it, which bounds memory. */
const WORKER = `
const { call, port, answered } = process.getBuiltinModule("node:worker_threads").workerData;
const child = process.getBuiltinModule("node:child_process")
	.spawn(call.program, call.args, { cwd: call.cwd, env: call.env, stdio: ["pipe", "pipe", 2] });
const heard = [];
let silent = false;
let ended = false;
let pending;
const answer = (value) => {
	pending = undefined;
	port.postMessage(value);
	Atomics.store(answered, 0, 1);
	Atomics.notify(answered, 0);
};
const settle = () => {
	if (pending === "read" && (heard.length > 0 || silent)) answer(heard.shift());
	else if (pending === "close" && ended) answer();
};
child.stdin.on("error", () => {});
child.stdout.on("data", (data) => { heard.push(new Uint8Array(data)); settle(); });
child.stdout.on("close", () => { silent = true; settle(); });
child.on("error", () => { silent = ended = true; settle(); });
child.on("exit", () => { ended = true; settle(); });
port.on("message", (request) => {
	if (request.write) return child.stdin.write(request.write, () => answer());
	pending = request.read ? "read" : "close";
	if (request.close) child.stdin.end();
	if (request.close === "by force") child.kill();
	settle();
});
`;

export function converse(call: ProgramCall): Conversation {
	const { MessageChannel, receiveMessageOnPort, Worker } = process.getBuiltinModule("node:worker_threads");
	const { port1: port, port2: workerPort } = new MessageChannel();
	const answered = new Int32Array(new SharedArrayBuffer(4));
	const workerData = { call, port: workerPort, answered };
	const worker = new Worker(WORKER, { eval: true, execArgv: [], workerData, transferList: [workerPort] });
	worker.unref();
	const ask = (request: Request): Uint8Array | undefined => {
		Atomics.store(answered, 0, 0);
		port.postMessage(request);
		while (Atomics.load(answered, 0) === 0) Atomics.wait(answered, 0, 0);
		return receiveMessageOnPort(port)?.message;
	};
	return {
		// A view would take the whole of its buffer along, so a copy of just these bytes goes instead.
		write: (data) => void ask({ write: new Uint8Array(data) }),
		read: () => ask({ read: true }),
		close(force): void {
			ask({ close: force ? "by force" : "gently" });
			port.close();
			void worker.terminate();
		},
	};
}
