/** Dates as people say them: `2 days ago`, `last friday at noon`, `July 5th`. What is unsaid comes from now. */

import { type Clock, DAY, offsetOfWallTime, utcSeconds, type WallTime, wallTime } from "./clock.js";
import { type Fields, fullYear, monthNamed, readNumberGroup, weekdayNamed } from "./fields.js";
import { parseDate } from "./parse.js";

const NUMBER_WORDS = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];
const UNIT_SECONDS = new Map([
	["second", 1],
	["minute", 60],
	["hour", 3600],
	["day", DAY],
	["week", 7 * DAY],
]);
const NAMED_HOURS = new Map([
	["midnight", 0],
	["noon", 12],
	["tea", 17],
]);

/** Seconds since 1970, or nothing if no part of the text has a meaning. */
export function approximateDate(text: string, clock: Clock): number | undefined {
	const exact = parseDate(text, clock);
	if (exact) return exact.seconds;
	const reader = new PhraseReader(clock);
	for (let rest = text.toLowerCase(); rest !== ""; ) rest = rest.slice(reader.read(rest) || 1);
	return reader.result();
}

/** A time before which things expire. `never` keeps everything, and `all` or `now` nothing. */
export function parseExpiry(text: string, clock: Clock): number | undefined {
	if (text === "never" || text === "false") return 0;
	return text === "all" || text === "now" ? Number.POSITIVE_INFINITY : approximateDate(text, clock);
}

class PhraseReader {
	private readonly clock: Clock;
	private readonly now: WallTime;
	private fields: Fields;
	/** Local times are read with the offset of the last settled moment, even across a change of clocks. */
	private offset: number;
	/** A number that waits for the word which says what it counts. */
	private pending = 0;
	/** `noon`, said in the morning, means yesterday's unless a day is named too. */
	private isLaterToday = false;
	private understood = false;

	constructor(clock: Clock) {
		this.clock = clock;
		this.offset = clock.offsetAt(clock.now);
		this.now = wallTime(clock.now, this.offset);
		this.fields = { hour: this.now.hour, minute: this.now.minute, second: this.now.second };
	}

	read(text: string): number {
		const token = /^(\d+|[a-z]+)/.exec(text)?.[0] ?? "";
		if (/^\d/.test(token)) {
			this.placePending();
			this.understood = true;
			const group = readNumberGroup(text, this.fields, this.clock);
			if (group === 0 && (token.length <= 2 || !token.startsWith("0"))) this.pending = Number(token);
			return group || token.length;
		}
		if (token !== "" && !/^\d/.test(text.slice(token.length)) && this.word(token)) this.understood = true;
		return token.length;
	}

	result(): number | undefined {
		this.placePending();
		const seconds = this.goBack(this.isLaterToday && this.fields.day === undefined ? DAY : 0);
		return this.understood && !Number.isNaN(seconds) ? seconds : undefined;
	}

	private word(word: string): boolean {
		const month = monthNamed(word);
		const hour = NAMED_HOURS.get(word);
		if (month !== undefined) this.fields.month = month;
		else if (hour !== undefined) {
			this.placePending();
			this.isLaterToday = (this.fields.hour as number) < hour;
			Object.assign(this.fields, { hour, minute: 0, second: 0 });
		} else if (word === "am" || word === "pm") {
			if (this.pending) Object.assign(this.fields, { hour: this.takePending(), minute: 0, second: 0 });
			this.fields.hour = ((this.fields.hour as number) % 12) + (word === "pm" ? 12 : 0);
		} else if (word === "yesterday" || word === "today" || word === "now" || word === "never") {
			this.takePending();
			if (word === "never") this.settleAt(0);
			else this.goBack(word === "yesterday" ? DAY : 0);
			const timeIsUnsaid = (["hour", "minute", "second"] as const).every(
				(field) => this.fields[field] === this.now[field],
			);
			if (word === "today" && timeIsUnsaid) Object.assign(this.fields, { hour: 0, minute: 0, second: 0 });
		} else if (this.pending) return this.unit(word);
		else {
			this.pending = word === "last" ? 1 : NUMBER_WORDS.indexOf(word) + 1;
			return this.pending > 0;
		}
		return true;
	}

	private unit(word: string): boolean {
		const unit = word.replace(/s$/, "");
		const seconds = UNIT_SECONDS.get(unit);
		const weekday = weekdayNamed(word);
		if (seconds !== undefined) this.goBack(this.takePending() * seconds);
		else if (weekday !== undefined) {
			const daysSince = (wallTime(this.goBack(0), this.offset).weekday - weekday + 7) % 7 || 7;
			this.goBack((daysSince + 7 * (this.takePending() - 1)) * DAY);
		} else if (unit === "month" || unit === "year") {
			this.goBack(0);
			this.fields[unit] = (this.fields[unit] as number) - this.takePending();
		} else return false;
		return true;
	}

	private takePending(): number {
		const { pending } = this;
		this.pending = 0;
		return pending;
	}

	/** A number that no unit followed is the first of day, month and year that is open and fits it. */
	private placePending(): void {
		const { fields } = this;
		const value = this.takePending();
		if (value === 0) return;
		const year = value === 70 ? 1970 : fullYear(value);
		if (fields.day === undefined && value <= 31) fields.day = value;
		else if (fields.month === undefined && value <= 12) fields.month = value;
		else if (year !== undefined) fields.year ??= year;
	}

	/** Completes the date from now, steps back by some seconds, and returns the moment reached. */
	private goBack(seconds: number): number {
		const isLaterInYear = this.fields.year === undefined && (this.fields.month ?? 0) > this.now.month;
		const wall = { ...this.now, year: this.now.year - (isLaterInYear ? 1 : 0), ...this.fields };
		const offset = this.fields.day === undefined && seconds === 0 ? offsetOfWallTime(this.clock, wall) : this.offset;
		const moment = utcSeconds(wall) - offset * 60 - seconds;
		this.settleAt(moment);
		return moment;
	}

	private settleAt(moment: number): void {
		this.offset = this.clock.offsetAt(moment);
		this.fields = wallTime(moment, this.offset);
	}
}
