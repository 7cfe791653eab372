import * as k from "kalends";
import {
  AbstractInstant,
  ArithmeticError,
  DateTime,
  DateTimeComparator,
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
  ISOChronology,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  Months,
  MutableDateTime,
  MutableInterval,
  MutablePeriod,
  Partial,
  Period,
  PeriodType,
  YearMonth,
} from "kalends";
import { DAY, HOUR, pattern, zone } from "../support/samples";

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

describe("the range", () => {
  const [first, last] = [new DateTime(-8.64e15), new DateTime(8.64e15)].map((value) =>
    value.withZone(DateTimeZone.UTC),
  );

  test("its ends can be used in any zone", () => {
    expect([first, last].map(String)).toEqual(["-271821-04-20T00:00:00.000Z", "275760-09-13T00:00:00.000Z"]);
    expect(last.withZone(zone("Asia/Tokyo")).toString("yyyy-MM-dd HH xxxx")).toBe("275760-09-13 09 275760");
    expect(first.withZone(zone("America/New_York")).getDayOfYear()).toBe(109);
    expect(DateTime.parse(last.withZone(paris).toZonedString()).getMillis()).toBe(8.64e15);
  });

  test.each([
    () => last.plusMillis(1),
    () => first.minusDays(1),
    () => last.plusMonths(1),
    () => first.plusYears(2 ** 40),
    () => first.plusDays(2 ** 32),
    () => first.plusWeeks(1e300),
    () => last.year().roundCeilingCopy(),
    () => last.toLocalDate().plusDays(1),
    () => last.toLocalDate().plusYears(2 ** 32),
    () => last.toInstant().plus(1),
    () => new Instant(8.64e15 + 1),
    () => Duration.standardDays(2 ** 40),
    () => Days.days(Number.MAX_SAFE_INTEGER).plus(1),
    () => Duration.millis(1).dividedBy(0),
  ])("%s throws ArithmeticError", (attempt) => expect(attempt).toThrow(ArithmeticError));

  test("amounts may exceed 32 bits", () => {
    expect(new DateTime(0).plusSeconds(2 ** 33).getMillis()).toBe(2 ** 33 * 1000);
    expect(k.Seconds.secondsBetween(new Instant(0), new Instant(2 ** 43)).getSeconds()).toBe(8796093022);
    expect(Period.parse("PT9999999999999H").getHours()).toBe(9999999999999);
    expect(new LocalTime(1, 0).plusHours(24 * 2 ** 40 + 1)).toEqual(new LocalTime(2, 0));
  });
});

describe("a failed change leaves its target as it was", () => {
  const rounding = () => {
    const value = new MutableDateTime(8.64e15 - DAY, DateTimeZone.UTC);
    value.setRounding(ISOChronology.getInstanceUTC().dayOfMonth(), MutableDateTime.ROUND_CEILING);
    return value;
  };
  test.each([
    [rounding, (it) => it.setRounding(ISOChronology.getInstanceUTC().year(), MutableDateTime.ROUND_CEILING)],
    [rounding, (it) => it.setDate(2023, 2, 29)],
    [rounding, (it) => it.add(new Period(0, 0, 0, 1, 1, 0, 0, 0))],
    [rounding, (it) => it.setZoneRetainFields("Europe/Paris")],
    [rounding, (it) => pattern("yyyy-MM-dd").parseInto(it, "2023-02-29", 0)],
    [() => new MutablePeriod(PeriodType.dayTime()), (it) => it.setPeriod(0, 1, 0, 2, 3, 0, 0, 0)],
    [() => new MutablePeriod(PeriodType.time()), (it) => it.add(Period.hours(1).plusDays(1))],
    [() => new MutablePeriod(PeriodType.yearDay()), (it) => k.ISOPeriodFormat.standard().parseInto(it, "P1Y2M", 0)],
    [() => new MutableInterval(0, 10), (it) => it.setStartMillis(11)],
    [() => new MutableInterval(0, 10), (it) => it.setInterval(new DateTime(5, paris), new DateTime(4, paris))],
  ])("%# %s", (make, change) => {
    const target = make();
    expect(() => change(target)).toThrow(RangeError);
    expect(target).toEqual(make());
    expect(target.getRoundingField?.()).toBe(make().getRoundingField?.());
  });

  test("parseInto gives the complement of where the text stopped matching", () => {
    const target = new MutableDateTime(0, paris);
    expect(pattern("yyyy-MM-dd").parseInto(target, "2024-05/01", 0)).toBe(~7);
    expect(target).toEqual(new MutableDateTime(0, paris));
    expect(pattern("yyyy-MM-dd").parseInto(target, "on 2024-05-01!", 3)).toBe(13);
    expect(target.toString()).toBe("2024-05-01T01:00:00.000+02:00");
  });
});

test("a subclass of AbstractInstant gets all the rest", () => {
  class Launch extends AbstractInstant {
    getMillis = () => HOUR;
    getChronology = () => ISOChronology.getInstance(paris);
  }
  const launch = new Launch();
  expect(`${launch}`).toBe("1970-01-01T02:00:00.000+01:00");
  expect(launch.toDateTime().equals(launch)).toBe(true);
  expect(launch.hashCode()).toBe(launch.toDateTime().hashCode());
  expect(new Duration(new Instant(0), launch).getStandardHours()).toBe(1);
  expect(launch.get(DateTimeFieldType.hourOfDay())).toBe(2);
});

test("clocks can be fixed, offset or supplied", () => {
  DateTimeUtils.setCurrentMillisFixed(5);
  expect(Instant.now().getMillis()).toBe(5);
  let ticks = 0;
  DateTimeUtils.setCurrentMillisProvider({ getMillis: () => ++ticks });
  expect([Instant.now(), Instant.now()].map(Number)).toEqual([1, 2]);
  jest.useFakeTimers({ now: 1000 });
  DateTimeUtils.setCurrentMillisOffset(DAY);
  expect(DateTimeUtils.currentTimeMillis()).toBe(DAY + 1000);
  jest.useRealTimers();
});

test("Julian days", () => {
  expect(DateTimeUtils.toJulianDay(Date.UTC(2000, 0, 1, 12))).toBe(2451545);
  expect(DateTimeUtils.toJulianDayNumber(Date.UTC(2000, 0, 1))).toBe(2451545);
  expect(DateTimeUtils.fromJulianDay(2451545.25)).toBe(Date.UTC(2000, 0, 1, 18));
});

test("a day starts at its first instant", () => {
  const start = (date, id) => LocalDate.parse(date).toDateTimeAtStartOfDay(zone(id));
  expect(`${start("2017-10-15", "America/Sao_Paulo")}`).toBe("2017-10-15T01:00:00.000-02:00");
  expect(`${start("1919-03-31", "America/Toronto")}`).toBe("1919-03-31T00:30:00.000-04:00");
  expect(`${start("2021-11-07", "America/Havana").plusHours(9).withTimeAtStartOfDay()}`).toBe(
    "2021-11-07T00:00:00.000-04:00",
  );
  expect(LocalDate.parse("2021-11-07").toInterval(zone("America/Havana")).toDuration().getStandardHours()).toBe(25);
});

test("a property's least value steps over a gap", () => {
  const noon = new DateTime("2017-10-15T12:00", zone("America/Sao_Paulo"));
  expect(`${noon.millisOfDay().withMinimumValue()}`).toBe("2017-10-15T01:00:00.000-02:00");
  expect(noon.year()).toBeInstanceOf(DateTime.Property);
  expect(new DateTime("2024-01-02").centuryOfEra().remainder()).toBe(Date.UTC(2024, 0, 2) - Date.UTC(2000, 0, 1));
});

test("Date fields are the host's", () => {
  const date = new Date(2024, 1, 29, 13, 5);
  expect(LocalDateTime.fromDateFields(date)).toEqual(new LocalDateTime(2024, 2, 29, 13, 5));
  expect(new LocalDateTime(2024, 2, 29, 13, 5).toDate()).toEqual(date);
  expect(LocalDate.fromDateFields(new LocalDate(50, 1, 1).toDate())).toEqual(new LocalDate(50, 1, 1));
});

test("a comparator can be passed to sort", () => {
  const times = ["2024-01-01T10:00", "2023-01-01T11:00", "2025-01-01T09:00"];
  expect(times.sort(DateTimeComparator.getTimeOnlyInstance().compare)[0]).toBe("2025-01-01T09:00");
});

test("durations round in every mode", () => {
  const modes = ["UP", "DOWN", "CEILING", "FLOOR", "HALF_UP", "HALF_DOWN", "HALF_EVEN"];
  const quotients = (millis) => modes.map((mode) => Duration.millis(millis).dividedBy(10, mode).getMillis());
  expect(quotients(25)).toEqual([3, 2, 3, 2, 3, 2, 2]);
  expect(quotients(-35)).toEqual([-4, -3, -3, -4, -4, -3, -4]);
  expect(() => Duration.millis(1).dividedBy(2, "UNNECESSARY")).toThrow(ArithmeticError);
});

test("amounts read ordinary ISO text", () => {
  expect(Duration.parse("PT1H30M")).toEqual(Duration.standardMinutes(90));
  expect(Period.parse("-P1Y2D")).toEqual(Period.years(-1).minusDays(2));
  expect(() => Duration.parse("P1D")).toThrow("no exact length");
  expect(Interval.parse("2024-01-01T00:00[Europe/Paris]/P1D").getChronology().getZone()).toBe(paris);
});

test("partials", () => {
  const [year, month, day] = [
    DateTimeFieldType.year(),
    DateTimeFieldType.monthOfYear(),
    DateTimeFieldType.dayOfMonth(),
  ];
  expect(`${new Partial([year, month, day], [2024, 2, 29]).plus(Months.months(48))}`).toBe("2028-02-29");
  expect(() => new Partial([month, year], [2, 2024])).toThrow("largest first");
  expect(() => new Partial([month, day], [2, 30])).toThrow(IllegalFieldValueError);
  expect(`${new MonthDay(12, 31).plusDays(60)}`).toBe("--02-29");
  expect(() => new YearMonth(2024, 1).toString("yyyy-MM-dd")).toThrow("dayOfMonth");
});

describe("steps", () => {
  test("count from the start, so that a gap causes no drift", () => {
    const start = new DateTime("2024-03-30T02:30", paris);
    const hours = [...new Interval(start, Days.THREE).steps(Days.ONE)].map((step) => step.getHourOfDay());
    expect(hours).toEqual([2, 3, 2]);
  });

  test("are lazy, and stop at the end of the range", () => {
    const [, second] = new LocalDate(2024, 1, 31).datesUntil(new LocalDate(200000, 1, 1));
    expect(`${second}`).toBe("2024-02-01");
    expect([...new Interval(8.64e15 - DAY, 8.64e15).steps(Months.ONE)]).toHaveLength(1);
  });

  test("leave out a day that the zone skipped", () => {
    const interval = new Interval(new DateTime("2011-12-28T12:00", zone("Pacific/Apia")), Days.FIVE);
    expect([...interval.steps(Days.ONE)].map((step) => step.getDayOfMonth())).toEqual([28, 29, 31, 1]);
  });

  test.each([Period.ZERO, Period.days(-1), Period.hours(5), Period.months(1).minusDays(30)])(
    "of %s throw",
    (period) => {
      expect(() => [...new LocalDate(2023, 1, 1).datesUntil(new LocalDate(2024, 1, 1), period)]).toThrow(
        "does not advance",
      );
    },
  );
});
