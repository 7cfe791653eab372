// Patterns for durations, such as "H:mm:ss". The largest unit takes the overflow, and the sign comes once, in front.
import { memoize } from "../../internal/cache.js";
import { illegal, show } from "../../internal/errors.js";
import { Millis, pad } from "../../internal/integers.js";
import { refusePattern, type Token, tokenize } from "./pattern-tokens.js";

const LENGTHS: Readonly<Record<string, number | undefined>> = {
  d: Millis.Day,
  H: Millis.Hour,
  m: Millis.Minute,
  s: Millis.Second,
  S: 1,
};

/** A literal, whose `unit` is 0, or a number. */
export interface DurationPart {
  text: string;
  /** In milliseconds. */
  unit: number;
  /** The next larger unit of the pattern, or `Infinity`. */
  range: number;
  isFraction: boolean;
}

export const compileDurationPattern = /* @__PURE__ */ memoize(100, (pattern: string): DurationPart[] => {
  const tokens = tokenize(pattern);
  const units = tokens.map((token: Token, index: number): number => {
    if (!token.letter) return 0;
    const isFirst = tokens.findIndex(({ letter }: Token): boolean => letter === token.letter) === index;
    const unit = isFirst ? LENGTHS[token.letter] : undefined;
    return (
      unit ??
      refusePattern(pattern, token, "a duration has d, H, m, s and S, each once; put literal letters in single quotes")
    );
  });
  if (!units.some(Boolean)) illegal(`The pattern ${show(pattern)} has none of the letters d, H, m, s and S`);
  return tokens.map(({ text }: Token, index: number): DurationPart => {
    const unit = units[index];
    const range = Math.min(...units.filter((other: number): boolean => other > unit));
    return { text, unit, range, isFraction: unit === 1 && range === Millis.Second };
  });
});

export function printDuration(parts: readonly DurationPart[], millis: number): string {
  let printed = "";
  let isZero = true;
  for (const { text, unit, range, isFraction } of parts) {
    if (unit === 0) printed += text;
    else {
      const amount = Math.floor((Math.abs(millis) % range) / unit);
      const digits = isFraction
        ? pad(amount, 3).padEnd(text.length, "0").slice(0, text.length)
        : pad(amount, text.length);
      isZero &&= Number(digits) === 0;
      printed += digits;
    }
  }
  return millis < 0 && !isZero ? `-${printed}` : printed;
}
