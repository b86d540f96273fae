/** The colours of a picture: for each kind of node, its fill and its outline. */

import type { GraphNode } from "./nodes.js";

export interface Palette {
	readonly paper: string;
	readonly ink: string;
	readonly faint: string;
	readonly kinds: Readonly<Record<GraphNode["kind"], readonly [fill: string, outline: string]>>;
}

export const LIGHT: Palette = {
	paper: "#ffffff",
	ink: "#1f2328",
	faint: "#59636e",
	kinds: {
		ref: ["#d8f5f3", "#12807a"],
		tag: ["#f6e6fb", "#9a3fb5"],
		commit: ["#fff3cd", "#a06d00"],
		tree: ["#ddecff", "#2f6fca"],
		blob: ["#dff5e1", "#2b8440"],
		index: ["#ffe6dc", "#c0502a"],
	},
};

export const DARK: Palette = {
	paper: "#14171c",
	ink: "#e6edf3",
	faint: "#a3adb8",
	kinds: {
		ref: ["#10343a", "#4cc9c0"],
		tag: ["#35204a", "#cd8ff0"],
		commit: ["#3d3110", "#e3b341"],
		tree: ["#152c4e", "#6cb0ff"],
		blob: ["#15351f", "#5cc873"],
		index: ["#44241a", "#f5926b"],
	},
};
