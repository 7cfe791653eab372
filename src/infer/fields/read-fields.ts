// Reads all of a text's fields as one reading has them. Unless the text is valid, the failure has been reported.
import { canonicalCalendarKey, describeUnknownCalendar, findChronology } from "../../chrono/calendar-keys.js";
import { epochDayOf } from "../../internal/civil.js";
import { Millis } from "../../internal/integers.js";
import { Failure } from "../../text/parse/outcome.js";
import { parsedIn } from "../../text/resolve/instants.js";
import { utcZone } from "../../zone/date-time-zone.js";
import { hasTwoDigitYear, hasZone, type Pieces, type Reading, type Span } from "../grammar/reading.js";
import type { Bound, ReadRequest } from "../options.js";
import { readDateInto } from "./date-fields.js";
import { Fields, Fit, refuse } from "./fields.js";
import { readCountInto } from "./numbers.js";
import { readRelativeInto } from "./relative-fields.js";
import { readClockInto, readZoneInto } from "./time-fields.js";

function readCalendarInto(fields: Fields, { start, end }: Span, text: string): Fit {
  const key = canonicalCalendarKey(text.slice(start, end));
  const calendar = findChronology(key, utcZone());
  if (!calendar) return refuse(Fit.BadRow, "mismatch", start, describeUnknownCalendar(key));
  fields.calendar = calendar.isoZone ? null : calendar;
  const checked = parsedIn(calendar, fields.local());
  return checked instanceof Failure ? refuse(Fit.BadRow, checked.reason, checked.position, checked.problem) : Fit.Valid;
}

function readUpTo(
  fields: Fields,
  reading: Reading,
  text: string,
  request: ReadRequest,
  lastDay: number | undefined,
): Fit {
  const { pieces } = reading;
  fields.clear();
  if (pieces.count !== null) return readCountInto(fields, pieces, text, request);
  let fit = Fit.Valid;
  if (pieces.relative !== null) fit = readRelativeInto(fields, pieces, text, request);
  else if ((pieces.month ?? pieces.year) !== null) fit = readDateInto(fields, reading, text, request, lastDay);
  if (fit === Fit.Valid && pieces.hour !== null) fit = readClockInto(fields, pieces, text);
  if (fit === Fit.Valid && hasZone(pieces)) fit = readZoneInto(fields, reading, text, request);
  if (fit === Fit.Valid && pieces.calendarKey !== null) fit = readCalendarInto(fields, pieces.calendarKey, text);
  return fit;
}

function isAfter(fields: Fields, { local, instant }: Bound): boolean {
  return fields.hasYear && (fields.zone && instant !== undefined ? fields.instant > instant : fields.local() > local);
}

function readWithin(fields: Fields, reading: Reading, text: string, request: ReadRequest, bound: Bound): Fit {
  // An offset can put the text's wall clock a day ahead of the bound's, and its time can put it after the bound.
  const lastDay = epochDayOf(bound.local);
  const isYearOpen = reading.pieces.year === null || hasTwoDigitYear(reading.pieces);
  for (const day of isYearOpen ? [lastDay + 1, lastDay, lastDay - 1] : [lastDay]) {
    const fit = readUpTo(fields, reading, text, request, day);
    if (fit === Fit.Valid ? !isAfter(fields, bound) : day <= lastDay) return fit;
  }
  return refuse(Fit.Impossible, "out-of-range", 0, 'the date is after the option "notAfter"');
}

export function readFieldsInto(fields: Fields, reading: Reading, text: string, request: ReadRequest): Fit {
  if (reading.rangeEnd !== null) return readRangeInto(fields, new Fields(), reading, text, request);
  const { notAfter } = request;
  return notAfter === undefined
    ? readUpTo(fields, reading, text, request, undefined)
    : readWithin(fields, reading, text, request, notAfter);
}

/** The starts that a range can have, the likeliest first: "3:00-4:30 PM" shares its PM, but "11:00-1:00 PM" does not. */
function startsOf({ pieces, rangeEnd }: Reading): Pieces[] {
  const shared = pieces.partOfDay ? null : rangeEnd!.pieces.partOfDay;
  return shared ? [{ ...pieces, partOfDay: shared }, pieces] : [pieces];
}

export function readRangeInto(start: Fields, end: Fields, reading: Reading, text: string, request: ReadRequest): Fit {
  const { pieces, joint } = reading.rangeEnd!;
  let fit = readFieldsInto(end, { ...reading, pieces, rangeEnd: null }, text, request);
  if (fit !== Fit.Valid) {
    start.remedies = end.remedies;
    return fit;
  }
  if (
    pieces.hour &&
    text[joint.start] === "-" &&
    !pieces.partOfDay &&
    request.zone?.offsetAt(end.local()) === -end.millisOfDay
  )
    return refuse(Fit.Impossible, "conflict", joint.start, 'this is the offset of the option "zone"');
  for (const own of startsOf(reading)) {
    // "28 Dec - 2 Jan 2024" starts in the year before, so a start with a month of its own takes its year from the end.
    const hasOwnMonth = own.month?.start !== pieces.month?.start;
    const first = { ...reading, pieces: hasOwnMonth ? { ...own, year: null } : own, rangeEnd: null };
    fit = hasOwnMonth
      ? readUpTo(start, first, text, request, end.epochDay)
      : readFieldsInto(start, first, text, request);
    const length = end.local() - start.local();
    if (fit === Fit.Valid && length > 0 && length < 366 * Millis.Day) return fit;
  }
  return fit === Fit.Valid
    ? refuse(Fit.Impossible, "conflict", joint.start, "the range does not end after it starts")
    : fit;
}
