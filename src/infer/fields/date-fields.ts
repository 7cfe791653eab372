// Reads the numbers of a date, and checks them.
import { isoUtc } from "../../chrono/iso-chronology.js";
import { ordinaryCode } from "../../field/month-codes.js";
import { weekdayNames } from "../../field/names.js";
import { addMonthsToEpochDay, dayOfWeekOf, epochDayOfDate, isLeapYear } from "../../internal/civil.js";
import { describeFieldValue, inMonth } from "../../internal/errors.js";
import { floorMod } from "../../internal/integers.js";
import { isEnglish } from "../../intl/locale.js";
import { DEFAULT_YEAR } from "../../text/settings.js";
import { hasTwoDigitYear, type Pieces, type Reading } from "../grammar/reading.js";
import type { ReadRequest } from "../options.js";
import { ENGLISH, YEARS_IN_CYCLE } from "../words/vocabulary.js";
import { type Fields, Fit, Guess, numberIn, refuse, refuseNumber } from "./fields.js";
import {
  epochDayIn,
  farCalendarOf,
  FIRST_PLAUSIBLE_YEAR,
  isPlausibleYear,
  LAST_PLAUSIBLE_YEAR,
  latestYearOf,
  yearInCycle,
} from "./years.js";

const mayBeTime = (year: number): boolean => year < 2400 && year % 100 < 60 && year !== 1;

/** A cycle of sixty years began in 1984. */
const YEAR_BEFORE_CYCLE = 1983;

/** Checks a whole year of the Gregorian calendar against what its place takes. */
function checkYear(
  fields: Fields,
  { pieces, isCalendarCertain, strength }: Reading,
  year: number,
  { tag, source }: ReadRequest,
): Fit {
  if (isPlausibleYear(year) || isCalendarCertain) return Fit.Valid;
  const { start, meaning: rule } = pieces.year!;
  const far = pieces.yearSign || /-ca-(gregory|iso8601)/.test(tag ?? "") ? undefined : farCalendarOf(year);
  if (rule === "no time" && !pieces.hour && mayBeTime(year) && source !== "named column")
    return refuse(
      Fit.Impossible,
      "mismatch",
      start,
      "this is more likely a time than a year: for a year, write AD after it",
    );
  if (!far) {
    const problem = (): string => describeFieldValue("year", year, FIRST_PLAUSIBLE_YEAR, LAST_PLAUSIBLE_YEAR);
    const isDoubtful = rule === "plausible" || (strength === "likely" && pieces.hour !== null);
    return isDoubtful ? refuse(Fit.Impossible, "out-of-range", start, problem) : Fit.Valid;
  }
  // Persian dates have no Gregorian names, but Thai ones do.
  if (tag !== undefined || (pieces.month?.meaning && far.locale === "fa")) {
    fields.guesses |= Guess.Calendar;
    return Fit.Valid;
  }
  fields.remedies = [{ locale: far.locale }, { locale: "en-u-ca-gregory" }];
  return refuse(Fit.BadRow, "ambiguous", start, `the year may be of the ${far.name} calendar: set the option "locale"`);
}

function checkWeekday(fields: Fields, { pieces: { weekday }, languages }: Reading): Fit {
  if (!weekday?.meaning || !fields.hasYear) return Fit.Valid;
  const [written, actual] = [weekday.meaning, dayOfWeekOf(fields.epochDay)];
  if (written === actual) return Fit.Valid;
  const nameOf = (day: number): string => weekdayNames(ENGLISH).long[day];
  const where = isEnglish(languages[0]) ? "here" : `here, in the language ${languages[0]}`;
  return refuse(
    Fit.WrongWeekday,
    "conflict",
    weekday.start,
    () => `dayOfWeek is ${nameOf(written)} ${where}, but ${nameOf(actual)} by the other fields`,
  );
}

/** A date that is counted from the start of its year: by days or by weeks. */
function readCountedDate(fields: Fields, reading: Reading, text: string, request: ReadRequest): Fit {
  const { year: written, week, weekday, dayOfYear } = reading.pieces;
  const year = numberIn(text, written!);
  fields.hasYear = fields.hasMonth = fields.hasDay = true;
  if (dayOfYear) {
    const [day, days] = [numberIn(text, dayOfYear), isLeapYear(year) ? 366 : 365];
    if (day < 1 || day > days) return refuseNumber(Fit.Impossible, "dayOfYear", text, dayOfYear, 1, days);
    fields.epochDay = epochDayOfDate(year, 1, 1) + day - 1;
  } else if (week) {
    const dates = isoUtc().dates!;
    const [number, day] = [numberIn(text, week), weekday?.meaning === null ? numberIn(text, weekday) : 1];
    if (number < 1 || number > dates.weeksIn(year))
      return refuseNumber(Fit.BadRow, "weekOfWeekyear", text, week, 1, dates.weeksIn(year));
    if (day < 1 || day > 7) return refuseNumber(Fit.BadRow, "dayOfWeek", text, weekday!, 1, 7);
    fields.epochDay = dates.weekyearStart(year) + number * 7 + day - 8;
    fields.hasMonth = fields.hasDay = weekday !== null;
    fields.days = weekday ? 0 : 7;
  } else fields.epochDay = epochDayOfDate(year, 1, 1);
  const fit = checkYear(fields, reading, year, request);
  return fit === Fit.Valid ? checkWeekday(fields, reading) : fit;
}

function readQuarter(
  fields: Fields,
  reading: Reading,
  text: string,
  request: ReadRequest,
  lastDay: number | undefined,
): Fit {
  const { pieces } = reading;
  const month = 3 * numberIn(text, pieces.quarter!) - 2;
  if (month < 1 || month > 12) return refuseNumber(Fit.Impossible, "quarter", text, pieces.quarter!, 1, 4);
  const written = numberIn(text, pieces.year!);
  const year = hasTwoDigitYear(pieces)
    ? yearInCycle(written, 100, { month, day: 1 }, null, lastDay, request.thisYear)
    : written;
  fields.hasYear = true;
  fields.epochDay = epochDayOfDate(year, month, 1);
  fields.days = addMonthsToEpochDay(fields.epochDay, 3) - fields.epochDay;
  return checkYear(fields, reading, year, request);
}

/** `lastDay` is the latest day that a missing year or century may give. */
export function readDateInto(
  fields: Fields,
  reading: Reading,
  text: string,
  request: ReadRequest,
  lastDay: number | undefined,
): Fit {
  const { pieces } = reading;
  if (pieces.quarter !== null) return readQuarter(fields, reading, text, request, lastDay);
  if (pieces.month === null) return readCountedDate(fields, reading, text, request);
  let { calendar } = reading;
  const month = pieces.month.meaning === null ? numberIn(text, pieces.month) : pieces.month.meaning.month;
  const day = pieces.day === null ? 1 : (pieces.day.meaning ?? numberIn(text, pieces.day));
  const months = calendar === null ? 12 : calendar.monthsInYear;
  if (pieces.month.meaning === null && (month < 1 || month > months))
    return refuseNumber(Fit.Impossible, "monthOfYear", text, pieces.month, 1, months);
  if (day < 1 || day > 31) return refuseNumber(Fit.Impossible, "dayOfMonth", text, pieces.day!, 1, 31);

  const written = { month, day, code: pieces.leapMonth ? `${ordinaryCode(month)}L` : pieces.month.meaning?.code };
  const word = typeof pieces.year?.meaning === "object" ? pieces.year.meaning : null;
  let year = pieces.year === null ? undefined : (word?.value ?? numberIn(text, pieces.year));
  if (year === undefined)
    year = lastDay === undefined ? undefined : latestYearOf(written, calendar, pieces.weekday?.meaning, lastDay);
  else if (word?.isCyclic) {
    if (word.value === null && (year < 1 || year > YEARS_IN_CYCLE))
      return refuseNumber(Fit.Impossible, "year", text, pieces.year!, 1, YEARS_IN_CYCLE);
    year = yearInCycle(
      word.value ?? YEAR_BEFORE_CYCLE + year,
      YEARS_IN_CYCLE,
      written,
      calendar,
      lastDay,
      request.thisYear,
    );
  } else if (hasTwoDigitYear(pieces) && request.tag?.includes("-ca-japanese"))
    return refuse(Fit.BadRow, "mismatch", pieces.year!.start, "in the Japanese calendar a short year needs its era");
  else if (hasTwoDigitYear(pieces)) year = yearInCycle(year, 100, written, calendar, lastDay, request.thisYear);
  else if (pieces.era !== null) {
    if (year === 0) return refuse(Fit.Impossible, "out-of-range", pieces.year!.start, "an era has no year 0");
    year = pieces.era.meaning.base + pieces.era.meaning.direction * year;
  } else if (pieces.yearName && floorMod(year - pieces.yearName.meaning, YEARS_IN_CYCLE) !== 0)
    return refuse(Fit.BadRow, "conflict", pieces.yearName.start, "the year's name does not agree with its number");
  else {
    if (pieces.yearSign !== null) year = year * pieces.yearSign.meaning + 0;
    // People write Gregorian dates in every locale.
    if (calendar !== null && !reading.isCalendarCertain && !isPlausibleYear(calendar.gregorianYearOf(year)))
      calendar = null;
    const fit = calendar === null ? checkYear(fields, reading, year, request) : Fit.Valid;
    if (fit !== Fit.Valid) return fit;
    if (month > 12 && calendar === null) return refuseNumber(Fit.Impossible, "monthOfYear", text, pieces.month, 1, 12);
  }
  if (year === undefined && calendar !== null && !calendar.hasGregorianMonths)
    return refuse(
      Fit.BadRow,
      "mismatch",
      pieces.month.start,
      'outside the Gregorian calendar a date needs its year, or the option "notAfter"',
    );

  const epochDay = year === undefined ? epochDayIn(null, DEFAULT_YEAR, written) : epochDayIn(calendar, year, written);
  if (epochDay === undefined) return refuseDay(pieces, year, month, day);
  if (pieces.day === null && calendar !== null && !calendar.hasGregorianMonths)
    return refuse(Fit.BadRow, "mismatch", pieces.month.start, "outside the Gregorian calendar a month needs its day");
  if (calendar === null && pieces.month.meaning === null && request.tag?.match(/-ca-(chinese|dangi)/))
    fields.guesses |= Guess.Calendar;
  fields.hasYear = year !== undefined;
  fields.hasMonth = true;
  fields.hasDay = pieces.day !== null;
  fields.epochDay = epochDay;
  if (pieces.day === null) fields.days = addMonthsToEpochDay(epochDay, 1) - epochDay;
  return pieces.weekday === null ? Fit.Valid : checkWeekday(fields, reading);
}

function refuseDay(pieces: Pieces, year: number | undefined, month: number, day: number): Fit {
  const problem = (): string =>
    `there is no day ${day} ${year === undefined ? `in month ${month}` : inMonth(year, month)}`;
  return refuse(Fit.BadRow, "out-of-range", (pieces.day ?? pieces.month)!.start, problem);
}
