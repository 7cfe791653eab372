import {
  DateTimeFormatter,
  DateTimeParseError,
  ISODateTimeFormat,
  LocalDate,
  LocalTime,
  UnsupportedOperationError,
} from "kalends";
import { pattern } from "../../support/samples";

const { ofPattern } = DateTimeFormatter;
const outcome = (Type, text, format) => {
  const result = Type.safeParse(text, format);
  return result.success ? `${result.value}` : result.error.reason;
};

test.each([
  // pattern, text, strict, smart, lenient
  ["yyyy-MM-dd", "2021-3-4", "mismatch", "2021-03-04", "2021-03-04"],
  ["yyyy-MM-dd", "21-03-04", "mismatch", "mismatch", "0021-03-04"],
  ["yyyy-MM-dd", "2021-03-004", "trailing-text", "trailing-text", "2021-03-04"],
  ["yyyy-MM-dd", "2021-11-31", "out-of-range", "out-of-range", "2021-12-01"],
  ["EEE yyyy-MM-dd", "Mon 2021-03-14", "conflict", "conflict", "2021-03-08"],
  ["yyyy-MM-dd DDD", "2021-03-14 074", "conflict", "conflict", "2021-03-14"],
  ["yyyy-MM-dd xxxx-ww-e", "2021-01-01 2020-53-5", "2021-01-01", "2021-01-01", "2021-01-01"],
  ["d MMM yyyy", "9\u00a0 Sep\t2021", "mismatch", "2021-09-09", "2021-09-09"],
  ["d MMM yyyy", "\ufeff9 Sep 2021\n", "mismatch", "2021-09-09", "2021-09-09"],
  ["d MMM yyyy", "9 Sept. 2021", "mismatch", "2021-09-09", "2021-09-09"],
  ["d MMM yyyy", "9 September 2021", "mismatch", "2021-09-09", "2021-09-09"],
  ["d MMM yyyy", "९ Sep ２０２１", "mismatch", "2021-09-09", "2021-09-09"],
  ["d MMM yyyy", "9 sEP 2021", "2021-09-09", "2021-09-09", "2021-09-09"],
  ["d.MMM.yyyy", "9.Dec.2021", "2021-12-09", "2021-12-09", "2021-12-09"],
])("%s reads %p", (source, text, ...expected) => {
  expect(
    ["strict", "smart", "lenient"].map((strictness) =>
      outcome(LocalDate, text, pattern(source).withStrictness(strictness)),
    ),
  ).toEqual(expected);
});

describe("errors", () => {
  test("say what was expected, and mark the place", () => {
    const { error } = LocalDate.safeParse("31-JEN-2016", pattern("dd-MMM-yyyy"));
    expect(error).toBeInstanceOf(DateTimeParseError);
    expect(error).toMatchObject({ text: "31-JEN-2016", position: 3, reason: "mismatch" });
    expect(error.message.split("\n")).toEqual([
      'Cannot parse at position 3: expected a name for monthOfYear (pattern "dd-MMM-yyyy")',
      '  "31-JEN-2016"',
      "      ^",
    ]);
  });

  test("quote only a short, escaped piece", () => {
    const { message } = LocalDate.safeParse(`2021-01-01\n\u001b[31m\u202e${"x".repeat(900)}`).error;
    expect(message.length).toBeLessThan(200);
    expect(message).toContain("\\n\\u001b[31m\\u{202e}");
    expect(LocalDate.safeParse("x".repeat(1e6)).error.message.length).toBeLessThan(200);
  });

  test("include the suggestion for a mistaken pattern", () => {
    expect(() => pattern("YYYY-MM-DD").parseLocalDate("2021-09-17")).toThrow('did you mean "YYYY-MM-dd"?');
    expect(() => ofPattern("YYYY-MM-dd").parseLocalDate("2021-13-01")).toThrow('did you mean "yyyy-MM-dd"?');
  });

  test("refuse long and deep patterns, and point to ofPattern", () => {
    expect(() => pattern("-".repeat(1001))).toThrow("more than 1000");
    expect(() => ofPattern("-".repeat(1001))).toThrow("more than 1000");
    expect(ofPattern(`${"[".repeat(32)}uuuu`).print(0)).toBe("1970");
    expect(() => ofPattern(`${"[".repeat(33)}uuuu`)).toThrow("more than 32 deep");
    expect(() => pattern("uuuu-MM-dd")).toThrow("DateTimeFormatter.ofPattern");
  });

  test("name a field that the value lacks", () => {
    expect(() => new LocalTime(1, 2).toString("yyyy")).toThrow("Cannot print year");
    expect(() => ofPattern("uuuu XXX").print(new LocalDate(2024, 1, 1))).toThrow("Cannot print zone");
    expect(() => ISODateTimeFormat.dateParser().print(0)).toThrow(UnsupportedOperationError);
    expect(() => LocalDate.parse("2024", "yyyy")).toThrow("Expected a DateTimeFormatter");
  });
});
