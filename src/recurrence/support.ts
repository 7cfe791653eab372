import { ArithmeticError, IllegalArgumentError } from "../index.js";

// This entry point has only the public API to build on, so it has its own few helpers.

export const enum Length {
  Second = 1000,
  Minute = 60_000,
  Hour = 3_600_000,
  Day = 86_400_000,
}

/** The limits that docs/limits.md states. */
export const Most = {
  Characters: 1_000_000,
  /** Added dates, and as many excluded ones. */
  Dates: 20_000,
  Results: 1_000_000,
  /** Occurrences that are passed over, only to count them towards `COUNT`. */
  Counted: 2_000_000,
  /** Periods in a row without an occurrence. */
  EmptyPeriods: 200_000,
  FileCharacters: 25_000_000,
  /** Dates that one question to a file may look at, also those that it then leaves out. */
  FileDates: 2_000_000,
} as const;

export const modulo = (dividend: number, divisor: number): number =>
  dividend - Math.floor(dividend / divisor) * divisor;

export const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

export const dayOf = (local: number): number => Math.floor(local / Length.Day);

/** From 1 (Monday). Day 0 was a Thursday. */
export const weekdayOf = (day: number): number => modulo(day + 3, 7) + 1;

export const sortedSet = (numbers: Iterable<number>): number[] => [...new Set(numbers)].sort((a, b) => a - b);

/** The index of the first number of a sorted list that is at least `least`, or the list's length. */
export function indexFrom(numbers: readonly number[], least: number): number {
  let [low, high] = [0, numbers.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (numbers[middle] < least) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The indexes that BYSETPOS picks from a list of some length, in order. */
export function indexesAt(positions: readonly number[], length: number): number[] {
  const indexes = positions.map((position) => (position > 0 ? position - 1 : length + position));
  return sortedSet(indexes.filter((index) => index >= 0 && index < length));
}

export function refuse(message: string): never {
  throw new IllegalArgumentError(message);
}

/** Whether an error is about the input, and not a fault of the program. */
export const isRefusal = (error: unknown): error is Error =>
  error instanceof IllegalArgumentError || error instanceof ArithmeticError;

/** What a step gives, or `undefined` if it refuses, as a calendar does beyond its table. */
export function unlessRefused<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}

export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  return Object(value) === value ? `an instance of ${(value as object).constructor?.name}` : String(value);
}

export function expected(what: string, actual: unknown): never {
  return refuse(`Expected ${what}, but got ${describe(actual)}`);
}

export function requireKeys(object: unknown, what: string, names: readonly string[]): void {
  if (Object.prototype.toString.call(object) !== "[object Object]" || "equals" in (object as object))
    expected(what, object);
  for (const key of Object.keys(object as object))
    if (!names.includes(key)) expected(`one of the keys ${names.join(", ")}`, key);
}
