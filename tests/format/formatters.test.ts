// The settings and factories of formatters that no recorded case reaches.
import * as k from "kalends";
import { HOUR, pattern, zone } from "../support/samples";

const { DateTimeFormat, DateTimeFormatterBuilder, FormatUtils, PeriodFormatterBuilder } = k;

test("a formatter tells its settings", () => {
  const settingsOf = (format) =>
    [
      "getLocale",
      "getChronology",
      "getZone",
      "getPivotYear",
      "getDefaultYear",
      "getStrictness",
      "getDisambiguation",
      "isOffsetParsed",
    ].map((name) => format[name]());
  const [coptic, oslo] = [k.CopticChronology.getInstanceUTC(), zone("Europe/Oslo")];
  const format = pattern("d")
    .withLocale("de")
    .withChronology(coptic)
    .withZone(oslo)
    .withPivotYear(1950)
    .withDefaultYear(1999);
  expect(settingsOf(pattern("d"))).toEqual([null, null, null, null, 2000, "smart", null, false]);
  expect(settingsOf(format.withStrictness("strict").withDisambiguation("later"))).toEqual([
    "de",
    coptic,
    oslo,
    1950,
    1999,
    "strict",
    "later",
    false,
  ]);
  expect([format.withOffsetParsed().isOffsetParsed(), format.withOffsetParsed().getZone()]).toEqual([true, null]);
});

test("a formatter may only print, or only parse", () => {
  const builder = new DateTimeFormatterBuilder().appendPattern("HH:mm ").appendTimeZoneName();
  const printing = new k.DateTimeFormatter(builder.toPrinter(), null).withZone(zone("Asia/Tokyo"));
  const parsing = new k.DateTimeFormatter(null, builder.toParser());
  expect([printing, parsing].flatMap((format) => [format.isPrinter(), format.isParser()])).toEqual([
    true,
    false,
    false,
    true,
  ]);
  expect(printing.print(0)).toBe("09:00 Japan Standard Time");
  expect(parsing.parseMillis("09:00 Japan Standard Time")).toBe(0);
  expect([parsing.getPrinter(), pattern("HH:mm").getParser().estimateParsedLength()]).toEqual([null, 5]);
  expect(() => printing.parseMillis("09:00")).toThrow(k.UnsupportedOperationError);
  const printer = pattern("HH:mm").getPrinter();
  const utc = k.ISOChronology.getInstanceUTC();
  expect([
    printer.estimatePrintedLength(),
    printer.print(HOUR, utc, 0, utc.getZone(), "en"),
    printer.printPartial(new k.LocalTime(2, 0), "en"),
  ]).toEqual([5, "01:00", "02:00"]);
  builder.clear();
  expect(builder.canBuildFormatter()).toBe(false);
});

test.each([
  ["shortDateTime", "14.03.24, 09:26"],
  ["mediumDate", "14.03.2024"],
  ["mediumTime", "09:26:53"],
  ["mediumDateTime", "14.03.2024, 09:26:53"],
  ["longTime", "09:26:53 UTC"],
  ["fullTime", "09:26:53 Koordinierte Weltzeit"],
])("the style %s", (name, text) => {
  expect(DateTimeFormat[name]().withLocale("de").print(k.Instant.parse("2024-03-14T09:26:53Z"))).toBe(text);
});

test("a bucket reads a whole text, and keeps its offset", () => {
  const bucket = new k.DateTimeParserBucket(0, null, null);
  expect([bucket.parseMillis(pattern("HH ZZ").getParser(), "03 +02:00"), bucket.getOffsetInteger()]).toEqual([
    HOUR,
    2 * HOUR,
  ]);
  expect(() => bucket.parseMillis(pattern("HH").getParser(), "03 h")).toThrow(k.DateTimeParseError);
});

test("DateTime.findAll keeps each offset that it is asked to", () => {
  const matches = k.DateTime.findAll("from 03 +02:00 on", pattern("HH ZZ").withOffsetParsed());
  expect(matches.map(({ value }) => `${value}`)).toEqual(["1970-01-01T03:00:00.000+02:00"]);
});

test("FormatUtils", () => {
  expect([
    FormatUtils.appendPaddedInteger("T", -7, 3),
    FormatUtils.appendUnpaddedInteger("T", 7),
    FormatUtils.calculateDigitCount(-120),
  ]).toEqual(["T-007", "T7", 4]);
});

test("the settings of period formatters", () => {
  const builder = new PeriodFormatterBuilder().maximumParsedDigits(2).rejectSignedValues(true).appendHours();
  const format = builder
    .appendSeparatorIfFieldsBefore("h")
    .appendPrefix("+")
    .appendPrefix("+")
    .appendMinutes()
    .toFormatter();
  expect([k.Period.hours(3), k.Period.minutes(5)].map((period) => format.print(period))).toEqual(["3h", "++5"]);
  for (const text of ["123h", "-3h"]) expect(() => format.parsePeriod(text)).toThrow(k.DateTimeParseError);
  const configured = format.withLocale("de").withParseType(k.PeriodType.time());
  expect([format, configured].flatMap((it) => [it.getLocale(), it.getParseType()])).toEqual([
    null,
    null,
    "de",
    k.PeriodType.time(),
  ]);
  builder.clear();
  const words = builder.append(k.PeriodFormat.getDefault()).appendSeparator(" = ").appendHours().toFormatter();
  expect(words.print(k.Period.hours(2))).toBe("2 hours = 2");
});
