import { isLeapCode, numberInCode, ordinaryCode } from "../../field/month-codes.js";
import { expected, illegal } from "../../internal/errors.js";
import { compareLists, requireInBounds, requireInteger } from "../../internal/integers.js";
import { requireOneOf } from "../../internal/objects.js";
import type { CalendarDate } from "../calendar-rules.js";
import type { CalendarDefinition } from "./define-calendar.js";
import { isSupportedYear } from "./year-layouts.js";

// Rules that disagree would give wrong dates without a sign, so some years are tried first.

function verifyCodes({ name, monthsInYear }: CalendarDefinition, year: number, codes: readonly string[]): void {
  const isInOrder = (code: string, index: number): boolean =>
    /^M\d\dL?$/.test(code) && numberInCode(code) <= monthsInYear && (index === 0 || codes[index - 1] < code);
  if (
    !codes.every(isInOrder) ||
    codes.includes("M00") ||
    codes.filter((code) => !isLeapCode(code)).length !== monthsInYear
  )
    illegal(
      `In ${name}, the year ${year} has the codes ${codes.join(" ")}: it needs M01 to ${ordinaryCode(monthsInYear)} and any leap months, in order`,
    );
}

const monthsIn = (rules: CalendarDefinition, year: number): number =>
  rules.monthCodesOf?.(year).length ?? rules.monthsInYear;

function verifyYear(rules: CalendarDefinition, year: number): void {
  if (rules.monthCodesOf) verifyCodes(rules, year, rules.monthCodesOf(year));
  let days = 0;
  for (let month = monthsIn(rules, year); month >= 1; month--)
    days += requireInBounds("daysInMonth", rules.daysInMonth(year, month), 1, 9999);
  if (!isSupportedYear(rules, year + 1)) return;
  const length = rules.firstDayOfYear(year + 1) - rules.firstDayOfYear(year);
  if (days !== length)
    illegal(`In ${rules.name}, the months of year ${year} have ${days} days, but the year has ${length}`);
}

/** Each must exist, and be later than the one before. */
function verifyDates(rules: CalendarDefinition, what: string, dates: (CalendarDate | undefined)[]): void {
  let before = [-Infinity];
  for (const date of dates) {
    const { year, month, day } = date ?? expected(`a year, a month and a day in ${what}`, date);
    requireInBounds("month", month, 1, monthsIn(rules, requireInteger(year)));
    requireInBounds("day", day, 1, rules.daysInMonth(year, month));
    if (compareLists(before, [year, month, day]) >= 0)
      illegal(`In ${rules.name}, the dates in ${what} must be in order`);
    before = [year, month, day];
  }
}

export function verifyRules(rules: CalendarDefinition): void {
  const { supportedDates, eraList, leapMonthFallback = "previous" } = rules;
  requireOneOf(leapMonthFallback, ["previous", "next"]);
  if (supportedDates) verifyDates(rules, "supportedDates", [supportedDates.first, supportedDates.last]);
  if (eraList?.length === 0 || eraList?.[0].start)
    illegal(`In ${rules.name}, eraList must begin with an era that has no start`);
  if (eraList)
    verifyDates(
      rules,
      "eraList",
      eraList.slice(1).map(({ start }) => start),
    );
  const first = supportedDates?.first.year ?? -10;
  for (let count = 0; count < 2510 && isSupportedYear(rules, first + count); count += count < 110 ? 1 : 13)
    verifyYear(rules, first + count);
}
