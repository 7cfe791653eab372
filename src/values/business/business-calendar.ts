import type { Chronology } from "../../chrono/chronology.js";
import { requireUsualWeek } from "../../chrono/days.js";
import { memoizeWeakly } from "../../internal/cache.js";
import { expected, illegal } from "../../internal/errors.js";
import { compareNumbers, negate, requireAmount, requireInBounds } from "../../internal/integers.js";
import { hashOf, hashOfText, listOf, requireKeys, tagOf } from "../../internal/objects.js";
import { type LocalDate, localDateOf, requireLocalDate } from "../index.js";
import { askedBusinessDays, type BusinessDays, listedBusinessDays } from "./business-days.js";
import {
  areSameHolidays,
  askIsHoliday,
  epochDayOfDateOrText,
  hashOfHolidays,
  type KeptHolidays,
  keptHolidays,
} from "./holidays.js";

/** Options of {@link BusinessCalendar}. */
export interface BusinessCalendarOptions {
  /** The weekdays without work, from 1 (Monday) to 7 (Sunday). The default is Saturday and Sunday. */
  weekend?: Iterable<number>;
  /** The holidays, or a function that tells one. The function is asked about each day in turn, in the calendar of the date at hand. */
  holidays?: Iterable<LocalDate> | ((date: LocalDate) => boolean);
}

/** The options of {@link BusinessCalendar} as its JSON has them, where a holiday may also be ISO text. */
export interface BusinessCalendarSettings extends Omit<BusinessCalendarOptions, "holidays"> {
  /** The holidays, as values or as text such as `"2024-12-25"`, or a function that tells one. */
  holidays?: Iterable<LocalDate | string> | ((date: LocalDate) => boolean);
}

/**
 * Counts and adds the days that are neither in the weekend nor holidays. With a list of holidays, a million days cost
 * about as much as ten.
 *
 * @example
 * const calendar = new BusinessCalendar({ holidays: [new LocalDate(2024, 12, 25)] });
 * calendar.plusDays(new LocalDate(2024, 12, 24), 3).toString(); // "2024-12-30"
 */
export class BusinessCalendar {
  /** @internal In order. */
  readonly $weekend: readonly number[];
  /** @internal */
  readonly $holidays: KeptHolidays;

  /**
   * Copies the weekend and the holidays, so a later change to their lists has no effect.
   *
   * @throws IllegalArgumentError for a weekend of all seven days, and for a misspelt option.
   */
  constructor(options: BusinessCalendarSettings = {}) {
    if (tagOf(options) !== "Object") expected("options such as { holidays }", options);
    // A structured clone of a calendar has the options under their hidden names.
    const { $weekend = [6, 7], $holidays = [], ...given } = options as Partial<BusinessCalendar>;
    requireKeys(given, ["weekend", "holidays"]);
    const { weekend = $weekend, holidays = $holidays } = options;
    const weekdays = listOf(weekend, "weekdays").map((day: number): number => requireInBounds("dayOfWeek", day, 1, 7));
    if (new Set(weekdays).size === 7) illegal("The weekend has all seven days; leave at least one for business");
    this.$weekend = [...new Set(weekdays)].sort(compareNumbers);
    this.$holidays = keptHolidays(holidays);
  }

  /**
   * Whether a date is neither in the weekend nor a holiday.
   *
   * @example
   * new BusinessCalendar().isBusinessDay(new LocalDate(2024, 3, 16)); // false
   */
  isBusinessDay(date: LocalDate): boolean {
    return businessDaysOf(this)(requireUsualDate(date).chronology).includes(date.epochDay);
  }

  /**
   * Moves a date by business days: one from a Friday or a Saturday is Monday. Zero leaves any date as it is.
   *
   * @example
   * new BusinessCalendar().plusDays(new LocalDate(2024, 3, 15), 1).toString(); // "2024-03-18"
   */
  plusDays(date: LocalDate, days: number): LocalDate {
    const { chronology, epochDay } = requireUsualDate(date);
    return requireAmount(days) === 0
      ? date
      : localDateOf(businessDaysOf(this)(chronology).add(epochDay, days), chronology).withChronology(chronology);
  }

  /**
   * Moves a date back by business days: one from a Monday or a Sunday is Friday.
   *
   * @example
   * new BusinessCalendar().minusDays(new LocalDate(2024, 3, 18), 1).toString(); // "2024-03-15"
   */
  minusDays(date: LocalDate, days: number): LocalDate {
    return this.plusDays(date, negate(days));
  }

  /**
   * The date itself if it is a business day, or else the next one that is.
   *
   * @example
   * new BusinessCalendar().nextOrSame(new LocalDate(2024, 3, 16)).toString(); // "2024-03-18"
   */
  nextOrSame(date: LocalDate): LocalDate {
    return this.isBusinessDay(date) ? date : this.plusDays(date, 1);
  }

  /**
   * The date itself if it is a business day, or else the last one before it that is.
   *
   * @example
   * new BusinessCalendar().previousOrSame(new LocalDate(2024, 3, 16)).toString(); // "2024-03-15"
   */
  previousOrSame(date: LocalDate): LocalDate {
    return this.isBusinessDay(date) ? date : this.plusDays(date, -1);
  }

  /**
   * The business days from `start` up to, but not including, `end`. If `end` is earlier, those from it to `start`,
   * negated.
   *
   * @example
   * new BusinessCalendar().daysBetween(new LocalDate(2024, 3, 1), new LocalDate(2024, 4, 1)); // 21
   */
  daysBetween(start: LocalDate, end: LocalDate): number {
    const [from, to] = [requireUsualDate(start).epochDay, requireUsualDate(end).epochDay];
    const days = businessDaysOf(this)(start.chronology);
    return from <= to ? days.count(from, to) : 0 - days.count(to, from);
  }

  /** Whether the other has the same weekend, and the same list of holidays or the very same function. */
  equals(other: unknown): boolean {
    return (
      other instanceof BusinessCalendar &&
      this.$weekend.join() === other.$weekend.join() &&
      areSameHolidays(this.$holidays, other.$holidays)
    );
  }

  /** A 32-bit integer that is the same for equal calendars. */
  hashCode(): number {
    return hashOf(hashOfHolidays(this.$holidays), hashOfText(this.$weekend.join()));
  }

  /**
   * The options, as the constructor takes them. A function for the holidays cannot be stored, so it is written as
   * `"a function"`, which the constructor refuses.
   *
   * @example
   * JSON.stringify(new BusinessCalendar({ holidays: ["2024-12-25"] })); // '{"weekend":[6,7],"holidays":["2024-12-25"]}'
   */
  toJSON(): BusinessCalendarSettings {
    const { $weekend, $holidays } = this;
    return { weekend: [...$weekend], holidays: typeof $holidays === "function" ? "a function" : [...$holidays] };
  }
}

function requireUsualDate(value: unknown): LocalDate {
  const date = requireLocalDate(value);
  requireUsualWeek(date.chronology, date.$getLocalMillis(), "A BusinessCalendar");
  return date;
}

/** Kept beside the calendar, so that it is plain data, and a copy works out its own. */
const businessDaysOf = /* @__PURE__ */ memoizeWeakly(
  ({ $weekend, $holidays }: BusinessCalendar): ((calendar: Chronology) => BusinessDays) => {
    if (typeof $holidays === "function")
      return (calendar) => askedBusinessDays($weekend, (day) => askIsHoliday($holidays, day, calendar));
    const days = listedBusinessDays($weekend, $holidays.map(epochDayOfDateOrText));
    return () => days;
  },
);
