import type { Chronology } from "../../chrono/chronology.js";
import { chronologyOf } from "../../chrono/iso-chronology.js";
import { requireInstant } from "../../internal/integers.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { AbstractDateTime } from "../index.js";
import type { ReadableInstant } from "../interfaces.js";
import { type Converted, convertInstant, instantOfValues, splitFields } from "../interop/conversion.js";
import type { TemporalValue } from "../interop/temporal.js";

/** Holds the milliseconds and the chronology of `DateTime` and `MutableDateTime`, and gives both their constructors. */
export abstract class BaseDateTime extends AbstractDateTime {
  /** @internal */
  declare millis: number;
  /** @internal */
  declare chronology: Chronology;

  /** The present, in the default zone. */
  constructor();
  /** The present, in a zone or a chronology. */
  constructor(context: DateTimeZone | Chronology);
  /** The present. This overload stands alone, so that a value that may be `null` does not compile. */
  constructor(now: null, context?: DateTimeZone | Chronology | null);
  /** From epoch milliseconds, ISO text, or another value. */
  constructor(
    source: number | string | ReadableInstant | Date | TemporalValue,
    context?: DateTimeZone | Chronology | null,
  );

  /** From a wall-clock time. Throws `IllegalFieldValueError` for a value out of range, `IllegalInstantError` in a gap. */
  constructor(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    context?: DateTimeZone | Chronology | null,
  );
  /** From a wall-clock time with seconds. */
  constructor(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    context?: DateTimeZone | Chronology | null,
  );
  /** From a wall-clock time with milliseconds. In an overlap, it is the earlier side. */
  constructor(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    millis: number,
    context?: DateTimeZone | Chronology | null,
  );
  constructor(...args: unknown[]) {
    super();
    // The commonest form goes first, and allocates nothing.
    if (args.length === 2 && typeof args[0] === "number") {
      this.millis = requireInstant(args[0]);
      this.chronology = chronologyOf(args[1]);
    } else {
      const converted = convertArguments(...args);
      this.millis = converted[0];
      this.chronology = converted[1];
    }
  }

  /** Milliseconds since 1970-01-01T00:00Z. */
  getMillis(): number {
    return this.millis;
  }

  /** The calendar and the zone. */
  getChronology(): Chronology {
    return this.chronology;
  }
}

function convertArguments(...args: unknown[]): Converted {
  if (args.length <= 2) return convertInstant(args.length, args[0], args[1]);
  const [values, context] = splitFields(args, 5, 7);
  const chronology = chronologyOf(context);
  return [instantOfValues(chronology, values), chronology];
}
