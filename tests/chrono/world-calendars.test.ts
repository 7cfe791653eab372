import fc from "fast-check";
import * as k from "kalends";
import { CHINESE } from "../../src/chrono/calendars/chinese-chronology";
import { inNewProcess } from "../support/node";
import {
  DAY,
  deepFreeze,
  LOCALES,
  pattern,
  TOY_RULES,
  WORLD_CALENDARS,
  worldCalendarsIn,
  zones,
} from "../support/samples";

const [hebrew, ummAlQura, chinese, , japanese, minguo, , toy] = worldCalendarsIn("UTC");
const calendars = fc.constantFrom(...worldCalendarsIn("UTC"));
const dates = fc
  .tuple(fc.noBias(fc.integer({ min: -25_000, max: 47_000 })), calendars)
  .map(([day, calendar]) => new k.LocalDate(day * DAY, calendar));
const on = (text, calendar) => k.LocalDate.parse(text).withChronology(calendar);

describe("text gives its value back", () => {
  test("through patterns with names", () => {
    const patterns = fc.constantFrom("d MMMM y", "EEE, MMM d, Y G", "y-MM-dd", "GY年M月d日", "y D");
    fc.assert(
      fc.property(dates, patterns, fc.constantFrom(...LOCALES), (date, source, locale) => {
        const format = pattern(source).withLocale(locale).withChronology(date.getChronology());
        const { value, error } = k.LocalDate.safeParse(format.print(date), format);
        // A few languages have one abbreviation for two months or two eras.
        if (error?.reason !== "ambiguous" || locale === "en-US") expect(value ?? error.message).toEqual(date);
      }),
      { numRuns: 1500 },
    );
  });

  test("as it is stored", () => {
    fc.assert(
      fc.property(dates, zones, (date, z) => {
        const [time, month, day] = [date.toDateTimeAtStartOfDay(z), new k.YearMonth(date), new k.MonthDay(date)];
        expect(k.DateTime.parse(time.toZonedString())).toEqual(time);
        expect([k.YearMonth.parse(month.toJSON()), k.MonthDay.parse(day.toJSON())]).toEqual([month, day]);
        for (const value of [date, month, day])
          expect(new value.constructor(`${value}`, date.getChronology())).toEqual(value);
        for (const value of [date, time, month, day])
          expect(k.revive(JSON.parse(JSON.stringify(structuredClone(value))))).toEqual(value);
      }),
    );
  });
});

test("partials count as dates do, and a period leads to its end", () => {
  fc.assert(
    fc.property(dates, fc.integer({ min: -30, max: 30 }), (date, amount) => {
      fc.pre(date.toJSON() > "1935" && date.toJSON() < "2065");
      const month = new k.YearMonth(date);
      for (const amounts of [{ years: amount }, { months: amount }, { years: amount, months: 1 }])
        expect(month.plus(amounts)).toEqual(new k.YearMonth(date.plus(amounts)));
      expect(month.withYear(date.getYear() + amount)).toEqual(month.plusYears(amount));
      expect(new k.MonthDay(date).toLocalDate(date.getYear())).toEqual(date);
      expect(date.withDayOfYear(1).withFields(new k.MonthDay(date))).toEqual(date);
      expect(date.withDayOfYear(1).withMonthCode(date.getMonthCode())).toEqual(date.startOf("month"));
      const end = date.plusDays(amount * 333);
      expect(date.plus(new k.Period(date, end))).toEqual(end);
      expect(month.monthOfYear().getMaximumValue()).toBe(date.endOf("year").getMonthOfYear());
    }),
    { numRuns: 1000 },
  );
});

describe("a MonthDay goes by the code", () => {
  const purimKatan = new k.MonthDay(new k.LocalDate(5784, 6, 14, hebrew));

  test("in any year", () => {
    const passover = new k.MonthDay(7, 15, hebrew);
    expect([5784, 5785].map((year) => passover.toLocalDate(year).toJSON())).toEqual(["2024-04-23", "2025-04-13"]);
    expect(new k.MonthDay(on("2024-04-23", hebrew))).toEqual(passover);
    expect([purimKatan.toLocalDate(5785).getMonthCode(), `${purimKatan}`, purimKatan.toString("d MMMM", "en")]).toEqual(
      ["M06", "--05L-14", "14 Adar I"],
    );
    expect(k.MonthDay.parse("14 Adar I", pattern("d MMMM").withChronology(hebrew))).toEqual(purimKatan);
    expect(k.MonthDay.parse("30/08", pattern("dd/MM").withChronology(ummAlQura)).getDayOfMonth()).toBe(30);
  });

  test("in order and in sums", () => {
    const shevat = new k.MonthDay(5, 14, hebrew);
    expect([
      shevat.equals(purimKatan),
      shevat.withDayOfMonth(30).isBefore(purimKatan),
      shevat.withMonthCode("M05L"),
    ]).toEqual([false, true, purimKatan]);
    const sums = [{ days: 16 }, { days: 17 }, { days: -14 }, { months: 1 }, { months: -1 }].map((amounts) =>
      purimKatan.plus(amounts),
    );
    expect(sums.join(" ")).toBe("--05L-30 --06-01 --05-30 --06-14 --05-14");
    expect(`${purimKatan.monthOfYear().addToCopy(-1)}`).toBe("--05-14");
    expect(k.Days.daysBetween(shevat, purimKatan).getDays()).toBe(30);
    expect(new k.MonthDay(1, 31).withMonthCode("M02").toString()).toBe("--02-29");
  });

  test("and no other exists", () => {
    for (const make of [
      () => new k.MonthDay(13, 1, hebrew),
      () => new k.MonthDay(6, 30, hebrew),
      () => purimKatan.withMonthCode("M06L"),
      () => purimKatan.withChronologyRetainFields(null),
    ])
      expect(make).toThrow(k.IllegalArgumentError);
  });
});

test("a month's name goes by its code, also in properties and in wrapped calendars", () => {
  for (const calendar of [hebrew.withZone("Asia/Jerusalem"), k.StrictChronology.getInstance(hebrew)]) {
    const time = new k.DateTime(5784, 8, 15, 0, 0, calendar);
    expect([
      time.monthOfYear().getAsText("en"),
      time.getMonthCode(),
      time.withMonthCode("M05L").monthOfYear().isLeap(),
    ]).toEqual(["Nisan", "M07", true]);
    expect(time.monthOfYear().setCopy("Adar II", "en").getMonthOfYear()).toBe(7);
    expect(() => time.plusYears(1).monthOfYear().setCopy("Adar I", "en")).toThrow("has no such month");
  }
  expect(new k.YearMonth(5784, 1, hebrew).monthOfYear().setCopy("Nisan", "en")).toEqual(
    new k.YearMonth(5784, 1, hebrew).withMonthCode("M07"),
  );
  const format = pattern("d MMMM y").withChronology(hebrew);
  expect(["1 Adar 5784", "1 Adar I 5785", "1 Adar II 5785"].map((text) => format.tryParseLocalDate(text))).toEqual([
    null,
    null,
    null,
  ]);
  const mutable = new k.MutableDateTime(5784, 1, 1, 0, 0, 0, 0, hebrew);
  mutable.setMonthCode("M06");
  expect([
    mutable.getMonthOfYear(),
    on("2023-09-16", hebrew).toLocalDateTime(new k.LocalTime(0, hebrew)).withMonthCode("M06").getMonthCode(),
  ]).toEqual([7, "M06"]);
});

test("java.time's letters and two-digit years follow the calendar too", () => {
  const [standalone, short] = [
    k.DateTimeFormatter.ofPattern("d LLLL uuuu", "en"),
    k.DateTimeFormatter.ofPattern("Gyy.MM.dd", "ja"),
  ];
  const [nisan, reiwa] = [on("2024-04-23", hebrew), on("2023-06-01", japanese)];
  expect([standalone.print(nisan), standalone.withChronology(hebrew).parseLocalDate("15 Nisan 5784")]).toEqual([
    "15 Nisan 5784",
    nisan,
  ]);
  expect(new k.MonthDay(on("2024-02-23", hebrew)).toString(k.DateTimeFormatter.ofPattern("d LLLL", "en"))).toBe(
    "14 Adar I",
  );
  for (const format of [short, pattern("GYY.MM.dd").withLocale("ja")])
    expect([format.print(reiwa), format.withChronology(japanese).parseLocalDate("令和05.06.01")]).toEqual([
      "令和05.06.01",
      reiwa,
    ]);
  expect(on("2019-06-01", japanese).yearOfEra().toInterval().toPeriod().toString()).toBe("P8M");
});

test("eras begin on their days", () => {
  const eras = ["1872-12-31", "1873-01-01", "1926-12-24", "1926-12-25", "2019-04-30", "2019-05-01"];
  expect(eras.map((text) => on(text, japanese).toString("G Y", "ja"))).toEqual([
    "西暦 1872",
    "明治 6",
    "大正 15",
    "昭和 1",
    "平成 31",
    "令和 1",
  ]);
  expect(on("1911-12-31", minguo).toString("y Y G", "zh-TW")).toBe("0 1 民國前");
  expect(on("1980-06-01", japanese).withYearOfEra(64).toJSON()).toBe("1989-01-07");
  expect(new k.YearMonth(2019, 6, japanese).toString(k.DateTimeFormatter.ofPattern("G y", "en"))).toBe("Reiwa 1");
  const parse = (text, source) => k.LocalDate.safeParse(text, pattern(source).withChronology(japanese)).error?.reason;
  expect([parse("Heisei 31-05-01", "G Y-MM-dd"), parse("5-05-19", "Y-MM-dd")]).toEqual(["conflict", "ambiguous"]);
  expect(
    k.DateTimeFormat.forPatterns(["GY年M月d日", "G Y-M-d"])
      .withLocale("ja")
      .withChronology(japanese)
      .parseLocalDate("令和元年5月9日")
      .toJSON(),
  ).toBe("2019-05-09");
});

test.each([
  [chinese, "1900-01-01", "2101-01-28"],
  [ummAlQura, "1882-11-12", "2174-11-25"],
  [toy, "1815-12-22", "2206-04-28"],
])("%s ends where it says", (calendar, first, last) => {
  for (const [text, step] of [
    [first, -1],
    [last, 1],
  ]) {
    const edge = on(text, calendar);
    expect(new k.LocalDate(edge.getYear(), edge.getMonthOfYear(), edge.getDayOfMonth(), calendar)).toEqual(edge);
    expect(pattern("y-M-d").withChronology(calendar).parseLocalDate(edge.toString("y-M-d"))).toEqual(edge);
    const beyond = [
      () => edge.plusDays(step),
      () => edge.plusMonths(step),
      () => edge.plusYears(500 * step),
      () => edge.toDateTimeAtStartOfDay("UTC").plusHours(24 * step),
      () => k.LocalDate.parse(text).plusDays(step).withChronology(calendar),
    ];
    for (const action of beyond) expect(action).toThrow(`${first} to ${last}`);
  }
});

test("toLocaleString shows the getters' day and month, whatever the host reckons", () => {
  for (let date = on("1900-02-01", chinese); date.getYear() < 2100; date = date.plusMonths(1)) {
    const end = date.minusDays(1);
    if (date.getYear() % 10 > 0 && ![1987, 2012, 2018, 2027].includes(date.getYear())) continue;
    const numbers = (text) => text.match(/\d+/g).map(Number);
    expect(numbers(end.toLocaleString("en"))).toEqual([
      Number(end.getMonthCode().slice(1, 3)),
      end.getDayOfMonth(),
      end.getYear(),
    ]);
  }
  const newYear = on("2027-02-06", chinese);
  expect(k.DateRange.closed(newYear.minusDays(1), newYear).toLocaleString("en")).toMatch(/12\/29\/2026.*1\/1\/2027/);
  expect(
    newYear.toDateTimeAtStartOfDay("Asia/Shanghai").toLocaleString("en", { weekday: "long", day: "numeric" }),
  ).toMatch(/^1 Saturday|^Saturday 1$/);
  expect([on("1500-03-01", japanese).toLocaleString("en"), on("1500-03-01", minguo).toLocaleString("en")]).toEqual([
    "3/1/1500",
    expect.stringMatching(/^3\/1\/412 /),
  ]);
});

test("a host that numbers the Chinese days gets their names", () => {
  const names = Array.from({ length: 30 }, (_, day) =>
    new k.LocalDate(2024, 2, day + 1, chinese).toLocaleString("zh", { dateStyle: "medium" }),
  );
  expect(names.map((_, day) => CHINESE.respelt(`2024年二月${day + 1}`, "zh", { dateStyle: "medium" }))).toEqual(names);
});

test("a frozen calendar still works", () => {
  const calendar = deepFreeze(k.defineCalendar({ ...TOY_RULES, id: "frozentoy" }).getInstanceUTC());
  expect(new k.LocalDate(101, 3, 1, calendar).plusMonths(900).toString("MMMM G", "en")).toMatch(/^[A-Z]\w+ New$/);
});

test.each([
  [{ monthCodesOf: () => ["M01", "M02", "M04", "M03"] }, "in order"],
  [{ monthCodesOf: () => ["M01", "M02", "M03", "M03L"] }, "it needs M01 to M04"],
  [
    { supportedDates: { first: { year: 9, month: 1, day: 1 }, last: { year: 8, month: 1, day: 1 } } },
    "supportedDates must be in order",
  ],
  [{ eraList: [{ name: "A" }, { name: "B" }] }, "in eraList"],
  [{ eraList: [{ name: "A" }, { name: "B", start: { year: 20, month: 1, day: 91 } }] }, "day cannot be 91"],
])("defineCalendar refuses %j", (changes, message) => {
  const id = `bad${message.replace(/\W/g, "").toLowerCase()}`;
  expect(() => k.defineCalendar({ ...TOY_RULES, id, ...changes }).getInstanceUTC()).toThrow(message);
});

test("a program keeps an id of its own that a later calendar has too", () => {
  const outcome = inNewProcess(({ defineCalendar, LocalDate }) => {
    defineCalendar({
      id: "indian",
      name: "Mine",
      monthsInYear: 1,
      averageDaysInYear: 100,
      firstDayOfYear: (year) => year * 100,
      daysInMonth: () => 100,
    });
    const date = LocalDate.parse("2024-03-20[u-ca=indian]");
    return [`${date.getChronology()}`, date.toLocaleString("en")];
  });
  expect(outcome).toEqual(["Mine[UTC]", "3/20/2024"]);
});

describe("readDate", () => {
  test.each([
    ["平成31年4月30日 14:30", "2019-04-30T14:30:00.000"],
    ["中華民國 112 年 5 月 19 日", "2023-05-19"],
    ["民国112年5月19日", "2023-05-19"],
    ["民國前1年10月10日", "1911-10-10"],
    ["May 19, 5 Reiwa", "2023-05-19"],
    ["112年5月19日", undefined],
    ["令和0年5月19日", undefined],
  ])("takes %s without options for %s", (text, expected) => expect(k.readDate(text).value?.toString()).toBe(expected));

  test("tells a Chinese date from a Gregorian one by its layout", () => {
    const outcome = (text) => {
      const { value, error, assumptions } = k.readDate(text, { locale: "zh-u-ca-chinese" });
      return error?.reason ?? [value, ...assumptions.map(({ code }) => code)].join(" ");
    };
    expect(
      ["2027丁未年正月初一", "2023/闰2/11", "2024/闰2/11", "2027甲子年正月初一", "2023-02-11"].map(outcome),
    ).toEqual(["2027-02-06", "2023-04-01", "out-of-range", "conflict", "2023-02-11 calendar"]);
  });

  test("keeps an ISO stamp Gregorian where the Chinese layout looks like one", () => {
    expect(k.readDate("2024-03-20T10:00Z", { locale: "he-u-ca-chinese" }).value.toString()).toBe(
      "2024-03-20T10:00:00.000Z",
    );
  });

  test.each([...Object.keys(WORLD_CALENDARS), "islamic-tbla", "ethioaa"])("reads Intl's text in %s", (key) => {
    const outcomes = ["en-US", "de", "ru", "he", "ar", "ja", "ko", "zh-CN", "zh-TW", "hi"].flatMap((locale) =>
      ["short", "medium", "long", "full"].flatMap((dateStyle) =>
        ["2023-04-01", "2024-03-20", "2019-05-09", "2027-02-06"].map((day) => {
          const text = k.LocalDate.parse(`${day}[u-ca=${key}]`).toLocaleString(locale, { dateStyle });
          const { value } = k.readDate(text, {
            locale: `${locale}-u-ca-${key}`,
            notAfter: new k.LocalDate(2030, 1, 1),
          });
          return [text, `${value}`, day];
        }),
      ),
    );
    expect(outcomes.filter(([, value, day]) => value !== day)).toEqual([]);
  });
});
