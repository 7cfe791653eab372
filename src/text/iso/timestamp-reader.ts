// The value types' own grammar: ISO 8601, RFC 3339, SQL and RFC 9557. It needs no formatter, and never backtracks.
import { canonicalCalendarKey, describeUnknownCalendar, findChronology } from "../../chrono/calendar-keys.js";
import type { Chronology } from "../../chrono/chronology.js";
import { clockFieldOf } from "../../chrono/day-fields.js";
import { dayStartAfter, hasKnownDays, withoutDay } from "../../chrono/days.js";
import { isoIn, isoUtc, withZone } from "../../chrono/iso-chronology.js";
import { zoneOf } from "../../chrono/wall-clock-parts.js";
import { Field } from "../../field/tables.js";
import { Millis } from "../../internal/integers.js";
import { isStrictMode } from "../../internal/strict-mode.js";
import { withoutDirectionMarks } from "../../internal/unicode.js";
import { type DateTimeZone, describeUnknownZone, fallbackZone, fixedZone, utcZone } from "../../zone/date-time-zone.js";
import { findZoneInAnyCase } from "../../zone/zone-ids.js";
import { Char, codeAt, digitAt, hasWordAt, skipSpaces } from "../characters.js";
import { fail, type Failure, failureOfError, hasFailed, type Outcome, type Parsed } from "../parse/outcome.js";
import { isDateTarget, isInstantTarget, type Reader, Target } from "../parse/reading.js";
import { instantAtOffset, instantInZone, parsedIn, withinRange } from "../resolve/instants.js";
import { Cursor } from "./cursor.js";
import { localOfDate, namesDay, readDateFields } from "./iso-date.js";
import { readUsualStamp } from "./usual-stamp.js";
import { lackOfStamp } from "./whole-stamp.js";

/** ISO's decimal hour is read only after a T. Without one, whoever wrote "7.45" meant a quarter to eight. */
function readTime(cursor: Cursor, followsT: boolean): number {
  const start = cursor.at;
  let unit: number = Millis.Hour;
  let millis = cursor.number("hourOfDay", 1, 2, 24) * unit;
  if (!followsT && cursor.isAtFraction())
    return cursor.refuse("mismatch", cursor.at, 'expected ":" before the minutes, or "T" before a decimal hour');
  const isExtended = cursor.isAt(Char.Colon);
  while (unit > Millis.Second && (isExtended ? cursor.accept(Char.Colon) : cursor.isAtDigit())) {
    unit = (unit / 60) | 0;
    const isSecond = unit === Millis.Second;
    const value = cursor.number(
      isSecond ? "secondOfMinute" : "minuteOfHour",
      isExtended ? 1 : 2,
      2,
      isSecond ? 60 : 59,
    );
    // A leap second reads as :59.
    millis += Math.min(59, value) * unit;
  }
  millis += cursor.fraction(unit);
  return millis > Millis.Day ? cursor.refuse("out-of-range", start, "the hour 24 is allowed only as 24:00:00") : millis;
}

/** `Z`, `UTC` and `-00:00` fix the instant but say nothing of the local offset, which RFC 9557 lets a zone supply. */
type WrittenOffset = number | "utc";

const millisOfOffset = (offset: WrittenOffset): number => (offset === "utc" ? 0 : offset);

function readOffset(cursor: Cursor): WrittenOffset | undefined {
  const { text, at: before } = cursor;
  cursor.at = skipSpaces(text, before);
  if (cursor.acceptLetter(Char.Z)) return "utc";
  const sign = cursor.sign();
  if (sign === 0) {
    const isUtc = hasWordAt(text, cursor.at, "UTC") || hasWordAt(text, cursor.at, "GMT");
    cursor.at = isUtc ? cursor.at + 3 : before;
    return isUtc ? "utc" : undefined;
  }
  let unit: number = Millis.Hour;
  const hourDigits = codeAt(text, cursor.at + 1) === Char.Colon ? 1 : 2;
  let size = cursor.number("the offset's hours", hourDigits, 2, 23) * unit;
  while (unit > Millis.Second && (cursor.accept(Char.Colon) || cursor.isAtDigit())) {
    unit = (unit / 60) | 0;
    size += cursor.number("the offset", 2, 2, 59) * unit;
  }
  if (unit === Millis.Second) size += cursor.fraction(unit);
  return sign < 0 && size === 0 ? "utc" : sign * size;
}

/** What stands in the brackets of RFC 9557. */
interface Annotations {
  position: number;
  zoneId?: string;
  calendarKey?: string;
}

function readAnnotations(cursor: Cursor, takesZone: boolean): Annotations {
  const found: Annotations = { position: cursor.at };
  for (;;) {
    const match = /^\[(!?)(?:([a-z_][a-z\d_-]*)=)?([^[\]]+)\]/.exec(cursor.text.slice(cursor.at));
    if (!match) return found;
    const [whole, isCritical, key, value] = match;
    const calendarKey = key === "u-ca" && canonicalCalendarKey(value);
    if (calendarKey && (found.calendarKey ?? calendarKey) !== calendarKey)
      cursor.refuse("conflict", cursor.at, "the text names two calendars");
    if (calendarKey) found.calendarKey = calendarKey;
    else if (!key && takesZone && cursor.at === found.position) found.zoneId = value;
    else if (!key || isCritical) return found;
    cursor.at += whole.length;
  }
}

/**
 * The date is in the calendar of `context`, and without an offset the time is in its zone. The value gets that zone
 * too, unless it `keepsOffset`. Text with RFC 9557 brackets is always in the ISO calendar.
 */
export function readTimestamp(
  text: string,
  target: Target,
  context?: Chronology,
  keepsOffset: boolean = !context,
): Outcome {
  const calendar = context && !context.$isoZone && !text.includes("[") ? context.withUTC() : isoUtc();
  const isInstant = isInstantTarget(target);
  const cursor = new Cursor(text);
  const start = cursor.at;

  const isTimeOnly = target === Target.LocalTime || (isInstant && (codeAt(text, start) | Char.LowerCase) === Char.T);
  const date = isTimeOnly ? 0 : readDateFields(cursor, calendar.$isoZone !== undefined);
  let time: number | undefined;
  let offset: WrittenOffset | undefined;
  let hasMinutes = false;
  if (!isDateTarget(target)) {
    const dateEnd = cursor.at;
    const hasT = cursor.acceptLetter(Char.T);
    const timeStart = hasT ? cursor.at : skipSpaces(text, dateEnd);
    if (isTimeOnly || (hasT && !isInstant) || (timeStart > dateEnd && digitAt(text, timeStart) >= 0)) {
      if (!namesDay(date))
        cursor.refuse("mismatch", dateEnd, "expected the rest of the date, since a time needs a day");
      cursor.at = timeStart;
      time = readTime(cursor, hasT);
      hasMinutes = cursor.at - timeStart > "HH".length;
    }
    if (isInstant && (hasT || time !== undefined)) offset = readOffset(cursor);
  }
  const notes = cursor.isAt(Char.OpenBracket) ? readAnnotations(cursor, isInstant) : undefined;
  const failure = cursor.close(isInstant ? undefined : adviceOnRest(cursor, target));
  if (failure) return readWithoutMarks(text, target, context, keepsOffset) ?? failure;

  const midnight = localOfDate(date, calendar);
  if (hasFailed(midnight)) return midnight;
  if (isStrictMode()) {
    // `new Instant(text)` reads in UTC, which the program did not name.
    const isPlaced = offset !== undefined || !!notes?.zoneId || (!!context && target === Target.DateTime);
    const lack = lackOfStamp({ date: isTimeOnly ? undefined : date, time, hasMinutes, isPlaced }, target);
    if (lack) return fail("mismatch", notes?.position ?? cursor.at, lack);
  }
  const local = hasKnownDays(calendar) ? midnight + (time ?? 0) : localByFields(calendar, midnight, time ?? 0);
  if (hasFailed(local)) return local;
  const zone = isInstant ? zoneOfStamp(notes, offset, context, keepsOffset) : utcZone();
  if (hasFailed(zone)) return zone;
  const chronology = chronologyOfStamp(notes, zone, context);
  if (hasFailed(chronology)) return chronology;
  if (target === Target.LocalTime) return { millis: withoutDay(chronology, local), chronology };

  let millis: number | Failure;
  if (!isInstant) millis = local;
  else if (offset === undefined) millis = instantInZone(zone, local, time !== undefined, null, start);
  else if (notes?.zoneId && offset !== "utc") millis = instantAtOffset(zone, local, offset, notes.position);
  else millis = local - millisOfOffset(offset);
  return parsedIn(chronology, withinRange(millis, start));
}

/** `time` holds the numbers of an ordinary clock, which a user's chronology may count in another way. */
function localByFields(calendar: Chronology, onDay: number, time: number): number | Failure {
  if (time === 0 || time === Millis.Day) return dayStartAfter(calendar, onDay, time / Millis.Day);
  const [hour, minute, second, millis] = [
    Field.HourOfDay,
    Field.MinuteOfHour,
    Field.SecondOfMinute,
    Field.MillisOfSecond,
  ].map((field) => clockFieldOf(time, field));
  try {
    return calendar.getDateTimeMillis(onDay, hour, minute, second, millis);
  } catch (error) {
    return failureOfError(error);
  }
}

const LOCAL_CLASSES: Partial<Record<Target, string>> = {
  [Target.LocalDateTime]: "LocalDateTime",
  [Target.LocalDate]: "LocalDate",
  [Target.YearMonth]: "LocalDate",
  [Target.LocalTime]: "LocalTime",
};

/** A local type's text may go on with what only a larger type holds. */
function adviceOnRest({ text, at }: Cursor, target: Target): string | undefined {
  if (at === text.length) return undefined;
  const rest = text.slice(at);
  const hasOffset = /(Z|UTC|GMT|[+-]\d\d(:?\d\d)?|\])$/i.test(rest);
  const name = LOCAL_CLASSES[target];
  const hasMore = isDateTarget(target) ? /^[T ]\d/i.test(rest) : hasOffset || /^-\d\d-\d\d[T ]/.test(rest);
  return hasMore
    ? `the text holds more than a ${name}; call ${hasOffset ? "" : "Local"}DateTime.parse(text).to${name}()`
    : undefined;
}

/** `undefined` if this fails too: the first failure has the position in the caller's text. */
function readWithoutMarks(
  text: string,
  target: Target,
  context: Chronology | undefined,
  keepsOffset: boolean,
): Parsed | undefined {
  const plain = withoutDirectionMarks(text);
  const outcome = plain === text ? undefined : readTimestamp(plain, target, context, keepsOffset);
  return hasFailed(outcome) ? undefined : outcome;
}

function zoneOfStamp(
  notes: Annotations | undefined,
  offset: WrittenOffset | undefined,
  context: Chronology | undefined,
  keepsOffset: boolean,
): DateTimeZone | Failure {
  if (notes?.zoneId)
    return findZoneInAnyCase(notes.zoneId) ?? fail("mismatch", notes.position + 1, describeUnknownZone(notes.zoneId));
  if (offset !== undefined && keepsOffset) return fixedZone(millisOfOffset(offset));
  return context ? zoneOf(context) : fallbackZone("textWithoutZone");
}

function chronologyOfStamp(
  notes: Annotations | undefined,
  zone: DateTimeZone,
  context: Chronology | undefined,
): Chronology | Failure {
  if (!notes?.calendarKey) {
    if (!context) return isoIn(zone);
    return zoneOf(context) === zone ? context : withZone(context, zone);
  }
  try {
    return (
      findChronology(notes.calendarKey, zone) ??
      fail("mismatch", notes.position, describeUnknownCalendar(notes.calendarKey))
    );
  } catch (error) {
    // A key can spell limits that its calendar refuses.
    return failureOfError(error, notes.position);
  }
}

/** Whether the text has a zone in brackets, as against a calendar. */
export const namesZone = (text: string): boolean => /\[[^=\]]+\]/.test(text);

export const timestampReader: Reader = (text: string, target: Target): Outcome => {
  const usual = isInstantTarget(target) && readUsualStamp(text, target === Target.Millis ? isoUtc() : undefined);
  return usual || readTimestamp(text, target);
};

export function timestampReaderIn(context: Chronology): Reader {
  return (text: string, target: Target): Outcome =>
    (context.$isoZone && isInstantTarget(target) && readUsualStamp(text, context)) ||
    readTimestamp(text, target, context);
}
