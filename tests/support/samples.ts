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
    [k.DateRange.parse("2024-01-01/2024-02-01"), k.DateRange.from(new k.LocalDate(0, coptic))],
    [k.IntervalSet.of([]), k.IntervalSet.of([new k.Interval(0, 1, paris), k.Interval.from(new k.DateTime(5, paris))])],
    [new k.MutableInterval(0, 2, paris), new k.MutableInterval(0, 3, paris)],
  ];
}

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
