/**
 * Long work that can pause. Node delivers a signal only between turns of the event loop, so a binary
 * that holds a lock has to let the loop turn now and then. The work is a generator that yields
 * wherever a pause is safe; a library call simply runs it to the end.
 */
export type Steps<Result> = Generator<void, Result, void>;

export function finish<Result>(steps: Steps<Result>): Result {
	for (;;) {
		const step = steps.next();
		if (step.done) return step.value;
	}
}
