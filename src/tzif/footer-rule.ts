// The TZ string at the end of a TZif file, which gives the rule for the years after the last listed transition.
import { memoizeLast } from "../internal/cache.js";
import {
  dateOfEpochDay,
  dayOfWeekOf,
  daysInMonth,
  epochDayOf,
  epochDayOfDate,
  isLeapYear,
  yearOf,
} from "../internal/civil.js";
import { Millis } from "../internal/integers.js";

/** One kind of local time. */
export interface TimeType {
  offset: number;
  isDaylight: boolean;
  abbreviation: string;
}

export interface Transition {
  at: number;
  to: TimeType;
}

export interface FooterRule {
  standard: TimeType;
  /** The text had its daylight saving in winter. The flags here are the other way round. */
  hasNegativeSaving: boolean;
  /** The transitions of the years around an instant, in order. Empty if the rule has no daylight saving. */
  transitionsNear: (millis: number) => Transition[];
}

const NAME = "([A-Za-z]{3,}|<[A-Za-z\\d+-]{3,}>)";
const TIME = "([+-]?\\d{1,3}(?::[0-5]\\d){0,2})";
const DAY = "(M(?:1[0-2]|[1-9])\\.[1-5]\\.[0-6]|J?\\d{1,3})";

function millisOf(time: string): number {
  const [hours, minutes = 0, seconds = 0] = time.replace(/^[+-]/, "").split(":").map(Number);
  return (time.startsWith("-") ? -1000 : 1000) * (hours * 3600 + minutes * 60 + seconds) + 0;
}

/** "Mm.w.d" is weekday d (0 is Sunday) of week w (5 is the last); "Jn" counts from 1 without 29 February; "n" from 0 with it. */
function epochDayOfRule(day: string, year: number): number {
  const [first, week, weekday] = day.replace(/^[MJ]/, "").split(".").map(Number);
  if (day[0] === "J") return epochDayOfDate(year, 1, first) + (first > 59 && isLeapYear(year) ? 1 : 0);
  if (day[0] !== "M") return epochDayOfDate(year, 1, first + 1);
  const monthStart = epochDayOfDate(year, first, 1);
  const elapsed = ((weekday - dayOfWeekOf(monthStart) + 7) % 7) + (week - 1) * 7;
  return monthStart + (elapsed < daysInMonth(year, first) ? elapsed : elapsed - 7);
}

/** `undefined` if the text is malformed. */
export function parseFooter(text: string): FooterRule | undefined {
  const match = new RegExp(`^${NAME}${TIME}(?:${NAME}${TIME}?,${DAY}(?:/${TIME})?,${DAY}(?:/${TIME})?)?$`).exec(text);
  if (!match) return undefined;
  const [, standardName, standardTime, daylightName, daylightTime, startDay, startTime = "2", endDay, endTime = "2"] =
    match;
  const type = (name: string, offset: number, isDaylight: boolean): TimeType => ({
    offset,
    isDaylight,
    abbreviation: name.replace(/[<>]/g, ""),
  });
  // POSIX counts offsets westwards.
  const standard = type(standardName, 0 - millisOf(standardTime), false);
  if (Math.abs(standard.offset) >= Millis.Day) return undefined;
  if (!daylightName) return { standard, hasNegativeSaving: false, transitionsNear: (): Transition[] => [] };

  const daylight = type(daylightName, daylightTime ? 0 - millisOf(daylightTime) : standard.offset + Millis.Hour, true);
  const isBadDay = (day: string): boolean =>
    day[0] !== "M" && (Number(day.replace("J", "")) > 365 || /^J0+$/.test(day));
  const isBadTime = (time: string): boolean => Math.abs(millisOf(time)) >= Millis.Week;
  if (
    Math.abs(daylight.offset) >= Millis.Day ||
    [startDay, endDay].some(isBadDay) ||
    [startTime, endTime].some(isBadTime)
  )
    return undefined;

  const hasNegativeSaving = daylight.offset < standard.offset;
  standard.isDaylight = hasNegativeSaving;
  daylight.isDaylight = !hasNegativeSaving;

  const transitionsAround = memoizeLast((year: number): Transition[] => {
    const all: Transition[] = [];
    for (let each = year - 2; each <= year + 2; each++) {
      all.push({
        at: epochDayOfRule(startDay, each) * Millis.Day + millisOf(startTime) - standard.offset,
        to: daylight,
      });
      all.push({ at: epochDayOfRule(endDay, each) * Millis.Day + millisOf(endTime) - daylight.offset, to: standard });
    }

    // Daylight saving all year is written as an end that meets the next start; the stable sort lets the start win.
    return all.sort((a: Transition, b: Transition): number => a.at - b.at);
  });
  const transitionsNear = (millis: number): Transition[] =>
    transitionsAround(yearOf(dateOfEpochDay(epochDayOf(millis))));
  return { standard: hasNegativeSaving ? daylight : standard, hasNegativeSaving, transitionsNear };
}
