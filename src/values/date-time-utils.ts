import type { Chronology } from "../chrono/chronology.js";
import { chronologyOrDefault } from "../chrono/iso-chronology.js";
import { FIELD_KIT } from "../field/field-kit.js";
import { now, setClock } from "../internal/clock.js";
import { expected, hasMethod } from "../internal/errors.js";
import type { DefaultZone, Empty, Now } from "../internal/flagged-arguments.js";
import { checkInstant, Millis, requireAmount, requireInstant } from "../internal/integers.js";
import { enterStrictMode, refuseIfStrict, type StrictRule } from "../internal/strict-mode.js";
import { type Locale, localeTag, setDefaultLocale } from "../intl/locale.js";
import { durationMillis, instantMillis, isInterval, requirePartial } from "../internal/readable.js";
import { defaultZoneNames, type NamedZone, setDefaultZoneNames, type ZoneNames } from "../text/parse/zone-names.js";
import { type DateTimeZone, zoneOrDefault } from "../zone/date-time-zone.js";
import { intervalChronology, isContiguous } from "./amount/measure.js";
import { Interval, type PeriodType, periodTypeOrStandard } from "./index.js";
import type { ReadableDuration, ReadableInstant, ReadableInterval, ReadablePartial } from "./interfaces.js";

/** A clock, for {@link DateTimeUtils.setCurrentMillisProvider}. */
export interface MillisProvider {
  /** The present, in epoch milliseconds. */
  getMillis(): number;
}

/** The Julian day of 1970-01-01T00:00Z. */
const EPOCH_JULIAN_DAY = 2_440_587.5;

/** The program's clock and defaults, and what `null` means for each kind of argument. */
export class DateTimeUtils {
  private constructor() {}

  /** The clock of `Date.now()`. */
  static readonly SYSTEM_MILLIS_PROVIDER: MillisProvider = { getMillis: (): number => Date.now() };

  /** @internal The other entry points are bundles of their own, and reach into this one through these three. */
  static enterStrictMode(): void {
    enterStrictMode();
  }

  /** @internal */
  static refuseIfStrict(rule: StrictRule): void {
    refuseIfStrict(rule);
  }

  /** @internal */
  static fieldKit(): typeof FIELD_KIT {
    return FIELD_KIT;
  }

  /** The present by the current clock, in epoch milliseconds. */
  static currentTimeMillis(): number {
    return now();
  }

  /** Goes back to the clock of `Date.now()`, which follows fake timers. */
  static setCurrentMillisSystem(): void {
    setClock(undefined);
  }

  /** Stops the clock at epoch milliseconds. */
  static setCurrentMillisFixed(millis: number): void {
    const fixed = requireInstant(millis);
    setClock((): number => fixed);
  }

  /** Runs the clock that many milliseconds ahead of `Date.now()`. */
  static setCurrentMillisOffset(millis: number): void {
    const offset = requireAmount(millis);
    setClock((): number => Date.now() + offset);
  }

  /** Takes the present from an object or a function. */
  static setCurrentMillisProvider(provider: MillisProvider | (() => number)): void {
    if (typeof provider === "function") setClock(provider);
    else
      setClock(hasMethod(provider, "getMillis") ? (): number => provider.getMillis() : expected("a clock", provider));
  }

  /** The tag of the locale that was set, or else the host's. */
  static getDefaultLocale(): string {
    return localeTag();
  }

  /** Sets the locale that applies wherever none is given; `null` restores the host's. */
  static setDefaultLocale(locale: Locale | null): void {
    setDefaultLocale(locale);
  }

  /** A copy of the abbreviations that the pattern letter `z` reads before the tz database's: at first UT, UTC, GMT and the eight of the US. */
  static getDefaultTimeZoneNames(): Map<string, DateTimeZone> {
    return new Map(defaultZoneNames().map(({ name, zones }: NamedZone): [string, DateTimeZone] => [name, zones[0]]));
  }

  /** Replaces the abbreviations that the pattern letter `z` reads before the tz database's. */
  static setDefaultTimeZoneNames(names: ZoneNames): void {
    setDefaultZoneNames(names);
  }

  /** The instant's milliseconds; `null` is now. */
  static getInstantMillis(instant: ReadableInstant | Date | Now): number {
    return instantMillis(instant);
  }

  /** The instant's chronology; `null` is ISO in the default zone. */
  static getInstantChronology(instant: ReadableInstant | Date | Now): Chronology {
    return intervalChronology(instant, null);
  }

  /** The chronology of an interval or of the first instant given; else ISO in the default zone. */
  static getIntervalChronology(
    first: ReadableInterval | ReadableInstant | Date | Now,
    end?: ReadableInstant | Date | Now,
  ): Chronology {
    return isInterval(first) ? first.getChronology() : intervalChronology(first, end);
  }

  /** The interval; `null` is the empty one at the present. */
  static getReadableInterval(interval: ReadableInterval | Now): ReadableInterval {
    return interval ?? new Interval(null, null);
  }

  /** The chronology; `null` is ISO in the default zone. */
  static getChronology(chronology: Chronology | DefaultZone): Chronology {
    return chronologyOrDefault(chronology);
  }

  /** The zone; `null` is the default zone. */
  static getZone(zone: DateTimeZone | string | DefaultZone): DateTimeZone {
    return zoneOrDefault(zone);
  }

  /** The type; `null` is the standard one. */
  static getPeriodType(type: PeriodType | null): PeriodType {
    return periodTypeOrStandard(type);
  }

  /** The duration's milliseconds; `null` is zero. */
  static getDurationMillis(duration: ReadableDuration | Empty): number {
    return durationMillis(duration);
  }

  /** Whether a partial's fields have no hole: a year and a month have none, but a year and a day of the month do. */
  static isContiguous(partial: ReadablePartial): boolean {
    return isContiguous(requirePartial(partial));
  }

  /** The astronomers' Julian day, with its fraction. Days start at noon UTC. */
  static toJulianDay(millis: number): number {
    return requireInstant(millis) / Millis.Day + EPOCH_JULIAN_DAY;
  }

  /** The number of the Julian day that starts at noon of the instant's UTC date. */
  static toJulianDayNumber(millis: number): number {
    return Math.floor(requireInstant(millis) / Millis.Day) + EPOCH_JULIAN_DAY + 0.5;
  }

  /** The epoch milliseconds of a Julian day, truncated. */
  static fromJulianDay(julianDay: number): number {
    if (!Number.isFinite(julianDay)) expected("a finite number", julianDay);
    return checkInstant(Math.trunc((julianDay - EPOCH_JULIAN_DAY) * Millis.Day));
  }
}
