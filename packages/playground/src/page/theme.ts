/** Light or dark: as the system prefers, until the visitor chooses. */

import { byId } from "./dom.js";

export type Theme = "light" | "dark";

const KEY = "plumb-theme";

/** A browser may forbid storage, and then the choice lasts for one visit. */
function stored(choice?: Theme): string | null {
	try {
		if (choice) localStorage.setItem(KEY, choice);
		return localStorage.getItem(KEY);
	} catch {
		return null;
	}
}

export function currentTheme(): Theme {
	return document.documentElement.dataset.theme === "dark" ? "dark" : "light";
}

export function watchTheme(onChange: () => void): void {
	const preference = matchMedia("(prefers-color-scheme: dark)");
	const apply = (theme: string): void => {
		document.documentElement.dataset.theme = theme;
		byId("theme").textContent = theme === "dark" ? "Light theme" : "Dark theme";
		onChange();
	};
	const follow = (): void => apply(stored() ?? (preference.matches ? "dark" : "light"));
	preference.addEventListener("change", follow);
	byId("theme").addEventListener("click", () => {
		const other = currentTheme() === "dark" ? "light" : "dark";
		stored(other);
		apply(other);
	});
	follow();
}
