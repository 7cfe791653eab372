import type { Chronology } from "../../chrono/chronology.js";
import { chronologyOf } from "../../chrono/iso-chronology.js";
import { zoneOf } from "../../chrono/wall-clock-parts.js";
import type { DefaultZone, NeedsZone, Now } from "../../internal/flagged-arguments.js";
import { checkInstant, requireInstant } from "../../internal/integers.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { resolveLocal } from "../../zone/wall-clock.js";
import { AbstractDateTime } from "../index.js";
import type { ReadableDateTime, ReadableInstant } from "../interfaces.js";
import { type Converted, convertInstant, instantOfValues, splitFields } from "../interop/conversion.js";
import type { TemporalValue } from "../interop/temporal.js";
import { disambiguationOf, optionsIn, type ToDateTimeOptions } from "./moving.js";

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
  constructor(now: Now, context?: DateTimeZone | string | Chronology | DefaultZone);
  /** From ISO text, or from a value that needs no zone. */
  constructor(source: string | ReadableDateTime | TemporalValue | NeedsZone);
  /** From epoch milliseconds, ISO text, or another value. */
  constructor(
    source: number | string | ReadableInstant | Date | TemporalValue,
    context?: DateTimeZone | string | Chronology | DefaultZone,
  );

  /** From a wall-clock time. Throws `IllegalFieldValueError` for a value out of range, and without a disambiguation `IllegalInstantError` in a gap. */
  constructor(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    context?: DateTimeZone | string | Chronology | DefaultZone,
    options?: ToDateTimeOptions,
  );
  /** From a wall-clock time with seconds. */
  constructor(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    context?: DateTimeZone | string | Chronology | DefaultZone,
    options?: ToDateTimeOptions,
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
    context?: DateTimeZone | string | Chronology | DefaultZone,
    options?: ToDateTimeOptions,
  );
  constructor(...args: unknown[]) {
    super();
    // The commonest form goes first, and allocates nothing.
    if (args.length === 2 && typeof args[0] === "number") {
      this.millis = requireInstant(args[0]);
      this.chronology = chronologyOf(args[1], "sourceWithoutZone");
    } else {
      const converted = convertArguments(args);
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

function convertArguments(args: unknown[]): Converted {
  if (args.length <= 2) return convertInstant(args.length, args[0], args[1]);
  const choice = optionsIn(args[args.length - 1]) && disambiguationOf(args.pop());
  const [values, context] = splitFields(args, 5, 7);
  const chronology = chronologyOf(context);
  if (!choice) return [instantOfValues(chronology, values), chronology];
  return [
    checkInstant(resolveLocal(zoneOf(chronology), instantOfValues(chronology.withUTC(), values), choice)),
    chronology,
  ];
}
