/** The terminal: xterm.js, in the page's colours. */

import { FitAddon } from "@xterm/addon-fit";
import { Terminal } from "@xterm/xterm";

const COLORS = ["red", "green", "yellow", "blue", "magenta", "cyan"] as const;
const CLEAR = "\x1b[2J\x1b[H";

/** Colours pass. Any other control character, as `cat .git/index` prints them, is shown and not obeyed. */
function harmless(text: string): string {
	// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
	return text.replace(/\x1b\[[\d;]*m|\r\n|[\t\n]|([\p{Cc}\p{Cs}])/gu, (whole, control?: string) => {
		// xterm.js draws faint text too faintly to read, so it becomes grey.
		if (control === undefined) return whole === "\x1b[2m" ? "\x1b[90m" : whole;
		return control < " " ? `^${String.fromCharCode(0x40 + control.charCodeAt(0))}` : "\ufffd";
	});
}

export class Screen {
	readonly terminal: Terminal;

	constructor(parent: HTMLElement) {
		const fontFamily = getComputedStyle(parent).getPropertyValue("--mono");
		const fit = new FitAddon();
		this.terminal = new Terminal({
			fontFamily,
			fontSize: 13,
			lineHeight: 1.15,
			convertEol: true,
			scrollback: 5000,
			minimumContrastRatio: 4.5,
		});
		this.terminal.loadAddon(fit);
		this.terminal.open(parent);
		fit.fit();
		new ResizeObserver(() => fit.fit()).observe(parent);
	}

	recolor(): void {
		const style = getComputedStyle(document.documentElement);
		const color = (name: string): string => style.getPropertyValue(`--${name}`).trim();
		const palette = COLORS.flatMap((name) => [
			[name, color(name)],
			[`bright${name.replace(/./, (letter) => letter.toUpperCase())}`, color(name)],
		]);
		const [background, foreground] = [color("paper"), color("ink")];
		const basics = {
			background,
			foreground,
			cursor: foreground,
			cursorAccent: background,
			selectionBackground: color("line"),
		};
		this.terminal.options.theme = { ...basics, brightBlack: color("faint"), ...Object.fromEntries(palette) };
	}

	/** Leaves the cursor at the start of a line. */
	print(text: string): void {
		const cleared = text.lastIndexOf(CLEAR);
		if (cleared >= 0) this.clear();
		const rest = cleared < 0 ? text : text.slice(cleared + CLEAR.length);
		if (rest !== "") this.terminal.write(`${harmless(rest)}\x1b[m${rest.endsWith("\n") ? "" : "\n"}`);
	}

	clear(): void {
		this.terminal.write(`${CLEAR}\x1b[3J`);
	}
}
