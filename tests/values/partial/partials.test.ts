import { DateTimeFieldType, IllegalFieldValueError, MonthDay, Months, Partial, YearMonth } from "kalends";

test("partials", () => {
  const [year, month, day] = [
    DateTimeFieldType.year(),
    DateTimeFieldType.monthOfYear(),
    DateTimeFieldType.dayOfMonth(),
  ];
  expect(`${new Partial([year, month, day], [2024, 2, 29]).plus(Months.months(48))}`).toBe("2028-02-29");
  expect(() => new Partial([month, year], [2, 2024])).toThrow("largest first");
  expect(() => new Partial([month, day], [2, 30])).toThrow(IllegalFieldValueError);
  expect(`${new MonthDay(12, 31).plusDays(60)}`).toBe("--02-29");
  expect(() => new YearMonth(2024, 1).toString("yyyy-MM-dd")).toThrow("dayOfMonth");
});
