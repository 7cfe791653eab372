import { Temporal } from "@js-temporal/polyfill";
import fc from "fast-check";
import * as k from "kalends";
import { modernMillis, pattern, zones } from "../../support/samples";

const UNITS = ["Years", "Months", "Weeks", "Days", "Hours", "Minutes", "Seconds"];

test("until counts as the single-unit periods do, and its fraction stays within the next step", () => {
  fc.assert(
    fc.property(modernMillis, modernMillis, zones, fc.constantFrom(...UNITS), (from, to, zone, Unit) => {
      const unit = Unit.toLowerCase();
      for (const Type of [k.DateTime, k.LocalDateTime]) {
        const [start, end] = [new Type(from, zone), new Type(to, zone)];
        const whole = k[Unit][`${unit}Between`](start, end)[`get${Unit}`]();
        expect([start.until(end, unit), Math.trunc(start.until(end, unit, { fraction: true })) + 0]).toEqual([
          whole,
          whole,
        ]);
      }
    }),
  );
});

test("hasSame agrees with startOf", () => {
  const units = fc.constantFrom("year", "quarter", "month", "week", "day");
  fc.assert(
    fc.property(modernMillis, fc.integer({ min: -5e9, max: 5e9 }), zones, units, (millis, distance, zone, unit) => {
      const [a, b] = [millis, millis + distance].map((each) => new k.DateTime(each, zone));
      const isSame = a.toLocalDate().startOf(unit).equals(b.toLocalDate().startOf(unit));
      expect([a.hasSame(b.toDate(), unit), a.toLocalDateTime().hasSame(b.toLocalDateTime(), unit)]).toEqual([
        isSame,
        isSame,
      ]);
    }),
  );
  const repeated = k.DateTime.parse("2024-10-27T02:30+02:00[Europe/Paris]");
  expect([
    repeated.hasSame(repeated.plusHours(1), "hour"),
    repeated.hasSame(repeated.minusMinutes(30), "hours"),
  ]).toEqual([false, true]);
  expect(new k.LocalDate(2024, 3, 16).hasSame(new k.LocalDate(2024, 3, 17), "week", "en-US")).toBe(false);
  expect(new k.YearMonth(2024, 1).hasSame(new k.YearMonth(2024, 3), "quarter")).toBe(true);
  expect(new k.LocalTime(9, 0).hasSame(new k.LocalTime(9, 59), "hour")).toBe(true);
});

test("no new method takes null for now, or a value of another kind", () => {
  const [instant, day] = [new k.Instant(0), new k.LocalDate(0)];
  for (const call of [
    () => instant.until(null, "days"),
    () => instant.hasSame(null, "day"),
    () => instant.isOnOrBefore(undefined),
    () => day.until(new k.LocalDateTime(0), "days"),
    () => day.isOnOrAfter(null),
    () => day.until(day, "days", { fractions: true }),
    () => k.Duration.ZERO.total("months"),
  ])
    expect(call).toThrow(k.IllegalArgumentError);
});

test("Temporal's values serve in comparisons", () => {
  const [day, instant] = [Temporal.PlainDate.from("2024-03-14"), Temporal.Instant.fromEpochMilliseconds(5)];
  expect([
    new k.Instant(0).isBefore(instant),
    new k.DateTime(9).compareTo(instant.toZonedDateTimeISO("Asia/Tokyo")) > 0,
    new k.Interval(0, 9).contains(instant),
    k.LocalDate.parse("2024-03-14[u-ca=coptic]").isEqual(day),
    k.DateRange.parse("2024-03-01/2024-04-01").contains(day),
    new k.LocalTime(9, 0).isOnOrAfter(Temporal.PlainTime.from("08:00")),
    new k.YearMonth(2024, 2).isBefore(day.toPlainYearMonth()),
    new k.MonthDay(3, 15).isAfter(day.toPlainMonthDay()),
    new k.LocalDateTime(2024, 3, 13, 0, 0).until(day.toPlainDateTime(), "hours") === 24,
    k.Duration.standardHours(2).isLongerThan(Temporal.Duration.from("PT1H")),
  ]).not.toContain(false);
});

test("an exact fraction of a time unit serves in every plus", () => {
  const noon = new k.DateTime(2024, 3, 14, 12, 0);
  const values = [noon.toInstant(), noon.toLocalDateTime(), noon.toLocalTime(), k.Period.ZERO, k.Duration.ZERO];
  for (const value of values)
    expect(value.plus({ hours: 1.5, seconds: -0.25 })).toEqual(
      value.plus({ hours: 1, minutes: 30, milliseconds: -250 }),
    );
  for (const amounts of [{ days: 1.5 }, { seconds: 0.0001 }, { milliseconds: 0.5 }])
    expect(() => noon.plus(amounts)).toThrow(k.IllegalArgumentError);
});

test.each(["X", "XX", "XXX", "XXXXX", "L", "LLL", "LLLL", "Q", "QQ", "QQQQ", "VV"])(
  "%s has java.time's meaning",
  (letters) => {
    const value = k.DateTime.parse("2024-08-01T00:00[Asia/Kolkata]");
    expect(value.toString(letters, "ru")).toBe(k.DateTimeFormatter.ofPattern(letters, "ru").print(value));
    const format = pattern(`yyyy-MM-dd HH:mm ${letters}`).withZone("Asia/Kolkata");
    expect(format.parseDateTime(format.print(value))).toEqual(value);
  },
);
