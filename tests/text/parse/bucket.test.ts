import {
  DateTimeFieldType,
  DateTimeFormatter,
  DateTimeFormatterBuilder,
  DateTimeParserBucket,
  LocalDate,
  LocalTime,
} from "kalends";
import { pattern, zone } from "../../support/samples";

describe("the bucket and users' own elements", () => {
  test("a state can be restored in any order, and only in its own bucket", () => {
    const bucket = new DateTimeParserBucket(0, null, "en");
    bucket.saveField(DateTimeFieldType.year(), 2020);
    const start = bucket.saveState();
    bucket.saveField(DateTimeFieldType.monthOfYear(), "March", "en");
    bucket.setOffset(3_600_000);
    const march = bucket.saveState();
    bucket.restoreState(start);
    bucket.saveField(DateTimeFieldType.monthOfYear(), 7);
    expect(bucket.computeMillis(true)).toBe(Date.UTC(2020, 6));
    expect(bucket.restoreState(march)).toBe(true);
    expect(bucket.computeMillis(true)).toBe(Date.UTC(2020, 1, 29, 23));
    expect(new DateTimeParserBucket(0, null, null).restoreState(march)).toBe(false);
  });

  test("nested alternatives run each parser once", () => {
    const parseInto = jest.fn((bucket, text, position) => position + 1);
    let parser = { estimateParsedLength: () => 1, parseInto };
    for (let depth = 0; depth < 20; depth++)
      parser = new DateTimeFormatterBuilder().append(null, [parser, pattern("M").getParser()]).toParser();
    expect(parser.parseInto(new DateTimeParserBucket(0, null, null), "ab", 0)).toBe(1);
    expect(parseInto).toHaveBeenCalledTimes(1);
  });

  test("a parser may parse in turn, and a printer gets the wall clock", () => {
    const parser = {
      estimateParsedLength: () => 2,
      parseInto(bucket, text, position) {
        const time = LocalTime.tryParse(text.slice(position, position + 2), pattern("HH"));
        if (time) bucket.saveField(DateTimeFieldType.hourOfDay(), time.getHourOfDay());
        return time ? position + 2 : ~position;
      },
    };
    const printer = {
      estimatePrintedLength: () => 2,
      print: (local, chronology) => `${chronology.hourOfDay().get(local)}`,
      printPartial: () => "?",
    };
    const format = new DateTimeFormatterBuilder()
      .appendPattern("yyyy ")
      .append(printer, parser)
      .toFormatter()
      .withZone(zone("Asia/Tokyo"));
    expect(format.print(format.parseDateTime("2020 17"))).toBe("2020 17");
    expect(LocalDate.safeParse("2020 x", format).error.position).toBe(5);
    expect(new DateTimeFormatter(printer, null).print(new LocalTime(1, 2))).toBe("?");
  });
});
