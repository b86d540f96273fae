import type { Progress } from "@gitplumb/core/internal";
import { badInput, type Config } from "@gitplumb/core/internal";

/** What is not given comes from the `pack.*` settings. */
export interface PackingOptions {
	/** How many other objects each one is compared with. */
	readonly window?: number | undefined;
	/** The most bytes that those may take up. */
	readonly windowMemory?: number | undefined;
	/** The longest chain of deltas. */
	readonly depth?: number | undefined;
	/** zlib's level. */
	readonly compression?: number | undefined;
	/** With `false`, deltas are searched for anew, or all data is compressed anew. */
	readonly reuseDeltas?: boolean | undefined;
	readonly reuseObjects?: boolean | undefined;
	/** Name a delta's base by its offset, which is shorter than its id. */
	readonly offsetDeltas?: boolean | undefined;
}

export interface Reporting {
	readonly progress?: Progress | undefined;
	/** A receiver that shows its own progress has no use for that of the writing. */
	readonly showWriting?: boolean | undefined;
}

export type PackSettings = { readonly [Name in keyof PackingOptions]-?: NonNullable<PackingOptions[Name]> } & {
	readonly bigFileThreshold: number;
	readonly deltaCacheSize: number;
} & Reporting;

export const MAX_DEPTH = 4095;

export function packSettings(config: Config, options: PackingOptions & Reporting): PackSettings {
	const compression =
		options.compression ?? config.integer("pack.compression") ?? config.integer("core.compression") ?? -1;
	if (compression < -1 || compression > 9) throw badInput(`bad pack compression level ${compression}`);
	const reuseObjects = options.reuseObjects ?? true;
	return {
		window: Math.max(options.window ?? config.integer("pack.window") ?? 10, 0),
		windowMemory: (options.windowMemory ?? config.integer("pack.windowMemory")) || Number.POSITIVE_INFINITY,
		depth: Math.min(Math.max(options.depth ?? config.integer("pack.depth") ?? 50, 0), MAX_DEPTH),
		compression,
		reuseObjects,
		reuseDeltas: reuseObjects && (options.reuseDeltas ?? true),
		offsetDeltas: options.offsetDeltas ?? false,
		bigFileThreshold: config.integer("core.bigFileThreshold") ?? 512 * 2 ** 20,
		deltaCacheSize: (config.integer("pack.deltaCacheSize") ?? 256 * 2 ** 20) || Number.POSITIVE_INFINITY,
		progress: options.progress,
		showWriting: options.showWriting,
	};
}
