import {
  DateTime,
  DateTimeZone,
  Duration,
  Instant,
  Interval,
  IntervalSet,
  LocalDate,
  LocalTime,
  revive,
  TimeRange,
  WorkingHours,
} from "kalends";
import { timeRange } from "kalends/codecs";
import stored from "../../fixtures/stored-v1-working-hours.json";
import { randomFrom } from "../../support/date-texts.cjs";

const [MINUTE, DAY] = [60_000, 1440];
const NAMES = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
const { below, pick } = randomFrom(28);
const dateOf = (day) => new Date(day * DAY * MINUTE).toISOString().slice(0, 10);

// Gaps and overlaps of an hour, of half an hour and of a day, at midnight and across it.
test.each([
  ["Europe/Berlin", "2024-03-31"],
  ["Europe/Berlin", "2024-10-27"],
  ["America/Sao_Paulo", "2018-02-18"],
  ["America/Sao_Paulo", "2018-11-04"],
  ["America/St_Johns", "2006-10-29"],
  ["Australia/Lord_Howe", "2024-04-07"],
  ["Pacific/Apia", "2011-12-30"],
])("in %s around %s every answer is that of a count by minutes", (id, date) => {
  const [zone, middle] = [DateTimeZone.forID(id), Date.parse(date) / MINUTE];
  const first = middle - 20 * DAY;
  let latest = -Infinity;
  const shown = Array.from(
    { length: 40 * DAY },
    (_, index) => (latest = Math.max(latest, first + index + zone.getOffset((first + index) * MINUTE) / MINUTE)),
  );
  for (let round = 0; round < 8; round++) {
    const shifts = (least = 0) =>
      Array.from({ length: least + below(3) }, () => [
        30 * pick([0, 1, 4, 5, 6, 47, below(48)]),
        30 * pick([1, 2, 48, 1 + below(48)]),
      ]);
    const asRanges = (list) =>
      list.map(([start, minutes]) => new TimeRange(LocalTime.MIDNIGHT.plusMinutes(start), { minutes }));
    const week = NAMES.map((_, index) => (index === 1 || index === 2 ? [] : shifts(index === 4 ? 1 : 0)));
    const [holiday, special, ownShifts] = [middle / DAY - 2 + below(4), middle / DAY - 2 + below(4), shifts()];
    const hours = new WorkingHours({
      zone,
      week: Object.fromEntries(NAMES.map((name, index) => [name, asRanges(week[index])])),
      holidays: round % 2 ? [dateOf(holiday)] : (day) => day.toString() === dateOf(holiday),
      dates: { [dateOf(special)]: asRanges(ownShifts) },
    });
    const shiftsOn = (day) => (day === special ? ownShifts : day === holiday ? [] : week[(day + 3) % 7]);
    const open = shown.map((local) =>
      [0, 1].some((back) => {
        const day = Math.floor(local / DAY) - back;
        return shiftsOn(day).some(
          ([start, length]) => local >= day * DAY + start && local < day * DAY + start + length,
        );
      }),
    );
    const millisAt = (index) => (first + index) * MINUTE;
    const count = (from, to) => open.slice(from, to).filter(Boolean).length;
    for (let question = 0; question < 12; question++) {
      const at = 20 * DAY + pick([30 * (below(96) - 48), below(4 * DAY) - 2 * DAY]);
      const [instant, to] = [new Instant(millisAt(at)), at + below(3 * DAY)];
      const next = (state) =>
        millisAt(open.findIndex((is, index) => index > at && is === state && open[index - 1] !== state));
      expect([hours.contains(instant), +hours.nextOpening(instant), +hours.nextClosing(instant)]).toEqual([
        open[at],
        next(true),
        next(false),
      ]);
      expect(hours.durationBetween(instant, millisAt(to)).getStandardMinutes()).toBe(count(at, to));
      expect(hours.durationBetween(millisAt(to), instant).getStandardMinutes()).toBe(0 - count(at, to));
      const within = hours.within(new Interval(millisAt(at), millisAt(to)));
      expect([within.toDurationMillis() / MINUTE, within.contains(instant)]).toEqual([
        count(at, to),
        to > at && open[at],
      ]);

      const [after, before] = [1 + below(count(at)), 1 + below(count(0, at))];
      let [due, start] = [at, at];
      for (let left = after; left > 0;) left -= open[due++];
      for (let left = before; left > 0;) left -= open[--start];
      expect([+hours.plus(instant, { minutes: after }), +hours.minus(instant, { minutes: before })]).toEqual([
        millisAt(due),
        millisAt(start),
      ]);
      const work = new Duration(below(2e8) - 1e8);
      expect(hours.durationBetween(instant, hours.plus(instant, work))).toEqual(work);
    }
  }
});

test("hours that are never or always open answer for any distance", () => {
  const always = new WorkingHours({
    zone: "UTC",
    week: { "sunday-saturday": ["08:00/PT24H"] },
    holidays: ["9000-01-01"],
  });
  expect(`${always.nextClosing(0)} ${always.nextOpening(0)}`).toBe("9000-01-01T08:00:00.000Z 9000-01-02T08:00:00.000Z");
  expect(always.durationBetween(-4e15, 4e15).getMillis()).toBe(8e15 - DAY * MINUTE);
  expect(+always.minus(0, new Duration(8e15))).toBe(-8e15);
  const never = new WorkingHours({
    zone: "UTC",
    week: {},
    holidays: () => true,
    dates: { "9000-01-01": ["09:00/10:00"] },
  });
  expect(`${never.nextOpening(0)} ${never.nextOpening(4e14)}`).toBe("9000-01-01T09:00:00.000Z null");
  expect(() => never.plus(0, { hours: 2 })).toThrow("too little working time");
});

test("bad options and endless searches are errors that name the cause", () => {
  const hours = (options) => new WorkingHours({ zone: "UTC", week: { monday: ["09:00/17:00"] }, ...options });
  expect(() => hours({ zone: undefined })).toThrow("a zone for the hours");
  expect(() => hours({ week: { "friday-monday": [], sunday: [] } })).toThrow("names sunday twice");
  expect(() => hours({ week: { mondy: [] } })).toThrow("mondy");
  expect(() => hours({ dates: { "2024-12": [] } })).toThrow("2024-12");
  expect(() => hours().plus(0, { days: 1 })).toThrow("BusinessCalendar");
  expect(() => hours().within(Interval.from(new Instant(0)))).toThrow("a start and an end");
  expect(() => hours().plus(0, { hours: 1e6 })).toThrow("366000 days");
  expect(() => hours({ holidays: () => true }).nextOpening(0)).toThrow("3660 days");
  expect(() => JSON.stringify(hours({ holidays: () => true }))).toThrow("cannot be stored");
  expect(hours({ week: { monday: [TimeRange.parse("09:00/PT8H")] } }).hashCode()).toBe(hours().hashCode());
});

test("stored ranges and hours open, and are written the same", () => {
  for (const { text, clone } of stored.ranges) {
    const range = timeRange.decode(text);
    expect([revive(clone), `${range}`, timeRange.encode(range), { ...range }]).toEqual([range, text, text, clone]);
  }
  expect(new WorkingHours(stored.hours).toJSON()).toEqual(stored.hours);
});

test("a time range", () => {
  const night = TimeRange.parse("22:00/06:00");
  expect(["23:00/01:00", "05:00/23:00", "22:00/06:00"].map((text) => night.contains(TimeRange.parse(text)))).toEqual([
    true,
    false,
    true,
  ]);
  expect(night.overlaps(TimeRange.parse("06:00/22:00"))).toBe(false);
  expect(`${TimeRange.parse("09:00/00:00")} ${TimeRange.parse("09:00/24:00").getEnd()}`).toBe(
    "09:00/24:00 00:00:00.000",
  );
  expect(TimeRange.parse("09:00/17:30").toLocaleString("en-GB")).toMatch(/^09:00\s?–\s?17:30$/);
  expect(night.hashCode()).toBe(TimeRange.parse(" 22:00/PT8H ").hashCode());
  expect(night.toInterval(new LocalDate(2024, 1, 1), "UTC").getEnd()).toEqual(DateTime.parse("2024-01-02T06:00Z"));
  for (const text of [
    "24:00/06:00",
    "09:00/24:01",
    "09:00/PT0S",
    "09:00/PT25H",
    "09:00/P1D",
    "9/17",
    "09:00/17:00Z",
    "09:60/10:00",
  ])
    expect([text, TimeRange.tryParse(text), TimeRange.safeParse(text).error.name]).toEqual([
      text,
      null,
      "DateTimeParseError",
    ]);
});

test("slots are lazy, keep to the wall clock, and check their arguments at once", () => {
  const starts = (set, ...args) => Array.from(set.slots(...args), (slot) => slot.getStart().toString("HH:mmZZ"));
  const night = IntervalSet.of([Interval.parse("2024-10-27T01:40[Europe/Berlin]/PT3H")]);
  expect(starts(night, { minutes: 20 }, { every: { hours: 1 } })).toEqual([
    "02:00+02:00",
    "02:00+01:00",
    "03:00+01:00",
  ]);
  expect(
    IntervalSet.of([Interval.from(new Instant(0))])
      .slots({ hours: 1 })
      .next()
      .value.getEndMillis(),
  ).toBe(60 * MINUTE);
  expect(() => night.slots({ minutes: 0 })).toThrow("more than nothing");
  expect(() => night.slots({ minutes: 5 }, { every: { minutes: 7 } })).toThrow("does not divide the day");
});

test("a union keeps the zone of its set", () => {
  const berlin = IntervalSet.of([Interval.parse("2024-06-03T09:00[Europe/Berlin]/PT8H")]);
  const united = berlin.union(IntervalSet.of(["2024-06-01T00:00Z/PT1H", "2024-06-03T06:00Z/PT2H"].map(Interval.parse)));
  expect([...united].map((interval) => interval.getStart().toString("d HH:mm ZZZ"))).toEqual([
    "1 02:00 Europe/Berlin",
    "3 08:00 Europe/Berlin",
  ]);
});
