// The dates of ISO 8601, read at the cursor.
import type { Chronology } from "../../chrono/chronology.js";
import { isoUtc } from "../../chrono/iso-chronology.js";
import type { FieldName } from "../../field/tables.js";
import { daysInMonth, epochDayOfDate, isIsoDate } from "../../internal/civil.js";
import { describeFieldValue, inMonth } from "../../internal/errors.js";
import { Millis } from "../../internal/integers.js";
import { Char, codeAt } from "../characters.js";
import { fail, type Failure, failureOfError, hasFailed } from "../parse/outcome.js";
import { boundsAround, describeRefusal, startOfUnit } from "../resolve/field-bounds.js";
import { withinLimits } from "../resolve/instants.js";
import { DEFAULT_YEAR } from "../settings.js";
import { Cursor } from "./cursor.js";

/** A field's name, its value, and where it stood. */
type DatePart = [name: FieldName, value: number, position: number];

/** A whole ISO calendar date is its wall-clock time. Any other is left in parts, for the calendar to check. */
export type WrittenDate = number | DatePart[];

function part(cursor: Cursor, name: FieldName, least: number, most: number): DatePart {
  const start = cursor.at;
  return [name, cursor.number(name, least, most), start];
}

/** The basic format is yyyyMMdd or yyyyDDD. Six digits after a sign are a year, as Date prints it. */
function basicYearDigits(run: number, isSigned: boolean): number {
  if (!isSigned) return 4;
  if (run === 10) return 6;
  return run < 8 ? 9 : 4;
}

/** Reads a calendar, week or ordinal date, which may stop after its year, month or week. */
export function readDateFields(cursor: Cursor, isIso: boolean): WrittenDate {
  const start = cursor.at;
  const sign = cursor.sign();
  const run = cursor.digitsAhead();
  const isExtended = codeAt(cursor.text, cursor.at + run) === Char.Minus;
  const year = (sign || 1) * cursor.number("year", 4, isExtended ? 9 : basicYearDigits(run, sign !== 0)) + 0;
  if (isExtended) cursor.at++;
  const least = isExtended ? 1 : 2;
  if (cursor.acceptLetter(Char.W)) {
    const parts: DatePart[] = [["weekyear", year, start], part(cursor, "weekOfWeekyear", least, 2)];
    if (isExtended ? cursor.accept(Char.Minus) : cursor.isAtDigit()) parts.push(part(cursor, "dayOfWeek", 1, 1));
    return parts;
  }
  const next = cursor.digitsAhead();
  if (next === 3) return [["year", year, start], part(cursor, "dayOfYear", 3, 3)];
  if (!isExtended && next === 0) return [["year", year, start]];

  const monthStart = cursor.at;
  const month = cursor.number("monthOfYear", least, 2);
  const hasDay = !isExtended || cursor.accept(Char.Minus);
  const dayStart = cursor.at;
  const day = hasDay ? cursor.number("dayOfMonth", least, 2) : 0;
  if (isIso && isIsoDate(year, month, day)) return epochDayOfDate(year, month, day) * Millis.Day;
  const parts: DatePart[] = [
    ["year", year, start],
    ["monthOfYear", month, monthStart],
  ];
  if (hasDay) parts.push(["dayOfMonth", day, dayStart]);
  return parts;
}

export function namesMonth(date: WrittenDate): boolean {
  return typeof date === "number" || date[1]?.[0] === "monthOfYear";
}

export function namesDay(date: WrittenDate): boolean {
  return typeof date === "number" || date[date.length - 1][0].startsWith("day");
}

export function localOfDate(date: WrittenDate, calendar: Chronology): number | Failure {
  if (typeof date === "number") return date;
  const isCalendarDate = date[1]?.[0] === "monthOfYear";
  const plainDay = isCalendarDate ? calendar.$dates?.findDay(date[0][1], date[1][1], date[2]?.[1] ?? 1) : undefined;
  if (plainDay !== undefined) return plainDay * Millis.Day;
  if (calendar.$isoZone && date[2]?.[0] === "dayOfMonth" && isIsoDate(date[0][1], date[1][1], 1)) {
    // A whole column may fail like this, and the fields below are slow to say so.
    const [[, year], [, month], [name, day, position]] = date;
    const max = daysInMonth(year, month);
    if (day < 1 || day > max)
      return fail(
        "out-of-range",
        position,
        (): string => `${describeFieldValue(name, day, 1, max)} (${inMonth(year, month)})`,
      );
  }
  const unlimited = calendar.$withoutLimits();
  let local = 0;
  for (const [name, value, position] of date) {
    const field = unlimited[name]();
    try {
      const [min, max] = boundsAround(field, local, value);
      if (!field.isLenient() && (value < min || value > max)) {
        const reached = local;
        return fail("out-of-range", position, (): string =>
          describeRefusal(field, value, min, max, unlimited, reached),
        );
      }
      local = startOfUnit(field, field.set(local, value));
    } catch (error) {
      // Only a calendar with holes or a first year gets here.
      return failureOfError(error, position);
    }
  }
  return withinLimits(calendar, local);
}

/** Whether the text has one of the forms `--MM-dd`, `--MMdd`, `MM-dd` and `MMdd`, as far as its look tells. */
export function looksLikeMonthDay(text: unknown): text is string {
  return typeof text === "string" && /^\s*(--|\d\d-?\d\d\s*$)/.test(text);
}

/** Outside ISO, it is for the calendar to check the numbers. */
export function readMonthDay(text: string, isIso: boolean = true): [month: number, day: number] | Failure {
  const cursor = new Cursor(text);
  if (cursor.accept(Char.Minus)) cursor.accept(Char.Minus);
  const least = cursor.digitsAhead() > 2 ? 2 : 1;
  const month = part(cursor, "monthOfYear", least, 2);
  if (least === 1) cursor.accept(Char.Minus);
  const day = part(cursor, "dayOfMonth", least, 2);
  const checked = cursor.close() ?? (isIso && localOfDate([["year", DEFAULT_YEAR, 0], month, day], isoUtc()));
  return hasFailed(checked) ? checked : [month[1], day[1]];
}
