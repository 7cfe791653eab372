// Fractions of a unit where counting on the wall clock and adding disagree.
import fc from "fast-check";
import * as k from "kalends";

const HOUR = 3_600_000;
const UNITS = ["years", "quarters", "months", "weeks", "days", "hours", "minutes", "seconds", "milliseconds"];

/** Gaps and overlaps of an hour, of half an hour, at midnight, at the end of a month, and of about a day. */
const TRANSITIONS = [
  ["America/New_York", "2024-03-01"],
  ["America/New_York", "2024-11-01"],
  ["Europe/Paris", "2024-03-01"],
  ["Europe/Paris", "2021-10-01"],
  ["Australia/Lord_Howe", "2024-04-01"],
  ["America/Sao_Paulo", "2017-10-01"],
  ["America/Sao_Paulo", "2018-02-01"],
  ["Pacific/Apia", "2011-12-01"],
  ["Pacific/Kiritimati", "1994-12-01"],
  ["Pacific/Kwajalein", "1969-09-01"],
].map(([id, after]) => new k.DateTime(k.DateTimeZone.forID(id).nextTransition(Date.parse(after)), id));

const quarterHours = (most) => fc.integer({ min: -most, max: most }).map((count) => (count * HOUR) / 4);
const nearby = fc.tuple(fc.oneof(quarterHours(6), quarterHours(120)), fc.constantFrom(0, 0, 1, -1));

/** One end is near a transition, and the other near a whole number of steps from it. */
const spans = fc
  .tuple(fc.constantFrom(...TRANSITIONS), fc.constantFrom(...UNITS), fc.integer({ min: -2, max: 2 }), nearby, nearby)
  .map(([transition, unit, steps, [a, b], [c, d]]) => ({
    unit,
    ends: [transition.plusMillis(a + b), transition.plus({ [unit]: steps }).plusMillis(c + d)],
  }));

const KINDS = [
  (value) => value,
  (value) => value.toLocalDateTime(),
  (value) => value.withChronology(k.CopticChronology.getInstance(value.getZone())),
  (value) => value.withChronology(k.HebrewChronology.getInstance(value.getZone())),
];

test("near transitions, a fraction is finite and its whole part is the whole count", () => {
  const trials = fc.sample(spans, { numRuns: 5000 }).flatMap(({ unit, ends }) =>
    KINDS.map((kind) => ends.map(kind)).flatMap(([a, b]) => [
      [a, b, unit],
      [b, a, unit],
    ]),
  );
  const wrong = trials.filter(([from, to, unit]) => {
    const count = from.until(to, unit, { fraction: true });
    return Math.trunc(count) !== from.until(to, unit) || Object.is(count, -0);
  });
  expect({ count: wrong.length, first: wrong[0]?.join(" ") }).toEqual({ count: 0 });
});

test("near transitions, toRelative rounds as the fraction does", () => {
  const words = new Intl.RelativeTimeFormat("en-US");
  fc.assert(
    fc.property(spans, fc.boolean(), ({ unit, ends }, isBackwards) => {
      fc.pre(unit !== "milliseconds");
      const [base, value] = isBackwards ? ends : [ends[1], ends[0]];
      const count = base.until(value, unit, { fraction: true });
      const inWords = (amount) => words.format(amount || (value.isBefore(base) ? -0 : 0), unit);
      expect(["FLOOR", "CEILING"].map((rounding) => value.toRelative({ base, unit, rounding }))).toEqual(
        [Math.floor(count), Math.ceil(count)].map(inWords),
      );
    }),
    { numRuns: 2000 },
  );
});

test.each([
  ["a step onto a skipped day", "Pacific/Apia", "2011-12-31T09:00", "2011-12-31T08:00", -1 / 24],
  ["the first pass", "America/New_York", "2024-11-02T01:30", "2024-11-03T01:15-04:00", 23.75 / 24],
  ["the second pass", "America/New_York", "2024-11-02T01:30", "2024-11-03T01:15-05:00", 1 - 1 / (24 * HOUR)],
  ["a day that ends in a gap", "America/New_York", "2024-03-09T02:30", "2024-03-10T03:15", 1],
])("days up to %s", (_, zone, from, to, days) => {
  const [start, end] = [from, to].map((text) => k.DateTime.parse(`${text}[${zone}]`));
  expect(start.until(end, "days", { fraction: true })).toBeCloseTo(days, 12);
});

test("a huge count is not rounded up to the next", () => {
  const [from, to] = [
    new k.LocalDateTime(-270_000, 1, 1, 0, 0),
    new k.LocalDateTime(270_000, 1, 1, 0, 0).minusMillis(1),
  ];
  expect(from.until(to, "years")).toBe(539_999);
  expect(Math.trunc(from.until(to, "years", { fraction: true }))).toBe(539_999);
});
