// ISO 8601 text of periods and durations, over the eight amounts from years to milliseconds.
import { show } from "../internal/errors.js";
import { checkAmount, divide, pad } from "../internal/integers.js";
import { fail, readOrThrow, Target } from "./reading.js";

export function secondsText(millis: number): string {
  const size = Math.abs(millis);
  return (millis < 0 ? "-" : "") + divide(size, 1000) + (size % 1000 ? `.${pad(size % 1000, 3)}` : "");
}

/** An amount is `undefined` where the period lacks the unit. A zero period shows its smallest unit. */
export function printIsoPeriod(amounts: (number | undefined)[]): string {
  const [seconds, millis] = amounts.slice(6);
  const parts = [
    ...amounts.slice(0, 6),
    (seconds ?? millis) === undefined ? undefined : checkAmount((seconds ?? 0) * 1000 + (millis ?? 0)),
  ];
  const smallest = parts.some(Boolean)
    ? -1
    : parts.map((part: number | undefined): boolean => part === undefined).lastIndexOf(false);
  const texts = parts.map((part: number | undefined, index: number): string =>
    part || index === smallest ? (index < 6 ? part : secondsText(part!)) + "YMWDHMS"[index] : "",
  );
  const time = texts.slice(4).join("");
  return `P${texts.slice(0, 4).join("")}${time && "T"}${time}`;
}

const ISO_PERIOD =
  /^\s*([+-]?)P(?:([+-]?\d+)Y)?(?:([+-]?\d+)M)?(?:([+-]?\d+)W)?(?:([+-]?\d+)D)?(?:T(?=[+-]?\d)(?:([+-]?\d+)H)?(?:([+-]?\d+)M)?(?:(([+-]?)\d+)(?:[.,](\d*))?S)?)?\s*/i;

/** The units before `firstUnit`, an index, must be zero. */
export function parseIsoPeriod(source: string, firstUnit: number = 0): number[] {
  let amounts: number[] = [];
  function reader(text: string): number {
    const match = ISO_PERIOD.exec(text);
    if (!match) return fail("mismatch", 0, `expected a period such as ${show(firstUnit ? "PT72.5S" : "P1Y2M3DT4H")}`);
    if (match[0].length < text.length)
      return fail("trailing-text", match[0].length, "expected an amount and its unit, largest unit first");
    const millis = match[9] + (match[10] ?? "").padEnd(3, "0").slice(0, 3);
    amounts = [...match.slice(2, 9), match[8] && millis].map(
      (digits: string | undefined): number => (match[1] === "-" ? -1 : 1) * Number(digits ?? 0) + 0,
    );
    if (!amounts.every(Number.isSafeInteger)) return fail("out-of-range", 0, "an amount is beyond the safe integers");
    return amounts.slice(0, firstUnit).some(Boolean)
      ? fail("mismatch", 1, "days and larger units have no exact length; use Period.parse")
      : 0;
  }
  readOrThrow(reader, source, Target.Millis);
  return amounts;
}
