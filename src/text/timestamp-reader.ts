// The value types' own grammar: ISO 8601, RFC 3339, SQL and RFC 9557. It needs no formatter, and never backtracks.
import type { Chronology } from "../chrono/chronology.js";
import { isoIn, isoUtc, withZone } from "../chrono/iso-chronology.js";
import { zoneOf } from "../chrono/field-operations.js";
import type { FieldName } from "../field/types.js";
import { findChronology } from "../internal/calendar-keys.js";
import { epochDayOfDate, isIsoDate, millisOfDayOf } from "../internal/civil.js";
import { describeFieldValue, type ParseFailureReason, show } from "../internal/errors.js";
import { Millis } from "../internal/integers.js";
import { type DateTimeZone, defaultZone, findZone, fixedZone, utcZone } from "../zone/date-time-zone.js";
import { Char, codeAt, digitAt, fractionOf, hasWordAt, signAt, skipDigits, skipSpaces } from "./characters.js";
import { checkedReading, instantInZone, matchOffset, withinLimits } from "./instants.js";
import { fail, outcome, type Reader, Target } from "./reading.js";
import { readUsualStamp } from "./usual-stamp.js";

// The cursor. It is not re-entrant, so users' zones and calendars are called only once it has been read out.
let text = "";
let at = 0;
let failed = false;

/** Keeps the first failure, so that the steps can run on without checking each other. */
function refuse(reason: ParseFailureReason, position: number, problem: string): number {
  if (!failed) fail(reason, position, problem);
  failed = true;
  return 0;
}

function accept(code: number): boolean {
  if (codeAt(text, at) !== code) return false;
  at++;
  return true;
}

function acceptLetter(code: Char): boolean {
  return accept(code) || accept(code - Char.LowerCase);
}

function digitsAhead(): number {
  return skipDigits(text, at, text.length) - at;
}

function number(name: string, least: number, most: number, max: number): number {
  const start = at;
  let end = start;
  let value = 0;
  for (let digit; end - start < most && (digit = digitAt(text, end)) >= 0; end++) value = value * 10 + digit;
  at = end;
  return end - start >= least && value <= max ? value : refuseNumber(name, start, least, value, max);
}

function refuseNumber(name: string, start: number, least: number, value: number, max: number): number {
  if (at - start < least)
    return refuse("mismatch", start, `expected ${least > 1 ? `${least} digits` : "a digit"} for ${name}`);
  return refuse("out-of-range", start, describeFieldValue(name, value, 0, max));
}

/** A field's name, its value, and where it stood. */
type DatePart = [FieldName, number, number];

function part(name: FieldName, least: number, most: number): DatePart {
  const start = at;
  return [name, number(name, least, most, Infinity), start];
}

/** An ISO calendar date comes back as a reading; anything else as parts, for the calendar to check. */
function date(isIso: boolean): number | DatePart[] {
  const start = at;
  const sign = signAt(text, at);
  if (sign) at++;
  const run = digitsAhead();
  const isExtended = codeAt(text, at + run) === Char.Minus;
  // The basic format is yyyyMMdd or yyyyDDD; six digits after a sign are a year, as Date prints it.
  const yearDigits = isExtended || (sign && run < 8) ? 9 : sign && run === 10 ? 6 : 4;
  const year = (sign || 1) * number("year", 4, yearDigits, Infinity) + 0;
  if (isExtended) at++;
  const least = isExtended ? 1 : 2;
  if (acceptLetter(Char.W)) {
    const parts: DatePart[] = [["weekyear", year, start], part("weekOfWeekyear", least, 2)];
    if (isExtended ? accept(Char.Minus) : digitsAhead()) parts.push(part("dayOfWeek", 1, 1));
    return parts;
  }
  const next = digitsAhead();
  if (next === 3) return [["year", year, start], part("dayOfYear", 3, 3)];
  const monthStart = at;
  const month = isExtended || next ? number("monthOfYear", least, 2, 99) : 1;
  const hasDay = isExtended ? accept(Char.Minus) : next > 0;
  const dayStart = at;
  const day = hasDay ? number("dayOfMonth", least, 2, 99) : 1;
  if (isIso && isIsoDate(year, month, day)) return epochDayOfDate(year, month, day) * Millis.Day;
  return [
    ["year", year, start],
    ["monthOfYear", month, monthStart],
    ["dayOfMonth", day, dayStart],
  ];
}

function localOfParts(parts: DatePart[], calendar: Chronology): number {
  let local = 0;
  for (const [name, value, position] of parts) {
    const field = calendar.withoutLimits()[name]();
    const [min, max] = [field.getMinimumValue(local), field.getMaximumValue(local)];
    if (!field.isLenient() && (value < min || value > max))
      return fail("out-of-range", position, describeFieldValue(name, value, min, max));
    try {
      local = field.roundFloor(field.set(local, value));
    } catch (error) {
      // Only a calendar with holes or a first year gets here.
      return fail("out-of-range", position, (error as Error).message);
    }
  }
  return withinLimits(calendar, local);
}

function time(): number {
  const start = at;
  let unit: number = Millis.Hour;
  let millis = number("hourOfDay", 1, 2, 24) * unit;
  const isExtended = codeAt(text, at) === Char.Colon;
  while (unit > Millis.Second && (isExtended ? accept(Char.Colon) : digitAt(text, at) >= 0)) {
    unit = (unit / 60) | 0;
    const isSecond = unit === Millis.Second;
    // A leap second reads as :59.
    millis +=
      Math.min(59, number(isSecond ? "secondOfMinute" : "minuteOfHour", isExtended ? 1 : 2, 2, isSecond ? 60 : 59)) *
      unit;
  }
  millis += fraction(unit);
  return millis > Millis.Day ? refuse("out-of-range", start, "the hour 24 is allowed only as 24:00:00") : millis;
}

function fraction(unit: number): number {
  const mark = codeAt(text, at);
  if ((mark !== Char.Dot && mark !== Char.Comma) || digitAt(text, at + 1) < 0) return 0;
  const start = at + 1;
  at = skipDigits(text, start, text.length);
  return fractionOf(text, start, at, unit);
}

/** `Z` and `-00:00` fix the instant but say nothing of the local offset, which RFC 9557 lets a zone supply. */
const UNKNOWN_OFFSET = -0;

function offset(): number | undefined {
  const before = at;
  at = skipSpaces(text, at);
  if (acceptLetter(Char.Z)) return UNKNOWN_OFFSET;
  const sign = signAt(text, at);
  if (!sign) {
    const isUtc = hasWordAt(text, at, "UTC") || hasWordAt(text, at, "GMT");
    at = isUtc ? at + 3 : before;
    return isUtc ? UNKNOWN_OFFSET : undefined;
  }
  at++;
  let unit: number = Millis.Hour;
  let size = number("the offset's hours", 2, 2, 23) * unit;
  while (unit > Millis.Second && (accept(Char.Colon) || digitAt(text, at) >= 0)) {
    unit = (unit / 60) | 0;
    size += number("the offset", 2, 2, 59) * unit;
  }
  return sign * (unit === Millis.Second ? size + fraction(unit) : size);
}

interface Annotations {
  position: number;
  zoneId?: string;
  calendarKey?: string;
}

function annotations(takesZone: boolean): Annotations {
  const found: Annotations = { position: at };
  for (let match; (match = /^\[(!?)(?:([a-z_][a-z\d_-]*)=)?([^[\]]+)\]/.exec(text.slice(at))); at += match[0].length) {
    const [, isCritical, key, value] = match;
    if (key === "u-ca" && (found.calendarKey ?? value) !== value)
      refuse("conflict", at, "the text names two calendars");
    if (key === "u-ca") found.calendarKey = value;
    else if (!key && takesZone && at === found.position) found.zoneId = value;
    else if (!key || isCritical) break;
  }
  return found;
}

/**
 * The date is in the calendar of `context`, and without an offset the time is in its zone.
 * Text with RFC 9557 brackets is always in the ISO calendar.
 */
export function readTimestamp(source: string, target: Target, context?: Chronology): number {
  const calendar = context && !context.isoZone && !source.includes("[") ? context.withUTC() : undefined;
  const isInstant = target <= Target.DateTime;
  text = source;
  failed = false;
  at = skipSpaces(text, 0);
  const start = at;
  const timeOnly = target === Target.LocalTime || (isInstant && (codeAt(text, at) | Char.LowerCase) === Char.T);
  const day = timeOnly ? 0 : date(!calendar);
  let millisOfDay = -1;
  let givenOffset: number | undefined;
  if (target !== Target.LocalDate) {
    const hasT = acceptLetter(Char.T);
    const timeStart = hasT ? at : skipSpaces(text, at);
    if (timeOnly || (hasT && !isInstant) || ((hasT || timeStart > at) && digitAt(text, timeStart) >= 0)) {
      at = timeStart;
      millisOfDay = time();
    }
    if (isInstant && (hasT || millisOfDay >= 0)) givenOffset = offset();
  }
  const notes = codeAt(text, at) === Char.OpenBracket ? annotations(isInstant) : undefined;
  if (at < text.length && skipSpaces(text, at) < text.length)
    refuse("trailing-text", at, "expected the end of the text");
  if (failed) return NaN;

  const local = (typeof day === "number" ? day : localOfParts(day, calendar ?? isoUtc())) + Math.max(0, millisOfDay);
  if (Number.isNaN(local)) return NaN;
  if (notes) return annotated(notes, target, local, givenOffset, millisOfDay >= 0, context);
  if (!isInstant) {
    outcome.chronology = calendar ?? isoUtc();
    return target === Target.LocalTime ? millisOfDayOf(local) : checkedReading(local, start);
  }
  const instant =
    givenOffset === undefined
      ? instantInZone(context ? zoneOf(context) : defaultZone(), local, millisOfDay >= 0, null, start)
      : local - givenOffset;
  if (target === Target.DateTime)
    outcome.chronology = context ?? isoIn(givenOffset === undefined ? defaultZone() : fixedZone(givenOffset + 0));
  return checkedReading(instant, start);
}

function annotated(
  notes: Annotations,
  target: Target,
  local: number,
  givenOffset: number | undefined,
  hasTime: boolean,
  context?: Chronology,
): number {
  const { position, zoneId, calendarKey } = notes;
  let zone: DateTimeZone | null = utcZone();
  if (target <= Target.DateTime) {
    zone = zoneId
      ? findZone(zoneId)
      : context
        ? zoneOf(context)
        : givenOffset === undefined
          ? defaultZone()
          : fixedZone(givenOffset + 0);
  }
  if (!zone) return fail("mismatch", position + 1, `the zone ${show(zoneId)} is not recognised`);
  const chronology = calendarKey ? findChronology(calendarKey, zone) : withZone(context ?? isoUtc(), zone);
  if (!chronology)
    return fail(
      "mismatch",
      position,
      `the calendar ${show(calendarKey)} is unknown, or its class is not in this bundle`,
    );
  let value = target === Target.LocalTime ? millisOfDayOf(local) : local - (givenOffset ?? 0);
  if (givenOffset === undefined) value = instantInZone(zone, value, hasTime, null, 0);
  else if (zoneId && !Object.is(givenOffset, UNKNOWN_OFFSET))
    value = local - matchOffset(zone, local, givenOffset, position);
  outcome.chronology = chronology;
  return checkedReading(value, 0);
}

export const timestampReader: Reader = (source: string, target: Target): number => {
  const millis = target <= Target.DateTime ? readUsualStamp(source, target) : NaN;
  return Number.isNaN(millis) ? readTimestamp(source, target) : millis;
};

export function timestampReaderIn(context: Chronology): Reader {
  return (source: string, target: Target): number => {
    const millis = context.isoZone && target <= Target.DateTime ? readUsualStamp(source, Target.Millis) : NaN;
    outcome.chronology = context;
    return Number.isNaN(millis) ? readTimestamp(source, target, context) : millis;
  };
}
