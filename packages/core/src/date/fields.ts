/** The pieces of a written date that both the exact and the approximate reader understand. */

import { type Clock, DAY, MONTHS, utcSeconds, type WallTime, WEEKDAYS, wallTime } from "./clock.js";

export type Fields = Partial<WallTime>;

/** How far ahead a date may lie before day and month are taken to be the other way round. */
const FUTURE_TOLERANCE = 10 * DAY;

function findName(names: readonly string[], word: string): number {
	return word.length < 3 ? -1 : names.findIndex((name) => name.toLowerCase().startsWith(word));
}

/** `word` is in lower case, and may be cut to three letters. */
export function monthNamed(word: string): number | undefined {
	return findName(MONTHS, word) + 1 || undefined;
}

export function weekdayNamed(word: string): number | undefined {
	const weekday = findName(
		WEEKDAYS.map((name) => `${name}s`),
		word,
	);
	return weekday < 0 ? undefined : weekday;
}

export function fullYear(year: number): number | undefined {
	if (year >= 1970 && year < 2100) return year;
	if (year > 70 && year < 100) return 1900 + year;
	return year < 38 ? 2000 + year : undefined;
}

export function setTime(fields: Fields, hour: number, minute: number, second: number): boolean {
	if (hour > 24 || minute > 59 || second > 60) return false;
	Object.assign(fields, { hour, minute, second });
	return true;
}

/**
 * Reads `10:30`, `10:30:15`, or a date of two or three numbers with `-`, `/` or `.` between them, from the
 * start of `text`. Returns how many characters it took, which is 0 if they make no sense.
 */
export function readNumberGroup(text: string, fields: Fields, clock: Clock): number {
	const match = /^(\d+)([-/.:])(\d+)(?:\2(\d+))?/.exec(text);
	if (!match) return 0;
	const [whole, first, separator, second, third] = match;
	const [a, b, c] = [Number(first), Number(second), third === undefined ? undefined : Number(third)];
	if (separator === ":") {
		if (!setTime(fields, a, b, c ?? 0)) return 0;
		// After a complete date, a dot and digits are a fraction of a second, not the start of another date.
		const hasDate = fields.year !== undefined && fields.month !== undefined && fields.day !== undefined;
		return whole.length + ((hasDate && /^\.\d+/.exec(text.slice(whole.length))?.[0].length) || 0);
	}
	const setDate = (year: number | undefined, month = 0, day = 0, mustBePast = false): boolean => {
		const resolved = year === undefined ? wallTime(clock.now, 0).year : fullYear(year);
		if (resolved === undefined || month < 1 || month > 12 || day < 1 || day > 31) return false;
		// A date whose time has not been read yet gives NaN here, and passes.
		const moment = utcSeconds({ hour: Number.NaN, minute: 0, second: 0, ...fields, year: resolved, month, day });
		if (mustBePast && moment > clock.now + FUTURE_TOLERANCE) return false;
		Object.assign(fields, { month, day }, year === undefined ? {} : { year: resolved });
		return true;
	};
	// Dots mark the European order, day before month; other separators the American.
	const [month, day] = separator === "." ? [b, a] : [a, b];
	const found =
		(a > 70 && (setDate(a, b, c) || setDate(a, c, b))) || setDate(c, month, day, true) || setDate(c, day, month, true);
	return found ? whole.length : 0;
}
