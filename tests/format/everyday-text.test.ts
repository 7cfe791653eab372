import fc from "fast-check";
import * as k from "kalends";
import { DateTime, DateTimeFormat, Duration, DurationFormat, IllegalArgumentError, LocalDate } from "kalends";
import { modernMillis, pattern, zones } from "../support/samples";

const PROTOCOLS = {
  rfc3339: k.ISODateTimeFormat.rfc3339(),
  http: DateTimeFormat.httpDate(),
  mail: DateTimeFormat.rfc5322(),
};

test("the protocols print what Date reads, and read it back", () => {
  fc.assert(
    fc.property(modernMillis, zones, (millis, zone) => {
      const value = new DateTime(Math.floor(millis / 1000) * 1000, zone);
      for (const format of Object.values(PROTOCOLS)) {
        const text = format.withLocale("ar").print(value);
        expect([Date.parse(text), format.parseMillis(text)]).toEqual([+value, +value]);
      }
      expect(PROTOCOLS.http.print(value)).toBe(value.toDate().toUTCString());
    }),
  );
});

test.each([
  ["rfc3339", "2016-12-31T23:59:60Z", "2016-12-31T23:59:59"],
  ["rfc3339", "2022-08-17T24:00:00Z", null],
  ["rfc3339", "2022-02-30T07:45:10Z", null],
  ["rfc3339", "2022-08-17T07:45:10+0200", null],
  ["rfc3339", "2022-08-17T07:45:10+25:00", null],
  ["rfc3339", "2022-08-17T07:45:10,5Z", null],
  ["rfc3339", "2016-12-31T23:59:60+01:00", null],
  ["rfc3339", "2022-08-17T07:45:10Z ", null],
  ["http", "Sunny, 06 Nov 1994 08:49:37 GMT", null],
  ["mail", "Sun (day) , 6 Nov 1994 08 : 49 : (s) 37 A", "1994-11-06T08:49:37"],
  ["http", "Sun Nov  6 08:49:37 1994", "1994-11-06T08:49:37"],
  ["http", "Sunday, 06-Nov-94 08:49:37 GMT", "1994-11-06T08:49:37"],
  ["http", "Mon, 06 Nov 1994 08:49:37 GMT", null],
  ["http", "Sun, 06 Nov 1994 08:49:37 EST", null],
  ["mail", "Sun,  6 Nov 94 03:49 EST", "1994-11-06T08:49:00"],
  ["mail", "6 Nov 1994 (a (b)) 08:49:37 -0000 (UTC)", "1994-11-06T08:49:37"],
  ["mail", "6 Nov 1994 08:49:37", null],
  ["mail", "6 Nov 1994 08:49:37 CEST", null],
])("%s reads %s as %s", (name, text, expected) => {
  expect(PROTOCOLS[name].withZoneUTC().tryParseDateTime(text)?.toString("yyyy-MM-dd'T'HH:mm:ss") ?? null).toBe(
    expected,
  );
});

test("ordinals are printed and read", () => {
  const days = [1, 2, 3, 4, 11, 12, 13, 21, 22, 23].map((day) => new LocalDate(2022, 1, day));
  const printed = (locale) => days.map((day) => day.toString("do", locale)).join(" ");
  expect(["en", "fr", "de"].map(printed)).toEqual([
    "1st 2nd 3rd 4th 11th 12th 13th 21st 22nd 23rd",
    "1er 2 3 4 11 12 13 21 22 23",
    "1. 2. 3. 4. 11. 12. 13. 21. 22. 23.",
  ]);
  for (const locale of ["en", "fr", "de"]) {
    const format = pattern("do MMMM yyyy").withLocale(locale);
    expect(days.map((day) => format.parseLocalDate(format.print(day)))).toEqual(days);
  }
  expect([new LocalDate(2022, 4, 21).toString("Do", "en"), new LocalDate(2022, 1, 3).toString("wo", "fr")]).toEqual([
    "111th",
    "1re",
  ]);
  expect(pattern("do MMM").withLocale("en").tryParseLocalDate("1th Jan")).toBeNull();
  for (const bad of ["o", "MMMo", "d o", "doo"]) expect(() => pattern(bad)).toThrow(IllegalArgumentError);
  expect(k.checkPattern("dddd, MMMM Do YYYY, h:mm A")[0].suggestion).toBe("EEEE, MMMM do YYYY, h:mm a");
});

test("a duration's text reads back", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: -1e13, max: 1e13 }),
      fc.constantFrom("H:mm:ss.SSS", "d'd' HH:mm:ss,SSS", "HHmmssSSS", "m:ss.SSSSSS", "S"),
      (millis, text) => {
        const format = DurationFormat.forPattern(text);
        expect(format.parseDuration(new Duration(millis).toString(format)).getMillis()).toBe(millis);
      },
    ),
  );
  expect([new Duration(-500).toString("m:ss"), new Duration(1999).toString("s.S")]).toEqual(["0:00", "1.9"]);
  const clock = DurationFormat.forPattern("H:mm");
  expect(["1:5", "1:-05", "1:05:00", ":05"].map((text) => Duration.safeParse(text, clock).error.position)).toEqual([
    2, 2, 4, 0,
  ]);
  for (const bad of ["", "hh:mm", "mm:mm", "yyyy"])
    expect(() => DurationFormat.forPattern(bad)).toThrow(IllegalArgumentError);
});

test("relative words count whole units, and by the calendar where they name a day", () => {
  const base = DateTime.parse("2024-01-31T23:00[Europe/Oslo]");
  const words = (value, options) => value.toRelative({ base, locale: "en", ...options });
  expect(
    [{ hours: 47 }, { days: -40 }, { years: 2 }, { milliseconds: -1 }].map((amounts) => words(base.plus(amounts))),
  ).toEqual(["in 1 day", "1 month ago", "in 2 years", "0 seconds ago"]);
  expect([24, 47, 0].map((hours) => words(base.plusHours(hours), { numeric: "auto" }))).toEqual([
    "tomorrow",
    "in 2 days",
    "now",
  ]);
  expect(words(base.toLocalDateTime().plusMinutes(5), { base: base.toLocalDateTime(), style: "short" })).toBe(
    "in 5 min.",
  );
  expect(DateTime.now().plusDays(3).minus(20).toRelative({ locale: "en" })).toBe("in 3 days");
  for (const options of [{ base: null }, { units: "days" }, { numeric: "yes" }])
    expect(() => words(base, options)).toThrow(IllegalArgumentError);
  expect(new Duration(3_725_000).toLocaleString("en", { maxUnits: 1 })).toBe("1 hour");
});
