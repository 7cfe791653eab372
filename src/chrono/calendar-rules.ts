// What sets one calendar apart from another. The built-in calendars and those of users are written on this.

/** A date in a calendar's own numbers. */
export interface CalendarDate {
  /** The year, which runs through 0. */
  year: number;
  /** The month's place in its year, from 1. */
  month: number;
  /** The day of the month, from 1. */
  day: number;
}

/** One era of a calendar. */
export interface CalendarEra {
  /** Its abbreviation, or a function that gives it in a locale. */
  name: string | ((locale: string) => string);
  /** @internal Of a built-in era. */
  nameOfWidth?: (locale: string, width: "long" | "narrow") => string;
  /** Its first day. The first era has none, and counts its years back from the start of the second. */
  start?: CalendarDate;
  /** The number of the year in which it starts, by default 1. */
  firstYearOfEra?: number;
}

/**
 * The arithmetic of a calendar. Days are counted from 1970-01-01 (ISO), months from 1, and years run through 0.
 * The functions must answer for the years of `supportedDates`, or else for any year within the range of `Date`, and for
 * a year beyond it on each side.
 */
export interface CalendarRules {
  /** The number of months in a year without leap months. */
  monthsInYear: number;
  /** The average length of a year, in days. */
  averageDaysInYear: number;
  /** What `months().getUnitMillis()` is to report, in days. By default, an even share of the year. */
  averageDaysInMonth?: number;
  /** The day on which a year starts. */
  firstDayOfYear(year: number): number;
  /** The length of a month, by its place in the year. */
  daysInMonth(year: number, month: number): number;
  /**
   * The codes of a year's months, in order: `"M01"` and the other ordinary ones, and a leap month such as `"M05L"` after
   * `"M05"`. Without it, no year has a leap month.
   */
  monthCodesOf?(year: number): readonly string[];
  /** Which month stands in for a leap month in a year that lacks it. The default is the `"previous"`, which it repeats. */
  leapMonthFallback?: "previous" | "next";
  /** The first and the last date. Any other is an error. */
  supportedDates?: Record<"first" | "last", CalendarDate>;
  /** The abbreviation of the calendar's only era. Without it or `eraList`, the eras are BC and AD. */
  era?: string;
  /** The eras, earliest first. They are numbered from 0, but a lone one is 1. */
  eraList?: readonly CalendarEra[];
  /** A month's name in a locale. `year` is given if there are leap months. Without it, months are shown as numbers. */
  monthName?(month: number, locale: string, width: "long" | "short", year?: number): string;
}
