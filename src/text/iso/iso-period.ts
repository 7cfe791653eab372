// ISO 8601 text of periods and durations, over the eight amounts from years to milliseconds.
import { Millis } from "../../internal/integers.js";
import { Char, fractionOf } from "../characters.js";
import { fail } from "../parse/outcome.js";
import { MAX_LENGTH } from "../parse/reading.js";
import { cursor } from "./cursor.js";

/** The letter after each amount. Milliseconds have none: they are the fraction of the seconds. */
const LETTERS = "YMWDHMS";

const enum Place {
  Hours = 4,
  Minutes,
  Seconds,
  Millis,
}

export interface DecimalSeconds {
  sign: string;
  whole: string;
  /** Three digits. */
  fraction: string;
}

/** Adds seconds and milliseconds up. Each is a safe integer, but the sum in milliseconds need not be. */
export function decimalSeconds(seconds: number, millis: number): DecimalSeconds {
  const isSmall = Math.abs(seconds) * 1000 + Math.abs(millis) <= Number.MAX_SAFE_INTEGER;
  const total = isSmall ? seconds * 1000 + millis : BigInt(seconds) * 1000n + BigInt(millis);
  const digits = String(total < 0 ? -total : total).padStart(4, "0");
  return { sign: total < 0 ? "-" : "", whole: digits.slice(0, -3), fraction: digits.slice(-3) };
}

export function secondsText(seconds: number, millis: number): string {
  const { sign, whole, fraction } = decimalSeconds(seconds, millis);
  return fraction === "000" ? sign + whole : `${sign}${whole}.${fraction}`;
}

/** An amount is `undefined` where the period lacks the unit. A zero period shows its smallest unit. */
export function printIsoPeriod(amounts: (number | undefined)[]): string {
  const [seconds, millis] = [amounts[Place.Seconds], amounts[Place.Millis]];
  let date = "";
  let time = "";
  let zero = "P";
  for (let place = 0; place <= Place.Seconds; place++) {
    const isSeconds = place === Place.Seconds;
    if ((isSeconds ? (seconds ?? millis) : amounts[place]) === undefined) continue;
    const number = isSeconds ? secondsText(seconds ?? 0, millis ?? 0) : String(amounts[place]);
    const isTime = place >= Place.Hours;
    if (number === "0") zero = `${isTime ? "PT" : "P"}0${LETTERS[place]}`;
    else if (isTime) time += number + LETTERS[place];
    else date += number + LETTERS[place];
  }
  return date || time ? `P${date}${time && "T"}${time}` : zero;
}

const IN_ORDER = "expected an amount and its unit, largest unit first";

/** Reads amounts for as long as they come in order, from place `first` up to `end`. Tells whether one had a fraction. */
function readAmounts(amounts: number[], first: number, end: number, periodSign: number): boolean {
  for (let next = first; next < end;) {
    const start = cursor.at;
    const sign = (cursor.sign() || 1) * periodSign;
    if (!cursor.isAtDigit() && !cursor.isAtFraction()) {
      cursor.at = start;
      break;
    }
    const whole = cursor.number("an amount", 0, MAX_LENGTH);
    const point = cursor.at;
    const hasPoint = cursor.accept(Char.Dot) || cursor.accept(Char.Comma);
    cursor.at += cursor.digitsAhead();
    const place = LETTERS.indexOf(cursor.text.charAt(cursor.at).toUpperCase() || "?", next);
    if (place < 0 || place >= end) {
      cursor.at = start;
      break;
    }
    amounts[place] = sign * whole + 0;
    if (hasPoint) spreadFraction(amounts, place, sign, point);
    cursor.at++;
    if (hasPoint) return true;
    next = place + 1;
  }
  return false;
}

/** A fraction goes to the smaller units: a quarter of an hour is 15 minutes. */
function spreadFraction(amounts: number[], place: number, sign: number, point: number): void {
  if (place < Place.Hours) {
    cursor.refuse("mismatch", point, "only hours, minutes and seconds can have a fraction");
    return;
  }
  const lengths = [Millis.Hour, Millis.Minute, Millis.Second, 1].slice(place - Place.Hours);
  const millis = fractionOf(cursor.text, point + 1, cursor.at, lengths[0]);
  for (let step = 1; step < lengths.length; step++)
    amounts[place + step] = sign * Math.floor((millis % lengths[step - 1]) / lengths[step]) + 0;
}

/** Gives the eight amounts. */
export function readIsoPeriod(text: string, example: string = "P1Y2M3DT4H"): number[] | undefined {
  const amounts = [0, 0, 0, 0, 0, 0, 0, 0];
  const sign = cursor.open(text).sign() || 1;
  if (!cursor.acceptLetter(Char.P)) cursor.refuse("mismatch", 0, `expected a period such as "${example}"`);
  readAmounts(amounts, 0, Place.Hours, sign);
  const dateEnd = cursor.at;
  const hasFraction = cursor.acceptLetter(Char.T) && readAmounts(amounts, Place.Hours, Place.Millis, sign);
  // A T needs an amount after it.
  if (cursor.at === dateEnd + 1) cursor.at = dateEnd;
  return cursor.close(hasFraction ? "only the last amount can have a fraction" : IN_ORDER) ? amounts : undefined;
}

/** Gives the milliseconds. */
export function readIsoDuration(text: string): number | undefined {
  const amounts = readIsoPeriod(text, "PT72.5S");
  if (!amounts) return undefined;
  const [hours, minutes, seconds, millis] = amounts.slice(Place.Hours);
  const parts = [hours * Millis.Hour, minutes * Millis.Minute, seconds * Millis.Second, millis];
  const total = parts.reduce((sum: number, each: number): number => sum + each);
  if (amounts.slice(0, Place.Hours).some(Boolean))
    fail("mismatch", 1, "days and larger units have no exact length; use Period.parse");
  else if (![...parts, total].every(Number.isSafeInteger))
    fail("out-of-range", 0, "the milliseconds are beyond the safe integers");
  else return total;
  return undefined;
}
