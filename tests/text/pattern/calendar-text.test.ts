// Styles, months and eras in the languages and calendars of the world.

import * as k from "kalends";
import { pattern, WORLD_CALENDARS } from "../../support/samples";

const DAYS = ["2023-03-29", "2024-03-14", "2019-05-09", "1989-01-07", "1905-11-30", "2033-12-25"].map((text) =>
  k.LocalDate.parse(text),
);
const java = k.DateTimeFormatter.ofPattern;

test.each(Object.entries(WORLD_CALENDARS))("the styles of %s read what they print", (_, calendar) => {
  for (const locale of "en de fr sv ru zh zh-TW ja ko vi he ar hi".split(" ")) {
    for (const style of ["S-", "M-", "L-", "F-"]) {
      const format = k.DateTimeFormat.forStyle(style).withLocale(locale).withChronology(calendar.getInstanceUTC());
      for (const day of DAYS) {
        const text = format.print(day.withChronology(calendar.getInstanceUTC()));
        // A year's name alone tells it only within sixty years.
        k.DateTimeUtils.setCurrentMillisFixed(+day);
        expect([locale, text, format.tryParseLocalDate(text)?.toJSON()]).toEqual([locale, text, day.toJSON()]);
      }
    }
  }
});

test.each([
  ["chinese", "zh"],
  ["chinese", "en"],
  ["dangi", "ko"],
  ["japanese", "ja"],
  ["japanese", "en"],
  ["roc", "zh-TW"],
  ["hebrew", "en"],
  ["indian", "hi"],
  ["islamic-umalqura", "en"],
])("the long style of %s in %s is Intl's", (key, locale) => {
  for (const day of DAYS.map((each) => each.withChronology(WORLD_CALENDARS[key].getInstanceUTC())))
    expect(k.DateTimeFormat.longDate().withLocale(locale).print(day)).toBe(
      day.toLocaleString(locale, { dateStyle: "long" }),
    );
});

test("eras are narrow on request, and are read in the locale's language", () => {
  const japanese = k.JapaneseChronology.getInstanceUTC();
  expect(java("GGGGGy.M.d", "ja").withChronology(japanese).parseLocalDate("H31.4.30").toJSON()).toBe("2019-04-30");
  expect(pattern("GY.M.d").withLocale("ja").withChronology(japanese).parseLocalDate("R6.2.29").toJSON()).toBe(
    "2024-02-29",
  );
  const islamic = pattern("d/M/yyyy G").withLocale("ar").withChronology(k.IslamicChronology.getInstanceUTC());
  expect(islamic.print(islamic.parseLocalDate("1/9/1445 هـ"))).toBe("1/9/1445 AH");
});

test.each(["bg", "lt"])("a short month in %s is a name, and its number is still read", (locale) => {
  const format = pattern("d MMM yyyy").withLocale(locale);
  const day = new k.LocalDate(2024, 2, 14);
  expect(format.print(day)).toMatch(/^14 \p{L}+\.? 2024$/u);
  expect([format.print(day), "14 02 2024"].map((text) => format.parseLocalDate(text))).toEqual([day, day]);
});

test("three letters are read only where they can be one month", () => {
  const read = (text, locale) =>
    [pattern("d MMM yyyy").withLocale(locale).tryParseLocalDate(text), k.readDate(text, { locale }).value].map((date) =>
      date?.getMonthOfYear(),
    );
  expect([
    read("3 déc 2023", "fr"),
    read("3 fév 2023", "fr"),
    read("3 фев 2023", "ru"),
    read("3 jui 2023", "fr"),
  ]).toEqual([
    [12, 12],
    [2, 2],
    [2, 2],
    [undefined, undefined],
  ]);
});

test.each([
  ["%d/%m/%Y %H:%M", "joda", "dd/MM/yyyy HH:mm"],
  ["%Y-%m-%dT%H:%M:%S%z", "java.time", "yyyy-MM-dd'T'HH:mm:ssZ"],
  ["%-d.%-m.%y", "joda", "d.M.yy"],
  ["%Y-%m-%d %U", "joda", ""],
  ["DD [de] MMMM [de] YYYY", "joda", "dd 'de' MMMM 'de' yyyy"],
  ["YYYY-MM-DD[T]HH:mm:ss[Z]", "joda", "yyyy-MM-dd'T'HH:mm:ssZZ"],
  ["dddd [at] h:mm A", "java.time", "EEEE 'at' h:mm a"],
  ["YYYY-MM-DDTHH:mm", "joda", "YYYY-MM-dd'T'HH:mm"],
  ["[dd/mm/yyyy]", "joda", "[dd/MM/yyyy]"],
  ["dd/mm/yyyy[ HH:mm]", "java.time", "dd/MM/yyyy[ HH:mm]"],
  ["DD/MM/YYYY gggg", "joda", ""],
  ["uuuu-ww", "java.time", "YYYY-ww"],
])("the suggestion for %s in %s is %j", (written, dialect, suggestion) => {
  expect(k.checkPattern(written, { dialect })[0].suggestion).toBe(suggestion);
});

test.each(["0100-03", "1500-03", "1582-10", "2024-02"])(
  "the Buddhist month %s keeps its numbers through Temporal",
  (iso) => {
    const own = { [Symbol.toStringTag]: "Temporal.PlainYearMonth", toString: () => `${iso}-01[u-ca=buddhist]` };
    const month = new k.YearMonth(own);
    expect([month.getYear() - 543, month.getMonthOfYear()]).toEqual(iso.split("-").map(Number));
    expect(month.toTemporal({ PlainYearMonth: { from: (text) => text } })).toMatch(new RegExp(`^${iso}-`));
  },
);

test("at the ends of a calendar, ranges and business days name its range", () => {
  const [first, last] = ["1900-01-01", "2101-01-28"].map((text) => k.LocalDate.parse(`${text}[u-ca=chinese]`));
  for (const calendar of [
    new k.BusinessCalendar(),
    new k.BusinessCalendar({ holidays: (date) => date.getDayOfMonth() === 9 }),
  ]) {
    expect(() => calendar.plusDays(last, 1)).toThrow(/only the dates from 1900-01-01 to 2101-01-28/);
    expect(() => calendar.minusDays(first, 1)).toThrow(/only the dates from/);
    expect(calendar.plusDays(last.minusDays(1), 1)).toEqual(last);
  }
  expect(() => new k.YearMonth(last).toDateRange()).toThrow(/only the dates from/);
  expect(new k.YearMonth(first).toDateRange().getStart()).toEqual(first);
});
