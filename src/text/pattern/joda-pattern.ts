import { Field } from "../../field/tables.js";
import { memoize } from "../../internal/cache.js";
import { illegal } from "../../internal/errors.js";
import { fractionStep } from "../elements/fraction.js";
import { literalStep } from "../elements/literal.js";
import { nameStep } from "../elements/name.js";
import { numberStep } from "../elements/number.js";
import { offsetStep } from "../elements/offset.js";
import { ordinalStep } from "../elements/ordinal.js";
import { twoDigitYearStep } from "../elements/two-digit-year.js";
import { createPrinter, type Printer } from "../print/printer.js";
import { quarter } from "./java-fields.js";
import { JAVA, javaMonth, javaOffset, javaQuarter } from "./java-letters.js";
import { guardedForPrinting } from "./pattern-guard.js";
import { refusePattern, type Token, tokenize } from "./pattern-tokens.js";
import { type Step, step, StepKind } from "./step.js";

/** The letters for numbers of up to two digits, which both dialects share. */
export const TWO_DIGIT_FIELDS: Readonly<Record<string, Field | undefined>> = {
  M: Field.MonthOfYear,
  d: Field.DayOfMonth,
  w: Field.WeekOfWeekyear,
  H: Field.HourOfDay,
  k: Field.ClockhourOfDay,
  K: Field.HourOfHalfday,
  h: Field.ClockhourOfHalfday,
  m: Field.MinuteOfHour,
  s: Field.SecondOfMinute,
};

export function compileJodaPattern(pattern: string): Step[] {
  if (pattern === "") illegal("The pattern is empty");
  return tokenize(pattern).map((token: Token, index: number, tokens: Token[]): Step => {
    const next = tokens[index + 1];
    if (token.text === "o" && token.letter) {
      const number = index > 0 ? stepOf(tokens[index - 1], false) : undefined;
      if (number?.kind === StepKind.Number) return ordinalStep(number);
    }
    const digitsFollow = !!next?.letter && /^([CxyYdhHmsSeDwkK]|(MM?|LL?|QQ?)$)/.test(next.text);
    // A lone y is a number of free width, which can leave a fixed one its digits.
    const isFree = token.text.length === 1 && next?.text.length === 2;
    return stepOf(token, digitsFollow && !isFree) ?? refusePattern(pattern, token, adviceOn(token.letter));
  });
}

function adviceOn(letter: string): string {
  const javaAdvice = "for patterns of java.time, use DateTimeFormatter.ofPattern";
  if (/[XLQV]/.test(letter)) return "the letter has java.time's meaning, but not with this count";
  if (letter === "A") return `AM or PM is "a"; ${javaAdvice}`;
  return /[uOqpnNWFcvBg]/.test(letter) ? javaAdvice : "put literal letters in single quotes";
}

function stepOf({ letter, text }: Token, digitsFollow: boolean): Step | undefined {
  const count = text.length;
  switch (letter) {
    case "":
      return literalStep(text);
    case "y":
    case "Y":
    case "x": {
      const plainYear = letter === "y" || count === 2 ? Field.Year : Field.YearOfEra;
      const field = letter === "x" ? Field.Weekyear : plainYear;
      if (count === 2) return twoDigitYearStep(field, null, !digitsFollow, { exactDigits: 2, isOfEra: letter === "Y" });
      return numberStep(field, count, digitsFollow ? count : 9, {
        takesSign: letter !== "Y",
        exactDigits: count === 4 ? 4 : 0,
      });
    }
    case "C":
      return numberStep(Field.CenturyOfEra, count, count, { takesSign: true });
    case "D":
      return numberStep(Field.DayOfYear, count, 3);
    case "e":
      return numberStep(Field.DayOfWeek, count, 1);
    case "S":
      return fractionStep(Field.SecondOfDay, count, count);
    case "G":
      return nameStep(Field.Era, true);
    case "a":
      return nameStep(Field.HalfdayOfDay, true);
    case "E":
      return nameStep(Field.DayOfWeek, count >= 4);
    case "z":
      return step(StepKind.ZoneName, { isFullName: count >= 4 });
    case "Z":
      return count >= 3 ? step(StepKind.ZoneId, {}) : offsetStep(null, "Z", count === 2, 2, 2);
    // Joda-Time has no use for these four, so they mean what they do in java.time.
    case "X":
      return javaOffset(count, true);
    case "L":
      return count > 2 ? javaMonth(count, true) : numberStep(Field.MonthOfYear, count, 2);
    case "Q":
      return count > 2 ? javaQuarter(count) : numberStep(Field.MonthOfYear, count, count, { derive: quarter });
    case "V":
      return count === 2 ? step(StepKind.ZoneId, JAVA) : undefined;
  }
  if (letter === "M" && count >= 3) return nameStep(Field.MonthOfYear, count >= 4);
  const field = TWO_DIGIT_FIELDS[letter];
  return field === undefined ? undefined : numberStep(field, count, 2);
}

/** For the library's own patterns, which need no check for mistakes. */
export const patternPrinter = /* @__PURE__ */ memoize(256, (pattern: string): Printer =>
  createPrinter(compileJodaPattern(pattern)),
);

/** For the values' `toString(pattern)`. */
export const guardedPrinter = /* @__PURE__ */ memoize(256, (pattern: string): Printer =>
  createPrinter(guardedForPrinting(compileJodaPattern(pattern), pattern, "joda")),
);
