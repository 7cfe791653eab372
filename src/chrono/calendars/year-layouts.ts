import { ordinaryCode, ordinaryCodes } from "../../field/month-codes.js";
import { memoize } from "../../internal/cache.js";
import type { CalendarRules } from "../calendar-rules.js";

// Asks a calendar's rules about each year once, and keeps the answers in closures, where a deep freeze cannot reach them.

export interface YearLayout {
  year: number;
  /** The first day of each month, and then that of the next year. */
  starts: number[];
  /** The last of those. */
  end: number;
  codes: readonly string[];
  /** How many months lie before the year, from a fixed start. */
  monthsBefore: number;
}

/** A year has one place, by its last bits. */
const REMEMBERED_YEARS = 512;
/** Months are counted in blocks of years, so that a far year costs little more than a near one the second time. */
const YEARS_IN_BLOCK = 16;

export function isSupportedYear({ supportedDates }: CalendarRules, year: number): boolean {
  return !supportedDates || (year >= supportedDates.first.year && year <= supportedDates.last.year);
}

/** The codes of a year whose leap month repeats the month with a number. Each list is made once. */
export const codesWithLeapMonth = /* @__PURE__ */ memoize(13, (repeated: number): readonly string[] => {
  const codes = ordinaryCodes(12);
  return repeated === 0 ? codes : [...codes.slice(0, repeated), `${ordinaryCode(repeated)}L`, ...codes.slice(repeated)];
});

/** Counts the months from the start of the year `anchor`. */
function monthCounter(monthsIn: (year: number) => number, anchor: number): (year: number) => number {
  function monthsFrom(first: number, end: number): number {
    let months = 0;
    for (let year = first; year < end; year++) months += monthsIn(year);
    return months;
  }
  const [later, earlier] = [[0], [0]];
  return (year) => {
    const block = Math.floor((year - anchor) / YEARS_IN_BLOCK);
    const startOf = (index: number): number => anchor + index * YEARS_IN_BLOCK;
    // Set by index, since a user's rules may ask for the same blocks meanwhile.
    for (let next = later.length; next <= block; next++)
      later[next] = later[next - 1] + monthsFrom(startOf(next - 1), startOf(next));
    for (let next = earlier.length; next <= -block; next++)
      earlier[next] = earlier[next - 1] - monthsFrom(startOf(-next), startOf(1 - next));
    return (block < 0 ? earlier[-block] : later[block]) + monthsFrom(startOf(block), year);
  };
}

/** `anchor` is a supported year, near to those that are most used. */
export function yearLayoutsOf(rules: CalendarRules, anchor: number): (year: number) => YearLayout {
  const { monthsInYear, averageDaysInYear } = rules;
  const ordinary = ordinaryCodes(monthsInYear);
  const codesOf = (year: number): readonly string[] =>
    (isSupportedYear(rules, year) && rules.monthCodesOf?.(year)) || ordinary;
  const monthsBefore = rules.monthCodesOf
    ? monthCounter((year) => codesOf(year).length, anchor)
    : (year: number): number => year * monthsInYear;

  function startsOf(year: number): number[] {
    const starts = [rules.firstDayOfYear(year)];
    for (let month = 1, months = codesOf(year).length; month <= months; month++)
      starts.push(starts[month - 1] + rules.daysInMonth(year, month));
    return starts;
  }

  /** Arithmetic may pass beyond the supported dates before its result is refused, so even years are made up there. */
  function madeUpStartsOf(year: number): number[] {
    const { first, last } = rules.supportedDates!;
    const [edge, start] =
      year < first.year ? [first.year, startsOf(first.year)[0]] : [last.year + 1, startsOf(last.year).at(-1)!];
    return Array.from(
      { length: monthsInYear + 1 },
      (_, month) => start + Math.round((year - edge + month / monthsInYear) * averageDaysInYear),
    );
  }

  const layouts = new Array<YearLayout | undefined>(REMEMBERED_YEARS).fill(undefined);

  /** `| 0` keeps the numbers small integers for V8, whatever arithmetic the rules used. */
  function learn(year: number): YearLayout {
    const starts = (isSupportedYear(rules, year) ? startsOf(year) : madeUpStartsOf(year)).map((day) => day | 0);
    const layout = {
      year: year | 0,
      starts,
      end: starts.at(-1)!,
      codes: codesOf(year),
      monthsBefore: monthsBefore(year) | 0,
    };
    layouts[year & (REMEMBERED_YEARS - 1)] = layout;
    return layout;
  }

  return (year) => {
    const known = layouts[year & (REMEMBERED_YEARS - 1)];
    return known !== undefined && known.year === year ? known : learn(year);
  };
}
