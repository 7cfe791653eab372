import assert from "node:assert";
import { inspect } from "node:util";
import * as k from "kalends";
import {
  DateTime,
  Duration,
  IllegalArgumentError,
  Instant,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  Period,
  revive,
  YearMonth,
} from "kalends";
import isEqual from "lodash/isEqual";
import { Temporal } from "@js-temporal/polyfill";
import { computed, reactive } from "vue";
import { deepFreeze, pattern, valuePairs, zone } from "../../support/samples";

const paris = zone("Europe/Paris");
const values = () => valuePairs().flat();
const passes = (check) => {
  try {
    check();
    return true;
  } catch {
    return false;
  }
};

/** Calls every method that needs no argument and changes nothing, and gives the answers as text. */
function exercise(value) {
  const names = new Set();
  for (let type = value; (type = Object.getPrototypeOf(type)) !== Object.prototype;)
    for (const name of Object.getOwnPropertyNames(type)) names.add(name);
  return [...names]
    .filter(
      (name) =>
        /^(get|to(?!Temporal)|hashCode|size|negated|year$)/.test(name) &&
        value[name].length === 0 &&
        !/Today|Current/.test(name),
    )
    .map((name) => {
      try {
        return `${value[name]()}`;
      } catch (error) {
        if (error.name === "TypeError") throw error;
        return error.message;
      }
    });
}

test("deep equality tells values apart exactly as equals does", () => {
  const used = values();
  used.forEach(exercise);
  for (const a of used) {
    for (const b of values()) {
      const verdicts = [
        passes(() => expect(a).toEqual(b)),
        passes(() => expect(a).toStrictEqual(b)),
        passes(() => assert.deepStrictEqual(a, b)),
        isEqual(a, b),
      ];
      expect([`${a} ${b}`, ...verdicts]).toEqual([`${a} ${b}`, ...verdicts.map(() => a.equals(b))]);
      if (a.equals(b)) expect(a.hashCode()).toBe(b.hashCode());
    }
  }
});

test("what equals ignores, deep equality and hashCode ignore too", () => {
  const rounding = new k.MutableDateTime(0);
  rounding.setRounding(k.ISOChronology.getInstanceUTC().year());
  expect(rounding).toStrictEqual(new k.MutableDateTime(0));
  expect(new Period(k.PeriodType.standard().withWeeksRemoved())).toStrictEqual(
    new Period(k.PeriodType.yearMonthDayTime()),
  );
  for (const [a, b] of [
    [new Instant(5), new DateTime(5)],
    [k.Days.ONE, new Period(k.Days.ONE)],
    [new LocalDate(2024, 1, 2), new k.Partial(new LocalDate(2024, 1, 2))],
  ]) {
    expect([a.equals(b), b.equals(a), a.hashCode()]).toEqual([true, true, b.hashCode()]);
  }
});

test("values work deep-frozen", () => {
  const fresh = deepFreeze(new DateTime(0, k.EthiopicChronology.getInstance(zone("Africa/Nairobi"))));
  expect(fresh.plusYears(1).toString("y-M-d H")).toBe("1963-4-23 3");
  expect(values().map(deepFreeze).map(exercise)).toEqual(values().map(exercise));
  expect(`${deepFreeze(k.DateTimeFormat.forPatterns(["d MMM yyyy", "yyyy"])).parseLocalDate("1 May 2020")}`).toBe(
    "2020-05-01",
  );
});

test("values work inside Vue's reactive", () => {
  expect(reactive(values()).map(exercise)).toEqual(values().map(exercise));
  const state = reactive({
    due: new DateTime(0, paris),
    clock: new k.MutableDateTime(0, paris),
    day: new LocalDate(2024, 1, 1),
  });
  const year = computed(() => state.clock.getYear());
  expect(year.value).toBe(1970);
  state.clock.addYears(1);
  expect(year.value).toBe(1971);
  expect(revive(structuredClone(state.due.plusDays(1)))).toEqual(new DateTime(86_400_000, paris));
  expect(k.Days.daysBetween(state.day, state.day.plusMonths(1)).getDays()).toBe(31);
});

test("values work under fake timers", () => {
  const realDate = new Date(5);
  jest.useFakeTimers({ now: Date.UTC(2030, 6, 1) });
  try {
    expect(`${LocalDate.now()}`).toBe("2030-07-01");
    jest.advanceTimersByTime(1500);
    expect(Instant.now()).toEqual(new Instant(new Date()));
    expect(new DateTime(realDate, zone("Europe/Madrid")).minus(5).toString("MMMM G a ZZ z", "is")).toBe(
      "janúar e.Kr. f.h. +01:00 GMT+1",
    );
    expect(pattern("yy").parseLocalDate("49").getYear()).toBe(2049);
  } finally {
    jest.useRealTimers();
  }
});

test("toJSON gives text that the type's own parse reads", () => {
  for (const value of values().filter((each) => each.constructor.parse)) {
    const text = JSON.parse(JSON.stringify(value));
    // It has no parseWithOffset, so it reads the same instants into the default zone.
    const expected = value instanceof k.MutableInterval ? value.toInterval().withChronology(null) : value;
    expect((value.constructor.parseWithOffset ?? value.constructor.parse)(text).toJSON()).toBe(expected.toJSON());
  }
  expect(new Date(new LocalDate(-44, 3, 15).toJSON()).getUTCFullYear()).toBe(-44);
});

test("revive gives back an equal value of the same class", () => {
  for (const value of values()) expect(revive(structuredClone(value))).toStrictEqual(value);
});

test.each([
  null,
  5,
  "2024-01-01",
  [],
  new Date(0),
  { millis: 0 },
  { epochMillis: "0" },
  { epochMillis: 0, extra: 1 },
  { epochMillis: 0, mutable: true },
  { millis: 0.5, chronology: { id: "iso8601@UTC" } },
  { millis: 0, chronology: { id: "klingon@UTC" } },
  { millis: 0, chronology: { id: "iso8601-x@UTC" } },
  { millis: 0, chronology: { id: "iso8601@Mars/Olympus" } },
  { epochDay: 0, chronology: { id: "iso8601@Europe/Paris" } },
  { timeMillis: 86_400_000, chronology: { id: "iso8601@UTC" } },
  { kind: "MonthDay", values: [2, 30], chronology: { id: "iso8601@UTC" } },
  { type: { id: "yd" }, values: [1] },
  { unit: "constructor", amount: 1 },
  { startMillis: 1, endMillis: 0, chronology: { id: "iso8601@UTC" } },
])("revive refuses %j", (clone) => expect(() => revive(clone)).toThrow(IllegalArgumentError));

test("< and > order what has an order, and throw for periods", () => {
  const ordered = [
    [new DateTime(9, zone("Asia/Tokyo")), new DateTime(10, zone("America/Lima"))],
    [new Instant(-2), new Instant(-1)],
    [new LocalDate(9999, 1, 1), new LocalDate(10000, 1, 1)],
    [new LocalTime(9, 0), new LocalTime(10, 0)],
    [new LocalDateTime(-2, 1, 1, 0, 0), new LocalDateTime(-1, 1, 1, 0, 0)],
    [new YearMonth(-2, 12), new YearMonth(-1, 1)],
    [new MonthDay(1, 31), new MonthDay(2, 1)],
    [Duration.standardSeconds(9), Duration.standardSeconds(10)],
  ];
  for (const [a, b] of ordered) {
    expect([a < b, a > b, b >= a]).toEqual([true, false, true]);
    expect([b, a].sort(a.constructor.compare)).toEqual([a, b]);
  }
  expect([k.Days.TWO, k.Days.ONE].sort(k.Days.compare)).toEqual([k.Days.ONE, k.Days.TWO]);
  for (const period of [Period.days(1), k.Days.ONE])
    expect(() => period < k.Hours.ONE).toThrow(k.UnsupportedOperationError);
});

test("templates give toString, and the console one line", () => {
  for (const value of values()) {
    expect([`${value}`, "" + value]).toEqual([value.toString(), value.toString()]);
    expect(inspect(value)).toMatch(new RegExp(`^${value.constructor.name} \\S.*$`));
  }
  expect(inspect({ at: new DateTime(0, paris) })).toBe("{ at: DateTime 1970-01-01T01:00:00.000+01:00[Europe/Paris] }");
});

describe("Temporal", () => {
  test.each([
    [new Instant(-1), "Instant", "1969-12-31T23:59:59.999Z"],
    [new DateTime(0, paris), "ZonedDateTime", "1970-01-01T01:00:00+01:00[Europe/Paris]"],
    [new DateTime(-3e12, paris), "ZonedDateTime", "1874-12-07T18:49:21+00:09[Europe/Paris]"],
    [
      new DateTime(0, k.CopticChronology.getInstanceUTC()),
      "ZonedDateTime",
      "1970-01-01T00:00:00+00:00[UTC][u-ca=coptic]",
    ],
    [new LocalDate(-44, 3, 15), "PlainDate", "-000044-03-15"],
    [new LocalTime(1, 2, 3, 4), "PlainTime", "01:02:03.004"],
    [new LocalDateTime(2024, 2, 29, 1, 2), "PlainDateTime", "2024-02-29T01:02:00"],
    [new YearMonth(2024, 2), "PlainYearMonth", "2024-02"],
    [new MonthDay(2, 29), "PlainMonthDay", "02-29"],
    [new Period(-1, 0, -2, 0, 0, 0, 0, -1500), "Duration", "-P1Y2WT1.5S"],
    [Duration.standardMinutes(-90), "Duration", "-PT1H30M"],
  ])("%s goes there and back", (value, name, text) => {
    const temporal = value.toTemporal(Temporal);
    expect(temporal).toBeInstanceOf(Temporal[name]);
    expect(temporal.toString()).toBe(text);
    expect(new value.constructor(temporal)).toEqual(value);
  });

  test("what does not match is refused", () => {
    expect(() => new DateTime(Temporal.PlainDate.from("2024-01-01"))).toThrow(IllegalArgumentError);
    expect(() => new Duration(Temporal.Duration.from("P1M"))).toThrow("no exact length");
    expect(() => Period.days(1).minusHours(1).toTemporal(Temporal)).toThrow("both signs");
    expect(() => new Instant(0).toTemporal({})).toThrow("no Temporal.Instant");
  });
});

test("toLocaleString goes through Intl", () => {
  const options = { dateStyle: "long", timeStyle: "long" };
  expect(new DateTime(0, paris).toLocaleString("de", options)).toBe("1. Januar 1970 um 01:00:00 MEZ");
  expect(new DateTime(0, zone("+05:30")).toLocaleString("de", options)).toBe("1. Januar 1970 um 05:30:00 +05:30");
  expect(new LocalDate(2024, 2, 29).toLocaleString(new Intl.Locale("en-GB"))).toBe("29/02/2024");
  expect(new LocalTime(13, 5).toLocaleString("de", { timeStyle: "short" })).toBe("13:05");
  expect(new MonthDay(2, 29).toLocaleString("en-GB")).toBe("29 February");
  expect(Duration.standardMinutes(90).toLocaleString("de")).toBe("1 Stunde und 30 Minuten");
  expect(() => new Instant(0).toLocaleString("en_US")).toThrow(IllegalArgumentError);
});
