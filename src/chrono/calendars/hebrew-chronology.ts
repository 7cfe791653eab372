import { dayOfWeekOf } from "../../internal/civil.js";
import { floorMod } from "../../internal/integers.js";
import type { DefinedCalendar } from "./define-calendar.js";
import { hostedCalendar, type HostedDefinition, hostEra } from "./host-calendar.js";
import { codesWithLeapMonth } from "./year-layouts.js";

// The year starts with the mean new moon of Tishri, or up to two days later. Time is counted in parts, 1,080 to an hour.

const enum Parts {
  Hour = 1080,
  Day = 24 * Hour,
  Month = 29 * Day + 12 * Hour + 793,
}

/** 1 Tishri of the year 1, a Monday, in days from 1970-01-01. Its hours count from the evening before. */
const FIRST_DAY = -2_092_590;
const FIRST_NEW_MOON = 5 * Parts.Hour + 204;

const enum Weekday {
  Monday = 1,
  Tuesday,
  Wednesday,
  Friday = 5,
  Sunday = 7,
}

/** Seven leap months are spread evenly over every 19 years. */
const hasLeapMonth = (year: number): boolean => floorMod(7 * year + 1, 19) < 7;

function firstDayOfYear(year: number): number {
  const newMoon = FIRST_NEW_MOON + Math.floor((235 * (year - 1) + 1) / 19) * Parts.Month;
  const day = FIRST_DAY + Math.floor(newMoon / Parts.Day);
  const [time, weekday] = [floorMod(newMoon, Parts.Day), dayOfWeekOf(day)];
  // From noon on it counts for the next day. So it does where this year would be too long, or the last too short.
  const isLate =
    time >= 18 * Parts.Hour ||
    (weekday === Weekday.Tuesday && time >= 9 * Parts.Hour + 204 && !hasLeapMonth(year)) ||
    (weekday === Weekday.Monday && time >= 15 * Parts.Hour + 589 && hasLeapMonth(year - 1));
  const start = day + Number(isLate);
  return [Weekday.Wednesday, Weekday.Friday, Weekday.Sunday].includes(dayOfWeekOf(start)) ? start + 1 : start;
}

/** Months have 30 and 29 days in turn, and Adar I has 30. Heshvan gains a day in a long year, and Kislev loses one in a short. */
function daysInMonth(year: number, month: number): number {
  if (month === 2 || month === 3) {
    const surplus = firstDayOfYear(year + 1) - firstDayOfYear(year) - (hasLeapMonth(year) ? 384 : 354);
    return month === 2 ? 29 + Number(surplus > 0) : 30 - Number(surplus < 0);
  }
  const ordinary = month > 5 && hasLeapMonth(year) ? month - 1 : month;
  return 29 + (ordinary % 2);
}

export const HEBREW: HostedDefinition = {
  id: "hebrew",
  name: "HebrewChronology",
  monthsInYear: 12,
  averageDaysInYear: 365.246822,
  averageDaysInMonth: 29.530594,
  firstDayOfYear,
  daysInMonth,
  monthCodesOf: (year) => codesWithLeapMonth(hasLeapMonth(year) ? 5 : 0),
  leapMonthFallback: "next",
  eraList: [/* @__PURE__ */ hostEra("hebrew", 0)],
};

/**
 * The Hebrew calendar, from Tishri. A leap year has Adar I, with the code `"M05L"`, as its sixth month.
 *
 * @example
 * new LocalDate(2024, 3, 20).withChronology(HebrewChronology.getInstanceUTC()).toString("d MMMM y", "en"); // "10 Adar II 5784"
 */
export const HebrewChronology: DefinedCalendar = /* @__PURE__ */ hostedCalendar(HEBREW);
