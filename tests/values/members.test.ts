// Members that no recorded case reaches.
import * as k from "kalends";
import { HOUR, zone } from "../support/samples";

const { DateTimeFieldType, DateTimeUtils, DateTimeZone, DurationFieldType, IllegalFieldValueError, ISOChronology } = k;
const oslo = zone("Europe/Oslo");

test("DateTimeUtils says what null means, and passes anything else on", () => {
  DateTimeZone.setDefault(oslo);
  DateTimeUtils.setCurrentMillisFixed(5);
  const [inOslo, inUtc] = [ISOChronology.getInstance(oslo), ISOChronology.getInstanceUTC()];
  const interval = new k.Interval(0, 1, inUtc);
  for (const [name, ofNull, value, ofValue] of [
    ["getInstantMillis", 5, new k.Instant(7), 7],
    ["getInstantChronology", inOslo, new k.Instant(7), inUtc],
    ["getIntervalChronology", inOslo, interval, inUtc],
    ["getReadableInterval", new k.Interval(5, 5), interval, interval],
    ["getChronology", inOslo, inUtc, inUtc],
    ["getZone", oslo, DateTimeZone.UTC, DateTimeZone.UTC],
    ["getPeriodType", k.PeriodType.standard(), k.PeriodType.time(), k.PeriodType.time()],
    ["getDurationMillis", 0, new k.Duration(7), 7],
  ])
    expect([name, DateTimeUtils[name](null), DateTimeUtils[name](value)]).toEqual([name, ofNull, ofValue]);
  expect([DateTimeZone.getDefault(), DateTimeUtils.getDefaultLocale()]).toEqual([oslo, "en-US"]);
  expect(DateTimeUtils.SYSTEM_MILLIS_PROVIDER.getMillis()).toBeGreaterThan(1e12);
  const withHole = new k.Partial(DateTimeFieldType.year(), 2024).with(DateTimeFieldType.dayOfMonth(), 1);
  expect([new k.YearMonth(2024, 1), withHole].map(DateTimeUtils.isContiguous)).toEqual([true, false]);
});

test("an IllegalFieldValueError has Joda-Time's getters", () => {
  const names =
    "DateTimeFieldType DurationFieldType FieldName IllegalNumberValue IllegalStringValue IllegalValueAsString LowerBound UpperBound";
  const read = (error) => names.split(" ").map((name) => error[`get${name}`]());
  const [month, days] = [DateTimeFieldType.monthOfYear(), DurationFieldType.days()];
  expect(read(new IllegalFieldValueError(month, 13, 1, 12))).toEqual([
    month,
    null,
    "monthOfYear",
    13,
    null,
    "13",
    1,
    12,
  ]);
  const error = new IllegalFieldValueError(days, "x");
  expect(read(error)).toEqual([null, days, "days", null, "x", "x", null, null]);
  error.prependMessage("Row 3");
  expect(error.getMessage()).toBe('Row 3: days cannot be "x"');
});

test.each([
  [() => DateTimeFieldType.year(), DateTimeFieldType.era()],
  [() => DurationFieldType.days(), DurationFieldType.hours()],
  [() => ISOChronology.getInstanceUTC().year(), ISOChronology.getInstanceUTC().era()],
  [() => ISOChronology.getInstanceUTC().days(), ISOChronology.getInstanceUTC().hours()],
  [() => k.DateTimeComparator.getDateOnlyInstance(), k.DateTimeComparator.getTimeOnlyInstance()],
  [() => new k.LocalDate(2024, 1, 1).year(), new k.LocalDate(2025, 1, 1).year()],
  [() => k.PeriodType.dayTime().withDaysRemoved(), k.PeriodType.dayTime()],
  [() => zone("+01:00"), oslo],
])("hashCode follows equals: %s", (make, other) => {
  expect(make().hashCode()).toBe(make().hashCode());
  expect(make().hashCode()).not.toBe(other.hashCode());
});

test.each(["Years", "Months", "Weeks", "Days", "Hours", "Minutes", "Seconds"])("%s.compare sorts", (name) => {
  const { ZERO, ONE, TWO, compare } = k[name];
  expect([TWO, ZERO, ONE].sort(compare)).toEqual([ZERO, ONE, TWO]);
});

test.each([
  "DateTime",
  "MutableDateTime",
  "LocalDate",
  "LocalTime",
  "LocalDateTime",
  "YearMonth",
  "MonthDay",
  "Partial",
])("%s.Property is the class of its properties", (name) => {
  const value = new k[name](new k[name === "Partial" ? "LocalDate" : "Instant"](0));
  expect(value.property(value.getFieldType?.(0) ?? DateTimeFieldType.year())).toBeInstanceOf(k[name].Property);
});

test("a clone of a mutable value is equal, and apart", () => {
  for (const value of [new k.MutableDateTime(0), new k.MutableInterval(0, 1), new k.MutablePeriod(5)]) {
    expect(value.clone()).toStrictEqual(value);
    expect(value.clone()).not.toBe(value);
  }
});

test("toLocaleString of months and intervals", () => {
  expect(new k.YearMonth(2024, 3).toLocaleString("de")).toBe("März 2024");
  expect(new k.Interval(0, HOUR).toLocaleString("de", { timeStyle: "short" })).toBe("00:00 – 01:00");
});

test("zones", () => {
  expect([JSON.stringify(oslo), zone("+01:00").getStandardOffset(0)]).toEqual(['"Europe/Oslo"', HOUR]);
  expect(DateTimeZone.getNameProvider().getShortName("en-US", "America/Chicago", null, 0)).toBe("CST");
});

test("chronologies tell their parameters", () => {
  expect(k.JulianChronology.getInstance(oslo, 2).getMinimumDaysInFirstWeek()).toBe(2);
  expect(k.IslamicChronology.getInstance(oslo, "indian").getLeapYearPatternType()).toBe(
    k.IslamicChronology.LEAP_YEAR_INDIAN,
  );
  const limit = new k.DateTime(2024, 1, 1, 12, 0);
  const limited = k.LimitChronology.getInstance(ISOChronology.getInstanceUTC(), null, limit);
  expect(limited.getUpperLimit()).toEqual(limit);
  expect(() => limited.getDateTimeMillis(+limit - 1, 13, 0, 0, 0)).toThrow("upper limit");
  expect(new k.LocalDate(1500, 2, 29, k.GJChronology.getInstanceUTC()).year().isLeap()).toBe(true);
  expect(
    `${new k.DateTime(1500, 2, 29, 0, 0, k.ZonedChronology.getInstance(k.JulianChronology.getInstanceUTC(), zone("+01:00")))}`,
  ).toBe("1500-02-29T00:00:00.000+01:00");
});

test("a user's own field and unit get the rest from their base classes", () => {
  class Ticks extends k.DurationField {
    getType = DurationFieldType.seconds;
    isPrecise = () => true;
    getUnitMillis = () => 1000;
    add = (instant, amount) => instant + amount * 1000;
    getDifference = (end, start) => Math.trunc((end - start) / 1000);
  }
  class TickOfMinute extends k.DateTimeField {
    getType = DateTimeFieldType.secondOfMinute;
    get = (instant) => Math.floor(instant / 1000) % 60;
    getDurationField = () => new Ticks();
    getRangeDurationField = () => null;
    roundFloor = (instant) => instant - (instant % 1000);
    setValue = (instant, value) => instant + (value - this.get(instant)) * 1000;
    minimumAt = () => 0;
    maximumAt = () => 59;
  }
  const field = new TickOfMinute();
  expect([field.isSupported(), new Ticks().isSupported(), field.getLeapDurationField()]).toEqual([true, true, null]);
  expect([field.add(500, 2), field.addWrapField(0, 61), field.getAsText(7000)]).toEqual([2500, 1000, "7"]);
});
