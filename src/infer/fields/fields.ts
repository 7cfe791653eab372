// Reads a text's numbers as one reading says, and checks them.
import type { Chronology } from "../../chrono/chronology.js";
import { weekdayNames } from "../../field/names.js";
import { memoize, memoizeLast } from "../../internal/cache.js";
import {
  dateOfEpochDay,
  dayOfWeekOf,
  daysInMonth,
  epochDayOf,
  epochDayOfDate,
  millisOfDayOf,
  yearOf,
} from "../../internal/civil.js";
import { describeFieldValue, inMonth, show } from "../../internal/errors.js";
import { floorMod, Millis } from "../../internal/integers.js";
import { Char, fractionOf } from "../../text/characters.js";
import { fail, FAILED, hasFailed } from "../../text/parse/outcome.js";
import { instantInZone, matchOffset } from "../../text/resolve/instants.js";
import { offsetOfNamedZone } from "../../text/resolve/named-offset.js";
import { DEFAULT_YEAR } from "../../text/settings.js";
import { type DateTimeZone, describeUnknownZone, fixedZone, providerVersion } from "../../zone/date-time-zone.js";
import { findZoneInAnyCase } from "../../zone/zone-ids.js";
import type { WrittenCalendar } from "../words/calendars.js";
import type { Clock, DateLayout, OffsetText, Reading, ZoneText } from "../grammar/reading.js";
import { ENGLISH } from "../words/languages.js";
import { readMachineText } from "./numbers.js";
import type { Request } from "../options.js";
import { type Span, widthOf } from "../tokens.js";

/** How well a text fits a reading. */
export const enum Fit {
  Valid,
  /** The reading could be the right one, and the row wrong: its month lacks the day, or its time or zone is bad. */
  BadRow,
  /** The date is valid, but on another weekday. */
  WrongWeekday,
  /** No date has such a month or day. */
  Impossible,
}

/** What a text says. One object serves a whole column, so that a row allocates only its value. */
export class Fields {
  hasYear = false;
  hasMonth = false;
  hasDay = false;
  hasTime = false;
  hasFraction = false;
  /** In ISO. A date without a year is in a leap year, and one without a day on the first. */
  epochDay = 0;
  /** It can be a whole day, for 24:00. */
  millisOfDay = 0;
  /** With its `instant`, if the text has an offset or a zone. */
  zone: DateTimeZone | null = null;
  instant = 0;
  /** The calendar that brackets name. */
  calendar: Chronology | null = null;

  local(): number {
    return this.epochDay * Millis.Day + this.millisOfDay;
  }

  setLocal(local: number, hasTime: boolean): void {
    this.hasYear = this.hasMonth = this.hasDay = true;
    this.hasTime = this.hasFraction = hasTime;
    this.epochDay = epochDayOf(local);
    this.millisOfDay = millisOfDayOf(local);
  }
}

function numberIn(text: string, { start, end }: Span): number {
  let value = 0;
  for (let index = start; index < end; index++) value = value * 10 + text.charCodeAt(index) - Char.Zero;
  return value;
}

function refuse(fit: Fit, name: string, text: string, span: Span, min: number, max: number): Fit {
  fail("out-of-range", span.start, (): string => describeFieldValue(name, numberIn(text, span), min, max));
  return fit;
}

/** A run of digits is a date, and a locale's own calendar is meant, only for these years. */
const isPlausibleYear = (year: number): boolean => year >= 1700 && year < 2200;

function epochDayIn(calendar: WrittenCalendar | null, year: number, month: number, day: number): number | undefined {
  if (calendar) return calendar.epochDayOf(year, month, day);
  return day <= daysInMonth(year, month) ? epochDayOfDate(year, month, day) : undefined;
}

/** The year with these last two digits: the latest up to `notAfter`, or else one from 80 years ago to 19 ahead. */
function yearOfTwoDigits(
  digits: number,
  month: number,
  day: number,
  calendar: WrittenCalendar | null,
  { notAfter, today }: Request,
): number {
  const limit = yearOf(dateOfEpochDay(notAfter ?? today));
  const latest = (calendar ? calendar.yearOf(limit) : limit) + (notAfter === undefined ? 19 : 1);
  const year = latest - floorMod(latest - digits, 100);
  if (notAfter === undefined) return year;
  const epochDay = epochDayIn(calendar, year, month, day) ?? epochDayIn(calendar, year, month, 1)!;
  return epochDay > notAfter ? year - 100 : year;
}

/** The calendar repeats after 28 years, or 40 across a century. */
const YEARS_TO_SEARCH = 40;

function latestYearOf(
  month: number,
  day: number,
  { calendar, weekday }: DateLayout,
  notAfter: number,
): number | undefined {
  const limit = yearOf(dateOfEpochDay(notAfter));
  const latest = calendar ? calendar.yearOf(limit) + 1 : limit;
  for (let year = latest; year >= latest - YEARS_TO_SEARCH; year--) {
    const epochDay = epochDayIn(calendar, year, month, day);
    if (epochDay !== undefined && epochDay <= notAfter && (!weekday || weekday.value === dayOfWeekOf(epochDay)))
      return year;
  }
  return undefined;
}

export function hasTwoDigitYear(date: DateLayout | null): boolean {
  return !!date?.year && widthOf(date.year) === 2 && !date.era;
}

export function readDateInto(fields: Fields, date: DateLayout, text: string, request: Request): Fit {
  let { calendar } = date;
  const month = date.namedMonth || numberIn(text, date.month!);
  const day = date.day ? numberIn(text, date.day) : 1;
  const months = calendar ? calendar.monthsInYear : 12;
  if (month < 1 || month > months) return refuse(Fit.Impossible, "monthOfYear", text, date.month!, 1, months);
  if (day < 1 || day > 31) return refuse(Fit.Impossible, "dayOfMonth", text, date.day!, 1, 31);

  let year: number | undefined;
  if (!date.year) year = request.notAfter === undefined ? undefined : latestYearOf(month, day, date, request.notAfter);
  else if (date.era) year = date.era.base + date.era.direction * numberIn(text, date.year);
  else if (hasTwoDigitYear(date)) year = yearOfTwoDigits(numberIn(text, date.year), month, day, calendar, request);
  else {
    year = numberIn(text, date.year);
    if (calendar && !date.isCalendarCertain && !isPlausibleYear(calendar.gregorianYearOf(year))) calendar = null;
    if (!calendar && date.isCompact && !isPlausibleYear(year))
      return refuse(Fit.Impossible, "year", text, date.year, 1700, 2199);
  }
  if (
    year === undefined &&
    calendar &&
    calendar.epochDayOf(calendar.yearOf(2000), 1, 1) !== epochDayOfDate(2000, 1, 1)
  ) {
    fail(
      "mismatch",
      date.month!.start,
      'outside the Gregorian calendar a date needs its year, or the option "notAfter"',
    );
    return Fit.BadRow;
  }

  const epochDay =
    year === undefined ? epochDayIn(null, DEFAULT_YEAR, month, day) : epochDayIn(calendar, year, month, day);
  if (epochDay === undefined) {
    fail(
      "out-of-range",
      date.day!.start,
      (): string => `there is no day ${day} ${year === undefined ? `in month ${month}` : inMonth(year, month)}`,
    );
    return Fit.BadRow;
  }
  fields.hasYear = year !== undefined;
  fields.hasMonth = true;
  fields.hasDay = date.day !== null;
  fields.epochDay = epochDay;
  if (!date.weekday || year === undefined || date.weekday.value === dayOfWeekOf(epochDay)) return Fit.Valid;
  const [written, actual] = [date.weekday.value, dayOfWeekOf(epochDay)];
  const nameOf = (weekday: number): string => weekdayNames(ENGLISH).long[weekday];
  fail(
    "conflict",
    date.weekday.start,
    (): string => `dayOfWeek is ${nameOf(written)} here, but ${nameOf(actual)} by the other fields`,
  );
  return Fit.WrongWeekday;
}

export function readClockInto(fields: Fields, clock: Clock, text: string): Fit {
  let hour = clock.hour ? numberIn(text, clock.hour) : clock.namedHour;
  const minute = clock.minute ? numberIn(text, clock.minute) : 0;
  const second = clock.second ? numberIn(text, clock.second) : 0;
  const { fraction, halfday } = clock;
  let millis = 0;
  if (fraction)
    millis = clock.countsMillis
      ? numberIn(text, fraction)
      : fractionOf(text, fraction.start, fraction.end, Millis.Second);
  if (minute > 59) return refuse(Fit.BadRow, "minuteOfHour", text, clock.minute!, 0, 59);
  if (second > 60) return refuse(Fit.BadRow, "secondOfMinute", text, clock.second!, 0, 59);
  if (hour > 24 || (hour === 24 && minute + second + millis > 0))
    return refuse(Fit.BadRow, "hourOfDay", text, clock.hour!, 0, 23);
  if (halfday) {
    if (hour <= 12) hour = halfday.hours & (1 << (hour % 12)) ? hour % 12 : (hour % 12) + 12;
    if (!(halfday.hours & (1 << hour))) {
      fail("conflict", halfday.start, "the hour is not in this part of the day");
      return Fit.BadRow;
    }
  }
  fields.hasTime = true;
  fields.hasFraction = fraction !== null;
  // A leap second reads as :59.
  fields.millisOfDay = ((hour * 60 + minute + clock.shift) * 60 + Math.min(second, 59)) * 1000 + millis;
  if (fields.millisOfDay < 0) fields.millisOfDay += Millis.Day;
  return Fit.Valid;
}

/** No zone is further from UTC. */
const MOST_OFFSET_HOURS = 15;

function offsetIn(text: string, { sign, hours, minutes, seconds, start }: OffsetText): number {
  const [hour, minute, second] = [
    numberIn(text, hours),
    minutes ? numberIn(text, minutes) : 0,
    seconds ? numberIn(text, seconds) : 0,
  ];
  if (hour > MOST_OFFSET_HOURS || minute > 59 || second > 59)
    return fail("out-of-range", start, "no zone has this offset");
  return sign * ((hour * 60 + minute) * 60 + second) * 1000 + 0;
}

/** The one offset that the text's offsets and name agree on, `null` if it has none, or `FAILED`. */
function agreedOffsetIn(text: string, { offsets, name }: ZoneText, local: number, tag: string): number | null {
  const written = offsets.length > 0 ? offsetIn(text, offsets[0]) : null;
  if (written !== null && hasFailed(written)) return FAILED;
  if (offsets.length > 1 && offsetIn(text, offsets[1]) !== written)
    return fail("conflict", offsets[1].start, "the text has two different offsets");
  if (!name) return written;
  const named = offsetOfNamedZone(name.zone, local, written, tag, name.start);
  return written === null || named === written || hasFailed(named)
    ? named
    : fail("conflict", name.start, `${show(name.zone.name)} does not agree with the offset`);
}

const zoneOfId = /* @__PURE__ */ memoizeLast((_version: number): ((id: string) => DateTimeZone | null) =>
  memoize(500, findZoneInAnyCase),
);

function readZoneInto(fields: Fields, written: ZoneText, text: string, tag: string): Fit {
  const local = fields.local();
  const offset = agreedOffsetIn(text, written, local, tag);
  if (offset !== null && hasFailed(offset)) return Fit.BadRow;
  if (!written.id) {
    fields.zone = fixedZone(offset!);
    fields.instant = local - offset!;
    // After a date alone, digits that are no zone's offset speak for a time.
    const isOddForDate = !fields.hasTime && (offset! % (15 * Millis.Minute) !== 0 || offset! < -12 * Millis.Hour);
    return isOddForDate
      ? refuse(Fit.Impossible, "the offset's hours", text, written.offsets[0].hours, 0, 12)
      : Fit.Valid;
  }
  const { start, end } = written.id;
  fields.zone = zoneOfId(providerVersion())(text.slice(start, end));
  if (!fields.zone) fields.instant = fail("mismatch", start, describeUnknownZone(text.slice(start, end)));
  else if (offset === null) fields.instant = instantInZone(fields.zone, local, fields.hasTime, null, start);
  else fields.instant = local - matchOffset(fields.zone, local, offset, start);
  return hasFailed(fields.instant) ? Fit.BadRow : Fit.Valid;
}

/** Unless the text is valid, the failure has been reported. */
export function readFieldsInto(fields: Fields, reading: Reading, text: string, request: Request): Fit {
  const { date, clock, zone, machine } = reading;
  fields.hasYear = fields.hasMonth = fields.hasDay = fields.hasTime = fields.hasFraction = false;
  fields.epochDay = fields.millisOfDay = 0;
  fields.zone = fields.calendar = null;
  if (machine) return readMachineText(fields, machine, text, request) ? Fit.Valid : Fit.BadRow;
  let fit = date ? readDateInto(fields, date, text, request) : Fit.Valid;
  if (fit === Fit.Valid && clock) fit = readClockInto(fields, clock, text);
  if (fit === Fit.Valid && zone) fit = readZoneInto(fields, zone, text, reading.languages[0]);
  return fit;
}
