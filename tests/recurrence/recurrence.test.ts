import fc from "fast-check";
import * as k from "kalends";
import { Recurrence } from "kalends/recurrence";
import fixtures from "../fixtures/stored-v1-recurrences.json";
import { deepFreeze } from "../support/samples";

const date = (text) => k.LocalDate.parse(text);
const OSLO = k.DateTime.parse("2023-05-19T09:00[Europe/Oslo]");
const datesOf = (start, rule, count = 4) =>
  Recurrence.of(date(start), rule)
    .take(count)
    .map((each) => each.toJSON())
    .join(" ");

test.each([
  ["2023-01-31", "FREQ=MONTHLY;SKIP=FORWARD", "2023-01-31 2023-03-01 2023-03-31 2023-05-01"],
  [
    "2023-01-01",
    "FREQ=MONTHLY;BYMONTHDAY=1,30,31;SKIP=FORWARD;COUNT=6",
    "2023-01-01 2023-01-30 2023-01-31 2023-02-01 2023-03-01 2023-03-30",
  ],
  ["2023-01-01", "FREQ=MONTHLY;BYMONTHDAY=-31;SKIP=BACKWARD", "2023-01-01 2023-01-31 2023-03-01 2023-03-31"],
  ["2023-01-01", "FREQ=MONTHLY;BYMONTHDAY=-31;SKIP=FORWARD", "2023-01-01 2023-02-01 2023-03-01 2023-04-01"],
  ["2023-02-01", "FREQ=MONTHLY;INTERVAL=2;BYMONTHDAY=31;SKIP=FORWARD", "2023-03-01 2023-05-01 2023-07-01 2023-08-31"],
  ["2023-01-01", "FREQ=YEARLY;BYYEARDAY=366;SKIP=FORWARD", "2024-01-01 2024-12-31 2026-01-01 2027-01-01"],
  ["2023-01-01", "FREQ=YEARLY;BYYEARDAY=-366;SKIP=BACKWARD", "2024-01-01 2024-12-31 2025-12-31 2026-12-31"],
  ["2024-02-10", "RSCALE=HEBREW;FREQ=YEARLY", "2024-02-10 2027-02-08 2030-02-04"],
  ["2024-02-10", "RSCALE=HEBREW;FREQ=YEARLY;SKIP=BACKWARD", "2024-02-10 2025-01-30"],
  ["2024-02-10", "RSCALE=CHINESE;FREQ=YEARLY;BYMONTH=12L;SKIP=FORWARD", "2025-01-29 2026-02-17"],
  ["2013-09-06", "RSCALE=ETHIOPIC;FREQ=MONTHLY;BYMONTH=13", "2013-09-06 2014-09-06"],
  ["2024-12-30", "FREQ=YEARLY;INTERVAL=2;BYWEEKNO=1", "2024-12-30 2027-01-04 2029-01-01"],
  ["2023-05-19", "FREQ=DAILY;BYHOUR=9,17", "2023-05-19 2023-05-20"],
])("from %s, %s", (start, rule, expected) => expect(datesOf(start, rule, expected.split(" ").length)).toBe(expected));

test.each([
  "FREQ=DAILY;INTERVAL=997;BYMONTH=2;BYMONTHDAY=30",
  "FREQ=DAILY;INTERVAL=371;BYDAY=TU",
  "FREQ=MONTHLY;INTERVAL=12;BYMONTH=3",
  "FREQ=YEARLY;INTERVAL=4;BYMONTH=2;BYMONTHDAY=29",
  "FREQ=WEEKLY;BYDAY=MO;BYSETPOS=2",
  "FREQ=SECONDLY;INTERVAL=1994;BYMONTH=1;BYSECOND=1",
  "FREQ=HOURLY;INTERVAL=168;BYDAY=TU;COUNT=3",
  "FREQ=MINUTELY;BYSECOND=60",
  "RSCALE=HEBREW;FREQ=YEARLY;BYMONTH=4;BYMONTHDAY=30",
])("%s never matches", (rule) => {
  const never = Recurrence.of(OSLO, rule);
  expect([never.take(1), never.next(OSLO.plusYears(9000)), never.previous(OSLO.plusYears(9000))]).toEqual([
    [],
    null,
    null,
  ]);
});

test("bounds are errors, and the end of the range is an end", () => {
  expect(Recurrence.of(OSLO, "RSCALE=ISLAMIC-CIVIL;FREQ=DAILY;INTERVAL=2000000000").take(2)).toHaveLength(1);
  expect(() =>
    Recurrence.of(date("2024-01-01"), "RSCALE=ISLAMIC-CIVIL;FREQ=DAILY;INTERVAL=7;BYDAY=TU;BYMONTH=1").take(1),
  ).toThrow("periods in a row");
  expect(() => Recurrence.of(OSLO.toLocalDateTime(), "FREQ=SECONDLY").take(2e6)).toThrow("occurrences()");
  expect(() => Recurrence.of(date("2099-03-01"), "RSCALE=CHINESE;FREQ=YEARLY").take(9)).toThrow("2101-01-28");
  expect(() =>
    Recurrence.of(OSLO, "FREQ=DAILY").excluding(Array.from({ length: 20_001 }, (_, day) => OSLO.plusDays(day))),
  ).toThrow("at most");
  expect(Recurrence.safeParse(`DTSTART:20230519\n${"X:y\n".repeat(300_000)}`).error.reason).toBe("too-long");
  expect(() =>
    Recurrence.of(OSLO.toLocalDateTime(), "FREQ=SECONDLY;COUNT=99999999").next(new k.LocalDateTime(2030, 1, 1, 0, 0)),
  ).toThrow("use UNTIL");
  const daily = Recurrence.of(OSLO, "FREQ=DAILY");
  expect([
    daily.next(new Date(8.64e15)),
    daily.previous(new Date(-8.64e15)),
    daily.next(new Date(8e15)).getHourOfDay(),
  ]).toEqual([null, null, 9]);
  expect(daily.previous(new Date(8.64e15)).getHourOfDay()).toBe(9);
  expect(Recurrence.of(OSLO, "FREQ=YEARLY;INTERVAL=2000000000").take(2)).toEqual([OSLO]);
});

test.each([
  "",
  "FREQ=FORTNIGHTLY",
  "COUNT=2",
  "FREQ=DAILY;COUNT=0",
  "FREQ=DAILY;COUNT=2;UNTIL=20240101",
  "FREQ=DAILY;FREQ=DAILY",
  "FREQ=DAILY;BYHOUR=24",
  "FREQ=DAILY;BYDAY=",
  "FREQ=MONTHLY;BYDAY=0MO",
  "FREQ=MONTHLY;BYMONTHDAY=0",
  "FREQ=YEARLY;BYMONTH=13",
  "FREQ=YEARLY;BYMONTH=5L",
  "FREQ=WEEKLY;BYMONTHDAY=1",
  "FREQ=MONTHLY;BYWEEKNO=1",
  "FREQ=MONTHLY;BYSETPOS=1",
  "FREQ=DAILY;BYEASTER=0",
  "FREQ=DAILY;UNTIL=20230230",
  "RSCALE=MARTIAN;FREQ=DAILY",
  "FREQ=DAILY\nEXDATE:20230520",
  null,
  { frequency: "daily", byDay: [] },
  { frequency: "daily", interval: 1.5 },
  { frequency: "monthly", byDay: [{ day: 1, n: 2 }] },
  { frequency: "daily", until: "2024" },
])("refuses the rule %j", (rule) => expect(() => Recurrence.of(OSLO, rule)).toThrow(k.IllegalArgumentError));

const EXPORTED = [
  "\ufeffBEGIN:VCALENDAR",
  "BEGIN:VTIMEZONE",
  "TZID:Europe/Oslo",
  "BEGIN:STANDARD",
  "DTSTART:19701025T030000",
  "RRULE:FREQ=YEARLY;BYMONTH=10;BYDAY=-1SU",
  "END:STANDARD",
  "END:VTIMEZONE",
  "BEGIN:VEVENT",
  'ORGANIZER;CN="Doe; J: R":mailto:j@example.com',
  "DESCRIPTION:Not a",
  " RRULE:FREQ=HOURLY",
  "rrule:freq=daily;until=20230522T090000",
  "dtstart;tzid=europe/oslo:20230519T090000",
  "EXDATE;TZID=Asia/Tokyo:20230520T160000",
  "EXDATE:20230521T090000",
  "RDATE;VALUE=PERIOD:20230601T100000Z/PT1H",
  "RDATE;VALUE=DATE:20230602",
  "BEGIN:VALARM",
  "RRULE:FREQ=MINUTELY",
  "END:VALARM",
  "END:VEVENT",
  "END:VCALENDAR",
  "",
].join("\r\n");

describe("text", () => {
  test("is read as calendars export it", () => {
    expect(
      Recurrence.parse(EXPORTED)
        .take(9)
        .map((each) => each.toString("M-d H")),
    ).toEqual(["5-19 9", "5-22 9", "6-1 12", "6-2 9"]);
    expect(Recurrence.parse("DTSTART:20230519\nRDATE:20230601T090000Z").take(9).join(" ")).toBe(
      "2023-05-19 2023-06-01",
    );
    const allDay = "DTSTART;VALUE=DATE:20230519\nRRULE:FREQ=DAILY;UNTIL=20230519T220000Z";
    expect([undefined, "Europe/Oslo"].map((zone) => Recurrence.parse(allDay, { zone }).take(9).length)).toEqual([1, 2]);
  });

  test("may start in a gap, and keeps that wall clock", () => {
    const text = "DTSTART;TZID=Europe/Oslo:20230326T023000\nRRULE:FREQ=DAILY";
    expect([
      Recurrence.parse(text)
        .take(2)
        .map((each) => each.toString("HH:mm")),
      `${Recurrence.parse(text)}`,
    ]).toEqual([["03:30", "02:30"], text]);
  });

  test.each([
    ["EXRULE:FREQ=WEEKLY", "EXRULE"],
    ["RRULE:FREQ=WEEKLY", "second RRULE"],
    ["DTSTART:20230520", "second DTSTART"],
    ["RECURRENCE-ID:20230520", "replaces one"],
    ["BEGIN:VEVENT\nEND:VEVENT\nBEGIN:VEVENT\nEND:VEVENT", "second event"],
    ["BEGIN:VEVENT", "an END"],
    ["EXDATE 20230520", "a line such as"],
    ["EXDATE;TZID=Romance Standard Time:20230520T090000", 'the option "zone"'],
  ])("refuses %j", (line, message) => {
    const { error } = Recurrence.safeParse(`DTSTART:20230519\nRRULE:FREQ=DAILY\n${line}`);
    expect(error.message).toMatch(message);
    expect(error.position).toBeGreaterThanOrEqual(34);
  });

  test("never makes safeParse throw", () => {
    fc.assert(
      fc.property(
        fc.nat(EXPORTED.length),
        fc.nat(30),
        fc.constantFrom("", "\n", ";", ":", '"', "0000", "9", "=", ","),
        (start, length, filling) => {
          const { value, error } = Recurrence.safeParse(
            EXPORTED.slice(0, start) + filling + EXPORTED.slice(start + length),
          );
          if (value) expect(Recurrence.parse(`${value}`)).toEqual(value);
          else expect(error).toBeInstanceOf(k.DateTimeParseError);
        },
      ),
      { numRuns: 3000 },
    );
    expect([null, undefined, "", 5, "2023-05-19"].map(Recurrence.tryParse)).toEqual([null, null, null, null, null]);
    expect(Recurrence.tryParse("DTSTART:20230519", { as: k.DateTime })).toBeNull();
    expect(() => Recurrence.parse("DTSTART:20230519", { tz: "UTC" })).toThrow("one of the keys");
  });

  // The fixture is never edited.
  test.each(fixtures)("is stored for $make", ({ make, text, dates }) => {
    const value = new Function("scope", `with (scope) return ${make}`)({ ...k, Recurrence });
    expect([`${value}`, JSON.parse(JSON.stringify(value))]).toEqual([text, text]);
    expect(Recurrence.parse(text)).toStrictEqual(value);
    expect(Recurrence.parse(text).take(4).map(String)).toEqual(dates);
  });
});

test("dates are added and excluded", () => {
  const hourly = Recurrence.of(OSLO, { frequency: "hourly", until: date("2023-05-21") });
  const changed = hourly.excluding(date("2023-05-20"), OSLO.toDate()).including([OSLO.minusDays(3).toInstant()]);
  const midnight = OSLO.plusDays(1).startOf("day");
  expect([changed.take(99).length, changed.next(midnight.minus(1)), changed.previous(midnight.plusDays(1))]).toEqual([
    39,
    midnight.plusDays(1),
    midnight.minusHours(1),
  ]);
  expect([changed.previous(OSLO.plusHours(1)), changed.getIncluded(), changed.getExcluded()]).toEqual([
    OSLO.minusDays(3),
    [OSLO.minusDays(3)],
    [OSLO, date("2023-05-20")],
  ]);
  expect([
    changed.contains(OSLO),
    changed.including(OSLO).contains(OSLO),
    hourly.contains(OSLO),
    hourly.isFinite(),
  ]).toEqual([false, true, true, true]);
});

test("it is a value", () => {
  const [a, b] = [
    Recurrence.of(OSLO, "FREQ=WEEKLY;INTERVAL=1;BYDAY=FR,MO,MO"),
    Recurrence.of(OSLO, { frequency: "weekly", byDay: [1, 5] }),
  ];
  a.take(3);
  expect([a.equals(b), a.hashCode(), a]).toEqual([true, b.hashCode(), b]);
  for (const other of [
    a.excluding(OSLO),
    a.including(OSLO),
    Recurrence.of(OSLO, "FREQ=WEEKLY"),
    Recurrence.of(OSLO.withZone("Europe/Paris"), a.getRule()),
  ]) {
    expect(a.equals(other)).toBe(false);
    expect(other).not.toEqual(a);
  }
  expect([Symbol.iterator in a, Object.isFrozen(a.getRule().byDay)]).toEqual([false, true]);
  expect(
    [...new Proxy(deepFreeze(Recurrence.of(date("2023-05-19"), "FREQ=DAILY;COUNT=2")), {}).occurrences()].length,
  ).toBe(2);
});
