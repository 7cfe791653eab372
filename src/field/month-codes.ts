import { memoize, memoizeWeakly } from "../internal/cache.js";
import { expected } from "../internal/errors.js";
import { pad } from "../internal/integers.js";
import type { FieldSource, PartialFields } from "./contracts.js";

// A month's number is its place in its year. Its code, such as "M05" or "M05L", names it in any year.

/** What is known of a calendar's months across its years. */
export interface MonthTable {
  /** In a year without leap months. */
  readonly monthsInYear: number;
  readonly hasLeapMonths: boolean;
  codesOf(year: number): readonly string[];
  /** The number of the month with a code, or of the one that stands in for a leap month which the year lacks. */
  placeOf(year: number, code: string): number;
  daysInMonth(year: number, month: number): number;
  /** Enough years to show every month at its longest, the most suitable first. */
  sampleYears(): readonly number[];
}

export const ordinaryCode = (month: number): string => `M${pad(month, 2)}`;

export const ordinaryCodes = (months: number): string[] =>
  Array.from({ length: months }, (_, index) => ordinaryCode(index + 1));

export const numberInCode = (code: string): number => Number(code.slice(1, 3));

export const isLeapCode = (code: string): boolean => code.endsWith("L");

export function leapMonthsOf({ $monthTable }: FieldSource): MonthTable | undefined {
  return $monthTable?.hasLeapMonths ? $monthTable : undefined;
}

export function monthCodeIn(calendar: FieldSource, year: number, month: number): string {
  return leapMonthsOf(calendar)?.codesOf(year)[month - 1] ?? ordinaryCode(month);
}

/** Throws if the year has no such month. */
export function monthWithCode(calendar: FieldSource, year: number, code: string): number {
  const codes = leapMonthsOf(calendar)?.codesOf(year) ?? ordinaryCodes(calendar.monthOfYear().getMaximumValue());
  return codes.indexOf(code) + 1 || expected(`a month code of the year ${year}, one of ${codes.join(", ")}`, code);
}

/** The days of a month in a year, or 0 if the year lacks it. */
export function daysOfCode(table: MonthTable, year: number, code: string): number {
  const month = table.codesOf(year).indexOf(code) + 1;
  return month && table.daysInMonth(year, month);
}

/** By code, the most days that a month has in any year. */
export const longestMonthsOf = /* @__PURE__ */ memoizeWeakly((table: MonthTable) =>
  memoize(200, (code: string) => Math.max(...table.sampleYears().map((year) => daysOfCode(table, year, code)))),
);

/** The value to set for a partial's field. A month that goes by its code has another number in some years. */
export function valueToSet(partial: PartialFields, index: number, calendar: FieldSource, instant: number): number {
  const table = index === 0 && partial.monthCode !== undefined && leapMonthsOf(calendar);
  return table ? table.placeOf(calendar.year().get(instant), partial.monthCode!) : partial.getValue(index);
}
