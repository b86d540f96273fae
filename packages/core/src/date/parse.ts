/** Exact dates, as `GIT_AUTHOR_DATE` takes them: Git's own format, ISO 8601, RFC 2822 and their like. */

import {
	type Clock,
	formatZone,
	offsetOfWallTime,
	type Timestamp,
	utcSeconds,
	type WallTime,
	wallTime,
	zoneMinutes,
} from "./clock.js";
import { type Fields, fullYear, monthNamed, readNumberGroup, setTime } from "./fields.js";

/** Smaller numbers could be a date such as 20050407. */
export const SMALLEST_BARE_TIMESTAMP = 100_000_000;

const ZONES_BY_HOUR: Readonly<Record<string, string>> = {
	"-12": "idlw",
	"-11": "nt",
	"-10": "cat hst",
	"-9": "hdt yst",
	"-8": "ydt pst",
	"-7": "pdt mst",
	"-6": "mdt cst",
	"-5": "cdt est",
	"-4": "edt",
	"-3": "ast",
	"-2": "adt",
	"-1": "wat",
	"0": "gmt utc z wet",
	"1": "bst cet met mewt fwt",
	"2": "mest cest mesz fst eet",
	"3": "eest",
	"7": "wast",
	"8": "wadt cct",
	"9": "jst",
	"10": "east gst",
	"11": "eadt",
	"12": "nzt nzst idle",
	"13": "nzdt",
};

/** Returns nothing unless the text gives a year, a month and a time of day, or a timestamp. */
export function parseDate(text: string, clock: Clock): Timestamp | undefined {
	const raw = /^@(\d{1,15}) ([+-]\d{4})$/.exec(text);
	if (raw) return { seconds: Number(raw[1]), zone: formatZone(zoneMinutes(raw[2] as string)) };
	const reader = new DateReader(clock);
	for (let rest = (text.split("\n", 1)[0] as string).toLowerCase(); rest !== ""; )
		rest = rest.slice(reader.read(rest) || 1);
	return reader.result();
}

class DateReader {
	private readonly clock: Clock;
	private readonly fields: Fields = {};
	private offset: number | undefined;
	/** Whether the fields came from a timestamp, and so are in UTC whatever zone follows. */
	private isUtc = false;
	/** Whether ISO 8601's `T` has announced a time that may be as short as `20` or `2030`. */
	private expectsTime = false;

	constructor(clock: Clock) {
		this.clock = clock;
	}

	/** Takes what it can from the start of `text`, and returns how many characters that was. */
	read(text: string): number {
		if (/^[a-z]/.test(text)) return this.word(text);
		if (/^\d/.test(text)) return this.number(text);
		const zone = /^([+-])(\d+)(?::(\d*))?/.exec(text);
		if (!zone) return 0;
		const [whole, sign, digits = "", after] = zone;
		const [hours, minutes] = digits.length === 4 ? [digits.slice(0, 2), digits.slice(2)] : [digits, after ?? "00"];
		if (hours.length === 2 && minutes.length === 2 && Number(hours) < 24 && Number(minutes) < 60) {
			this.offset = zoneMinutes(`${sign}${hours}${minutes}`);
		}
		return whole.length;
	}

	result(): Timestamp | undefined {
		const wall = { day: -1, ...this.fields } as WallTime;
		if (!(wall.year >= 1970 && wall.year < 2100) || Number.isNaN(utcSeconds(wall))) return undefined;
		const offset = this.offset ?? offsetOfWallTime(this.clock, wall);
		const seconds = utcSeconds(wall) - (this.isUtc ? 0 : offset * 60);
		return seconds < 0 ? undefined : { seconds, zone: formatZone(offset) };
	}

	private word(text: string): number {
		const word = /^[a-z]+/.exec(text)?.[0] ?? "";
		const { fields } = this;
		const month = monthNamed(word);
		const hours = Object.keys(ZONES_BY_HOUR).find((key) => ZONES_BY_HOUR[key]?.split(" ").includes(word));
		if (month !== undefined) fields.month = month;
		else if (hours !== undefined) this.offset ??= Number(hours) * 60;
		else if ((word === "am" || word === "pm") && fields.hour !== undefined)
			fields.hour = (fields.hour % 12) + (word === "pm" ? 12 : 0);
		else if (/^t\d/.test(text) && fields.hour === undefined) this.expectsTime = true;
		return word.length;
	}

	private number(text: string): number {
		const { fields } = this;
		const digits = /^\d+/.exec(text)?.[0] ?? "";
		const value = Number(digits);
		if (value >= SMALLEST_BARE_TIMESTAMP && Object.keys(fields).length === 0) {
			Object.assign(fields, wallTime(value, 0));
			this.isUtc = true;
			return digits.length;
		}
		const group = readNumberGroup(text, fields, this.clock);
		if (group > 0) return group;
		const isShortTime = this.expectsTime && fields.hour === undefined && (digits.length === 2 || digits.length === 4);
		const compact = isShortTime ? digits.padEnd(6, "0") : digits;
		const [high, middle, low] = [compact.slice(0, -4), compact.slice(-4, -2), compact.slice(-2)].map(Number) as [
			number,
			number,
			number,
		];
		if (compact.length === 8) {
			if (middle >= 1 && middle <= 12 && low >= 1 && low <= 31)
				Object.assign(fields, { year: fullYear(high), month: middle, day: low });
		} else if (compact.length === 6) {
			if (setTime(fields, high, middle, low)) return /^\d+(\.\d+)?/.exec(text)?.[0].length ?? 0;
		} else if (digits.length === 4) {
			if (value <= 1400 && this.offset === undefined) this.offset = zoneMinutes(digits);
			else if (value > 1900 && value < 2100) fields.year = value;
		} else if (digits.length <= 2) this.smallNumber(value, digits.length);
		return digits.length;
	}

	/** A day if none has been seen, else a year of two digits, else a month. */
	private smallNumber(value: number, length: number): void {
		const { fields } = this;
		const mayBeYear = length === 2 && fields.year === undefined;
		if (value >= 1 && value <= 31 && fields.day === undefined) fields.day = value;
		else if (mayBeYear && value < 10 && fields.day !== undefined) fields.year = 2000 + value;
		else if (mayBeYear && value >= 70) fields.year = 1900 + value;
		else if (value >= 1 && value <= 12) fields.month ??= value;
	}
}
