import {
  DateTime,
  DateTimeFieldType,
  DateTimeUtils,
  DateTimeZone,
  Days,
  Duration,
  IllegalArgumentError,
  IllegalFieldValueError,
  IllegalInstantError,
  Instant,
  Interval,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Period,
  YearMonth,
} from "kalends";
import { pattern, zone } from "../support/samples";

const paris = zone("Europe/Paris");

describe("arguments", () => {
  const dateTime = new DateTime(0, paris);
  const takers = {
    "new DateTime": (x) => new DateTime(x),
    "new DateTime from fields": (x) => new DateTime(2024, 1, x, 0, 0),
    "new Instant": (x) => new Instant(x),
    "new LocalDate": (x) => new LocalDate(x),
    "new LocalDate from fields": (x) => new LocalDate(2024, x, 1),
    "new LocalTime from fields": (x) => new LocalTime(x, 0),
    "new LocalDateTime from fields": (x) => new LocalDateTime(2024, 1, 1, x, 0),
    "new YearMonth": (x) => new YearMonth(x, 1),
    "new Duration": (x) => new Duration(x),
    "new Interval": (x) => new Interval(0, x),
    "Period.days": (x) => Period.days(x),
    "Days.days": (x) => Days.days(x),
    plus: (x) => dateTime.plus(x),
    plusDays: (x) => dateTime.plusDays(x),
    minusHours: (x) => dateTime.minusHours(x),
    withYear: (x) => dateTime.withYear(x),
    withMillis: (x) => dateTime.withMillis(x),
    isAfter: (x) => dateTime.isAfter(x),
    "LocalDate.plusMonths": (x) => dateTime.toLocalDate().plusMonths(x),
    "LocalTime.plusHours": (x) => dateTime.toLocalTime().plusHours(x),
    daysBetween: (x) => Days.daysBetween(dateTime, x),
    getOffset: (x) => paris.getOffset(x),
    print: (x) => pattern("yyyy").print(x),
  };

  test.each(Object.entries(takers))("%s refuses what is no integer", (_, take) => {
    for (const bad of [1.5, NaN, Infinity, undefined, {}, true, 1n, "one", new Date(NaN)])
      expect(() => take(bad)).toThrow(IllegalArgumentError);
  });

  test("null is now, the default zone, or zero", () => {
    DateTimeUtils.setCurrentMillisFixed(123);
    DateTimeZone.setDefault(paris);
    expect(new DateTime(null)).toEqual(new DateTime(123, paris));
    expect(new DateTime(0, DateTimeZone.UTC).withZone(null)).toEqual(dateTime);
    expect(dateTime.plus(null)).toEqual(dateTime);
  });

  test("no result is -0", () => {
    const zeros = [
      new Instant(-0).getMillis(),
      Duration.ZERO.negated().getMillis(),
      Days.days(-1).dividedBy(2).getDays(),
      Period.ZERO.negated().getDays(),
      new Duration(-1).getStandardHours(),
      zone("-00:00").getOffset(0),
      DateTimeZone.forOffsetHours(-0).getOffset(0),
      LocalDate.parse("-0000-01-01").getYear(),
    ];
    expect(zeros).toEqual(zeros.map(() => 0));
  });

  test("an error gives the field, the value and the bounds", () => {
    const attempt = () => new LocalDate(2023, 2, 29);
    expect(attempt).toThrow(IllegalFieldValueError);
    expect(attempt).toThrow(
      expect.objectContaining({ field: DateTimeFieldType.dayOfMonth(), value: 29, lowerBound: 1, upperBound: 28 }),
    );
    expect(attempt).toThrow("dayOfMonth cannot be 29: it runs from 1 to 28 (in month 2 of the year 2023)");
    expect(() => new DateTime(2024, 3, 31, 2, 30, paris)).toThrow(IllegalInstantError);
    expect(new IllegalArgumentError("")).toBeInstanceOf(RangeError);
  });
});
