import {
  type Chronology,
  type DateTime,
  type DateTimeField,
  LocalDate,
  type LocalDateTime,
  type ReadableInstant,
} from "../index.js";
import { monthNumberOf } from "./engine/calendar-days.js";
import { calendarOfScale, scaleNamed, scaleOf } from "./scales.js";
import { expected, refuse, requireKeys, sortedSet } from "./support.js";
import type { TimeLine } from "./time-line.js";

// A rule as an object: its checks, and its one canonical form.

/** What a recurrence starts with, and gives. */
export type Occurrence = DateTime | LocalDateTime | LocalDate;

/** The period that a rule repeats in. */
export type Frequency = "yearly" | "monthly" | "weekly" | "daily" | "hourly" | "minutely" | "secondly";

/** A weekday such as the last Friday. */
export interface NumberedWeekday {
  /** From 1 (Monday) to 7. */
  readonly day: number;
  /** Which of them in the month, or in the year if a yearly rule names no month. -1 is the last. */
  readonly nth: number;
}

/** The parts of an `RRULE`. What they leave open is as in the start. A negative number counts from the end. */
export interface RecurrenceRule {
  /** `FREQ`. */
  readonly frequency: Frequency;
  /** Every how many periods the rule applies, by default 1. */
  readonly interval?: number;
  /** How many occurrences the rule has, before any are excluded. It cannot go with `until`. */
  readonly count?: number;
  /** The last that an occurrence may be. A date holds all of its day. */
  readonly until?: LocalDate | LocalDateTime | ReadableInstant | Date;
  /** Seconds of the minute. */
  readonly bySecond?: readonly number[];
  /** Minutes of the hour. */
  readonly byMinute?: readonly number[];
  /** Hours of the day. A rule on dates ignores these and the smaller parts. */
  readonly byHour?: readonly number[];
  /** Weekdays, from 1 (Monday) to 7. A day fits if it is any one of them. */
  readonly byDay?: readonly (number | NumberedWeekday)[];
  /** Days of the month. */
  readonly byMonthDay?: readonly number[];
  /** Days of the year. */
  readonly byYearDay?: readonly number[];
  /** Weeks of the year. The period is then the year of the week. */
  readonly byWeekNo?: readonly number[];
  /** Months, by the number in their code. A leap month is text such as `"5L"`. */
  readonly byMonth?: readonly (number | `${number}L`)[];
  /** Picks by position from all that the other parts give in one period. */
  readonly bySetPos?: readonly number[];
  /** `WKST`: the weekday that starts a week, by default 1 (Monday). */
  readonly weekStart?: number;
  /** The calendar to count in, such as `"hebrew"` or `"gregorian"`. The default is that of the start. */
  readonly rscale?: string;
  /** What becomes of a day or a leap month that does not exist. The default is `"omit"`. */
  readonly skip?: "omit" | "backward" | "forward";
}

/** The largest first. */
const FREQUENCIES: readonly Frequency[] = ["yearly", "monthly", "weekly", "daily", "hourly", "minutely", "secondly"];

/** Each key's name in text, in the order in which they are written. */
// prettier-ignore
export const PART_NAMES: Readonly<Record<keyof RecurrenceRule, string>> = {
  rscale: "RSCALE", frequency: "FREQ", until: "UNTIL", count: "COUNT", interval: "INTERVAL", bySecond: "BYSECOND",
  byMinute: "BYMINUTE", byHour: "BYHOUR", byDay: "BYDAY", byMonthDay: "BYMONTHDAY", byYearDay: "BYYEARDAY",
  byWeekNo: "BYWEEKNO", byMonth: "BYMONTH", bySetPos: "BYSETPOS", weekStart: "WKST", skip: "SKIP",
};

const LARGEST_NUMBER = 2 ** 31 - 1;

/** A range that starts below zero leaves zero out. */
function numberIn(key: keyof RecurrenceRule, value: unknown, min: number, max: number): number {
  const isValid =
    Number.isInteger(value) && (value as number) >= min && (value as number) <= max && (value !== 0 || min === 0);
  return isValid
    ? (value as number) + 0
    : expected(`a whole number from ${min} to ${max}${min < 0 ? " but 0" : ""} for ${PART_NAMES[key]}`, value);
}

/** Checks each item, and gives them once each, by their rank. */
function listIn<T>(
  rule: RecurrenceRule,
  key: keyof RecurrenceRule,
  check: (item: unknown) => T,
  rankOf: (item: T) => number = Number,
): readonly T[] | undefined {
  const list: unknown = rule[key];
  if (list === undefined) return undefined;
  if (!Array.isArray(list) || list.length === 0) expected(`a list with at least one item for ${PART_NAMES[key]}`, list);
  const byRank = new Map(Array.from(list, check).map((item) => [rankOf(item), item]));
  return Object.freeze(sortedSet(byRank.keys()).map((rank) => byRank.get(rank)!));
}

function weekdayIn(item: unknown, mostWeeks: number): number | NumberedWeekday {
  if (typeof item !== "object") return numberIn("byDay", item, 1, 7);
  requireKeys(item, "a weekday, or { day, nth }", ["day", "nth"]);
  const { day, nth } = item as NumberedWeekday;
  return Object.freeze({ day: numberIn("byDay", day, 1, 7), nth: numberIn("byDay", nth, -mostWeeks, mostWeeks) });
}

function monthIn(item: unknown, calendar: Chronology): number | `${number}L` {
  const most = calendar.monthOfYear().getMaximumValue();
  const hasLeapMonths = calendar.monthOfYear().getLeapDurationField()?.getName() === "months";
  if (typeof item !== "string" || !/^\d+L$/.test(item)) return numberIn("byMonth", item, 1, most);
  if (!hasLeapMonths) refuse(`BYMONTH names the leap month ${item}, but ${calendar} has none: set RSCALE`);
  return `${numberIn("byMonth", parseInt(item), 0, most)}L`;
}

function oneOf<T extends string>(key: keyof RecurrenceRule, value: unknown, choices: readonly T[]): T {
  return choices.includes(value as T)
    ? (value as T)
    : expected(`one of ${choices.join(", ")} for ${PART_NAMES[key]}`, value);
}

/** What RFC 5545 forbids. Libraries that accept these differ over their meaning. */
function checkCombination(rule: RecurrenceRule, isOnDates: boolean): void {
  const { frequency, byDay, byWeekNo } = rule;
  const allow = (isGiven: unknown, what: string, isAllowed: boolean): void => {
    if (isGiven && !isAllowed) refuse(`A ${frequency} rule cannot have ${what}`);
  };
  const hasNumberedDay = byDay?.some((each) => typeof each === "object");
  const isWithinDay = FREQUENCIES.indexOf(frequency) > FREQUENCIES.indexOf("daily");
  allow(isOnDates, "a date as its start: give it a time of day", !isWithinDay);
  allow(rule.count && rule.until, "both COUNT and UNTIL", false);
  allow(
    hasNumberedDay,
    "a numbered weekday: make it monthly or yearly",
    frequency === "monthly" || frequency === "yearly",
  );
  allow(hasNumberedDay, "a numbered weekday beside BYWEEKNO", !byWeekNo);
  allow(rule.byMonthDay, "BYMONTHDAY: make it daily or monthly", frequency !== "weekly");
  allow(rule.byYearDay, "BYYEARDAY: make it yearly", frequency === "yearly" || isWithinDay);
  allow(byWeekNo, "BYWEEKNO: make it yearly", frequency === "yearly");
  allow(
    rule.bySetPos,
    "BYSETPOS without another BY part to pick from",
    Object.keys(rule).filter((key) => key.startsWith("by")).length > 1,
  );
}

/** Rules that say the same are equal in this form: lists are sorted, defaults are left out, and `until` has the start's type. */
export function canonicalRule(rule: RecurrenceRule, line: TimeLine): RecurrenceRule {
  requireKeys(rule, "the text of a rule, or an object such as { frequency }", Object.keys(PART_NAMES));
  const scale = rule.rscale === undefined ? undefined : scaleNamed(rule.rscale);
  const calendar = calendarOfScale(scale, line.start);
  const mostOf = (usual: number, field: DateTimeField): number => Math.max(usual, field.getMaximumValue());
  const [mostDays, mostWeeks] = [mostOf(366, calendar.dayOfYear()), mostOf(53, calendar.weekOfWeekyear())];
  const numbers = (key: keyof RecurrenceRule, max: number, min: number = -max): readonly number[] | undefined =>
    listIn(rule, key, (item) => numberIn(key, item, min, max));
  const unlessUsual = <T>(value: T | undefined, usual: T | undefined, check: (given: T) => T): T | undefined =>
    value === undefined || value === usual ? undefined : check(value);
  const parts: RecurrenceRule = {
    rscale: scale === undefined || scale === scaleOf(line.start) ? undefined : scale,
    frequency: oneOf("frequency", rule.frequency, FREQUENCIES),
    until: rule.until === undefined ? undefined : line.lastUpTo(rule.until),
    count: unlessUsual(rule.count, undefined, (count) => numberIn("count", count, 1, LARGEST_NUMBER)),
    interval: unlessUsual(rule.interval, 1, (interval) => numberIn("interval", interval, 1, LARGEST_NUMBER)),
    bySecond: numbers("bySecond", 60, 0),
    byMinute: numbers("byMinute", 59, 0),
    byHour: numbers("byHour", 23, 0),
    byDay: listIn(
      rule,
      "byDay",
      (item) => weekdayIn(item, mostWeeks),
      (item) => (typeof item === "number" ? item : item.nth * 8 + item.day),
    ),
    byMonthDay: numbers("byMonthDay", mostOf(31, calendar.dayOfMonth())),
    byYearDay: numbers("byYearDay", mostDays),
    byWeekNo: numbers("byWeekNo", mostWeeks),
    byMonth: listIn(rule, "byMonth", (item) => monthIn(item, calendar), monthNumberOf),
    bySetPos: numbers("bySetPos", mostDays),
    weekStart: unlessUsual(rule.weekStart, 1, (day) => numberIn("weekStart", day, 1, 7)),
    skip: unlessUsual(rule.skip, "omit", (skip) => oneOf("skip", skip, ["omit", "backward", "forward"] as const)),
  };
  const canonical = Object.fromEntries(
    Object.entries(parts).filter(([, value]) => value !== undefined),
  ) as RecurrenceRule;
  checkCombination(canonical, line.start instanceof LocalDate);
  return Object.freeze(canonical);
}
