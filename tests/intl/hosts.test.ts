// On a host with less of Intl, each answer is right, or an error that names what is lacking.
import { inNewProcess } from "../support/node";

const imitating = (host) => ({ before: `require("./tests/intl/imitations.cjs").${host}()` });

/** Each expression's text, or its error. */
function outcomesOn(options, expressions) {
  const script = `(k) => ${JSON.stringify(expressions)}.map((code) => {
    try { return String(new Function("k", "with (k) return " + code)(k)); } catch (error) { return String(error); }
  })`;
  return inNewProcess(script, options);
}

const lacking = (what) =>
  expect.stringMatching(new RegExp(`^UnsupportedOperationError: This host lacks .*${what}.*: \\w+`));

describe.each(["ios", "android"])("on an imitation of React Native on %s", (host) => {
  test("each recorded case is right, or fails for what the host lacks", () => {
    const script = `(k, require) => {
      const { replay } = require("./tests/conformance/harness.cjs");
      const { expected, library } = require("./tests/conformance/load.cjs");
      const cases = expected.flatMap(([, each]) => each);
      return [cases.length, replay(library(require), cases)];
    }`;
    const [count, differences] = inNewProcess(script, { ...imitating(host), env: { TZ: "UTC" } });
    const isClear = ({ actual }) => /^throws \w+Error: This host lacks/.test(actual);
    // A reader does not throw for text, so it refuses what it cannot learn.
    const isRefusedText = ({ expression, actual }) =>
      /\b(read|find)(Dates?|Period)\(|inferPatterns/.test(expression) &&
      /[^ -~]|locale:|listopada|sierpnia/.test(expression) &&
      /^(undefined|"mismatch"|\[(null(, )?)*\])$|Cannot read properties of (undefined|null)/.test(actual);
    expect(differences.filter((each) => !isClear(each) && !isRefusedText(each))).toEqual([]);
    expect(differences.length).toBeLessThan(count / 50);
  });

  test("zones, arithmetic, English names and the readers work", () => {
    const expressions = [
      `DateTime.parse("2024-03-31T00:30Z").withZone("Europe/Paris").plusHours(2).toString("EEEE d MMMM y G h:mm a z zzzz", "en")`,
      `DateTimeFormat.fullDateTime().withLocale("en-GB").withZone("Europe/London").print(1710408413000)`,
      `DateTimeFormat.longDate().withLocale("es").print(new LocalDate(2024, 3, 14))`,
      `DateTimeFormat.shortDateTime().withLocale("en-US").parseLocalDateTime("3/14/24, 9:26 PM")`,
      `readDate("no date").error.reason`,
      `readDate("Thursday, March 14th, 2024 at 9:26 pm Eastern Daylight Time").value`,
      ...["de", "en-US", "ru", "ja"].map((locale) => `readDate("3.4.2024", { locale: "${locale}" }).value`),
      ...["th", "fa"].map((locale) => `readDate("2024-03-14", { locale: "${locale}" }).value`),
      `readDate("3 days ago", { relativeTo: new LocalDate(2024, 3, 14) }).value`,
      `findDates("paid 17 Aug 2022, due 2022-09-01").matches.map(({ value }) => value)`,
      `readPeriod("1,5 Stunden", { locale: "de" }).value`,
      `Period.parse("P1Y2M3D").toLocaleString("en")`,
    ];
    expect(outcomesOn(imitating(host), expressions)).toEqual(outcomesOn({}, expressions));
  });

  test("every style and name is as on Node, or an error", () => {
    const locales = "es de fr ru pl fi ca eu pt vi ja zh ko th fa ar he hi el tr en-AU".split(" ");
    const expressions = locales.flatMap((locale) =>
      [0, 4, 8].flatMap((months) => {
        const value = `new DateTime(1710408413000, "Europe/Paris").plusMonths(${months})`;
        return [
          ...["SS", "M-", "L-", "FF"].map(
            (style) => `DateTimeFormat.forStyle("${style}").withLocale("${locale}").print(${value})`,
          ),
          ...["MMM", "MMMM", "EEEE", "G", "a", "zzzz", "do"].map(
            (pattern) => `${value}.toString("${pattern}", "${locale}")`,
          ),
          `${value}.withChronology(PersianChronology.getInstanceUTC()).toLocaleString("${locale}", { dateStyle: "long" })`,
        ];
      }),
    );
    const [right, imitated] = [{}, imitating(host)].map((options) =>
      // Node's own `format` and `formatToParts` differ in their kinds of space.
      outcomesOn(options, expressions).map((text) => text.replace(/\s/g, " ")),
    );
    const wrong = expressions.flatMap((code, index) =>
      imitated[index] === right[index] || /This host lacks/.test(imitated[index])
        ? []
        : [[code, imitated[index], right[index]]],
    );
    expect(wrong).toEqual([]);
  });

  test("toRelative names what it needs", () => {
    expect(outcomesOn(imitating(host), ["new DateTime(0).toRelative()"])).toEqual([lacking("RelativeTimeFormat")]);
  });
});

test.each([
  ["refusingLongOffset", "longOffset"],
  ["ignoringLongOffset", "longOffset"],
  ["withoutIntl", "Intl"],
])("%s: a zone's error names the lack, and offsets and the default zone still work", (host, what) => {
  const expressions = [
    `new DateTime(0, "America/New_York")`,
    `DateTime.parse("2024-03-14T09:26+01:00").plusDays(1).toString("yyyy-MM-dd HH:mm ZZ")`,
    `new DateTime(1720000000000)`,
  ];
  expect(outcomesOn({ ...imitating(host), env: { TZ: "Europe/Oslo" } }, expressions)).toEqual([
    lacking(what),
    "2024-03-15 09:26 +01:00",
    "2024-07-03T11:46:40.000+02:00",
  ]);
});

test("without Intl, text in a locale names the lack", () => {
  const expressions = [`toString("MMMM", "de")`, `toString("MMMM")`, `toLocaleString()`].map(
    (call) => `new LocalDate(0).${call}`,
  );
  expect(outcomesOn(imitating("withoutIntl"), expressions)).toEqual(expressions.map(() => lacking("Intl")));
});

test("a zone that the host knows only by its older name works under the current one", () => {
  const value = `new DateTime(0, "Asia/Kolkata")`;
  const expressions = [
    `${value}.toZonedString()`,
    `${value}.toString("zzzz", "en")`,
    `${value}.toLocaleString("en-GB")`,
  ];
  expect(outcomesOn(imitating("olderZoneNames"), expressions)).toEqual([
    "1970-01-01T05:30:00.000+05:30[Asia/Kolkata]",
    "India Standard Time",
    "01/01/1970, 05:30:00",
  ]);
});

test.each(["en_US", "de_DE"])("on a host in %s, a locale that it lacks settles nothing", (language) => {
  const expressions = [
    `readDate("3.4.2024", { locale: "gn-PY" }).error.reason`,
    `readDate("3/4/2024", { locale: "en-JP" }).error.reason`,
    `readDate("17.4.2024", { locale: "German" }).value`,
    `readDate("next week", { locale: "gn-PY", relativeTo: new LocalDate(2024, 3, 14) }).assumptions[0].code`,
    `readPeriod("1.500 h", { locale: "gn-PY" }).error.reason`,
    `readPeriod("90 min", { locale: "gn-PY" }).value`,
    `new LocalDate(2024, 3, 14).toString("MMMM", "gn-PY")`,
    `DateTimeFormat.shortDate().withLocale("gn-PY").parseLocalDate("3/4/24")`,
  ];
  expect(outcomesOn({ env: { LC_ALL: `${language}.UTF-8` } }, expressions)).toEqual([
    ...["ambiguous", "ambiguous", "2024-04-17", "week", "ambiguous", "PT90M", "March"],
    lacking("gn-PY"),
  ]);
});
