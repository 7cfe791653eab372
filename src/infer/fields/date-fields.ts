// Reads the numbers of a date, and checks them.
import { isoUtc } from "../../chrono/iso-chronology.js";
import { ordinaryCode } from "../../field/month-codes.js";
import { weekdayNames } from "../../field/names.js";
import { addMonthsToEpochDay, dayOfWeekOf, epochDayOfDate, isLeapYear } from "../../internal/civil.js";
import { inMonth } from "../../internal/errors.js";
import { isEnglish } from "../../intl/locale.js";
import { fail } from "../../text/parse/outcome.js";
import { DEFAULT_YEAR } from "../../text/settings.js";
import { hasTwoDigitYear, type Pieces, type Reading } from "../grammar/reading.js";
import type { ReadRequest } from "../options.js";
import { ENGLISH } from "../words/vocabulary.js";
import { type Fields, Guess, numberIn } from "./fields.js";
import { Fit, isRefusal, mismatch, outOfBounds, Refusal, withYear } from "./refusal.js";
import { judgeYear, type OpenDate, type PlacedYear, placeYear } from "./year-rules.js";
import { epochDayIn, yearInCycle, yearOfDay } from "./years.js";

function checkYear(fields: Fields, year: number, reading: Reading, request: ReadRequest): Refusal | undefined {
  const judgement = judgeYear(year, reading, request);
  if (isRefusal(judgement)) return judgement;
  fields.guesses |= judgement;
  return undefined;
}

function checkWeekday(fields: Fields, { pieces: { weekday }, languages }: Reading): Refusal | undefined {
  if (!weekday?.meaning || !fields.hasYear) return undefined;
  const [written, actual] = [weekday.meaning, dayOfWeekOf(fields.epochDay)];
  if (written === actual) return undefined;
  const nameOf = (day: number): string => weekdayNames(ENGLISH).long[day];
  const where = isEnglish(languages[0]) ? "here" : `here, in the language ${languages[0]}`;
  const problem = (): string => `dayOfWeek is ${nameOf(written)} ${where}, but ${nameOf(actual)} by the other fields`;
  return new Refusal("wrongWeekday", Fit.WrongWeekday, fail("conflict", weekday.start, problem));
}

/** A date that is counted from the start of its year: by days or by weeks. */
function readCountedDate(fields: Fields, reading: Reading, text: string, request: ReadRequest): Refusal | undefined {
  const { year: written, week, weekday, dayOfYear } = reading.pieces;
  const year = numberIn(text, written!);
  fields.hasYear = fields.hasMonth = fields.hasDay = true;
  if (dayOfYear) {
    const [day, days] = [numberIn(text, dayOfYear), isLeapYear(year) ? 366 : 365];
    if (day < 1 || day > days) return outOfBounds("dayOfYear", Fit.Impossible, text, dayOfYear, 1, days);
    fields.epochDay = epochDayOfDate(year, 1, 1) + day - 1;
  } else if (week) {
    const dates = isoUtc().$dates!;
    const [number, day] = [numberIn(text, week), weekday?.meaning === null ? numberIn(text, weekday) : 1];
    if (number < 1 || number > dates.weeksIn(year))
      return outOfBounds("weekOfWeekyear", Fit.BadRow, text, week, 1, dates.weeksIn(year));
    if (day < 1 || day > 7) return outOfBounds("dayOfWeek", Fit.BadRow, text, weekday!, 1, 7);
    fields.epochDay = dates.weekyearStart(year) + number * 7 + day - 8;
    fields.hasMonth = fields.hasDay = weekday !== null;
    fields.days = weekday ? 0 : 7;
  } else {
    fields.epochDay = epochDayOfDate(year, 1, 1);
    fields.hasMonth = fields.hasDay = false;
    fields.days = isLeapYear(year) ? 366 : 365;
  }
  return checkYear(fields, year, reading, request) ?? checkWeekday(fields, reading);
}

function readQuarter(
  fields: Fields,
  reading: Reading,
  text: string,
  request: ReadRequest,
  lastDay: number | undefined,
): Refusal | undefined {
  const { pieces } = reading;
  const month = 3 * numberIn(text, pieces.quarter!) - 2;
  if (month < 1 || month > 12) return outOfBounds("quarter", Fit.Impossible, text, pieces.quarter!, 1, 4);
  const written = numberIn(text, pieces.year!);
  const year = hasTwoDigitYear(pieces)
    ? yearInCycle(written, 100, { month, day: 1 }, null, lastDay, request.thisYear)
    : written;
  fields.hasYear = true;
  fields.epochDay = epochDayOfDate(year, month, 1);
  fields.days = addMonthsToEpochDay(fields.epochDay, 3) - fields.epochDay;
  return checkYear(fields, year, reading, request);
}

interface CalendarRule {
  name: string;
  problem: string;
  refuses(pieces: Pieces, year: number | undefined): boolean;
}

/** What a date needs in a calendar with months of its own, since no value has such a month by itself. */
export const CALENDAR_RULES: readonly CalendarRule[] = [
  { name: "needsYear", problem: "a date needs its year", refuses: (_, year) => year === undefined },
  { name: "needsDay", problem: "a month needs its day", refuses: ({ day }) => day === null },
];

function checkOwnMonths(pieces: Pieces, year: number | undefined): Refusal | undefined {
  const broken = CALENDAR_RULES.find(({ refuses }) => refuses(pieces, year));
  return (
    broken &&
    mismatch(
      broken.name,
      Fit.BadRow,
      pieces.month!.start,
      `outside the Gregorian calendar ${broken.problem}`,
      withYear(),
    )
  );
}

function readDayAndMonth(
  reading: Reading,
  text: string,
  request: ReadRequest,
  lastDay: number | undefined,
): OpenDate | Refusal {
  const { month: monthPiece, day: dayPiece, leapMonth } = reading.pieces;
  const name = monthPiece!.meaning;
  const month = name?.month ?? numberIn(text, monthPiece!);
  const day = dayPiece === null ? 1 : (dayPiece.meaning ?? numberIn(text, dayPiece));
  const months = reading.calendar?.monthsInYear ?? 12;
  if (!name && (month < 1 || month > months))
    return outOfBounds("monthOfYear", Fit.Impossible, text, monthPiece!, 1, months);
  if (day < 1 || day > 31) return outOfBounds("dayOfMonth", Fit.Impossible, text, dayPiece!, 1, 31);
  return { month, day, code: leapMonth ? `${ordinaryCode(month)}L` : name?.code, reading, text, request, lastDay };
}

function refuseDay({ month, day, text, reading: { pieces } }: OpenDate, { year, calendar }: PlacedYear): Refusal {
  if (month > 12 && calendar === null) return outOfBounds("monthOfYear", Fit.Impossible, text, pieces.month!, 1, 12);
  const problem = (): string =>
    `there is no day ${day} ${year === undefined ? `in month ${month}` : inMonth(year, month)}`;
  return new Refusal("noSuchDay", Fit.BadRow, fail("out-of-range", (pieces.day ?? pieces.month)!.start, problem));
}

/** `lastDay` is the latest day that a missing year or century may give. */
export function readDateInto(
  fields: Fields,
  reading: Reading,
  text: string,
  request: ReadRequest,
  lastDay: number | undefined,
): Refusal | undefined {
  const { pieces } = reading;
  if (pieces.quarter !== null) return readQuarter(fields, reading, text, request, lastDay);
  if (pieces.month === null) return readCountedDate(fields, reading, text, request);
  const date = readDayAndMonth(reading, text, request, lastDay);
  if (isRefusal(date)) return date;
  const placed = placeYear(date);
  if (isRefusal(placed)) return placed;

  const { year, calendar, isAsWritten } = placed;
  let refusal: Refusal | undefined;
  if (calendar === null && isAsWritten) refusal = checkYear(fields, year!, reading, request);
  else if (calendar?.hasGregorianMonths === false) refusal = checkOwnMonths(pieces, year);
  if (refusal) return refusal;
  const epochDay = year === undefined ? epochDayIn(null, DEFAULT_YEAR, date) : epochDayIn(calendar, year, date);
  if (epochDay === undefined) return refuseDay(date, placed);
  if (pieces.year === null && request.year !== undefined && yearOfDay(epochDay) !== request.year)
    return refuseDay(date, { year: request.year, calendar });

  // The Chinese calendar has the Gregorian years' numbers, so nothing shows which of the two is meant.
  if (calendar === null && pieces.month.meaning === null && request.tag?.match(/-ca-(chinese|dangi)/))
    fields.guesses |= Guess.Calendar;
  fields.hasYear = year !== undefined;
  fields.hasMonth = true;
  fields.hasDay = pieces.day !== null;
  fields.epochDay = epochDay;
  if (pieces.day === null) fields.days = addMonthsToEpochDay(epochDay, 1) - epochDay;
  return checkWeekday(fields, reading);
}
