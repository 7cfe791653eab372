// The options for a program that imports a column: holdsDates, year, toZone and patterns.
import { DateTime, findDates, LocalDate, readDate, readDates, YearMonth } from "kalends";

/** Each row's value with the codes of its assumptions, or the reason for its failure. */
function outcomesOf(texts, options) {
  const { values, failures, assumptions } = readDates(texts, options);
  return values.map((value, row) =>
    value === null
      ? failures.find((failure) => failure.row === row).error.reason
      : [value, ...assumptions.filter(({ rows }) => rows.includes(row)).map(({ code }) => code)].join(" "),
  );
}

describe("holdsDates", () => {
  const DATES = ["19/02/2031", "20/02/2031", "21/02/2031"];
  const holdsDates = true;

  test.each([
    ["14/03/22", "2022-03-14 order century"],
    ["98/03/14", "1998-03-14 century"],
    ["01/02/22", "ambiguous"],
    ["25122021", "2021-12-25 shape"],
    ["17;08;98", "1998-08-17 shape century"],
    ["#2022-08-17#", "2022-08-17 shape"],
    ["0930", "09:30:00.000 shape"],
    ["15 March 1000", "1000-03-15 time"],
    ["15 March 0959", "mismatch"],
    ["17 août 2022", "2022-08-17"],
    ["17-Aug", "ambiguous"],
    ...["45123", "41315", "1,19/02/2031", "12:05.3", "1660722310"].map((text) => [text, "mismatch"]),
  ])("%s alone is %s", (text, outcome) => {
    expect(outcomesOf([text], { holdsDates })).toEqual([outcome]);
    const { value, error } = readDate(text, { holdsDates });
    expect(`${value ?? error.reason}`).toBe(outcome.split(" ")[0]);
  });

  test.each(["45123", "41123", "1,19/02/2031", "12:05.3", "12:05", "2031", "12.50"])(
    "%s is no date among dates",
    (text) => {
      for (const order of [undefined, "DMY"])
        expect(readDates([...DATES, text], { holdsDates, order }).values[3]).toBeNull();
    },
  );

  test("a short weak shape needs more than half of the column", () => {
    expect(outcomesOf(["202208", DATES[0]], { holdsDates })[0]).toBe("mismatch");
    expect(outcomesOf(["202208", "202209", DATES[0]], { holdsDates })[0]).toMatch(/^2022-08 shape/);
    expect(outcomesOf(["70898", "170898"], { holdsDates, order: "DMY" })).toEqual([
      "1998-08-07 century",
      "1998-08-17 century",
    ]);
  });

  test("other things in the column are a doubt, but seasons stay refused", () => {
    expect(outcomesOf(["20220817", "A-17", "B-4"], { holdsDates })[0]).toBe("2022-08-17 shape");
    expect(outcomesOf(["2009-10", "2010-11"], { holdsDates })).toEqual(["mismatch", "mismatch"]);
  });

  test("the zone and the locale count as without it", () => {
    expect(`${readDate("19/02/24 10:00 CST", { holdsDates, zone: "Asia/Shanghai" }).value}`).toBe(
      "2024-02-19T10:00:00.000+08:00",
    );
    expect(`${readDate("14/03/65", { holdsDates, locale: "th" }).value}`).toBe("2022-03-14");
  });
});

test("year gives the year of dates that have none", () => {
  const texts = ["Wed 17 August", "Thu 17 August", "Feb 29 10:00", "Mar 7 04:02:16", "1 May 1999"];
  expect(outcomesOf(texts, { year: 2022 })).toEqual([
    "2022-08-17",
    "conflict",
    "out-of-range",
    "2022-03-07T04:02:16.000",
    "1999-05-01",
  ]);
  expect(outcomesOf(["17 Aug"], { year: 2022, as: LocalDate })).toEqual(["2022-08-17"]);
  expect(outcomesOf(["17-Aug"], { year: 2022, holdsDates: true })).toEqual(["2022-08-17 order"]);
  expect(outcomesOf(["17 Aug"], { year: 2022, notAfter: new LocalDate(2030, 1, 1), locale: "th" })).toEqual([
    "2022-08-17",
  ]);
  expect(outcomesOf(["15 Nisan", "1 Tishri"], { year: 2024, locale: "en-u-ca-hebrew" })).toEqual([
    "2024-04-23",
    "2024-10-03",
  ]);
  const { matches } = findDates("from 28 Dec - 2 Jan 2024, and Mar 7 04:02:16", { year: 2020 });
  expect(matches.map(({ value }) => `${value}`)).toEqual(["2023-12-28", "2024-01-02", "2020-03-07T04:02:16.000"]);
});

test("toZone moves a value before it is cut to its type", () => {
  const texts = ["2024-02-20T03:30:00Z", "2024-02-20 03:00", "2024-02-20"];
  const options = { zone: "Asia/Tokyo", toZone: "America/New_York" };
  expect(outcomesOf(texts, { ...options, as: LocalDate })).toEqual(["2024-02-19", "2024-02-19 zone", "2024-02-20"]);
  expect(outcomesOf(texts, { ...options, as: DateTime })[2]).toBe("2024-02-19T10:00:00.000-05:00 zone time");
  expect(readDate(texts[1], { toZone: "UTC", as: LocalDate }).error.settledBy).toEqual(["zone"]);
});

describe("patterns", () => {
  const notAfter = new LocalDate(2030, 1, 1);
  test.each([
    ["y/MM/dd", "113/02/29", { locale: "zh-TW-u-ca-roc" }, "2024-02-29"],
    ["y/MM/dd", "2023/03/14", { locale: "zh-TW-u-ca-roc" }, "2023-03-14"],
    ["yyyy/MM/dd", "1402/02/31", { locale: "fa" }, "2023-05-21"],
    ["yyyy/MM/dd", "1402/12/30", { locale: "fa" }, "mismatch"],
    ["dd/MM/yy", "14/03/65", { locale: "th" }, "2022-03-14 century"],
    ["dd/MM/yy", "01/01/30", { notAfter }, "2030-01-01"],
    ["dd/MM/yy", "02/01/30", { notAfter }, "1930-01-02"],
    ["dd/MM/yyyy", "02/01/2030", { notAfter }, "out-of-range"],
    ["dd/MM/yyyy", "02/01/2030", { as: YearMonth }, "2030-01"],
    ["EEE d MMM", "Wed 17 Aug", {}, "--08-17"],
    ["EEE d MMM", "Wed 17 Aug", { notAfter }, "2022-08-17"],
    ["EEE d MMM", "Thu 17 Aug", { year: 2022 }, "conflict"],
    ["d. MMMM yyyy", "3. Oktober 2021", { locale: "de" }, "2021-10-03"],
    ["yyyy-MM-dd HH:mm z", "2024-02-19 10:00 CST", { zone: "Asia/Shanghai" }, "2024-02-19T10:00:00.000+08:00"],
    ["yyyy-MM-dd HH:mm ZZZ", "2023-11-05 01:30 America/New_York", {}, "2023-11-05T01:30:00.000-04:00 overlap"],
    [
      "yyyy-MM-dd HH:mm ZZZ",
      "2023-11-05 01:30 America/New_York",
      { disambiguation: "later" },
      "2023-11-05T01:30:00.000-05:00",
    ],
    ["yyyy-MM-dd HH:mmZZ", "2024-02-19 23:30-05:00", { as: LocalDate, zone: "UTC" }, "2024-02-20"],
    ["yyyy-'Q'Q", "2024-Q2", {}, "2024-04-01/2024-07-01"],
    ["xxxx-'W'ww", "2024-W05", {}, "2024-01-29/2024-02-05"],
    ["HH:mm", "09:26", {}, "09:26:00.000"],
    ["dd HH:mm", "14 09:26", {}, "mismatch"],
    ["dd/MM/yyyy", "2024-02-19", {}, "mismatch"],
    ["dd/MM/yyyy", null, {}, "empty"],
  ])("%s reads %s with %j as %s", (pattern, text, options, outcome) => {
    expect(outcomesOf([text], { ...options, patterns: [pattern] })).toEqual([outcome]);
    const { value, error } = readDate(text, { ...options, patterns: [pattern] });
    expect(`${value ?? error.reason}`).toBe(outcome.split(" ")[0]);
  });

  test("order chooses where two disagree, and no row speaks for another", () => {
    const [texts, patterns] = [
      ["03/04/2015", "12/25/2015", "12/26/2015"],
      ["dd/MM/yyyy", "MM/dd/yyyy"],
    ];
    expect(readDates(texts, { patterns }).failures[0].error).toMatchObject({
      settledBy: ["order"],
      orders: ["DMY", "MDY"],
    });
    const result = readDates(texts, { patterns, order: "DMY" });
    expect([result.values.join(), result.patterns]).toEqual([
      "2015-04-03,2015-12-25,2015-12-26",
      [patterns[1], patterns[0]],
    ]);
  });
});

test("an error has its cause and its remedies as data", () => {
  expect(readDate("August 17th", { as: LocalDate }).error).toMatchObject({
    problem: "the text has no year",
    settledBy: ["notAfter", "year"],
    orders: [],
  });
  expect(readDate("soon").error).toMatchObject({ problem: "no known shape of a date fits", settledBy: [] });
  expect(readDate("14/03/22", { holdsDates: true }).assumptions[0].orders).toEqual(["DMY", "YMD"]);
});

test.each([
  [{ holdsDates: "yes" }, "true or false"],
  [{ year: 2022.5 }, "2022.5"],
  [{ patterns: [] }, "at least one pattern"],
  [{ patterns: "yyyy" }, "a list"],
  [{ patterns: ["yyyy-bb"] }, "Illegal pattern component"],
  [{ toZone: "UTC" }, 'needs the option "as"'],
])("%j is refused", (options, message) => {
  expect(() => readDates([], options)).toThrow(message);
});

test("findDates takes no option that is for cells", () => {
  expect(() => findDates("", { holdsDates: true })).toThrow("holdsDates");
  expect(() => findDates("", { patterns: ["yyyy"] })).toThrow("patterns");
});
