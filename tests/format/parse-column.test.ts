import { DateTimeFormat, DateTimeParseError, DateTimeUtils, parseColumn } from "kalends";
import { inNewProcess } from "../support/node";

test("a million failing rows fit in 256 MB, also when every error is read", () => {
  const script = `({ parseColumn }) => {
    const { failures } = parseColumn(Array.from({ length: 1e6 }, (_, row) => "row " + row));
    return failures.filter(({ row, error }) => error.text === "row " + row).length;
  }`;
  expect(inNewProcess(script, { flags: ["--max-old-space-size=256"] })).toBe(1e6);
});

test("a failure behaves as plain data, whatever becomes of the column", () => {
  const cells = ["2022-02-30"];
  const [failure] = parseColumn(cells).failures;
  cells[0] = "2022-02-28";
  expect({ ...failure }).toEqual({ row: 0, error: expect.any(DateTimeParseError) });
  expect(failure.error).toBe(failure.error);
  expect(failure.error).toMatchObject({ reason: "out-of-range", text: "2022-02-30" });
  failure.error = null;
  expect(failure).toEqual({ row: 0, error: null });
});

test("an error says so if the defaults have changed before it is read", () => {
  const [failure] = parseColumn(["3 Oktober"], DateTimeFormat.forPattern("d MMMM")).failures;
  DateTimeUtils.setDefaultLocale("de");
  expect(failure.error.message).toMatch("has changed since");
});
