// Compiles the patterns of java.time to the same steps as Joda-Time's.
import { Field } from "../../field/tables.js";
import { illegal, show } from "../../internal/errors.js";
import { Millis, pad } from "../../internal/integers.js";
import { printOffset } from "../../zone/offset-text.js";
import { Char, codeAt } from "../characters.js";
import { choiceStep } from "../elements/choice.js";
import { fractionStep } from "../elements/fraction.js";
import { literalStep } from "../elements/literal.js";
import { nameStep } from "../elements/name.js";
import { MAX_DIGITS, numberStep, parseNumber } from "../elements/number.js";
import { parseOffset, truncatedOffset } from "../elements/offset.js";
import { twoDigitYearStep } from "../elements/two-digit-year.js";
import type { DateTimeParserBucket } from "../parse/bucket.js";
import { parseSteps } from "../parse/parse-steps.js";
import { printSteps } from "../print/print-steps.js";
import { withAdjacentWidths } from "./adjacent-numbers.js";
import { alignedWeekOfMonth, type Derivation, weekField } from "./java-fields.js";
import { JAVA, javaMonth, javaName, javaNumber, javaOffset, javaQuarter } from "./java-letters.js";
import { TWO_DIGIT_FIELDS } from "./joda-pattern.js";
import { refusePattern, type Token, tokenize } from "./pattern-tokens.js";
import { missingFrom, type Step, step, StepKind, type Subject, valueOf } from "./step.js";

const MAX_NESTING = 32;

export function compileJavaPattern(pattern: string): Step[] {
  if (pattern === "") illegal("The pattern is empty");
  const tokens = tokenize(pattern, "[]{}#");
  if (pattern.split("'").length % 2 === 0) illegal(`The pattern ${show(pattern)} ends inside quotes`);
  const hasWeek = tokens.some(({ letter }: Token): boolean => letter === "w" || letter === "W");
  let index = 0;

  function field(token: Token): Step {
    return (
      stepOf(token, hasWeek) ??
      refusePattern(pattern, token, "java.time has no such letter or count, or it is not supported")
    );
  }

  function section(depth: number): Step[] {
    if (depth > MAX_NESTING) illegal(`The pattern nests optional sections more than ${MAX_NESTING} deep`);
    const steps: Step[] = [];
    while (index < tokens.length) {
      const token = tokens[index++];
      if (token.letter === "]" && depth > 0) break;
      if (token.letter === "]") refusePattern(pattern, token, "it closes no optional section");
      if (token.letter === "[") steps.push(optionalStep(section(depth + 1)));
      else if (token.letter !== "p") steps.push(field(token));
      else if (/[a-z]/i.test(tokens[index]?.letter ?? ""))
        steps.push(paddedStep(field(tokens[index++]), token.text.length));
      else refusePattern(pattern, token, "a field must follow the padding");
    }
    return withAdjacentWidths(steps);
  }
  return section(0);
}

function optionalStep(steps: Step[]): Step {
  const print = (subject: Subject): string =>
    steps.some((current: Step): boolean => !!missingFrom(subject.partial, current)) ? "" : printSteps(steps, subject);
  return choiceStep([steps], true, { print });
}

function paddedStep(inner: Step, width: number): Step {
  function print(subject: Subject): string {
    const text = printSteps([inner], subject);
    return text.length > width ? illegal(`${show(text)} is wider than its padding of ${width}`) : text.padStart(width);
  }
  function parse(bucket: DateTimeParserBucket, text: string, start: number): number {
    let position = start;
    while (position < start + width && codeAt(text, position) === Char.Space) position++;
    const end = parseSteps([inner], bucket, text.slice(0, start + width), position);
    return bucket.$isStrict && end >= 0 && end !== start + width ? bucket.$mismatch(inner, start, width) : end;
  }
  return { ...inner, print, parse };
}

function year(field: Field, count: number, derive: Derivation | null): Step {
  if (count === 2) return twoDigitYearStep(field, 2050, false, { ...JAVA, derive, isOfEra: field === Field.YearOfEra });
  return numberStep(field, count, MAX_DIGITS, {
    ...JAVA,
    derive,
    takesSign: field !== Field.YearOfEra,
    exactDigits: count === 4 ? 4 : 0,
  });
}

/** Values hold milliseconds, so the six digits below them are zeros in print and dropped in parsing. */
function nanos(field: Field, count: number): Step {
  const digits = numberStep(field, count, MAX_DIGITS, JAVA);
  function parse(bucket: DateTimeParserBucket, text: string, start: number): number {
    const end = parseNumber(digits, bucket, text, start, undefined);
    if (end >= 0) bucket.$values[bucket.$count - 1] = Math.floor(bucket.$values[bucket.$count - 1] / 1e6);
    return end;
  }
  return { ...digits, parse, print: (subject: Subject): string => pad(valueOf(digits, subject) * 1e6, count) };
}

/** Strict parsing takes only `form`, whose groups are the sign, hours, minutes and seconds. */
function withStrictForm(offset: Step, form: RegExp, isOnlyForm: boolean): Step {
  function parse(bucket: DateTimeParserBucket, text: string, start: number): number {
    if (!bucket.$isStrict && !isOnlyForm) return parseOffset(offset, bucket, text, start);
    const match = form.exec(text.slice(start, start + 12));
    const [whole = "", sign, hours = 0, minutes = 0, seconds = 0] = match ?? [];
    const size = ((+hours * 60 + +minutes) * 60 + +seconds) * 1000;
    if (!match || size > 18 * Millis.Hour) return bucket.$mismatch(offset, start);
    return bucket.$saveOffset(sign === "-" ? 0 - size : size, start, start + whole.length, /^z$/i.test(whole));
  }
  return { ...offset, parse };
}

function isoOffset(count: number, hasZ: boolean): Step | undefined {
  const colon = count === 3 || count === 5 ? ":" : "";
  const part = `(?:${colon}([0-5]\\d))`;
  const minutes = count === 1 ? `${part}?` : part;
  const seconds = count > 3 ? `${part}?` : "";
  const form = new RegExp(`^(?:${hasZ ? "Z|" : ""}([+-])(\\d\\d)${minutes}${seconds})`, "i");
  const offset = javaOffset(count, hasZ);
  return offset && withStrictForm(offset, form, false);
}

function gmtOffset(isFull: boolean): Step {
  function print({ offset }: Subject): string {
    const shown = truncatedOffset(offset, true);
    const text = shown === 0 ? "" : printOffset(shown, true, isFull ? 2 : 1, 3);
    return `GMT${isFull ? text : text.replace(/^(.)0/, "$1")}`;
  }
  const form = isFull
    ? /^GMT(?:([+-])(\d\d):([0-5]\d)(?::([0-5]\d))?)?/i
    : /^GMT(?:([+-])(\d\d?)(?::([0-5]\d)(?::([0-5]\d))?)?)?/i;
  return withStrictForm(step(StepKind.Offset, { ...JAVA, print }), form, true);
}

function stepOf({ letter, text }: Token, hasWeek: boolean): Step | undefined {
  const count = text.length;
  const namedWeekday = hasWeek ? weekField("namedWeekday") : null;
  switch (letter) {
    case "":
      return literalStep(text);
    case "u":
      return year(Field.Year, count, null);
    case "y":
      return year(Field.YearOfEra, count, null);
    case "Y":
      return year(Field.Weekyear, count, weekField("weekyear"));
    case "G":
      return javaName(Field.Era, count, false);
    case "M":
    case "L":
      return javaMonth(count, letter === "L");
    case "Q":
    case "q":
      return javaQuarter(count);
    case "w":
      return javaNumber(Field.WeekOfWeekyear, count, 2, weekField("week"));
    case "W":
      return javaNumber(Field.DayOfMonth, count, 1, weekField("weekOfMonth"));
    case "F":
      return javaNumber(Field.DayOfMonth, count, 1, alignedWeekOfMonth);
    case "D":
      return javaNumber(Field.DayOfYear, count, 3);
    case "E":
      return javaName(Field.DayOfWeek, count, false, namedWeekday);
    case "e":
    case "c":
      if (count > 2) return javaName(Field.DayOfWeek, count, letter === "c", namedWeekday);
      return javaNumber(Field.DayOfWeek, count, letter === "e" ? 2 : 1, weekField("weekday"));
    case "a":
      return count > 1 ? undefined : nameStep(Field.HalfdayOfDay, true, JAVA);
    case "S":
      return count > 9 ? undefined : fractionStep(Field.SecondOfMinute, count, count, JAVA);
    case "A":
      return numberStep(Field.MillisOfDay, count, MAX_DIGITS, JAVA);
    case "n":
      return nanos(Field.MillisOfSecond, count);
    case "N":
      return nanos(Field.MillisOfDay, count);
    case "V":
      return count === 2 ? step(StepKind.ZoneId, JAVA) : undefined;
    case "z":
      return count > 4 ? undefined : step(StepKind.ZoneName, { ...JAVA, isFullName: count === 4 });
    case "O":
      return count === 1 || count === 4 ? gmtOffset(count === 4) : undefined;
    case "X":
    case "x":
      return isoOffset(count, letter === "X");
    case "Z":
      return count === 4 ? gmtOffset(true) : isoOffset(count < 4 ? 2 : count, count === 5);
  }
  const field = TWO_DIGIT_FIELDS[letter];
  return field === undefined ? undefined : javaNumber(field, count, 2);
}
