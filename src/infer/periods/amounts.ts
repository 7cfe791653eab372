import { UNITS } from "../../field/tables.js";
import { describeFieldValue } from "../../internal/errors.js";
import { divide } from "../../internal/integers.js";
import { fail, type Failure } from "../../text/parse/outcome.js";
import { PERIOD_UNITS } from "../../values/index.js";
import { decimalsIn, type Numeral, startsGroupsWithZero, wholeOf } from "../words/numerals.js";
import { type LengthReading, NEEDS_UNIT, type PlacedAmount } from "./readings.js";

// Reads the digits of a text as one reading has them, into the eight amounts of a period.

const enum Place {
  Years,
  Months,
  Seconds = 6,
  Millis,
}

/** By place, the length in milliseconds. */
const lengthAt = (place: number): number => UNITS[PERIOD_UNITS[place]].millis;

/** A year's fraction goes to months. Those of the units of fixed length go to the smaller ones, and a second's is cut off. */
function spreadFraction(
  amounts: number[],
  text: string,
  numeral: Numeral,
  { place, sign, unit }: PlacedAmount,
): Failure | undefined {
  const parts = place > Place.Months ? lengthAt(place) : [12, 1][place];
  const { value, isExact } = decimalsIn(text, numeral, parts);
  if (!isExact && place < Place.Seconds)
    return fail(
      "mismatch",
      numeral.point,
      `this fraction of a ${unit} has no exact length: write it in a smaller unit`,
    );
  if (place === Place.Years) amounts[Place.Months] = sign * value + 0;
  for (let smaller = place + 1; place > Place.Months && smaller <= Place.Millis; smaller++)
    amounts[smaller] = sign * Math.floor((value % lengthAt(smaller - 1)) / lengthAt(smaller)) + 0;
  return undefined;
}

export function amountsIn(text: string, reading: LengthReading): number[] | Failure {
  const amounts = [0, 0, 0, 0, 0, 0, 0, 0];
  let nanos = 0;
  for (const amount of reading.amounts) {
    const { count, place, sign, limit, unit } = amount;
    const numeral = typeof count === "number" ? null : count;
    const whole = numeral ? wholeOf(text, numeral) : (count as number);
    if (whole >= limit && limit === 1) return fail("mismatch", 0, NEEDS_UNIT);
    if (whole >= limit)
      return fail("out-of-range", numeral!.start, describeFieldValue(`${unit}s`, whole, 0, limit - 1));
    if (!Number.isSafeInteger(whole))
      return fail("out-of-range", numeral!.start, "the amount is beyond the safe integers");
    if (numeral && startsGroupsWithZero(text, numeral))
      return fail("mismatch", numeral.start, 'this mark parts thousands here: for decimals, set the option "locale"');
    if (place > Place.Millis) nanos += sign * whole * (unit === "microsecond" ? 1000 : 1);
    else amounts[place] = sign * whole + 0;
    const failure =
      numeral && numeral.point < numeral.end && place < Place.Millis && spreadFraction(amounts, text, numeral, amount);
    if (failure) return failure;
  }
  amounts[Place.Millis] += divide(nanos, 1e6);
  return amounts;
}
