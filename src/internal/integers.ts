import { ArithmeticError, expected, illegal, IllegalFieldValueError } from "./errors.js";

export const enum Millis {
  Second = 1000,
  Minute = 60_000,
  Hour = 3_600_000,
  Day = 86_400_000,
  Week = 604_800_000,
  /** The end of the range of `Date`. */
  Max = 8.64e15,
}

/** The end of the range of `Date`, in days since 1970. */
export const LAST_DAY = 100_000_000;

// Adding zero, here and below, turns -0 into 0.

export function requireInteger(value: unknown): number {
  return Number.isInteger(value) ? (value as number) + 0 : expected("an integer", value);
}

/** Checks a computed instant. The comparison is written so that NaN fails it too. */
export function checkInstant(millis: number): number {
  return Math.abs(millis) <= Millis.Max ? millis + 0 : outOfRange();
}

/** Checks a wall-clock time, which can lie up to a day outside the range of instants. */
export function checkLocal(millis: number): number {
  return Math.abs(millis) <= Millis.Max + Millis.Day ? millis + 0 : outOfRange();
}

export function clampInstant(millis: number): number {
  return Math.max(-Millis.Max, Math.min(Millis.Max, millis));
}

export function requireInstant(value: unknown): number {
  return checkInstant(requireInteger(value));
}

export const BEYOND_RANGE = "a date must lie within 8.64e15 ms of 1970, as a Date does";

export function outOfRange(): never {
  throw new ArithmeticError(`Out of range: ${BEYOND_RANGE}`);
}

/** Checks a computed amount. */
export function checkAmount(amount: number): number {
  if (Number.isSafeInteger(amount)) return amount + 0;
  throw new ArithmeticError(`The amount ${amount} is beyond the safe integers`);
}

export function requireAmount(value: unknown): number {
  return checkAmount(requireInteger(value));
}

export function negate(amount: unknown): number {
  return 0 - requireInteger(amount);
}

export function multiply(amount: number, scalar: unknown): number {
  return checkAmount(amount * requireInteger(scalar));
}

/** Divides towards zero, exactly. */
export function divide(dividend: number, divisor: number): number {
  if (divisor === 0) throw new ArithmeticError("Division by zero");
  // The quotient of two safe integers never rounds up to a whole number.
  return Math.trunc(dividend / divisor) + 0;
}

export function floorMod(dividend: number, divisor: number): number {
  return dividend - Math.floor(dividend / divisor) * divisor;
}

/** Adds within `min` to `max`, going round at the ends. */
export function addWrapped(value: number, amount: unknown, min: number, max: number): number {
  const size = max - min + 1;
  if (size < 2) illegal("A field with only one value has nowhere to go round to");
  return min + floorMod(value - min + (requireInteger(amount) % size), size);
}

export function requireInBounds(
  field: IllegalFieldValueError["field"],
  value: unknown,
  min: number,
  max: number,
): number {
  const integer = requireInteger(value);
  if (integer < min || integer > max) throw new IllegalFieldValueError(field, integer, min, max);
  return integer;
}

export function compareNumbers(a: number, b: number): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** Pads the digits with zeros; a minus sign does not count towards the width. */
export function pad(value: number, width: number): string {
  if (value < 0) return `-${pad(-value, width)}`;
  const digits = `${value}`;
  return digits.length >= width ? digits : "0".repeat(width - digits.length) + digits;
}

/** The first integer from `low` on that passes a test, or `high` if none before it does. Once one passes, all later ones must. */
export function firstWhere(low: number, high: number, passes: (integer: number) => boolean): number {
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Orders two lists by their first difference, as far as the first list goes. */
export function compareLists(a: readonly number[], b: readonly number[]): number {
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return a[index] < b[index] ? -1 : 1;
  return 0;
}
