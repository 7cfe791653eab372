import { DateTimeZone, IllegalArgumentError, parseColumn } from "kalends";
import { zone } from "../support/samples";

test("parseColumn takes any list, and reports each failure", () => {
  DateTimeZone.setDefault(zone("+01:00"));
  const { millis, failures } = parseColumn(new Set(["1970-01-01T01:00", undefined, 7, "x".repeat(1001)]));
  expect([...millis]).toEqual([0, NaN, NaN, NaN]);
  expect(failures.map(({ row, error }) => `${row} ${error.reason}`)).toEqual(["1 empty", "2 mismatch", "3 too-long"]);
  expect(() => parseColumn("1970-01-01")).toThrow(IllegalArgumentError);
});
