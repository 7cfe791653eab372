import { DateTimeFieldType, IllegalArgumentError, ISODateTimeFormat } from "kalends";

test("forFields", () => {
  const print = (names, extended, strict) =>
    ISODateTimeFormat.forFields(
      names.split(" ").map((name) => DateTimeFieldType[name]()),
      extended,
      strict,
    ).print(Date.UTC(2024, 2, 14, 9, 26, 53));
  expect(print("year monthOfYear dayOfMonth hourOfDay minuteOfHour", false, true)).toBe("20240314T0926");
  expect(print("weekOfWeekyear dayOfWeek", true, true)).toBe("-W11-4");
  expect(print("minuteOfHour secondOfMinute", true, true)).toBe("-26:53");
  expect(print("year dayOfMonth", true, false)).toBe("2024--14");
  expect(() => print("year dayOfMonth", true, true)).toThrow(IllegalArgumentError);
  expect(() => print("era", true, false)).toThrow(IllegalArgumentError);
});
