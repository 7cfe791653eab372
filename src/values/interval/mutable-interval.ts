import type { Chronology } from "../../chrono/chronology.js";
import { expected } from "../../internal/errors.js";
import type { BareMillis, DefaultZone, Empty, Now } from "../../internal/flagged-arguments.js";
import { isInterval } from "../../internal/readable.js";
import { type Failure, hasFailed } from "../../text/parse/outcome.js";
import type { Amounts } from "../amount/amounts.js";
import { BaseInterval, Interval, readInterval } from "../index.js";
import type {
  ReadableDuration,
  ReadableInstant,
  ReadableInterval,
  ReadablePeriod,
  ReadWritableInterval,
} from "../interfaces.js";
import { type ParseResult, safeParseValue, tryParseValue } from "../interop/parsing.js";

/** An `Interval` that changes in place. A change that would put the end before the start throws, and changes nothing. */
export class MutableInterval extends BaseInterval implements ReadWritableInterval {
  /** @internal Tells a clone from an `Interval`'s. */
  readonly mutable: boolean = true;

  /** Reads text as `Interval.parse` does. */
  static parse(text: string): MutableInterval {
    return Interval.parse(text).toMutableInterval();
  }

  /** Reads text as `parse` does, but never throws for it: text that fails, `null` and `undefined` all give `null`. */
  static tryParse(text: string | null | undefined): MutableInterval | null {
    return tryParseValue(readMutableInterval, text);
  }

  /** Reads text as `parse` does, but never throws for it: the result holds either the `value` or the `error`. */
  static safeParse(text: string | null | undefined): ParseResult<MutableInterval> {
    return safeParseValue(readMutableInterval, text);
  }

  /** Takes the ends and the chronology of another interval. */
  setInterval(interval: ReadableInterval): void;
  /** Sets both ends. Instants bring the chronology of the start, while epoch milliseconds keep this one's. */
  setInterval(start: number | ReadableInstant | Date | Now, end: number | ReadableInstant | Date | Now): void;
  setInterval(
    first: ReadableInterval | ReadableInstant | Date | number | Now,
    end?: ReadableInstant | Date | number | Now,
  ): void {
    if (end === undefined && !isInterval(first)) expected("an interval, or two ends", first);
    const keepsChronology = typeof first === "number" || (first === null && end === null);
    Object.assign(this, new Interval(first as number, end as number, keepsChronology ? this.chronology : undefined));
  }

  /** Changes the calendar and the zone; `null` is ISO in the default zone. */
  setChronology(chronology: Chronology | DefaultZone): void {
    this.setInterval(this.toInterval().withChronology(chronology));
  }

  /** Moves the start to epoch milliseconds. */
  setStartMillis(start: number): void {
    this.setInterval(this.toInterval().withStartMillis(start));
  }

  /** Moves the start; `null` is now. */
  setStart(start: ReadableInstant | Date | Now): void {
    this.setInterval(this.toInterval().withStart(start));
  }

  /** Moves the end to epoch milliseconds. */
  setEndMillis(end: number): void {
    this.setInterval(this.toInterval().withEndMillis(end));
  }

  /** Moves the end; `null` is now. */
  setEnd(end: ReadableInstant | Date | Now): void {
    this.setInterval(this.toInterval().withEnd(end));
  }

  /** Moves the end to give this length; `null` is zero. */
  setDurationAfterStart(duration: ReadableDuration | Amounts | BareMillis | Empty): void {
    this.setInterval(this.toInterval().withDurationAfterStart(duration));
  }

  /** Moves the start to give this length; `null` is zero. */
  setDurationBeforeEnd(duration: ReadableDuration | Amounts | BareMillis | Empty): void {
    this.setInterval(this.toInterval().withDurationBeforeEnd(duration));
  }

  /** Moves the end to the start plus a period; `null` is zero. */
  setPeriodAfterStart(period: ReadablePeriod | Amounts | Empty): void {
    this.setInterval(this.toInterval().withPeriodAfterStart(period));
  }

  /** Moves the start to the end minus a period; `null` is zero. */
  setPeriodBeforeEnd(period: ReadablePeriod | Amounts | Empty): void {
    this.setInterval(this.toInterval().withPeriodBeforeEnd(period));
  }

  /** An independent copy. */
  copy(): MutableInterval {
    return this.toMutableInterval();
  }

  /** Makes an independent copy, as `copy` does. */
  clone(): MutableInterval {
    return this.copy();
  }
}

function readMutableInterval(text: string): MutableInterval | Failure {
  const interval = readInterval(text);
  return hasFailed(interval) ? interval : interval.toMutableInterval();
}
