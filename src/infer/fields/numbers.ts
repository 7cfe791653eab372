// Text that is read as a whole: the rarer forms of ISO 8601, and counts since an epoch.
import { Millis } from "../../internal/integers.js";
import { timestampReader } from "../../text/iso/timestamp-reader.js";
import { fail, hasFailed, parsedChronology } from "../../text/parse/outcome.js";
import { read, Target } from "../../text/parse/reading.js";
import { checkedReading } from "../../text/resolve/instants.js";
import { type DateTimeZone, fixedZone, utcZone } from "../../zone/date-time-zone.js";
import { offsetOfText } from "../../zone/offset-text.js";
import type { Reading } from "../grammar/reading.js";
import type { Fields } from "./fields.js";
import type { Request } from "../options.js";

function refuse(problem: string): boolean {
  fail("out-of-range", 0, problem);
  return false;
}

function setInstant(fields: Fields, instant: number, zone: DateTimeZone): boolean {
  if (hasFailed(checkedReading(instant, 0))) return false;
  fields.setLocal(instant + zone.offsetAt(instant), true);
  fields.zone = zone;
  fields.instant = instant;
  return true;
}

function readIso(fields: Fields, text: string): boolean {
  const hasTime = /\d(T|\s+)\d/i.test(text);
  const hasZone = /\d(T|\s+)[\d:.,]*\s*([ZUG]|[+\-−]\d)|\[[^=\]]+\]/i.test(text);
  const millis = read(timestampReader, text, hasZone ? Target.DateTime : Target.LocalDateTime);
  if (hasFailed(millis)) return false;
  const chronology = parsedChronology();
  fields.calendar = chronology.isoZone ? null : chronology.withUTC();
  if (hasZone) return setInstant(fields, millis, chronology.getZone());
  fields.setLocal(millis, hasTime);
  return true;
}

/** Up to ten digits are seconds, and each three more are the next smaller unit. */
function readEpoch(fields: Fields, text: string, zone: DateTimeZone): boolean {
  const [, sign, whole, decimals = ""] = /([+-]?)0*(\d+)(?:\.(\d+))?/.exec(text)!;
  const digitsBelowSeconds = Math.max(0, Math.ceil((whole.length - 10) / 3)) * 3;
  if (digitsBelowSeconds > 9) return refuse("the number is too large even for nanoseconds");
  const millis = Number((whole + decimals.padEnd(3, "0")).slice(0, whole.length - digitsBelowSeconds + 3));
  return setInstant(fields, sign === "-" ? 0 - millis : millis, zone);
}

/** Spreadsheets count from 1900, which they take for a leap year. */
const EXCEL_EPOCH_DAY = -25_569;
const FALSE_LEAP_DAY = 60;
const LAST_EXCEL_DAY = 2_958_465;

function readExcel(fields: Fields, text: string): boolean {
  // A spreadsheet's fraction is a binary approximation, so it is rounded to the millisecond that it shows.
  const millis = Math.round(Number(text) * Millis.Day);
  const serial = Math.floor(millis / Millis.Day);
  if (serial < 0 || serial === FALSE_LEAP_DAY || serial > LAST_EXCEL_DAY)
    return refuse("no spreadsheet has a date of this number");
  fields.setLocal(
    millis + (EXCEL_EPOCH_DAY + (serial < FALSE_LEAP_DAY ? 1 : 0)) * Millis.Day,
    text.includes(".") || serial === 0,
  );
  fields.hasYear = fields.hasMonth = fields.hasDay = serial > 0;
  return true;
}

/** `/Date(1660722310000+0200)/`, whose offset only says where it was written. */
function readDotNet(fields: Fields, text: string, zone: DateTimeZone): boolean {
  const [, millis, offsetText] = /(-?\d+)([+-]\d+)?/.exec(text)!;
  const offset = offsetText === undefined ? undefined : offsetOfText(offsetText);
  return setInstant(fields, Number(millis) + 0, offset === undefined ? zone : fixedZone(offset));
}

/** Tells whether it could. If not, the failure has been reported. A count has no wall clock, so it takes the option's. */
export function readMachineText(
  fields: Fields,
  form: NonNullable<Reading["machine"]>,
  text: string,
  request: Request,
): boolean {
  if (form === "iso") return readIso(fields, text);
  if (form === "excel") return readExcel(fields, text);
  return (form === "epoch" ? readEpoch : readDotNet)(fields, text, request.zone ?? utcZone());
}
