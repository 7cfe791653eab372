// Works out an interval's ends from whatever it can be made of.
import type { Chronology } from "../chrono/chronology.js";
import { chronologyOf } from "../chrono/iso-chronology.js";
import { DateTimeParseError, expected, illegal } from "../internal/errors.js";
import { requireString } from "../internal/objects.js";
import { instantMillis, isDuration, isInterval, isPeriod } from "../internal/readable.js";
import { addAmount } from "./arithmetic.js";
import { isContext } from "./conversion.js";
import { DateTime, Period } from "./index.js";
import { intervalChronology } from "./measure.js";

export type Ends = [start: number, end: number, chronology: Chronology];

export function checkOrder(start: number, end: number): void {
  if (end < start)
    illegal(
      `The end of an interval, ${new Date(end).toJSON()}, must not be before its start, ${new Date(start).toJSON()}`,
    );
}

/** Takes the arguments of any of the constructors. */
export function convertInterval(args: unknown[]): Ends {
  const [first, second, context] = args;
  if (typeof first === "string")
    return convertInterval(splitInterval(first, (text: string): DateTime => new DateTime(text, second as Chronology)));
  if (isInterval(first))
    return [
      first.getStartMillis(),
      first.getEndMillis(),
      second == null ? first.getChronology() : chronologyOf(second),
    ];
  if (first === null && (args.length === 1 || isContext(second))) return convertInterval([null, null, second]);
  const chronology =
    context == null ? intervalChronology(first, first === null ? null : second) : chronologyOf(context);
  if (isPeriod(first) || isDuration(first)) {
    const end = instantMillis(second);
    return [addAmount(chronology, end, first, -1), end, chronology];
  }
  if (args.length < 2) expected("two ends, ISO text or an interval", first);
  const start = instantMillis(first);
  if (isPeriod(second) || isDuration(second)) return [start, addAmount(chronology, start, second, 1), chronology];
  return [start, first === second ? start : instantMillis(second), chronology];
}

/** Reads "start/end", "start/period" or "period/end". A zone in brackets may have a slash of its own. */
export function splitInterval(text: string, parseEnd: (text: string) => DateTime): (DateTime | Period)[] {
  const slash = requireString(text)
    .slice(0, 2001)
    .search(/\/(?![^[]*\])/);
  if (slash < 0)
    throw new DateTimeParseError(
      text,
      Math.min(text.length, 2000),
      "mismatch",
      "expected a slash between the start and the end",
    );
  const parts = [text.slice(0, slash), text.slice(slash + 1)].map((part: string): DateTime | Period =>
    /^\s*P/i.test(part) ? Period.parse(part) : parseEnd(part),
  );
  if (parts.every(isPeriod))
    throw new DateTimeParseError(text, slash + 1, "mismatch", "expected a date, since the other side is a period");
  return parts;
}
