// ISO 8601 text of periods and durations, over the eight amounts from years to milliseconds.
import { isTimeUnit, Unit, UNIT_NAMES } from "../../field/tables.js";
import { Millis } from "../../internal/integers.js";
import { Char, codeAt, fractionOf } from "../characters.js";
import { fail, type Failure, hasFailed } from "../parse/outcome.js";
import { MAX_LENGTH } from "../parse/reading.js";
import { Cursor } from "./cursor.js";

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
  const sum = seconds + Math.trunc(millis / 1000);
  if (Math.trunc(millis / 1000) * 1000 === millis && Number.isSafeInteger(sum)) return `${sum}`;
  const { sign, whole, fraction } = decimalSeconds(seconds, millis);
  return fraction === "000" ? sign + whole : `${sign}${whole}.${fraction}`;
}

/** Takes the eight amounts. A zero period shows the smallest of its units. */
export function printIsoPeriod(amounts: readonly number[], units: readonly Unit[]): string {
  let date = "";
  let time = "";
  for (let place = 0; place < Place.Seconds; place++) {
    if (amounts[place] === 0) continue;
    if (place < Place.Hours) date += amounts[place] + LETTERS[place];
    else time += amounts[place] + LETTERS[place];
  }
  const seconds = secondsText(amounts[Place.Seconds], amounts[Place.Millis]);
  if (seconds !== "0") time += `${seconds}S`;
  if (date || time) return time ? `P${date}T${time}` : `P${date}`;
  const smallest = units.at(-1);
  if (smallest === undefined) return "P";
  return `${isTimeUnit(smallest) ? "PT" : "P"}0${smallest === Unit.Millis ? "S" : UNIT_NAMES[smallest][0].toUpperCase()}`;
}

const IN_ORDER = "expected an amount and its unit, largest unit first";

/** Reads amounts for as long as they come in order, from place `first` up to `end`. Tells whether one had a fraction. */
function readAmounts(cursor: Cursor, amounts: number[], first: number, end: number, periodSign: number): boolean {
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
    if (hasPoint) cursor.at += cursor.digitsAhead();
    const letter = codeAt(cursor.text, cursor.at) & ~Char.LowerCase;
    let place = next;
    while (place < end && LETTERS.charCodeAt(place) !== letter) place++;
    if (place === end) {
      cursor.at = start;
      break;
    }
    amounts[place] = sign * whole + 0;
    if (hasPoint) spreadFraction(cursor, amounts, place, sign, point);
    cursor.at++;
    if (hasPoint) return true;
    next = place + 1;
  }
  return false;
}

/** A fraction goes to the smaller units: a quarter of an hour is 15 minutes. */
function spreadFraction(cursor: Cursor, amounts: number[], place: number, sign: number, point: number): void {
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
export function readIsoPeriod(text: string, example: string = "P1Y2M3DT4H"): number[] | Failure {
  const amounts = [0, 0, 0, 0, 0, 0, 0, 0];
  const cursor = new Cursor(text);
  const sign = cursor.sign() || 1;
  if (!cursor.acceptLetter(Char.P)) cursor.refuse("mismatch", 0, `expected a period such as "${example}"`);
  readAmounts(cursor, amounts, 0, Place.Hours, sign);
  const dateEnd = cursor.at;
  const hasFraction = cursor.acceptLetter(Char.T) && readAmounts(cursor, amounts, Place.Hours, Place.Millis, sign);
  // A T needs an amount after it.
  if (cursor.at === dateEnd + 1) cursor.at = dateEnd;
  return cursor.close(hasFraction ? "only the last amount can have a fraction" : IN_ORDER) ?? amounts;
}

/** Gives the milliseconds. */
export function readIsoDuration(text: string): number | Failure {
  const amounts = readIsoPeriod(text, "PT72.5S");
  if (hasFailed(amounts)) return amounts;
  const hours = amounts[Place.Hours] * Millis.Hour;
  const minutes = amounts[Place.Minutes] * Millis.Minute;
  const seconds = amounts[Place.Seconds] * Millis.Second;
  const total = hours + minutes + seconds + amounts[Place.Millis];
  if (amounts[0] || amounts[1] || amounts[2] || amounts[3])
    return fail("mismatch", 1, "days and larger units have no exact length; use Period.parse");
  return [hours, minutes, seconds, total].every(Number.isSafeInteger)
    ? total
    : fail("out-of-range", 0, "the milliseconds are beyond the safe integers");
}
