import { ArithmeticError } from "./errors.js";
import { compareNumbers, divide } from "./integers.js";
import { requireOneOf } from "./objects.js";

/** The names of Java's `RoundingMode`. `UP` and `DOWN` are away from zero and towards it. */
export type RoundingMode = "UP" | "DOWN" | "CEILING" | "FLOOR" | "HALF_UP" | "HALF_DOWN" | "HALF_EVEN" | "UNNECESSARY";

/** Whether a quotient with a remainder moves away from zero. `half` compares the remainder with one half. */
function movesAway(mode: RoundingMode, sign: number, half: number, quotient: number): boolean {
  switch (mode) {
    case "UP":
      return true;
    case "CEILING":
      return sign > 0;
    case "FLOOR":
      return sign < 0;
    case "HALF_UP":
      return half >= 0;
    case "HALF_DOWN":
      return half > 0;
    case "HALF_EVEN":
      return half > 0 || (half === 0 && quotient % 2 !== 0);
    default:
      return false;
  }
}

const MODES = ["UP", "DOWN", "CEILING", "FLOOR", "HALF_UP", "HALF_DOWN", "HALF_EVEN", "UNNECESSARY"];

export function requireRoundingMode(mode: unknown): void {
  requireOneOf(mode, MODES);
}

export function divideRounding(dividend: number, divisor: number, mode: RoundingMode): number {
  const quotient = divide(dividend, divisor);
  const rest = Math.abs(dividend - quotient * divisor);
  const sign = Math.sign(dividend) * Math.sign(divisor);
  requireRoundingMode(mode);
  if (rest && mode === "UNNECESSARY") throw new ArithmeticError(`${dividend} is not a multiple of ${divisor}`);
  return rest && movesAway(mode, sign, compareNumbers(2 * rest, Math.abs(divisor)), quotient)
    ? quotient + sign
    : quotient;
}
