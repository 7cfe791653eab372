import * as k from "kalends";
import {
  AssembledChronology,
  BaseChronology,
  DateTime,
  DateTimeZone,
  defineCalendar,
  GJChronology,
  IllegalArgumentError,
  IslamicChronology,
  ISOChronology,
  LimitChronology,
  LocalDate,
  PersianChronology,
  revive,
} from "kalends";
import { calendarsIn, DAY, pattern, zone } from "../support/samples";

const UTC = DateTimeZone.UTC;
const paris = zone("Europe/Paris");
const dateIn = (calendar, millis) => [
  calendar.year().get(millis),
  calendar.monthOfYear().get(millis),
  calendar.dayOfMonth().get(millis),
];
const islamicPatterns = ["15_BASED", "16_BASED", "INDIAN", "HABASH_AL_HASIB"].map((name) =>
  IslamicChronology.getInstance(UTC, IslamicChronology[`LEAP_YEAR_${name}`]),
);

describe("every day of 3,000 years round-trips, and follows the day before", () => {
  const plain = ["ISO", "Gregorian", "Julian", "GJ", "Buddhist", "Coptic", "Ethiopic", "Persian"].map((name) =>
    k[`${name}Chronology`].getInstanceUTC(),
  );
  test.each([...plain, ...islamicPatterns].map((calendar) => [calendar.id, calendar]))("%s", (_, calendar) => {
    const wrong = [];
    let previous = [0];
    const end = calendar.getDateTimeMillis(3001, 1, 1, 0);
    for (let millis = calendar.getDateTimeMillis(1, 1, 1, 0); millis < end; millis += DAY) {
      const [year, month, day] = dateIn(calendar, millis);
      const isCutover = millis === -12219292800000 && /gj|buddhist/.test(calendar.id);
      const follows =
        day > 1
          ? day === previous[2] + (isCutover ? 11 : 1)
          : month > 1
            ? month === previous[1] + 1
            : year === previous[0] + 1;
      if (!follows || calendar.getDateTimeMillis(year, month, day, 0) !== millis) wrong.push([year, month, day]);
      previous = [year, month, day];
    }
    expect(wrong.slice(0, 5)).toEqual([]);
    expect(previous[0]).toBe(3000);
  });
});

test.each([
  ["persian", PersianChronology],
  ["coptic", k.CopticChronology],
  ["ethiopic", k.EthiopicChronology],
  ["islamic-civil", IslamicChronology],
])("%s agrees with Intl on every day from 1900 to 2100", (calendar, Calendar) => {
  const format = new Intl.DateTimeFormat("en-US", {
    calendar,
    timeZone: "UTC",
    year: "numeric",
    month: "numeric",
    day: "numeric",
  });
  const wrong = [];
  for (let millis = Date.UTC(1900, 0, 1); millis < Date.UTC(2101, 0, 1); millis += DAY) {
    const [month, day, year] = format.format(millis).match(/\d+/g);
    if (`${dateIn(Calendar.getInstanceUTC(), millis)}` !== `${[year, month, day]}`) wrong.push(new Date(millis));
  }
  expect(wrong.slice(0, 5)).toEqual([]);
});

test("the Islamic patterns have their leap years", () => {
  const leapYears = (calendar) =>
    Array.from({ length: 30 }, (_, index) => index + 1).filter((year) =>
      calendar.year().isLeap(calendar.getDateTimeMillis(year, 1, 1, 0)),
    );
  expect(islamicPatterns.map((calendar) => leapYears(calendar).join(" "))).toEqual([
    "2 5 7 10 13 15 18 21 24 26 29",
    "2 5 7 10 13 16 18 21 24 26 29",
    "2 5 8 10 13 16 19 21 24 27 29",
    "2 5 8 11 13 16 19 21 24 27 30",
  ]);
});

test.each(calendarsIn(paris).map((chronology) => [chronology.id, chronology]))(
  "values and formatters work in %s",
  (_, chronology) => {
    const value = new DateTime("2024-03-31T12:34:56.789+02:00").withChronology(chronology);
    const format = pattern("G y MMMM d EEEE HH:mm:ss.SSS").withChronology(chronology);
    expect(format.parseDateTime(format.print(value))).toEqual(value);
    expect(new DateTime(value.toString(), chronology)).toEqual(value);
    expect(DateTime.parse(value.toZonedString())).toEqual(value);
    expect(new Date(value.toJSON()).getTime()).toBe(value.getMillis());
    expect(k.Months.monthsBetween(value.withDayOfMonth(1), value.withDayOfMonth(1).plusMonths(14)).getMonths()).toBe(
      14,
    );
    const partials = [new k.YearMonth(value), new k.MonthDay(value)];
    for (const each of [
      value,
      value.toLocalDate(),
      value.toLocalTime(),
      value.toLocalDateTime(),
      value.dayOfMonth().toInterval(),
      ...partials,
    ]) {
      expect(revive(structuredClone(each)).equals(each)).toBe(true);
    }
    for (const partial of partials) expect(partial.constructor.parse(partial.toJSON())).toEqual(partial);
  },
);

test("a cutover skips days", () => {
  const british = GJChronology.getInstance(UTC, new k.Instant("1752-09-14"));
  expect(`${new LocalDate(1752, 9, 2, british).plusDays(1)}`).toBe("1752-09-14");
  expect(`${new LocalDate(1700, 2, 29, british)}`).toBe("1700-02-29");
  expect(british.getGregorianCutover()).toEqual(new k.Instant("1752-09-14"));
  expect(() => new LocalDate(1752, 9, 5, british)).toThrow("does not exist");
  expect(LocalDate.safeParse("1752-09-05", pattern("yyyy-MM-dd").withChronology(british)).error.reason).toBe(
    "out-of-range",
  );
});

test("limits hold for construction, fields and arithmetic", () => {
  const limited = LimitChronology.getInstance(
    ISOChronology.getInstanceUTC(),
    new DateTime("2000-01-01"),
    new DateTime("2001-01-01"),
  );
  const inside = new DateTime(2000, 12, 31, 23, 59, limited);
  for (const attempt of [
    () => inside.plusMinutes(1),
    () => inside.withYear(1999),
    () => new LocalDate(2001, 1, 1, limited),
    () => new DateTime(0, limited).getYear(),
  ]) {
    expect(attempt).toThrow(/limit of LimitChronology/);
  }
  expect(`${limited.withZone(paris).getLowerLimit()}`).toBe("2000-01-01T00:00:00.000+01:00");
  expect(`${pattern("yyyy-MM-dd").withChronology(limited).parseLocalDate("2000-06-01")}`).toBe("2000-06-01");
  expect(`${new DateTime("2000-06-01T10:00", limited).toLocalTime().plusHours(1)}`).toBe("11:00:00.000");
  expect(() => LimitChronology.getInstance(ISOChronology.getInstanceUTC(), inside, inside)).toThrow(
    IllegalArgumentError,
  );
});

test.each(["Strict", "Lenient"])("a %sChronology around limits that exclude 1970 parses, and keeps them", (name) => {
  const limited = LimitChronology.getInstance(
    ISOChronology.getInstance(paris),
    new DateTime("2000-01-01", paris),
    null,
  );
  const chronology = k[`${name}Chronology`].getInstance(limited);
  const format = pattern("yyyy-MM-dd HH:mm").withChronology(chronology);
  const value = format.parseDateTime("2000-06-01 10:00");
  expect(`${value}`).toBe("2000-06-01T10:00:00.000+02:00");
  expect(new DateTime("2000-06-01T10:00", chronology)).toEqual(value);
  expect(`${value.toLocalTime().withHourOfDay(11)}`).toBe("11:00:00.000");
  expect(`${value.toLocalDate().toLocalDateTime(value.toLocalTime())}`).toBe("2000-06-01T10:00:00.000");
  expect(DateTime.safeParse("1999-06-01 10:00", format).error.reason).toBe("out-of-range");
});

test("a chronology of one's own can parse more than two eras", () => {
  const iso = ISOChronology.getInstanceUTC();
  const [year, centuries] = [iso.year(), iso.centuries()];
  class CenturyAsEra extends k.DateTimeField {
    getType = () => k.DateTimeFieldType.era();
    get = (instant) => Math.floor(year.get(instant) / 100);
    getDurationField = () => centuries;
    getRangeDurationField = () => null;
    roundFloor = (instant) => year.roundFloor(year.set(instant, this.get(instant) * 100));
    setValue = (instant, value) => centuries.add(instant, value - this.get(instant));
    minimumAt = () => 0;
    maximumAt = () => 999;
  }
  class ManyEras extends AssembledChronology {
    assemble(fields) {
      fields.era = new CenturyAsEra();
    }
    withUTC = () => this;
    withZone = () => this;
    toString = () => "ManyEras";
  }
  const format = pattern("G").withChronology(new ManyEras(iso));
  expect(format.parseLocalDate("21").getYear()).toBe(2100);
  expect(format.tryParseLocalDate("1000")).toBeNull();
});

describe("defineCalendar", () => {
  const rules = {
    name: "TenChronology",
    monthsInYear: 10,
    averageDaysInYear: 100,
    firstDayOfYear: (year) => year * 100,
    daysInMonth: () => 10,
  };

  test("gives fields, arithmetic, zones and text", () => {
    const Ten = defineCalendar({ ...rules, id: "ten" });
    const value = new DateTime(3, 10, 10, 12, 0, Ten.getInstance(paris));
    expect(`${value.plusDays(1)}`).toBe("0004-01-01T12:00:00.000+01:00");
    expect(value.getChronology()).toBeInstanceOf(Ten);
    expect(DateTime.parse(value.toZonedString())).toEqual(value);
  });

  test("refuses a taken id, and rules that disagree", () => {
    expect(() => defineCalendar({ ...rules, id: "coptic" })).toThrow("is taken");
    expect(() => defineCalendar({ ...rules, id: "My Calendar" })).toThrow("lower-case");
    expect(() =>
      defineCalendar({ ...rules, id: "eleven", daysInMonth: () => 11 })
        .getInstanceUTC()
        .year(),
    ).toThrow("have 110 days, but the year has 100");
  });
});

test("a user's own chronology works wherever ours do", () => {
  class DaysAsMonths extends AssembledChronology {
    constructor(z) {
      super(ISOChronology.getInstance(z));
    }
    assemble(fields) {
      fields.months = fields.days;
    }
    withUTC = () => new DaysAsMonths(UTC);
    withZone = (z) => new DaysAsMonths(z);
    toString = () => `DaysAsMonths[${this.getZone()}]`;
  }
  const value = new DateTime(2024, 1, 31, 9, 0, new DaysAsMonths(paris));
  expect(`${value.plusMonths(1)} ${value.toLocalDate().plusMonths(2)}`).toBe(
    "2024-02-01T09:00:00.000+01:00 2024-02-02",
  );
  expect(value.toLocalDate().toDateTime(value.toLocalTime(), paris).equals(value)).toBe(true);
  expect(() => value.toZonedString()).toThrow("has no id");

  class Bare extends BaseChronology {}
  expect(new Bare().year().isSupported()).toBe(false);
  expect(() => new Bare().days().add(0, 1)).toThrow(k.UnsupportedOperationError);
});

test("a week rule and a pattern of leap years apply in every zone, to local values and to text", () => {
  const habash = k.IslamicChronology.getInstance(paris, k.IslamicChronology.LEAP_YEAR_HABASH_AL_HASIB);
  const leapDay = new k.DateTime(1440, 12, 30, 12, 0, habash).withZone(k.DateTimeZone.forID("Asia/Tokyo"));
  expect([`${leapDay}`, `${leapDay.toLocalDate()}`].map((text) => text.slice(0, 10))).toEqual([
    "1440-12-30",
    "1440-12-30",
  ]);
  expect(new k.LocalDate("1440-12-30", habash)).toEqual(leapDay.toLocalDate());
  const newYear = new k.LocalDate(2021, 1, 1, k.GregorianChronology.getInstance(paris, 1));
  expect(newYear.toString("xxxx-ww")).toBe("2021-01");
  expect(
    newYear.toLocalDateTime(new k.LocalTime(8, 0, 0, 0, k.GregorianChronology.getInstanceUTC())).getWeekOfWeekyear(),
  ).toBe(1);
});

test("a calendar's rules may use the library", () => {
  const inner = new DateTime(0, "UTC");
  const Shifted = defineCalendar({
    id: "shifted",
    name: "Shifted",
    monthsInYear: 1,
    averageDaysInYear: 100,
    firstDayOfYear: (year) => year * 100 + inner.getHourOfDay(),
    daysInMonth: () => 100,
  });
  expect([new DateTime(2000 * 86_400_000, Shifted.getInstanceUTC()).getYear(), inner.getYear()]).toEqual([20, 1970]);
});
