// Plain numbers as dates: counts since 1970, and the days of spreadsheets.
import { Millis } from "../../internal/integers.js";
import { fail, hasFailed } from "../../text/parse/outcome.js";
import { withinRange } from "../../text/resolve/instants.js";
import { fixedZone, utcZone } from "../../zone/date-time-zone.js";
import type { Pieces } from "../grammar/reading.js";
import type { ReadRequest } from "../options.js";
import { type Fields, Guess } from "./fields.js";
import { Fit, Refusal } from "./refusal.js";
import { offsetIn } from "./time-fields.js";

const EPOCH_UNITS = ["epoch-seconds", "epoch-millis", "epoch-micros", "epoch-nanos"] as const;

export type EpochUnit = (typeof EPOCH_UNITS)[number];

/** Up to ten digits are seconds, and each three more are the next smaller unit. */
export function epochUnitBySize(number: string): EpochUnit {
  const digits = /[1-9]\d*|0(?!\d)/.exec(number)![0].length;
  return EPOCH_UNITS[Math.min(3, Math.max(0, Math.ceil((digits - 10) / 3)))];
}

/** The unit of the number in the middle, by size. */
export function epochUnitOfColumn(numbers: string[]): EpochUnit {
  const ranks = numbers.map((number) => EPOCH_UNITS.indexOf(epochUnitBySize(number))).sort();
  return EPOCH_UNITS[ranks[ranks.length >> 1]];
}

/** It moves the point in the digits, since nanoseconds are beyond the safe integers. */
function millisOfCount(number: string, unit: EpochUnit): number {
  const [, sign, whole, decimals = ""] = /([+-]?)(\d+)(?:\.(\d+))?/.exec(number)!;
  const kept = Math.max(0, whole.length + 3 - 3 * EPOCH_UNITS.indexOf(unit));
  const millis = Number((whole + decimals.padEnd(3, "0")).slice(0, kept));
  return sign === "-" ? 0 - millis : millis;
}

/** The day before each system's day 1. The one of 1900 takes that year for a leap year. */
const SPREADSHEET_EPOCHS = { excel: -25_569, "excel-1904": -24_107 };
const FALSE_LEAP_DAY = 60;
const LAST_SPREADSHEET_DAY = 2_932_896;

function readSpreadsheetDay(
  fields: Fields,
  number: string,
  system: keyof typeof SPREADSHEET_EPOCHS,
): Refusal | undefined {
  // A spreadsheet's fraction is a binary approximation, so it is rounded to the millisecond that it shows.
  const millis = Math.round(Number(number) * Millis.Day);
  const serial = Math.floor(millis / Millis.Day);
  const isFrom1900 = system === "excel";
  const epoch = SPREADSHEET_EPOCHS[system] + (isFrom1900 && serial < FALSE_LEAP_DAY ? 1 : 0);
  if (serial < 0 || (isFrom1900 && serial === FALSE_LEAP_DAY) || epoch + serial > LAST_SPREADSHEET_DAY)
    return new Refusal(
      "spreadsheetDay",
      Fit.BadRow,
      fail("out-of-range", 0, "no spreadsheet has a date of this number"),
    );
  // A number below 1 is a time alone, though 0 is also the first day of 1904.
  const isTimeAlone = serial === 0 && (isFrom1900 || millis > 0);
  fields.setLocal(millis + epoch * Millis.Day, number.includes(".") || isTimeAlone);
  fields.hasYear = fields.hasMonth = fields.hasDay = !isTimeAlone;
  return undefined;
}

/** A count has no wall clock, so it takes the option's. .NET's offset only says where it was written. */
export function readCountInto(
  fields: Fields,
  { count, offset }: Pieces,
  text: string,
  request: ReadRequest,
): Refusal | undefined {
  const number = text.slice(count!.start, count!.end);
  const unit = count!.meaning === "millis" ? "epoch-millis" : (request.numbers ?? "epoch");
  if (unit === "excel" || unit === "excel-1904") return readSpreadsheetDay(fields, number, unit);
  const written = offset && offsetIn(text, offset, 0);
  if (hasFailed(written)) return new Refusal("offset", Fit.BadRow, written);
  const bySize = epochUnitBySize(number);
  const chosen = unit === "epoch" ? (request.epochUnit ?? bySize) : unit;
  if (unit === "epoch" && chosen !== bySize) fields.guesses |= Guess.Unit;
  const instant = withinRange(millisOfCount(number, chosen), 0);
  if (hasFailed(instant)) return new Refusal("outOfRange", Fit.BadRow, instant);
  return void fields.setInstant(instant, written === null ? (request.zone ?? utcZone()) : fixedZone(written));
}
