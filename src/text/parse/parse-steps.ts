import { fieldType } from "../../field/types.js";
import { show } from "../../internal/errors.js";
import { Char, codeAt, digitAt, skipDirectionMarks } from "../characters.js";
import { parseFraction } from "../elements/fraction.js";
import { parseLiteral } from "../elements/literal.js";
import { parseName } from "../elements/name.js";
import { parseNumber } from "../elements/number.js";
import { parseOffset } from "../elements/offset.js";
import { parseTwoDigitYear } from "../elements/two-digit-year.js";
import { parseZoneId } from "../elements/zone-id.js";
import { parseZoneName } from "../elements/zone-name.js";
import { type Step, StepKind } from "../pattern/step.js";
import type { DateTimeParserBucket } from "./bucket.js";

/** Gives the position after the steps, or the complement of where they failed. */
export function parseSteps(
  steps: readonly Step[],
  bucket: DateTimeParserBucket,
  text: string,
  position: number,
): number {
  for (let index = 0; index < steps.length && position >= 0; index++) {
    const current = steps[index];
    const end = takeAsPrinted(current, bucket, text, position);
    const next = index + 1 < steps.length ? steps[index + 1] : undefined;
    position = end >= 0 ? end : parseStep(current, bucket, text, position, next);
  }
  return position;
}

/**
 * The direct path: a separator, or a number of the pattern's own width, where the step could take no more.
 * Every strictness reads these alike. For anything else it gives -1, and leaves the bucket as it was.
 */
function takeAsPrinted(current: Step, bucket: DateTimeParserBucket, text: string, start: number): number {
  if (current.code >= 0) {
    const isPlain = start < text.length && text.charCodeAt(start) === current.code;
    return isPlain && (current.code > Char.Space ? current.code < 128 : (codeAt(text, start + 1) - 33) >>> 0 < 95)
      ? start + 1
      : -1;
  }
  const end = start + current.min;
  if (
    current.kind !== StepKind.Number ||
    end > text.length ||
    end === start ||
    current.parse !== null ||
    current.derive !== null
  )
    return -1;
  let value = 0;
  for (let position = start; position < end; position++) {
    const digit = text.charCodeAt(position) - Char.Zero;
    if (digit >>> 0 > 9) return -1;
    value = value * 10 + digit;
  }
  const mayGoOn = current.max > current.min || bucket.$isLenient;
  if (mayGoOn && end < text.length && digitAt(text, end) >= 0) return -1;
  bucket.$save(current, value, start);
  return end;
}

export function parseStep(
  current: Step,
  bucket: DateTimeParserBucket,
  text: string,
  start: number,
  next: Step | undefined,
): number {
  const position = bucket.$isStrict ? start : skipDirectionMarks(text, start);
  if (current.parse !== null) return current.parse(bucket, text, position);
  switch (current.kind) {
    case StepKind.Literal:
      return parseLiteral(current, bucket, text, position);
    case StepKind.Number:
      return parseNumber(current, bucket, text, position, next);
    case StepKind.TwoDigitYear:
      return parseTwoDigitYear(current, bucket, text, position);
    case StepKind.Fraction:
      return parseFraction(current, bucket, text, position, next);
    case StepKind.Name:
      return parseName(current, bucket, text, position, next);
    case StepKind.Offset:
      return parseOffset(current, bucket, text, position);
    case StepKind.ZoneId:
      return parseZoneId(current, bucket, text, position);
    default:
      return parseZoneName(current, bucket, text, position, { offsetFollows: next?.kind === StepKind.Offset });
  }
}

export function canParse(steps: readonly Step[]): boolean {
  return steps.every((current: Step): boolean => current.kind !== StepKind.Custom || current.parse !== null);
}

export function describeExpected({ kind, field, text }: Step, digits: number): string {
  const count = digits > 1 ? `${digits} digits` : "a digit";
  if (kind === StepKind.Literal) return show(text);
  if (kind === StepKind.Fraction) return `${count} for the fraction`;
  if (kind === StepKind.Number || kind === StepKind.TwoDigitYear) return `${count} for ${fieldType(field).getName()}`;
  if (kind === StepKind.Name) return `a name for ${fieldType(field).getName()}`;
  if (kind === StepKind.Offset) return "an offset such as +01:00";
  if (kind === StepKind.ZoneId) return "a zone id such as Europe/Paris";
  if (kind === StepKind.Custom && text) return `text such as ${show(text)}`;
  return kind === StepKind.ZoneName ? "a known zone name (see DateTimeUtils.setDefaultTimeZoneNames)" : "other text";
}
