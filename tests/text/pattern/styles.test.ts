import { DateTime, DateTimeFormat, IllegalArgumentError } from "kalends";
import { LOCALES, zone } from "../../support/samples";

describe("styles", () => {
  test("have the locale's patterns", () => {
    expect(["S-", "L-", "-S", "-F"].map((style) => DateTimeFormat.patternForStyle(style, "en-US"))).toEqual([
      "M/d/yy",
      "MMMM d, y",
      "h:mm a",
      "h:mm:ss a zzzz",
    ]);
    expect(DateTimeFormat.fullDate().withLocale("fr").print(0)).toBe("jeudi 1 janvier 1970");
    for (const bad of ["", "--", "SX", "SSS"]) expect(() => DateTimeFormat.forStyle(bad)).toThrow(IllegalArgumentError);
  });

  test.each(LOCALES)("read back what they print in %s", (locale) => {
    for (const value of [
      new DateTime("2024-07-05T15:04", zone("Europe/Berlin")),
      new DateTime("2023-12-25T00:30", zone("America/Denver")),
    ]) {
      for (const style of ["SS", "MM", "LL", "FF"]) {
        const format = DateTimeFormat.forStyle(style).withLocale(locale).withZone(value.getZone());
        expect(format.parseDateTime(format.print(value))).toEqual(value);
      }
    }
  });

  test("read another zone's name", () => {
    const value = new DateTime("2024-07-05T15:04", zone("Europe/Berlin"));
    for (const format of [DateTimeFormat.fullDateTime(), DateTimeFormat.longDateTime().withLocale("de")])
      expect(format.parseMillis(format.print(value))).toBe(+value);
  });
});
