// Reads all of a text's fields as one reading has them.
import { canonicalCalendarKey, describeUnknownCalendar, findChronology } from "../../chrono/calendar-keys.js";
import { epochDayOf } from "../../internal/civil.js";
import { Millis } from "../../internal/integers.js";
import { fail, failureOfError, hasFailed } from "../../text/parse/outcome.js";
import { parsedIn } from "../../text/resolve/instants.js";
import { utcZone } from "../../zone/date-time-zone.js";
import { hasTwoDigitYear, hasZone, type Pieces, type Reading, type Span } from "../grammar/reading.js";
import type { Bound, ReadRequest } from "../options.js";
import { readDateInto } from "./date-fields.js";
import { Fields } from "./fields.js";
import { readCountInto } from "./numbers.js";
import { Fit, isRefusal, mismatch, Refusal, refusalInStrictMode } from "./refusal.js";
import { readRelativeInto } from "./relative-fields.js";
import { readClockInto, readZoneInto } from "./time-fields.js";

function readCalendarInto(fields: Fields, { start, end }: Span, text: string): Refusal | undefined {
  const key = canonicalCalendarKey(text.slice(start, end));
  const calendar = findChronology(key, utcZone());
  if (!calendar) return mismatch("calendarKey", Fit.BadTime, start, describeUnknownCalendar(key));
  fields.calendar = calendar.$isoZone ? null : calendar;
  const checked = parsedIn(calendar, fields.local());
  return hasFailed(checked) ? new Refusal("calendarKey", Fit.BadTime, checked) : undefined;
}

function readUpTo(reading: Reading, text: string, request: ReadRequest, lastDay: number | undefined): Fields | Refusal {
  const { pieces } = reading;
  const fields = new Fields();
  let refusal: Refusal | undefined;
  if (pieces.count !== null) return readCountInto(fields, pieces, text, request) ?? fields;
  if (pieces.relative !== null) refusal = readRelativeInto(fields, pieces, text, request);
  else if ((pieces.month ?? pieces.year) !== null) refusal = readDateInto(fields, reading, text, request, lastDay);
  if (pieces.hour !== null) refusal ??= readClockInto(fields, pieces, text);
  if (hasZone(pieces)) refusal ??= readZoneInto(fields, reading, text, request);
  if (pieces.calendarKey !== null) refusal ??= readCalendarInto(fields, pieces.calendarKey, text);
  return refusal ?? fields;
}

function isAfter(fields: Fields, { local, instant }: Bound): boolean {
  return fields.hasYear && (fields.zone && instant !== undefined ? fields.instant > instant : fields.local() > local);
}

/** `readUpTo` takes the latest day that a missing year or century may give. */
export function readWithin<T>(
  bound: Bound,
  isYearOpen: boolean,
  readUpTo: (lastDay: number) => T | Refusal,
  fieldsOf: (found: T) => Fields,
): T | Refusal {
  const refusal = refusalInStrictMode(bound);
  if (refusal) return refusal;
  // An offset can put the text's wall clock a day ahead of the bound's, and its time can put it after the bound.
  const lastDay = epochDayOf(bound.local);
  for (const day of isYearOpen ? [lastDay + 1, lastDay, lastDay - 1] : [lastDay]) {
    const found = readUpTo(day);
    if (isRefusal(found) ? day <= lastDay : !isAfter(fieldsOf(found), bound)) return found;
  }
  return new Refusal("notAfter", Fit.Impossible, fail("out-of-range", 0, 'the date is after the bound "notAfter"'));
}

/** Those of a range are its start's. */
export function readFields(reading: Reading, text: string, request: ReadRequest): Fields | Refusal {
  const { notAfter } = request;
  try {
    if (reading.rangeEnd !== null) return readStartOfRange(reading, text, request);
    if (notAfter === undefined) return readUpTo(reading, text, request, undefined);
    const isYearOpen = reading.pieces.year === null || hasTwoDigitYear(reading.pieces);
    return readWithin<Fields>(
      notAfter,
      isYearOpen,
      (day) => readUpTo(reading, text, request, day),
      (fields) => fields,
    );
  } catch (error) {
    return new Refusal("outOfRange", Fit.BadRow, failureOfError(error));
  }
}

export const endOfRange = (reading: Reading): Reading => ({
  ...reading,
  pieces: reading.rangeEnd!.pieces,
  rangeEnd: null,
});

/** The starts that a range can have, the likeliest first: "3:00-4:30 PM" shares its PM, but "11:00-1:00 PM" does not. */
function startsOf({ pieces, rangeEnd }: Reading): Pieces[] {
  const shared = pieces.partOfDay ? null : rangeEnd!.pieces.partOfDay;
  return shared ? [{ ...pieces, partOfDay: shared }, pieces] : [pieces];
}

function readStartOfRange(reading: Reading, text: string, request: ReadRequest): Fields | Refusal {
  const { pieces, joint } = reading.rangeEnd!;
  const noRange = (problem: string): Refusal =>
    new Refusal("noRange", Fit.Impossible, fail("conflict", joint.start, problem));
  const end = readFields(endOfRange(reading), text, request);
  if (isRefusal(end)) return end;
  if (
    pieces.hour &&
    text[joint.start] === "-" &&
    !pieces.partOfDay &&
    request.zone?.$offsetAt(end.local()) === -end.millisOfDay
  )
    return noRange("this is the offset of the zone that was given");
  const starts = startsOf(reading).map((own) => {
    // "28 Dec - 2 Jan 2024" starts in the year before, so a start with a month of its own takes its year from the end.
    const hasOwnMonth = own.month?.start !== pieces.month?.start;
    const first = { ...reading, pieces: hasOwnMonth ? { ...own, year: null } : own, rangeEnd: null };
    const start = hasOwnMonth
      ? readUpTo(first, text, { ...request, year: undefined }, end.epochDay)
      : readFields(first, text, request);
    if (isRefusal(start)) return start;
    const length = end.local() - start.local();
    return length > 0 && length < 366 * Millis.Day ? start : noRange("the range does not end after it starts");
  });
  return starts.find((start) => !isRefusal(start)) ?? starts.at(-1)!;
}
