import { Millis } from "../../internal/integers.js";
import { printOffset } from "../../zone/offset-text.js";
import { Char, codeAt, digitAt, fractionOf, hasWordAt, signAt, skipDigits } from "../characters.js";
import type { DateTimeParserBucket } from "../parse/bucket.js";
import { type Step, step, StepKind, type Subject } from "../pattern/step.js";

export function offsetStep(
  printedZero: string | null,
  parsedZero: string | null,
  colons: boolean,
  minFields: number,
  maxFields: number,
  settings?: Partial<Step>,
): Step {
  return step(StepKind.Offset, {
    text: printedZero,
    zeroText: parsedZero,
    hasColons: colons,
    min: minFields,
    max: maxFields,
    ...settings,
  });
}

/** java.time drops what it cannot show before it looks for zeros or a sign: to `X`, -00:00:30 is "Z". */
export function truncatedOffset(offset: number, showsSeconds: boolean): number {
  return offset - (offset % (showsSeconds ? Millis.Second : Millis.Minute));
}

export function printOffsetStep({ text, hasColons, min, max, java }: Step, { zone, offset }: Subject): string {
  if (!zone) return "";
  const shown = java ? truncatedOffset(offset, max > 2) : offset;
  return shown === 0 && text !== null ? text : printOffset(shown, hasColons, min, max);
}

/** Reads any number of fields, with or without colons, whatever the step prints. */
export function parseOffset(current: Step, bucket: DateTimeParserBucket, text: string, start: number): number {
  const { zeroText } = current;
  const { $isStrict } = bucket;
  const sign = $isStrict && codeAt(text, start) === Char.MinusSign ? 0 : signAt(text, start);
  if (
    zeroText !== null &&
    (zeroText ? hasWordAt(text, start, zeroText) : sign === 0) &&
    !(sign && digitAt(text, start + zeroText.length) >= 0)
  ) {
    return bucket.$saveOffset(0, start, start + zeroText.length, /^z$/i.test(zeroText));
  }
  if (sign === 0 || start + 1 >= text.length) return bucket.$mismatch(current, start);
  // People write "+3:00".
  const hasShortHour = !$isStrict && codeAt(text, start + 2) === Char.Colon;
  const colons = hasShortHour || codeAt(text, start + 3) === Char.Colon;
  let position = start + 1;
  let size = 0;
  for (let unit: number = Millis.Hour; ; unit /= 60) {
    const width = hasShortHour && unit === Millis.Hour ? 1 : 2;
    const tens = width === 1 ? 0 : digitAt(text, position, $isStrict);
    const ones = digitAt(text, position + width - 1, $isStrict);
    if (tens < 0 || ones < 0 || tens * 10 + ones > (unit === Millis.Hour ? 23 : 59))
      return bucket.$mismatch(current, position);
    size += (tens * 10 + ones) * unit;
    position += width;
    const mark = codeAt(text, position);
    const isSeparator = unit > Millis.Second ? mark === Char.Colon : mark === Char.Dot || mark === Char.Comma;
    if (colons ? !isSeparator : digitAt(text, position, $isStrict) < 0) break;
    if (colons) position++;
    if (unit > Millis.Second) continue;
    const end = skipDigits(text, position, position + 3, $isStrict);
    if (end === position) return bucket.$mismatch(current, position);
    size += fractionOf(text, position, end, unit);
    position = end;
    break;
  }
  return bucket.$saveOffset(sign * size + 0, start, position);
}
