/** strftime(3) in the C locale, with GNU's flags `-`, `_`, `0` and `^`. */

import { DAY, MONTHS, type Timestamp, utcSeconds, WEEKDAYS, wallTime, zoneMinutes } from "./clock.js";

const SHORTHANDS: Readonly<Record<string, string>> = {
	c: "%a %b %e %T %Y",
	D: "%m/%d/%y",
	F: "%Y-%m-%d",
	h: "%b",
	r: "%I:%M:%S %p",
	R: "%H:%M",
	T: "%H:%M:%S",
	x: "%D",
	X: "%T",
};

type Padded = readonly [value: number, width: number, padding?: string];

export function strftime(pattern: string, time: Timestamp): string {
	return pattern.replace(/%([-_0^]?)[EO]?(.)/gs, (whole, flag: string, letter: string) => {
		const shorthand = SHORTHANDS[letter];
		const value = shorthand === undefined ? (convert(letter, time) ?? whole) : strftime(shorthand, time);
		if (typeof value === "string") return flag === "^" ? value.toUpperCase() : value;
		const [number, width, padding = "0"] = value;
		return String(number).padStart(flag === "-" ? 0 : width, { _: " ", "0": "0" }[flag] ?? padding);
	});
}

function convert(letter: string, { seconds, zone }: Timestamp): string | Padded | undefined {
	const offset = zoneMinutes(zone);
	const wall = wallTime(seconds, offset);
	const dayOfYear = (date: typeof wall): number => (utcSeconds(date) - utcSeconds({ ...date, month: 1, day: 1 })) / DAY;
	const sinceMonday = (wall.weekday + 6) % 7;
	// An ISO week belongs to the year in which its Thursday lies.
	const thursday = (): typeof wall => wallTime(seconds + (3 - sinceMonday) * DAY, offset);
	const zoneNumber = Number.parseInt(zone, 10) || 0;
	const conversions: Record<string, () => string | Padded | undefined> = {
		"%": () => "%",
		a: () => WEEKDAYS[wall.weekday]?.slice(0, 3),
		A: () => WEEKDAYS[wall.weekday],
		b: () => MONTHS[wall.month - 1]?.slice(0, 3),
		B: () => MONTHS[wall.month - 1],
		C: () => [Math.floor(wall.year / 100), 2],
		d: () => [wall.day, 2],
		e: () => [wall.day, 2, " "],
		g: () => [thursday().year % 100, 2],
		G: () => [thursday().year, 1],
		H: () => [wall.hour, 2],
		I: () => [wall.hour % 12 || 12, 2],
		j: () => [dayOfYear(wall) + 1, 3],
		k: () => [wall.hour, 2, " "],
		l: () => [wall.hour % 12 || 12, 2, " "],
		m: () => [wall.month, 2],
		M: () => [wall.minute, 2],
		n: () => "\n",
		p: () => (wall.hour < 12 ? "AM" : "PM"),
		P: () => (wall.hour < 12 ? "am" : "pm"),
		s: () => [seconds, 1],
		S: () => [wall.second, 2],
		t: () => "\t",
		u: () => [sinceMonday + 1, 1],
		U: () => [Math.floor((dayOfYear(wall) + 7 - wall.weekday) / 7), 2],
		V: () => [Math.floor(dayOfYear(thursday()) / 7) + 1, 2],
		w: () => [wall.weekday, 1],
		W: () => [Math.floor((dayOfYear(wall) + 7 - sinceMonday) / 7), 2],
		y: () => [wall.year % 100, 2],
		Y: () => [wall.year, 1],
		z: () => (zoneNumber < 0 ? "-" : "+") + String(Math.abs(zoneNumber)).padStart(4, "0"),
		// An offset does not say which named zone it came from.
		Z: () => "",
	};
	return conversions[letter]?.();
}
