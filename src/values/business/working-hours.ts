import { chronologyOf } from "../../chrono/iso-chronology.js";
import { memoizeWeakly } from "../../internal/cache.js";
import { expected, illegal, unsupported } from "../../internal/errors.js";
import { Millis } from "../../internal/integers.js";
import { hashOf, hashOfText, isPlainObject, requireKeys } from "../../internal/objects.js";
import { instantMillis } from "../../internal/readable.js";
import { type DateTimeZone, requireZone } from "../../zone/date-time-zone.js";
import type { Amounts } from "../amount/amounts.js";
import {
  type DateTime,
  dateTimeOf,
  type Duration,
  durationOf,
  endsOf,
  IntervalSet,
  type LocalDate,
  type TimeRange,
} from "../index.js";
import type { ReadableDuration, ReadableInstant, ReadableInterval, ReadablePeriod } from "../interfaces.js";
import type { TemporalValue } from "../interop/temporal.js";
import { clockMillisOf } from "./clock-ranges.js";
import { areSameHolidays, hashOfHolidays, type KeptHolidays, keptHolidays } from "./holidays.js";
import { keptDates, keptWeek, weekAsText } from "./shifts.js";
import { Timetable } from "./timetable.js";
import { WorkingTime } from "./working-time.js";

/** Options of {@link WorkingHours}. */
export interface WorkingHoursOptions {
  /** The zone whose wall clock the ranges are on. */
  zone: DateTimeZone | string;
  /** The ranges of weekdays, such as `"saturday"`, or of runs of them, such as `"monday-friday"`. Other days are closed. */
  week: Readonly<Record<string, Iterable<TimeRange | string> | undefined>>;
  /** The dates on which no shift starts, as values or ISO text, or a function that tells one. */
  holidays?: Iterable<LocalDate | string> | ((date: LocalDate) => boolean);
  /** The ranges of single dates, such as `"2024-12-24"`. They replace those of the week, also on a holiday. */
  dates?: Readonly<Record<string, Iterable<TimeRange | string>>>;
}

/** The options of {@link WorkingHours} as plain data. */
export interface WorkingHoursJson extends WorkingHoursOptions {
  /** The zone's id. */
  zone: string;
  /** The ranges of the week, with equal neighbours joined to runs. */
  week: Record<string, string[]>;
  /** The holidays, in order. */
  holidays: string[];
  /** The ranges of single dates, in order. */
  dates: Record<string, string[]>;
}

/**
 * The immutable hours in which a place is open or a person works. A shift belongs to the day on which it starts. All
 * results are in the hours' zone.
 *
 * @example
 * const hours = new WorkingHours({ zone: "Europe/Berlin", week: { "monday-friday": ["09:00/17:00"] } });
 * hours.plus(DateTime.parse("2024-03-15T15:00[Europe/Berlin]"), { hours: 4 }).toString(); // "2024-03-18T11:00:00.000+01:00"
 */
export class WorkingHours {
  /** @internal */
  readonly $zone: DateTimeZone;
  /** @internal From Monday on. */
  readonly $week: readonly (readonly TimeRange[])[];
  /** @internal */
  readonly $holidays: KeptHolidays;
  /** @internal */
  readonly $dates: Readonly<Record<string, readonly TimeRange[]>>;

  /**
   * Copies the options, so a later change to them has no effect.
   *
   * @throws IllegalArgumentError without a zone, and for a day that is misspelt or named twice.
   */
  constructor(options: WorkingHoursOptions) {
    if (!isPlainObject(options)) expected("options such as { zone, week }", options);
    requireKeys(options, ["zone", "week", "holidays", "dates"]);
    const { zone, week, holidays = [], dates = {} } = options;
    this.$zone = requireZone(zone ?? expected('a zone for the hours, such as "Europe/Berlin"', zone));
    this.$week = keptWeek(week);
    this.$holidays = keptHolidays(holidays);
    this.$dates = keptDates(dates);
  }

  /** Whether it is open at an instant. It is open at an opening time, and closed at a closing time. */
  contains(instant: ReadableInstant | Date | TemporalValue | number): boolean {
    return workingTimeOf(this).contains(millisOf(instant));
  }

  /** The first opening strictly after an instant, or `null` if there is none. */
  nextOpening(instant: ReadableInstant | Date | TemporalValue | number): DateTime | null {
    return this.$nextChange(instant, true);
  }

  /** The first closing strictly after an instant, or `null` if there is none. */
  nextClosing(instant: ReadableInstant | Date | TemporalValue | number): DateTime | null {
    return this.$nextChange(instant, false);
  }

  private $nextChange(instant: unknown, opens: boolean): DateTime | null {
    const change = workingTimeOf(this).nextChange(millisOf(instant), opens);
    return change > Millis.Max ? null : dateTimeOf(change, chronologyOf(this.$zone));
  }

  /**
   * When so much working time has passed. Work that ends exactly at closing time is due then.
   *
   * @throws IllegalArgumentError for days and longer units, and if there is not that much working time.
   */
  plus(
    instant: ReadableInstant | Date | TemporalValue | number,
    amount: ReadableDuration | ReadablePeriod | Amounts,
  ): DateTime {
    return dateTimeOf(workingTimeOf(this).add(millisOf(instant), workOf(amount)), chronologyOf(this.$zone));
  }

  /**
   * The latest start of so much work that is due at an instant.
   *
   * @throws IllegalArgumentError for days and longer units, and if there is not that much working time.
   */
  minus(
    instant: ReadableInstant | Date | TemporalValue | number,
    amount: ReadableDuration | ReadablePeriod | Amounts,
  ): DateTime {
    return this.plus(instant, durationOf(0 - workOf(amount)));
  }

  /** The working time from one instant to another. It is negative if the end is before the start. */
  durationBetween(
    start: ReadableInstant | Date | TemporalValue | number,
    end: ReadableInstant | Date | TemporalValue | number,
  ): Duration {
    return durationOf(workingTimeOf(this).between(millisOf(start), millisOf(end)));
  }

  /** The working time in an interval. Throws `IllegalArgumentError` if the interval has an open end. */
  within(interval: ReadableInterval): IntervalSet {
    const [start, end] = endsOf(interval ?? expected("an interval", interval));
    if (!Number.isFinite(end - start))
      illegal(`Working hours go on for ever; give ${interval} both a start and an end`);
    return IntervalSet.of(workingTimeOf(this).intervalsIn(start, end, chronologyOf(this.$zone)));
  }

  /** Whether the other has the same zone and ranges, and the same list of holidays or the very same function. */
  equals(other: unknown): boolean {
    return (
      other instanceof WorkingHours &&
      this.$zone.equals(other.$zone) &&
      rangesAsText(this) === rangesAsText(other) &&
      areSameHolidays(this.$holidays, other.$holidays)
    );
  }

  /** A 32-bit integer that is the same for equal hours. */
  hashCode(): number {
    return hashOf(hashOfHolidays(this.$holidays), hashOfText(rangesAsText(this)));
  }

  /**
   * The options, as the constructor takes them.
   *
   * @throws UnsupportedOperationError if a function tells the holidays.
   */
  toJSON(): WorkingHoursJson {
    const { $zone, $week, $holidays, $dates } = this;
    if (typeof $holidays === "function")
      unsupported("A function for holidays cannot be stored; give the holidays as a list");
    return {
      zone: $zone.getID(),
      week: weekAsText($week),
      holidays: [...$holidays],
      dates: Object.fromEntries(Object.entries($dates).map(([date, shifts]) => [date, shifts.map(String)])),
    };
  }
}

/** `null` is not "now" here: it is what `nextOpening` gives for never. */
const millisOf = (instant: unknown): number => instantMillis(instant ?? undefined);
const workOf = (amount: unknown): number =>
  clockMillisOf(amount, "give hours, or count working days with BusinessCalendar");
const rangesAsText = ({ $week, $dates }: WorkingHours): string => JSON.stringify([$week, $dates]);

/** Kept beside the hours, so that they are plain data, and a copy works out its own. */
const workingTimeOf = /* @__PURE__ */ memoizeWeakly(
  ({ $zone, $week, $holidays, $dates }: WorkingHours): WorkingTime =>
    new WorkingTime(new Timetable($week, $holidays, $dates), $zone),
);
