import { Millis, pad } from "../internal/integers.js";

/** Prints `minFields` to `maxFields` of hours, minutes, seconds and milliseconds, leaving out zeros at the end. */
export function printOffset(
  offset: number,
  separated: boolean = true,
  minFields: number = 2,
  maxFields: number = 4,
): string {
  let text = offset < 0 ? "-" : "+";
  let rest = Math.abs(offset);
  let unit: number = Millis.Hour;
  for (let field = 0; field < maxFields && (field < minFields || rest > 0); field++) {
    if (separated && field > 0) text += field < 3 ? ":" : ".";
    text += pad(Math.floor(rest / unit), field < 3 ? 2 : 3);
    rest %= unit;
    unit = field < 2 ? unit / 60 : 1;
  }
  return text;
}

/** Reads a whole offset such as `+01`, `-0830` or `+05:45:30`. */
export function offsetOfText(text: string): number | undefined {
  const match = /^([+-])([01]\d|2[0-3])(?:(:?)([0-5]\d)(?:\3([0-5]\d)(?:[.,]?(\d{1,3}))?)?)?$/.exec(text);
  if (!match) return undefined;
  const [, sign, hours, , minutes = 0, seconds = 0, fraction = ""] = match;
  const size = ((+hours * 60 + +minutes) * 60 + +seconds) * 1000 + +fraction.padEnd(3, "0");
  return sign === "-" ? 0 - size : size;
}
