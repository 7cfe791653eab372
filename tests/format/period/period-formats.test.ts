import { DateTimeParseError, Days, Period, PeriodFormat, PeriodFormatterBuilder, PeriodType } from "kalends";

test("words follow the locale's plurals and lists", () => {
  const period = new Period(1, 2, 0, 5, 0, 0, 0, 0);
  expect(PeriodFormat.wordBased("ru").print(period)).toBe("1 год, 2 месяца и 5 дней");
  expect(PeriodFormat.getDefault().withLocale("pl").print(period)).toBe("1 rok, 2 miesiące i 5 dni");
  expect(PeriodFormat.getDefault().print(Days.ZERO)).toBe("0 days");
  expect(PeriodFormat.getDefault().parsePeriod("1 years, 2 month, and 05 days")).toEqual(period);
});

test("a parse type refuses other units", () => {
  const format = PeriodFormat.getDefault().withParseType(PeriodType.time());
  expect(format.parsePeriod("2 hours").getPeriodType()).toBe(PeriodType.time());
  expect(() => format.parsePeriod("2 days")).toThrow(DateTimeParseError);
});

test("a longer affix of another amount wins", () => {
  const format = new PeriodFormatterBuilder()
    .appendMinutes()
    .appendSuffix("m")
    .appendMillis()
    .appendSuffix("ms")
    .toFormatter();
  expect(["5ms", "5m6ms"].map((text) => `${format.parsePeriod(text)}`)).toEqual(["PT0.005S", "PT5M0.006S"]);
});

test("affixes can be chosen by regular expressions", () => {
  const format = new PeriodFormatterBuilder()
    .appendYears()
    .appendSuffix(["1", "[0-9]*[2-4]", ".*"], [" rok", " lata", " lat"])
    .toFormatter();
  expect([1, 22, 5].map((years) => format.print(Period.years(years)))).toEqual(["1 rok", "22 lata", "5 lat"]);
  expect(format.parsePeriod("22 LATA")).toEqual(Period.years(22));
});

test("the builder refuses elements in an impossible order", () => {
  expect(() => new PeriodFormatterBuilder().appendSuffix("x")).toThrow("must follow an amount");
  expect(() => new PeriodFormatterBuilder().appendPrefix("x").appendLiteral("y")).toThrow("must follow a prefix");
  expect(() => new PeriodFormatterBuilder().appendDays().appendSeparator(",").appendSeparator(";")).toThrow(
    "cannot follow another",
  );
});

test("a user's printer counts for separators", () => {
  const printer = { countFieldsToPrint: () => 1, print: () => "more" };
  const builder = new PeriodFormatterBuilder().appendDays().appendSeparator(" and ").append(printer, null);
  expect(builder.toFormatter().print(Days.TWO)).toBe("2 and more");
  expect(builder.toParser()).toBeNull();
});
