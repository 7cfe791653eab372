/** The numbers of months, weekdays, half days and eras, and the sizes of the standard units. */
export const DateTimeConstants = /* @__PURE__ */ Object.freeze({
  /** Month 1. */
  JANUARY: 1,
  /** Month 2. */
  FEBRUARY: 2,
  /** Month 3. */
  MARCH: 3,
  /** Month 4. */
  APRIL: 4,
  /** Month 5. */
  MAY: 5,
  /** Month 6. */
  JUNE: 6,
  /** Month 7. */
  JULY: 7,
  /** Month 8. */
  AUGUST: 8,
  /** Month 9. */
  SEPTEMBER: 9,
  /** Month 10. */
  OCTOBER: 10,
  /** Month 11. */
  NOVEMBER: 11,
  /** Month 12. */
  DECEMBER: 12,
  /** Weekday 1. */
  MONDAY: 1,
  /** Weekday 2. */
  TUESDAY: 2,
  /** Weekday 3. */
  WEDNESDAY: 3,
  /** Weekday 4. */
  THURSDAY: 4,
  /** Weekday 5. */
  FRIDAY: 5,
  /** Weekday 6. */
  SATURDAY: 6,
  /** Weekday 7. */
  SUNDAY: 7,
  /** Midnight to noon. */
  AM: 0,
  /** Noon to midnight. */
  PM: 1,
  /** The era before year 1. */
  BC: 0,
  /** The same as `BC`. */
  BCE: 0,
  /** The era from year 1. */
  AD: 1,
  /** The same as `AD`. */
  CE: 1,
  /** In a second. */
  MILLIS_PER_SECOND: 1_000,
  /** In a minute. */
  MILLIS_PER_MINUTE: 60_000,
  /** In a minute. */
  SECONDS_PER_MINUTE: 60,
  /** In an hour. */
  MILLIS_PER_HOUR: 3_600_000,
  /** In an hour. */
  SECONDS_PER_HOUR: 3_600,
  /** In an hour. */
  MINUTES_PER_HOUR: 60,
  /** In a day without an offset transition. */
  MILLIS_PER_DAY: 86_400_000,
  /** In a day without an offset transition. */
  SECONDS_PER_DAY: 86_400,
  /** In a day without an offset transition. */
  MINUTES_PER_DAY: 1_440,
  /** In a day without an offset transition. */
  HOURS_PER_DAY: 24,
  /** In a week without an offset transition. */
  MILLIS_PER_WEEK: 604_800_000,
  /** In a week without an offset transition. */
  SECONDS_PER_WEEK: 604_800,
  /** In a week without an offset transition. */
  MINUTES_PER_WEEK: 10_080,
  /** In a week without an offset transition. */
  HOURS_PER_WEEK: 168,
  /** In a week without an offset transition. */
  DAYS_PER_WEEK: 7,
});
