import {
	type Config,
	type Context,
	createContext,
	finish,
	type Host,
	loadConfig,
	type Repository,
	type Steps,
} from "@gitplumb/core/internal";

export type Perform = <Result>(steps: Steps<Result>) => Promise<Result>;

/** Whoever wants to talk to another repository. There need be no repository on this side. */
export interface Caller {
	readonly context: Context;
	readonly config: Config;
	/** Runs long work so that signals get through. */
	readonly perform?: Perform | undefined;
	/** For progress and the other side's messages. Without it, whole lines go to the context. */
	readonly stderr?: { write(text: string): void; flush(): void; readonly isTerminal: boolean } | undefined;
}

/** A program that uses plumb as a library. With only a host, it is the user's own config that counts. */
export function callerAt(place: Repository | Host): Caller {
	if ("gitDir" in place) return { context: place.context, config: place.config };
	const context = createContext(place, ".", {});
	return { context, config: loadConfig(context) };
}

export function performerOf({ perform }: Pick<Caller, "perform">): Perform {
	return perform ?? (async (steps) => finish(steps));
}
