import {
  DateTimeFormat,
  DateTimeFormatter,
  DateTimeFormatterBuilder,
  DateTimeUtils,
  Instant,
  LocalDate,
} from "kalends";
import { pattern, zone } from "../../support/samples";

const { forPatterns } = DateTimeFormat;
const { ofPattern } = DateTimeFormatter;
const outcome = (Type, text, format) => {
  const result = Type.safeParse(text, format);
  return result.success ? `${result.value}` : result.error.reason;
};

describe("several formats", () => {
  test("an ambiguous text names both readings", () => {
    expect(() => forPatterns(["dd/MM/yyyy", "MM/dd/yyyy"]).parseLocalDate("03/04/2015")).toThrow(
      /2015-04-03 .*dd\/MM.* 2015-03-04 .*MM\/dd/,
    );
  });

  test("the failure that got furthest is reported", () => {
    const format = forPatterns(["yyyy", "yyyy-MM-dd HH:mm", "dd.MM.yyyy"]);
    expect(LocalDate.safeParse("2021-03-14 10-30", format).error).toMatchObject({ reason: "mismatch", position: 13 });
    expect(LocalDate.safeParse("31.11.2021", format).error).toMatchObject({ reason: "out-of-range", position: 0 });
  });

  test("an alternative keeps its settings, and takes the others", () => {
    const format = forPatterns([
      pattern("dd.MM.yyyy HH").withZone(zone("Europe/Berlin")),
      "yyyy-MM-dd HH",
      ofPattern("dd/MM/uuuu"),
    ]).withZoneUTC();
    expect(["01.07.2024 12", "2024-7-1 12", "1/7/2024"].map((text) => outcome(Instant, text, format))).toEqual([
      "2024-07-01T10:00:00.000Z",
      "2024-07-01T12:00:00.000Z",
      "mismatch",
    ]);
  });

  test("it follows a change of the default locale", () => {
    const format = forPatterns(["MMMM yyyy", "yyyy"]);
    expect(outcome(LocalDate, "3月 2021", format)).toBe("mismatch");
    DateTimeUtils.setDefaultLocale("ja");
    expect(outcome(LocalDate, "3月 2021", format)).toBe("2021-03-01");
  });

  test("it is an ordinary formatter in a builder", () => {
    const format = new DateTimeFormatterBuilder()
      .append(forPatterns(["yyyy-MM-dd", "dd.MM.yyyy"]))
      .appendPattern(" HH:mm")
      .toFormatter();
    expect(format.print(format.parseDateTime("14.03.2021 09:30"))).toBe("2021-03-14 09:30");
  });
});
