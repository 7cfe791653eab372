import fc from "fast-check";
import * as k from "kalends";

export const DAY = 86_400_000;
export const HOUR = 3_600_000;
export const zone = k.DateTimeZone.forID;
export const pattern = k.DateTimeFormat.forPattern;

export const zones = fc
  .constantFrom(
    "UTC",
    "+05:45",
    "America/New_York",
    "Europe/London",
    "Australia/Lord_Howe",
    "Pacific/Apia",
    "America/Sao_Paulo",
    "America/Havana",
    "America/St_Johns",
  )
  .map(zone);

export const modernMillis = fc.noBias(fc.integer({ min: -3e12, max: 5e12 }));

/** A third are anywhere in the range, and a third are within two days of a transition. */
export const dateTimes = fc.oneof(
  fc.tuple(modernMillis, zones).map(([millis, z]) => new k.DateTime(millis, z)),
  fc.tuple(fc.integer({ min: -8e15, max: 8e15 }), zones).map(([millis, z]) => new k.DateTime(millis, z)),
  fc
    .tuple(modernMillis, zones, fc.integer({ min: -96, max: 96 }))
    .map(([millis, z, halfHours]) => new k.DateTime(z.nextTransition(millis) + (halfHours * HOUR) / 2, z)),
);

export const LOCALES =
  "en-US en-GB de fr es it pt-BR nl sv da nb fi pl cs hu ro el tr ru uk bg he ar fa hi bn th vi id ja ko zh-CN zh-TW ca lt".split(
    " ",
  );

export const MANY_LOCALES = [...LOCALES, ..."sw fil ms ta ur sk hr sr sl lv et am ka ar-EG de-CH en-IN".split(" ")];

/** Makes two unequal values of every type, afresh at each call. */
export function valuePairs() {
  const paris = zone("Europe/Paris");
  const coptic = k.CopticChronology.getInstance(paris);
  const friday = (hour) =>
    new k.Partial(k.DateTimeFieldType.dayOfWeek(), 5).with(k.DateTimeFieldType.hourOfDay(), hour);
  return [
    [new k.Instant(0), new k.Instant(1)],
    [new k.DateTime(0, paris), new k.DateTime(0, zone("Europe/Berlin"))],
    [new k.DateTime(1, coptic), new k.DateTime(1, paris)],
    [new k.MutableDateTime(2, paris), new k.MutableDateTime(3, paris)],
    [new k.LocalDate(1970, 1, 1), new k.LocalDate(0, coptic)],
    [new k.LocalTime(0, 0), new k.LocalTime(0, 0, 0, 1)],
    [new k.LocalDateTime(1970, 1, 1, 0, 0), new k.LocalDateTime(1970, 1, 1, 0, 1)],
    [new k.YearMonth(2, 3), new k.YearMonth(2, 4)],
    [new k.MonthDay(2, 3), new k.MonthDay(2, 29)],
    [friday(17), friday(18)],
    [new k.Duration(0), new k.Duration(1)],
    [k.Period.days(1), k.Period.hours(24)],
    [k.Period.days(2), k.Period.days(2).withPeriodType(k.PeriodType.dayTime())],
    [new k.MutablePeriod(1, 2, 3, 4), new k.MutablePeriod(1, 2, 3, 5)],
    [k.Years.ONE, k.Months.ONE],
    [k.Weeks.ONE, k.Days.ONE],
    [k.Hours.ONE, k.Minutes.ONE],
    [k.Seconds.ONE, k.Seconds.TWO],
    [new k.Interval(0, 1, paris), new k.Interval(0, 1, k.DateTimeZone.UTC)],
    [k.Interval.from(new k.DateTime(0, paris)), k.Interval.until(new k.DateTime(0, paris))],
    [k.TimeRange.parse("22:00/06:00"), k.TimeRange.parse("22:00/PT24H")],
    [k.DateRange.parse("2024-01-01/2024-02-01"), k.DateRange.from(new k.LocalDate(0, coptic))],
    [k.IntervalSet.of([]), k.IntervalSet.of([new k.Interval(0, 1, paris), k.Interval.from(new k.DateTime(5, paris))])],
    [new k.MutableInterval(0, 2, paris), new k.MutableInterval(0, 3, paris)],
  ];
}

export const WORLD_CALENDARS = {
  hebrew: k.HebrewChronology,
  "islamic-umalqura": k.UmmAlQuraChronology,
  chinese: k.ChineseChronology,
  dangi: k.DangiChronology,
  japanese: k.JapaneseChronology,
  roc: k.MinguoChronology,
  indian: k.IndianChronology,
};

const leapMonthsBefore = (year) => Math.floor(year / 3);
const toyCodes = (year) => ["M01", "M02", ...((year + 1) % 3 === 0 ? ["M02L"] : []), "M03", "M04"];

/** A user's own, with all that rules can have: four months of 90 days, one of 16 in every third year, eras and limits. */
export const TOY_RULES = {
  id: "toy",
  name: "ToyChronology",
  monthsInYear: 4,
  averageDaysInYear: 365.33,
  firstDayOfYear: (year) => -60_000 + 360 * year + 16 * leapMonthsBefore(year),
  daysInMonth: (year, month) => (toyCodes(year)[month - 1] === "M02L" ? 16 : 90),
  monthCodesOf: toyCodes,
  monthName: (month, _locale, _width, year) =>
    ({ M01: "Thaw", M02: "Bloom", M02L: "Pause", M03: "Harvest", M04: "Frost" })[toyCodes(year)[month - 1]],
  supportedDates: { first: { year: 10, month: 2, day: 5 }, last: { year: 400, month: 3, day: 7 } },
  eraList: [
    { name: "Old" },
    { name: "Mid", start: { year: 150, month: 2, day: 40 } },
    { name: "New", start: { year: 200, month: 1, day: 1 } },
  ],
};
const ToyChronology = k.defineCalendar(TOY_RULES);

export const worldCalendarsIn = (z) =>
  [...Object.values(WORLD_CALENDARS), ToyChronology].map((each) => each.getInstance(z));

export function calendarsIn(z) {
  const iso = k.ISOChronology.getInstance(z);
  return [
    iso,
    k.GregorianChronology.getInstance(z),
    k.JulianChronology.getInstance(z),
    k.GJChronology.getInstance(z),
    k.GJChronology.getInstance(z, new k.Instant("1752-09-14"), 1),
    k.BuddhistChronology.getInstance(z),
    k.CopticChronology.getInstance(z),
    k.EthiopicChronology.getInstance(z),
    k.IslamicChronology.getInstance(z),
    k.PersianChronology.getInstance(z),
    k.LenientChronology.getInstance(iso),
    k.StrictChronology.getInstance(k.LenientChronology.getInstance(iso)),
    k.LimitChronology.getInstance(iso, new k.DateTime("1900-01-01", z), null),
    k.ZonedChronology.getInstance(k.JulianChronology.getInstanceUTC(), z),
  ];
}

export function deepFreeze(value) {
  if (Object(value) !== value || typeof value === "function" || Object.isFrozen(value)) return value;
  Object.freeze(value);
  for (const key of Reflect.ownKeys(value)) deepFreeze(value[key]);
  return value;
}
