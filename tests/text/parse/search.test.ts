import { DateTimeFormat, Instant, LocalDate, LocalDateTime, LocalTime } from "kalends";
import { pattern } from "../../support/samples";

const { forPatterns } = DateTimeFormat;

describe("findAll", () => {
  const found = (Type, text, format) =>
    Type.findAll(text, format).map(({ value, start, end }) => `${value}@${start}-${end}`);

  test("takes no hyphen for a sign, and the longest of several formats", () => {
    expect(found(LocalDate, "app-2018-08-09.log", pattern("yyyy-MM-dd"))).toEqual(["2018-08-09@4-14"]);
    expect(
      found(LocalDateTime, "a 2018-08-09 10:30, 2018-08-10", forPatterns(["yyyy-MM-dd", "yyyy-MM-dd HH:mm"])),
    ).toEqual(["2018-08-09T10:30:00.000@2-18", "2018-08-10T00:00:00.000@20-30"]);
    expect(found(LocalTime, "123:45 12:345 25:00 9:15", pattern("H:mm"))).toEqual(["09:15:00.000@20-24"]);
  });

  test.each(["1", " ", "1 ", "2018-"])(
    "reads each character of a long run of %p a bounded number of times",
    (piece) => {
      const reads = jest.spyOn(String.prototype, "charCodeAt");
      const text = piece.repeat(2000 / piece.length);
      Instant.findAll(text, forPatterns([" yy MM", "y-M-d"]).withStrictness("lenient"));
      const count = reads.mock.calls.length;
      reads.mockRestore();
      expect(count).toBeLessThan(text.length * 100);
    },
  );
});
