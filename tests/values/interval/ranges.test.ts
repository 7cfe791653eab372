import fc from "fast-check";
import * as k from "kalends";
import { BusinessCalendar, DateRange, IllegalArgumentError, Interval, IntervalSet, LocalDate } from "kalends";
import { DAY } from "../../support/samples";

const POINTS = Array.from({ length: 44 }, (_, index) => index - 2);
const ends = fc
  .tuple(fc.option(fc.nat(30)), fc.option(fc.nat(9)))
  .filter(([start, length]) => start !== null || length !== null);
const intervals = ends.map(([start, length]) => {
  if (start === null) return Interval.until(length);
  return length === null ? Interval.from(start) : new Interval(start, start + length);
});
const dateOf = (day) => new LocalDate(day * DAY, "UTC");
const rangeOf = (interval) => {
  if (!interval.hasStart()) return DateRange.until(dateOf(interval.getEndMillis()));
  const start = dateOf(interval.getStartMillis());
  return interval.hasEnd() ? new DateRange(start, dateOf(interval.getEndMillis())) : DateRange.from(start);
};

test("sets hold what a loop over their intervals finds", () => {
  fc.assert(
    fc.property(fc.array(intervals), fc.array(intervals), (left, right) => {
      const [a, b] = [left, right].map(IntervalSet.of);
      const has = (list, point) => list.some((interval) => interval.contains(point));
      for (const [set, rule] of [
        [a.union(b), (x, y) => x || y],
        [a.intersect(b), (x, y) => x && y],
        [a.minus(b), (x, y) => x && !y],
      ]) {
        expect(POINTS.map((point) => set.contains(point))).toEqual(
          POINTS.map((point) => rule(has(left, point), has(right, point))),
        );
        [...set].slice(1).forEach((next, index) => expect([...set][index].gap(next)).not.toBeNull());
        expect(IntervalSet.parse(set.toJSON())).toEqual(set);
      }
    }),
    { numRuns: 300 },
  );
});

test("a large set is built, printed and read", () => {
  const set = IntervalSet.of(Array.from({ length: 20_000 }, (_, index) => new Interval(-index * 10, 5 - index * 10)));
  expect([...IntervalSet.parse(`${set}`).minus(new Interval(-9, 2))]).toHaveLength(20_000);
  expect(IntervalSet.safeParse("{2024-01-01T00:00Z/P1D, 2024-13-01/P1D}").error.position).toBe(29);
  expect([null, "", "2024-01-01/P1D"].map(IntervalSet.tryParse)).toEqual([null, null, null]);
  expect(() => IntervalSet.parse("{x}")).toThrow(k.DateTimeParseError);
});

test("ranges of dates relate as intervals do", () => {
  fc.assert(
    fc.property(intervals, intervals, (a, b) => {
      const [x, y] = [a, b].map(rangeOf);
      for (const test of ["contains", "overlaps", "abuts"]) expect(x[test](y)).toBe(a[test](b));
      for (const part of ["overlap", "gap"]) expect(x[part](y)).toEqual(a[part](b) && rangeOf(a[part](b)));
      expect([DateRange.parse(`${x}`), DateRange.tryParse(x.toJSON()), x.hasStart(), x.hasEnd()]).toEqual([
        x,
        x,
        a.hasStart(),
        a.hasEnd(),
      ]);
      expect(x.toInterval("UTC").contains(5 * DAY)).toBe(x.contains(dateOf(5)));
    }),
    { numRuns: 500 },
  );
});

test("what an open end cannot give is refused, with the remedy", () => {
  const [interval, range] = [Interval.from(0), DateRange.until(dateOf(0))];
  for (const call of [
    () => interval.getEnd(),
    () => interval.toDuration(),
    () => interval.toPeriod(),
    () => k.Days.daysIn(interval),
  ])
    expect(call).toThrow("check hasEnd() first");
  for (const call of [() => range.getDays(), () => range.steps({ days: 1 })])
    expect(call).toThrow("check hasStart() first");
  for (const call of [
    () => Interval.from(null),
    () => new DateRange(dateOf(0), null),
    () => DateRange.closed(dateOf(1), dateOf(0)),
  ])
    expect(call).toThrow(IllegalArgumentError);
  expect(interval.withEnd(new Date(5)).toDurationMillis()).toBe(5);
  expect(interval.steps(k.Duration.millis(7))[Symbol.iterator]().next().value.getMillis()).toBe(0);
});

test.each([
  ["2024-08-01/P1M", "2024-08-01/2024-09-01"],
  ["P1W/2024-08-08", "2024-08-01/2024-08-08"],
  ["../..", "../.."],
  ["2024-08-01/PT12H", "mismatch"],
  ["2024-08-01T10:00/..", "mismatch"],
  ["2024-08-02/2024-08-01", "conflict"],
  ["../P1D", "mismatch"],
])("the range %s is %s", (text, expected) => {
  const { value, error } = DateRange.safeParse(text);
  expect(`${value ?? error.reason}`).toBe(expected);
});

test("an open range is not iterable, so deep equality does not walk it", () => {
  for (const text of ["2024-08-01/..", "../2024-08-01", "../.."]) {
    expect(() => DateRange.parse(text)[Symbol.iterator]()).toThrow(TypeError);
    expect(DateRange.parse(text)).toStrictEqual(DateRange.parse(text));
  }
  expect(DateRange.from(dateOf(0))).not.toEqual(DateRange.from(dateOf(1)));
  expect(DateRange.from(dateOf(0)).steps({ days: 1 }).next().value).toEqual(dateOf(0));
});

test("people are shown the last date of a range", () => {
  expect(DateRange.parse("2024-08-01/P1M").toLocaleString("en-US")).toMatch(/^8\/1\/2024\s–\s8\/31\/2024$/);
});

test("business days are those that a loop finds, from a list and from a function", () => {
  const weekends = fc.uniqueArray(fc.integer({ min: 1, max: 7 }), { maxLength: 6 });
  const days = fc.integer({ min: -40, max: 40 });
  fc.assert(
    fc.property(weekends, fc.array(days), days, days, (weekend, daysOff, start, amount) => {
      const works = (day) => !weekend.includes(dateOf(day).getDayOfWeek()) && !daysOff.includes(day);
      let end = start;
      for (let left = Math.abs(amount); left > 0; left -= works(end)) end += Math.sign(amount);
      const between = Array.from(
        { length: Math.abs(amount - start) },
        (_, index) => Math.min(start, amount) + index,
      ).filter(works);
      for (const holidays of [daysOff.map(dateOf), (date) => daysOff.includes(+date / DAY)]) {
        const calendar = new BusinessCalendar({ weekend, holidays });
        expect([calendar.plusDays(dateOf(start), amount), calendar.minusDays(dateOf(start), -amount)]).toEqual([
          dateOf(end),
          dateOf(end),
        ]);
        expect(calendar.isBusinessDay(dateOf(start))).toBe(works(start));
        expect(calendar.daysBetween(dateOf(start), dateOf(amount))).toBe(
          between.length * Math.sign(amount - start) + 0,
        );
      }
    }),
    { numRuns: 300 },
  );
});

test("business days reach far, keep the calendar, and end with an error where there are none", () => {
  const monday = new LocalDate(
    new LocalDate(2024, 1, 1).toDateTimeAtStartOfDay("UTC"),
    k.CopticChronology.getInstanceUTC(),
  );
  expect(new BusinessCalendar().plusDays(monday, 50_000_000)).toEqual(monday.plusWeeks(10_000_000));
  expect(() => new BusinessCalendar().plusDays(monday, 1e15)).toThrow(k.ArithmeticError);
  expect(() => new BusinessCalendar({ holidays: () => true }).plusDays(monday, 1)).toThrow("no business day");
  for (const options of [{ holiday: [] }, { holidays: ["2024-01"] }, { weekend: [0] }, null])
    expect(() => new BusinessCalendar(options)).toThrow(IllegalArgumentError);
});
