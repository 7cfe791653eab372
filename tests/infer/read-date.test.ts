// conformance/cases/any-date.tsv samples each kind of text. These are further forms, and the seeded sweeps.
import fc from "fast-check";
import * as k from "kalends";
import { LOCALES } from "../support/date-texts.cjs";
import { inNewProcess } from "../support/node";

const { readDate } = k;
const outcomeOf = (text, options) => {
  const { value, error, assumptions } = readDate(text, options);
  return value ? [value, ...assumptions.map(({ code }) => code)].join(" ") : error.reason;
};

beforeEach(() => k.DateTimeUtils.setCurrentMillisFixed(1_718_454_896_789));

test.each([
  ["2022-08-17 07:45:10 +0000 UTC m=+0.000123", "2022-08-17T07:45:10.000Z"],
  ["Wed Aug 17 07:45:10 -0700 2022", "2022-08-17T07:45:10.000-07:00"],
  ["Wed, 17 Aug 2022 07:45:10 -0400 (EDT)", "2022-08-17T07:45:10.000-04:00"],
  ["Aug 17 2022 07:45:10:123PM", "2022-08-17T19:45:10.123"],
  ["17AUG2022:07:45:10", "2022-08-17T07:45:10.000"],
  ["17/Aug/22:07:45:10", "2022-08-17T07:45:10.000 order century"],
  ["[17/Aug/2022:07:45:10 +0000]", "2022-08-17T07:45:10.000Z"],
  ["2022-08-17-07.45.10.123456", "2022-08-17T07:45:10.123"],
  ["2022-08-17_07-45-10", "2022-08-17T07:45:10.000"],
  ["20220817074510.5+0200", "2022-08-17T07:45:10.500+02:00"],
  ["2022-08-17T24:00", "2022-08-18T00:00:00.000"],
  ["2022-08-17-05:00", "2022-08-17T00:00:00.000-05:00 order"],
  ["2022-08-17-14:47", "2022-08-17T14:47:00.000"],
  ["2022-08-17 07:45:10 Etc/GMT+3", "2022-08-17T07:45:10.000-03:00"],
  ["2022-08-17 07:45 Pacific Standard Time", "2022-08-17T07:45:00.000-08:00 zone"],
  ["August 17, 2022 at 7:45pm PST", "2022-08-17T19:45:00.000-08:00 zone"],
  ["/Date(1660722310000+0200)/", "2022-08-17T09:45:10.000+02:00"],
  ["2022-08-17[u-ca=coptic]", "1738-12-11"],
  ["-0044-03-15", "-0044-03-15"],
  ["15 March 44 BC", "-0043-03-15"],
  ["--08-17", "--08-17"],
  ["2022-W33", "2022-08-15/2022-08-22"],
  ["08-17 07:45:10.123", "--08-17T07:45:10.123"],
  ["Wed 03/08/2022", "2022-08-03"],
  ["98-Aug-22", "1998-08-22 century"],
  ["quarter to 4 pm", "15:45:00.000"],
  ["4 o'clock in the afternoon", "16:00:00.000"],
  ["am 17. August 2022 um 12:30", "2022-08-17T12:30:00.000"],
  ["17 AOUT 2022", "2022-08-17"],
  ["2022年08月17日 下午3点20分", "2022-08-17T15:20:00.000"],
  ["２０２２／０８／１７", "2022-08-17"],
])("%s is %s", (text, expected) => {
  expect(outcomeOf(text)).toBe(expected);
});

test.each([
  ...["2022229", "2022", "12/25", "3-3", "7.45", "1/2/3", "10.11.12.13", "4 o'clock", "07:45Z", "Aug 2022 07:45"].map(
    (text) => [text, "mismatch"],
  ),
  ...[
    "2022-08-17?",
    "about 2022-08-17",
    "-17/08/2022",
    "2022-08-17/2022-08-08",
    "Aug 17-19",
    "Mar 21 - Apr 20",
    "2022-08-17,10.50",
    "2022-08-17 07:45 foo",
  ].map((text) => [text, "mismatch"]),
  ...["31/04/21", "17/8/2565", "1401/5/26", "17-Aug"].map((text) => [text, "ambiguous"]),
  ...["0000-00-00", "Feb 30", "13/13/2022", "2022-08-17 07:45:10 +25:00", "2022-08-17 07:61"].map((text) => [
    text,
    "out-of-range",
  ]),
  ["2022-08-17 13:00 AM", "conflict"],
  ["2022-08-17 07:45 +01:00 Europe/Oslo", "conflict"],
  ["2022-03-27 02:30 Europe/Oslo", "gap"],
  [null, "empty"],
  ["1 ".repeat(1e6), "too-long"],
])("%.40s is refused as %s", (text, reason) => {
  expect(outcomeOf(text)).toBe(reason);
});

test.each([
  ["令和4年8月17日", { locale: "ja-u-ca-japanese" }, "2022-08-17"],
  ["19 Muharram 1444", { locale: "en-u-ca-islamic-umalqura" }, "2022-08-17"],
  ["111/8/17", { locale: "zh-TW-u-ca-roc" }, "2022-08-17"],
  ["17/8/65", { locale: "th" }, "2022-08-17 century"],
  ["2022-08-17", { locale: "th" }, "2022-08-17"],
  ["17.8.2022 7.45", { locale: "fi" }, "2022-08-17T07:45:00.000"],
  ["Wed, 17 Aug 2022", { locale: "de" }, "2022-08-17"],
  ["10142018", { order: "MDY" }, "2018-10-14"],
  ["20181014", { order: "MDY" }, "2018-10-14"],
  ["17 Aug 2022", { order: "MDY" }, "2022-08-17"],
  ["12/25", { as: k.MonthDay }, "--12-25"],
  ["07:45Z", { as: k.LocalTime }, "07:45:00.000"],
  ["Aug 2022", { as: k.LocalDate }, "mismatch"],
  ["2022-08-17", { as: k.MutableDateTime, zone: "Asia/Tokyo" }, "2022-08-17T00:00:00.000+09:00"],
  ["2022-08-17 07:45 CST", { zone: "America/Chicago" }, "2022-08-17T07:45:00.000-06:00 zone"],
  ["Sat 17 Aug", { notAfter: new Date("2023-01-02") }, "2019-08-17"],
  ["1/13/23", { notAfter: new k.LocalDate(2023, 1, 2) }, "1923-01-13"],
  ["-1", { numbers: "epoch" }, "1969-12-31T23:59:59.000Z"],
  ["1660722310500123456", { numbers: "epoch", as: k.LocalTime, zone: "Asia/Tokyo" }, "16:45:10.500"],
  ["44790.32291666666", { numbers: "excel" }, "2022-08-17T07:45:00.000"],
  ["59", { numbers: "excel" }, "1900-02-28"],
  ["60", { numbers: "excel" }, "out-of-range"],
])("%s with %j is %s", (text, options, expected) => {
  expect(outcomeOf(text, options)).toBe(expected);
});

test("an ambiguous text names both readings and the option", () => {
  expect(readDate("03/08/2022").error.message).toMatch(
    '2022-08-03 (DMY) or as 2022-03-08 (MDY): set the option "order"',
  );
  expect(readDate("17 listopada 2022").error.message).toMatch(
    /2022-11-17 \(pl\).*2022-10-17 \(hr\): set the option "locale"/,
  );
});

test.each([
  ["03/08/22", {}, 3],
  ["17 listopada 2022", {}, 2],
  ["17/8/2565", {}, 2],
  ["17-Aug", {}, 2],
  ["2022-08-17 07:45 IST", {}, 3],
  ["03/08/2022", { as: k.DateTime, zone: "Asia/Tokyo" }, 2],
  ["2023-10-29 02:30 Europe/Berlin", { disambiguation: "reject" }, 2],
])("the options of each candidate for %s select it", (text, options, count) => {
  const { candidates } = readDate(text, options).error;
  expect(new Set(candidates.map(({ value }) => `${value}`)).size).toBe(count);
  for (const candidate of candidates) expect(readDate(text, candidate.options).value).toEqual(candidate.value);
});

test.each([
  { oder: "DMY" },
  { order: "dmy" },
  { as: Date },
  { zone: "Mars" },
  { numbers: "unix" },
  { notAfter: null },
  { disambiguation: "first" },
  1,
])("the options %j are refused", (options) => {
  expect(() => readDate("2022-08-17", options)).toThrow(k.IllegalArgumentError);
});

test("what Intl prints reads back, and is never wrong, with its locale or without", () => {
  // Jest's sandbox makes Intl many times slower.
  const results = inNewProcess((lib, load) => {
    const texts = load("./tests/support/date-texts.cjs");
    return texts.intlTexts(texts.LOCALES, 2).map((each) => {
      const [withLocale, alone] = [{ locale: each.locale }, {}].map((options) => lib.readDate(each.text, options));
      return { ...each, withLocale: withLocale.value, alone: alone.assumptions?.length ? undefined : alone.value };
    });
  });
  const isWrong = (text, expected) => text !== undefined && text !== expected;
  expect(LOCALES.length).toBeGreaterThanOrEqual(80);
  expect(
    results.filter(({ withLocale, alone, expected }) => isWrong(withLocale, expected) || isWrong(alone, expected)),
  ).toEqual([]);
  expect(results.filter(({ withLocale }) => withLocale).length).toBeGreaterThanOrEqual(0.99 * results.length);
});

test("any text gives a value or a DateTimeParseError, and both functions agree", () => {
  const piece = fc.constantFrom(
    ..."2022 17 08 7 45 0745 99999 - / . : , T Z + Aug Wed pm UTC CST ( ) [ ] ' h th noon 年 Europe/Oslo".split(" "),
    " ",
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      const text = pieces.join("");
      const { value, error } = readDate(text);
      expect(value ?? error).toBeInstanceOf(value ? Object : k.DateTimeParseError);
      expect(k.readDates([text]).values).toEqual([value ?? null]);
      for (const match of k.findDates(text).matches) expect(match.end).toBeGreaterThan(match.start);
    }),
    { numRuns: 5000 },
  );
});

test.each([
  ["2022 Q3", {}, "2022-07-01/2022-10-01"],
  ["Q4 2022", {}, "2022-10-01/2023-01-01"],
  ["2024Q1", {}, "2024-01-01/2024-04-01"],
  ["3Q22", {}, "mismatch"],
  ["3Q22", { as: k.DateRange }, "2022-07-01/2022-10-01 century"],
  ["2022 Q5", {}, "out-of-range"],
  ["2022 Q3", { as: k.YearMonth }, "mismatch"],
])("the quarter %s with %j is %s", (text, options, expected) => {
  expect(outcomeOf(text, options)).toBe(expected);
});

test("a lone text is read as a column of one is", () => {
  const digits = (most) => fc.nat(most).map((number) => String(number).padStart(2, "0"));
  const years = fc.oneof(digits(99), fc.constantFrom("2012", "1999", "2566", "1402"));
  const parts = fc
    .tuple(digits(32), fc.oneof(digits(14), fc.constant("Aug")), years)
    .chain((list) => fc.shuffledSubarray(list, { minLength: 2 }));
  const options = fc.constantFrom(
    {},
    { as: k.LocalDate },
    { as: k.YearMonth },
    { locale: "en-US" },
    { locale: "th" },
    { order: "DMY" },
    { notAfter: new k.LocalDate(2020, 6, 1) },
  );
  fc.assert(
    fc.property(
      parts,
      fc.constantFrom("/", "-", ".", ""),
      fc.constantFrom("", " 07:45", " 25:00"),
      options,
      (list, mark, time, own) => {
        const text = list.join(mark) + time;
        const { values, assumptions } = k.readDates([text], own);
        const alone = k.readDate(text, own);
        expect([alone.value ?? null, alone.assumptions ?? []]).toEqual([values[0], assumptions]);
      },
    ),
    { numRuns: 5000 },
  );
});

const DATES = [
  "yyyy-MM-dd",
  "yyyy/M/d",
  "dd.MM.yyyy",
  "M/d/yyyy",
  "d MMMM yyyy",
  "MMM d, yyyy",
  "EEE MMM dd yyyy",
  "EEE, dd MMM yyyy",
  "dd-MMM-yyyy",
];
const CLOCKS = [" HH:mm:ss", " HH:mm:ss.SSS", ", h:mm:ss a", " 'at' h:mm a"];
const ZONES = [
  "",
  "Z",
  " Z",
  " ZZ",
  " 'GMT'Z",
  " 'GMT'ZZ",
  " 'UTC'ZZ",
  " 'UTC' ZZ",
  " ('UTC'ZZ)",
  " Z z",
  " Z (z)",
  " 'GMT'Z (zzzz)",
  " z",
  " ZZZ",
];

test.each(["America/New_York", "Asia/Tokyo", "UTC"])("every usual date, clock and zone go together in %s", (zone) => {
  const time = new k.DateTime(2023, 5, 19, 14, 5, zone);
  const texts = DATES.flatMap((date) =>
    CLOCKS.flatMap((clock) => ZONES.map((own) => time.toString(date + clock + own, "en-US"))),
  );
  const isRead = (text) => time.isEqual(k.readDate(text, { as: k.DateTime, zone }).value ?? new Date(0));
  expect(texts.filter((text) => !isRead(text))).toEqual([]);
});
