import type { Chronology } from "../../chrono/chronology.js";
import { expected, illegal } from "../../internal/errors.js";
import { negate, requireAmount, requireInBounds } from "../../internal/integers.js";
import { listOf, requireKeys, tagOf } from "../../internal/objects.js";
import { type LocalDate, localDateOf, requireLocalDate } from "../index.js";
import { askedBusinessDays, type BusinessDays, listedBusinessDays } from "./business-days.js";

/** Options of {@link BusinessCalendar}. */
export interface BusinessCalendarOptions {
  /** The weekdays without work, from 1 (Monday) to 7 (Sunday). The default is Saturday and Sunday. */
  weekend?: Iterable<number>;
  /** The holidays, or a function that tells one. The function is asked about each day in turn, in the calendar of the date at hand. */
  holidays?: Iterable<LocalDate> | ((date: LocalDate) => boolean);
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
  private readonly daysIn: (calendar: Chronology) => BusinessDays;

  /**
   * Copies the weekend and the holidays, so a later change to their lists has no effect.
   *
   * @throws IllegalArgumentError for a weekend of all seven days, and for a misspelt option.
   */
  constructor(options: BusinessCalendarOptions = {}) {
    if (tagOf(options) !== "Object") expected("options such as { holidays }", options);
    requireKeys(options, ["weekend", "holidays"]);
    const { weekend = [6, 7], holidays = [] } = options;
    const weekdays = listOf(weekend, "weekdays").map((day: number): number => requireInBounds("dayOfWeek", day, 1, 7));
    if (new Set(weekdays).size === 7) illegal("The weekend has all seven days; leave at least one for business");
    if (typeof holidays === "function") {
      this.daysIn = (calendar: Chronology): BusinessDays =>
        askedBusinessDays(weekdays, (day) => {
          const answer: unknown = holidays(localDateOf(day, calendar));
          return typeof answer === "boolean"
            ? answer
            : expected("true or false from the function for holidays", answer);
        });
    } else {
      const listed = listOf(holidays, "dates").map((date: LocalDate): number => requireLocalDate(date).epochDay);
      const days = listedBusinessDays(weekdays, listed);
      this.daysIn = (): BusinessDays => days;
    }
  }

  /**
   * Whether a date is neither in the weekend nor a holiday.
   *
   * @example
   * new BusinessCalendar().isBusinessDay(new LocalDate(2024, 3, 16)); // false
   */
  isBusinessDay(date: LocalDate): boolean {
    return this.daysIn(requireLocalDate(date).chronology).includes(date.epochDay);
  }

  /**
   * Moves a date by business days: one from a Friday or a Saturday is Monday. Zero leaves any date as it is.
   *
   * @example
   * new BusinessCalendar().plusDays(new LocalDate(2024, 3, 15), 1).toString(); // "2024-03-18"
   */
  plusDays(date: LocalDate, days: number): LocalDate {
    const { chronology, epochDay } = requireLocalDate(date);
    return requireAmount(days) === 0 ? date : localDateOf(this.daysIn(chronology).add(epochDay, days), chronology);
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
    const [from, to] = [requireLocalDate(start).epochDay, requireLocalDate(end).epochDay];
    const days = this.daysIn(start.chronology);
    return from <= to ? days.count(from, to) : 0 - days.count(to, from);
  }
}
