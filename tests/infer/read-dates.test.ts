import { DateTimeFormat, LocalDate, readDates } from "kalends";
import { columns } from "../support/date-texts.cjs";

const valuesOf = (texts, options) => readDates(texts, options).values.map(String);
const series = (count, dateOf, pattern) => Array.from({ length: count }, (_, n) => dateOf(n).toString(pattern));

test("of generated columns, none is misread and at least 90% need no option", () => {
  const results = columns(600).map(({ name, texts, expected }) => {
    const { values } = readDates(texts);
    return {
      name,
      wrong: texts.filter((_, row) => values[row] && `${values[row]}` !== expected[row]),
      isWhole: values.every((value, row) => !value === !expected[row]),
    };
  });
  expect(results.filter(({ wrong }) => wrong.length > 0)).toEqual([]);
  expect(results.filter(({ isWhole }) => isWhole).length).toBeGreaterThanOrEqual(540);
});

test("the patterns read the column as it was read", () => {
  for (const { texts } of columns(60, 2)) {
    const { values, patterns } = readDates(texts);
    if (values.every((value) => !value)) continue;
    const format = DateTimeFormat.forPatterns(patterns);
    texts.forEach((text, row) => values[row] && expect(format.parseLocalDate(text)).toEqual(values[row]));
  }
});

test("one row at the very end settles the order, but a bad one does not overturn a series", () => {
  expect(valuesOf([...Array(1000).fill("03/04/2015"), "25/12/2015"])[0]).toBe("2015-04-03");
  const months = series(30, (n) => new LocalDate(2019, 1, 1).plusMonths(n), "dd/MM/yyyy");
  expect(valuesOf([...months, "01/13/2020"]).slice(-2)).toEqual(["2021-06-01", "null"]);
});

test("two readings that are both regular settle nothing", () => {
  const { values, failures } = readDates(series(12, (n) => new LocalDate(2019, 1, 1).plusMonths(n), "dd/MM/yyyy"));
  expect([`${values[0]}`, failures.length, failures[0].error.reason]).toEqual(["2019-01-01", 11, "ambiguous"]);
});

test("a far shorter span is reported, and a locale comes before it", () => {
  const texts = [3, 40, 41, 97, 150, 222, 300].map((days) =>
    new LocalDate(2022, 1, 20).plusDays(days).toString("dd/MM/yy"),
  );
  const rows = [...texts.keys()];
  expect(readDates(texts).assumptions).toEqual([
    {
      code: "order",
      message: expect.stringMatching(/DMY, because the dates then span far less time.*"order"/),
      guess: expect.stringMatching(/far less time\.$/),
      settledBy: ["order"],
      orders: ["DMY", "MDY", "YMD"],
      rows,
    },
    {
      code: "century",
      message: expect.stringMatching('"notAfter"'),
      guess: expect.stringMatching(/^Two-digit/),
      settledBy: ["notAfter"],
      orders: [],
      rows,
    },
  ]);
  expect(readDates(texts, { locale: "en-GB" }).assumptions.map(({ code }) => code)).toEqual(["century"]);
});

test("the other rows settle the language", () => {
  expect(valuesOf(["17 listopada 2022", "3 grudnia 2022"])).toEqual(["2022-11-17", "2022-12-03"]);
});

test.each([
  [["2005-06", "2006-07", "2007-08"]],
  [["20220817", "48210033", "19992345", "77120101"]],
  [["20220817", "4821", "991234", "5550123"]],
  [["13.10.12", "3.0.12", "4.0.11", "14.14.10"]],
])("%j are no dates", (texts) => {
  expect(new Set(valuesOf(texts))).toEqual(new Set(["null"]));
});

test("the zeros of a database do not condemn the other rows", () => {
  expect(valuesOf(["0000-00-00", "0000-00-00", "2022-08-17"])).toEqual(["null", "null", "2022-08-17"]);
});

test("it takes any list, and says why each row failed", () => {
  const { failures } = readDates(new Set([undefined, 5, "x".repeat(200), "2022-08-17", "2022-08-18", "14:05"]));
  expect(failures.map(({ row, error }) => `${row} ${error.reason}`)).toEqual([
    "0 empty",
    "1 mismatch",
    "2 too-long",
    "5 mismatch",
  ]);
  expect(failures[3].error.message).toMatch("only a time, in a column of dates");
});
