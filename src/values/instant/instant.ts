import type { Chronology } from "../../chrono/chronology.js";
import { chronologyOf, isoUtc } from "../../chrono/iso-chronology.js";
import type { DateTimeFormatter } from "../../format/date-time-formatter.js";
import { lazy } from "../../internal/cache.js";
import { now } from "../../internal/clock.js";
import { expected } from "../../internal/errors.js";
import type { BareMillis, Empty, Now } from "../../internal/flagged-arguments.js";
import { checkInstant, Millis, negate, requireInstant, requireInteger } from "../../internal/integers.js";
import { bareConstructor } from "../../internal/objects.js";
import type { RoundingMode } from "../../internal/rounding.js";
import { timestampReaderIn } from "../../text/iso/timestamp-reader.js";
import { hasFailed, type Parsed } from "../../text/parse/outcome.js";
import { read, readOrThrow, Target } from "../../text/parse/reading.js";
import type { TextMatch } from "../../text/parse/search.js";
import type { Amounts } from "../amount/amounts.js";
import { AbstractInstant } from "../index.js";
import type { ReadableDuration, ReadableInstant, ReadablePeriod } from "../interfaces.js";
import { convertInstant, isContext } from "../interop/conversion.js";
import { type ParseResult, readerOf, requireFormatter, safeParse } from "../interop/parsing.js";
import { temporalFrom, type TemporalNamespace, type TemporalValue } from "../interop/temporal.js";
import { addExactAmount } from "./arithmetic.js";
import { roundedLocal } from "./rounding.js";

/**
 * A point on the time line and nothing more. Where it needs fields, it takes those of ISO in UTC.
 *
 * @example
 * Instant.parse("2024-03-31 02:30:00+02").toString(); // "2024-03-31T00:30:00.000Z"
 */
export class Instant extends AbstractInstant {
  /** @internal */
  declare readonly epochMillis: number;

  /** The present. */
  constructor();
  /** The present. This overload stands alone, so that a value that may be `null` does not compile. */
  constructor(now: Now);
  /** From epoch milliseconds, ISO text (in UTC, if it has no offset), or another value. */
  constructor(source: number | string | ReadableInstant | Date | TemporalValue);
  constructor(source?: unknown) {
    super();
    this.epochMillis = typeof source === "number" ? requireInstant(source) : convert(arguments.length, source);
  }

  /** The instant 1970-01-01T00:00Z, from which epoch milliseconds count. */
  static get EPOCH(): Instant {
    return epoch();
  }

  /** The present. */
  static now(): Instant {
    return new Instant(now());
  }

  /**
   * From milliseconds since 1970.
   *
   * @example
   * Instant.ofEpochMilli(1_710_404_813_589).toString(); // "2024-03-14T08:26:53.589Z"
   */
  static ofEpochMilli(millis: number): Instant {
    return new BareInstant(requireInstant(millis));
  }

  /**
   * From seconds since 1970.
   *
   * @example
   * Instant.ofEpochSecond(1_710_404_813).toString(); // "2024-03-14T08:26:53.000Z"
   */
  static ofEpochSecond(seconds: number): Instant {
    return new Instant(checkInstant(requireInteger(seconds) * 1000));
  }

  /**
   * Reads text with a formatter or, without one, as ISO 8601, RFC 3339, SQL or RFC 9557.
   * Text without an offset is in the default zone.
   *
   * @throws DateTimeParseError with the position and the reason.
   * @example
   * Instant.parse("2024-03-14T09:26+01:00").toString(); // "2024-03-14T08:26:00.000Z"
   */
  static parse(text: string, formatter?: DateTimeFormatter): Instant {
    return parsed(readOrThrow(readerOf(formatter), text, Target.Millis));
  }

  /**
   * Reads text as `parse` does, but never throws for it: text that fails, `null` and `undefined` all give `null`.
   *
   * @example
   * Instant.tryParse("yesterday"); // null
   */
  static tryParse(text: string | null | undefined, formatter?: DateTimeFormatter): Instant | null {
    const outcome = read(readerOf(formatter), text, Target.Millis);
    return hasFailed(outcome) ? null : parsed(outcome);
  }

  /**
   * Reads text as `parse` does, but never throws for it: the result holds either the `value` or the `error`.
   *
   * @example
   * Instant.safeParse("yesterday").error?.reason; // "mismatch"
   */
  static safeParse(text: string | null | undefined, formatter?: DateTimeFormatter): ParseResult<Instant> {
    return safeParse(text, formatter, Target.Millis, parsed);
  }

  /** Every match inside a text of any length. A match never begins or ends inside a run of digits. */
  static findAll(text: string, formatter: DateTimeFormatter): TextMatch<Instant>[] {
    return requireFormatter(formatter).$findAll(text, Target.Millis, parsed);
  }

  /** Milliseconds since 1970-01-01T00:00Z. */
  getMillis(): number {
    return this.epochMillis;
  }

  /** The ISO calendar in UTC, which gives an instant's fields. */
  getChronology(): Chronology {
    return isoUtc();
  }

  /** This value itself, which is an `Instant` already. */
  override toInstant(): Instant {
    return this;
  }

  /** @internal Without an argument, an instant goes to the default zone. */
  override $chronologyFor(context: unknown): Chronology {
    return chronologyOf(context);
  }

  /** An instant at other epoch milliseconds. */
  withMillis(millis: number): Instant {
    return millis === this.epochMillis ? this : Instant.ofEpochMilli(millis);
  }

  /** Adds a duration, milliseconds, or amounts with days of 24 hours, `scalar` times. */
  withDurationAdded(duration: ReadableDuration | Amounts | BareMillis | Empty, scalar: number): Instant {
    return this.withMillis(addExactAmount(this.epochMillis, duration, scalar));
  }

  /**
   * Adds a duration, milliseconds, or amounts with days of 24 hours; `null` is zero.
   *
   * @example
   * Instant.EPOCH.plus({ hours: 36 }).toString(); // "1970-01-02T12:00:00.000Z"
   */
  plus(duration: ReadableDuration | Amounts | BareMillis | Empty): Instant {
    return this.withDurationAdded(duration, 1);
  }

  /**
   * Subtracts a duration, milliseconds, or amounts with days of 24 hours; `null` is zero.
   *
   * @example
   * Instant.EPOCH.minus(Duration.standardSeconds(1)).toString(); // "1969-12-31T23:59:59.000Z"
   */
  minus(duration: ReadableDuration | Amounts | BareMillis | Empty): Instant {
    return this.withDurationAdded(duration, -1);
  }

  /**
   * Adds hours. For days, which need a zone, use a `DateTime`.
   *
   * @example
   * Instant.EPOCH.plusHours(36).toString(); // "1970-01-02T12:00:00.000Z"
   */
  plusHours(hours: number): Instant {
    return this.withMillis(sumOf(this.epochMillis, Millis.Hour, hours));
  }

  /** Subtracts hours. */
  minusHours(hours: number): Instant {
    return this.plusHours(negate(hours));
  }

  /** Adds minutes. */
  plusMinutes(minutes: number): Instant {
    return this.withMillis(sumOf(this.epochMillis, Millis.Minute, minutes));
  }

  /** Subtracts minutes. */
  minusMinutes(minutes: number): Instant {
    return this.plusMinutes(negate(minutes));
  }

  /** Adds seconds. */
  plusSeconds(seconds: number): Instant {
    return this.withMillis(sumOf(this.epochMillis, Millis.Second, seconds));
  }

  /** Subtracts seconds. */
  minusSeconds(seconds: number): Instant {
    return this.plusSeconds(negate(seconds));
  }

  /** Adds milliseconds. */
  plusMillis(millis: number): Instant {
    return this.withMillis(sumOf(this.epochMillis, 1, millis));
  }

  /** Subtracts milliseconds. */
  minusMillis(millis: number): Instant {
    return this.plusMillis(negate(millis));
  }

  /**
   * Rounds to a multiple of a step since midnight in UTC. By default it takes the nearer one, and the later on a tie.
   *
   * @throws IllegalArgumentError for a step that does not divide 24 hours.
   * @example
   * new Instant(1500).roundTo({ seconds: 1 }, "FLOOR").toString(); // "1970-01-01T00:00:01.000Z"
   */
  roundTo(step: Amounts | ReadablePeriod | ReadableDuration, mode?: RoundingMode): Instant {
    return this.withMillis(checkInstant(roundedLocal(isoUtc(), this.epochMillis, step, mode)));
  }

  /** A `Temporal.Instant`, from the given namespace or the global one. */
  toTemporal<T = unknown>(namespace?: TemporalNamespace<"Instant", T>): T {
    return temporalFrom(namespace, "Instant", this.toJSON());
  }
}

const BareInstant = /* @__PURE__ */ bareConstructor(Instant, function (millis: number): void {
  this.epochMillis = millis;
});

const epoch = /* @__PURE__ */ lazy((): Instant => new Instant(0));

const sumOf = (millis: number, step: number, count: number): number =>
  checkInstant(millis + step * requireInteger(count));

function convert(count: number, source: unknown): number {
  if (isContext(source)) expected("milliseconds, ISO text, a Date or an instant", source);
  if (typeof source === "string") return readOrThrow(timestampReaderIn(isoUtc()), source, Target.Millis).millis;
  return convertInstant(count, source, isoUtc())[0];
}

function parsed({ millis }: Parsed): Instant {
  return new BareInstant(millis);
}
