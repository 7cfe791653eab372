// What one type takes, its siblings take.
import * as k from "kalends";

const date = (text) => k.LocalDate.parse(text);
const range = k.DateRange.parse("2024-03-01/2024-03-04");

test.each(["Hours", "Minutes", "Seconds", "Millis"])("an Instant adds %s as a DateTime does", (unit) => {
  const time = k.DateTime.parse("2024-03-31T01:30[Europe/Oslo]");
  for (const method of [`plus${unit}`, `minus${unit}`]) {
    expect(time.toInstant()[method](7)).toEqual(time[method](7).toInstant());
    expect(() => time.toInstant()[method](0.5)).toThrow(k.IllegalArgumentError);
  }
});

test("a LocalDateTime takes a LocalDate and a LocalTime", () => {
  const time = new k.LocalDateTime(2023, 5, 19, 1, 2);
  expect(`${time.withDate(date("2024-02-29")).withTime(new k.LocalTime(9, 30))}`).toBe("2024-02-29T09:30:00.000");
});

test("amounts serve wherever a duration does, with exact fractions", () => {
  const hour = k.Duration.standardHours(1);
  expect([hour.isEqual({ minutes: 60 }), hour.isShorterThan({ hours: 1.5 }), hour.compareTo({ days: 1 })]).toEqual([
    true,
    true,
    -1,
  ]);
  expect(
    [{ seconds: 0.1 }, { hours: 1 / 3 }, { seconds: -1.001 }].map((each) => k.Duration.of(each).getMillis()),
  ).toEqual([100, 1_200_000, -1001]);
  for (const amounts of [
    { milliseconds: 0.5 },
    { seconds: 1 / 3 },
    { months: 1 },
    { quarters: 1 },
    { hours: NaN },
    { hours: "1" },
  ])
    expect(() => k.Duration.of(amounts)).toThrow(k.IllegalArgumentError);
  expect(new k.Interval(0, 1).withDurationAfterStart({ seconds: 2 }).getEndMillis()).toBe(2000);
});

test("quarters are three months", () => {
  expect(`${k.Period.of({ quarters: 2, months: 1 })} ${k.Period.months(9).withFields({ quarters: 1 })}`).toBe(
    "P7M P3M",
  );
  expect(() => k.Period.of({ quarters: 0.5 })).toThrow(k.IllegalArgumentError);
});

test("min and max take an array of any length", () => {
  const instants = Array.from({ length: 200_000 }, (_, index) => new k.Instant(index));
  expect([
    k.Instant.max(instants).getMillis(),
    k.Days.min([k.Days.TWO, k.Days.ONE]),
    k.Duration.max([k.Duration.ZERO]),
  ]).toEqual([199_999, k.Days.ONE, k.Duration.ZERO]);
});

test("ranges, intervals and sets answer the same questions", () => {
  expect([
    range.isBefore(date("2024-03-04")),
    range.isBefore(date("2024-03-03")),
    range.isAfter(date("2024-03-01")),
  ]).toEqual([true, false, false]);
  expect(range.isAfter(date("2024-02-29").toDateRange())).toBe(true);
  expect(`${range.withStart(date("2024-02-01")).withEnd(date("2024-02-02"))}`).toBe("2024-02-01/2024-02-02");
  const set = k.IntervalSet.of([new k.Interval(0, 5), new k.Interval(9, 12)]);
  expect([
    set.overlaps(new k.Interval(5, 9)),
    set.overlaps(new k.Interval(5, 10)),
    new k.Interval(3, 3).isEmpty(),
  ]).toEqual([false, true, true]);
  expect(() => set.union(k.Interval.from(20)).toDuration()).toThrow(k.UnsupportedOperationError);
});

test("steps go backwards", () => {
  expect([...range.steps({ days: -1 })]).toEqual([...range.dates()].reverse());
  expect([...date("2024-03-31").datesUntil(date("2024-01-01"), { months: -1 })].join(" ")).toBe(
    "2024-03-31 2024-02-29 2024-01-31",
  );
  const day = k.Interval.parse("2024-03-31T00:00[Europe/Oslo]/P1D");
  expect([...day.steps({ hours: -1 })]).toEqual([...day.steps({ hours: 1 })].reverse());
  expect([
    ...k.DateRange.parse("2024-03-01/2024-03-01").steps({ days: -1 }),
    ...new k.Interval(3, 3).steps({ days: -1 }),
  ]).toEqual([]);
  expect(`${k.DateRange.until(date("2024-03-01")).steps({ weeks: -1 }).next().value}`).toBe("2024-02-29");
  expect(() => date("2024-03-01").datesUntil(date("2024-04-01"), { days: -1 })).toThrow("does not advance");
});

test.each([
  [{ minutes: 59, seconds: 40 }, { rounding: "HALF_UP" }, "in 1 hour"],
  [{ minutes: -61 }, { rounding: "FLOOR" }, "2 hours ago"],
  [{ minutes: -61 }, { rounding: "CEILING" }, "1 hour ago"],
  [{ days: 14, hours: 11 }, { rounding: "HALF_UP", unit: "months" }, "in 0 months"],
  [{ days: 14, hours: 12 }, { rounding: "HALF_UP", unit: "months" }, "in 1 month"],
  [{ days: 15 }, { unit: "week" }, "in 2 weeks"],
  [{ months: 2 }, { unit: "quarter", numeric: "auto" }, "next quarter"],
])("toRelative of %j with %j is %s", (amounts, options, expected) => {
  const base = new k.LocalDateTime(2024, 2, 1, 0, 0);
  expect(base.plus(amounts).toRelative({ base, ...options })).toBe(expected);
});

test("toRelative refuses a unit that the value lacks, and an unknown rounding", () => {
  for (const options of [{ unit: "hour" }, { rounding: "nearest" }])
    expect(() => date("2024-03-01").toRelative(options)).toThrow(k.IllegalArgumentError);
});

test("a compact interval never hides a change of offset that it would misstate", () => {
  const compact = (text, options) =>
    k.Interval.parseWithOffset(text)
      .toLocaleString("en-GB", { ...options, compact: true })
      .replace(/\s/g, " ");
  expect(compact("2023-05-19T09:00+05:45/PT2H", { timeStyle: "short" })).toMatch(/^09:00 ?– ?11:00$/);
  expect(compact("2023-10-29T00:30Z/PT1H", { timeStyle: "long", timeZone: "Europe/Oslo" })).toBe(
    "02:30:00 CEST – 02:30:00 CET",
  );
  expect(compact("2023-05-19T09:00Z/..", { timeStyle: "short" })).toBe("09:00 – ..");
});
