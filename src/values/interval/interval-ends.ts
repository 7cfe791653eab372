// Works out an interval's ends from whatever it can be made of.
import type { Chronology } from "../../chrono/chronology.js";
import { chronologyOf, withZone } from "../../chrono/iso-chronology.js";
import { expected, illegal, unsupported } from "../../internal/errors.js";
import { instantMillis, isDuration, isInstant, isInterval, isPeriod } from "../../internal/readable.js";
import { refuseIfStrict } from "../../internal/strict-mode.js";
import { type IntervalSide, isDated, OPEN_END, readIntervalSides } from "../../text/iso/iso-interval.js";
import { fail, type Failure, failureOfError, hasFailed } from "../../text/parse/outcome.js";
import { readValueOrThrow, Target } from "../../text/parse/reading.js";
import { fallbackZone } from "../../zone/date-time-zone.js";
import { isAmounts } from "../amount/amounts.js";
import { intervalChronology } from "../amount/measure.js";
import { endsOf, Period, type Value } from "../index.js";
import { addAmount } from "../instant/arithmetic.js";
import { isContext, within } from "../interop/conversion.js";

export type Ends = [start: number, end: number, chronology: Chronology];

export function checkOrder(start: number, end: number): void {
  if (end < start)
    illegal(
      `The end of an interval, ${new Date(end).toJSON()}, must not be before its start, ${new Date(start).toJSON()}`,
    );
}

export function refuseOpenEnd(range: Value, end: "Start" | "End"): never {
  return unsupported(`${range} has no ${end.toLowerCase()}; check has${end}() first`);
}

function isLength(value: unknown): boolean {
  return isPeriod(value) || isDuration(value) || (isAmounts(value) && !isInstant(value));
}

/** Takes the arguments of any of the constructors. */
export function convertInterval(args: unknown[]): Ends {
  const [first, second, context] = args;
  if (typeof first === "string")
    return readValueOrThrow((text: string): Ends | Failure => readEnds(text, { context: second }), first);
  if (args.length === 0) return [0, 0, chronologyOf(null, "emptyWithoutZone")];
  if (second === null && isInterval(first)) refuseIfStrict("calendarWithoutZone");
  if (isInterval(first)) return [...endsOf(first), second == null ? first.getChronology() : chronologyOf(second)];
  if (first === null && (args.length === 1 || isContext(second))) return convertInterval([null, null, second]);
  const chronology =
    context == null ? intervalChronology(first, first === null ? null : second) : chronologyOf(context);
  if (isLength(first)) {
    const end = instantMillis(second);
    return [addAmount(chronology, end, first, -1), end, chronology];
  }
  if (args.length < 2) expected("two ends, ISO text or an interval", first);
  const start = instantMillis(first);
  if (isLength(second)) return [start, addAmount(chronology, start, second, 1), chronology];
  return [start, first === second ? start : instantMillis(second), chronology];
}

interface EndsOptions {
  /** A zone or a chronology. */
  context?: unknown;
  keepsOffset?: boolean;
  /** What each end is: an instant, or else a date. */
  target?: Target;
}

/** A period is added at the offset written. The interval is in `context`, or else the zone in brackets or the default zone. */
export function readEnds(
  text: string,
  { context, keepsOffset, target = Target.DateTime }: EndsOptions = {},
): Ends | Failure {
  const given = context == null ? undefined : chronologyOf(context);
  const sides = readIntervalSides(text, target, given);
  if (hasFailed(sides)) return sides;
  const written = sides.find(isDated);
  if (!written) return [-Infinity, Infinity, chronologyOf(given, "endlessWithoutZone")];
  const { millis, chronology, namesZone } = written;
  const own =
    given || namesZone || keepsOffset ? chronology : withZone(chronology, fallbackZone("intervalWithoutZone"));
  const secondSide = text.search(/\/(?![^[]*\])/) + 1;
  try {
    const [start, end] = sides.map((side: IntervalSide, index: number): number => {
      const direction = index === 0 ? -1 : 1;
      if (side === OPEN_END) return direction * Infinity;
      return Array.isArray(side) ? chronology.add(new Period(...(side as [])), millis, direction) : side.millis;
    });
    if (start <= end) return [start, end, within(own, context)];
    return fail("conflict", secondSide, "the end is before the start");
  } catch (error) {
    return failureOfError(error, secondSide);
  }
}
