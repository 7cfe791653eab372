import {
  checkPattern,
  DateTime,
  DateTimeFieldType,
  DateTimeFormat,
  DateTimeFormatter,
  DateTimeFormatterBuilder,
  DateTimeParseError,
  DateTimeParserBucket,
  DateTimeUtils,
  DateTimeZone,
  IllegalArgumentError,
  Instant,
  ISODateTimeFormat,
  LocalDate,
  LocalDateTime,
  LocalTime,
  parseColumn,
  UnsupportedOperationError,
} from "kalends";
import { LOCALES, pattern, zone } from "../../support/samples";

const { forPatterns } = DateTimeFormat;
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

test.each([
  ["2021-03-14 09:30:15 +0530", "2021-03-14T09:30:15.000+05:30[+05:30]"],
  ["2021-03-14 09:30:15.9999999999999999999999 UTC", "2021-03-14T09:30:15.999+00:00[UTC]"],
  ["2021-W10-7T09.5-00:00", "2021-03-14T09:30:00.000+00:00[UTC]"],
  ["2021073T0930+01", "2021-03-14T09:30:00.000+01:00[+01:00]"],
  ["-000044-03-15T00:00Z", "-000044-03-15T00:00:00.000+00:00[UTC]"],
  ["2017-10-15[America/Sao_Paulo]", "2017-10-15T01:00:00.000-02:00[America/Sao_Paulo]"],
  ["1900-01-01T00:00+00:09[!Europe/Paris][x=y]", "1900-01-01T00:00:00.000+00:09:21[Europe/Paris]"],
  ["2021-03-14T00:00Z[UTC][u-ca=coptic]", "2021-03-14T00:00:00.000+00:00[UTC][u-ca=coptic]"],
  ["2021-03-14T00:00Z[UTC][u-ca=klingon]", "mismatch"],
  ["2021-03-14T00:00Z[UTC][!x=y]", "trailing-text"],
  ["2021-03-14T02:30[America/Chicago]", "gap"],
  ["2021-03-14T02:30-06:00[America/Chicago]", "conflict"],
  ["2011-12-30[Pacific/Apia]", "gap"],
  ["202103", "mismatch"],
  ["21-03-14", "mismatch"],
  ["+275760-09-13T00:00:00.001Z", "out-of-range"],
])("DateTime.parse reads %s", (text, expected) => {
  const result = DateTime.safeParse(text);
  expect(result.success ? result.value.toZonedString() : result.error.reason).toBe(expected);
});

test("a local type does not drop an offset, and ISODateTimeFormat keeps its grammar", () => {
  expect(outcome(LocalDateTime, "2021-03-14T09:30Z")).toBe("trailing-text");
  expect(outcome(Instant, "2021-03-14 09:30Z", ISODateTimeFormat.dateTimeParser())).toBe("trailing-text");
});

describe("zone names", () => {
  const format = pattern("yyyy-MM-dd HH:mm z");
  const hourOf = (text, f = format) => Instant.tryParse(text, f)?.toString("HH:mm") ?? null;

  test("an abbreviation fixes the offset, in any season", () => {
    expect(
      ["2021-07-01 12:00 PST", "2021-01-01 12:00 pdt", "2021-11-07 01:30 EST", "2021-01-01 12:00 GMT+5:30"].map(
        (text) => hourOf(text),
      ),
    ).toEqual(["20:00", "19:00", "06:30", "06:30"]);
    expect(format.parseDateTime("2021-01-01 12:00 CST").getZone().getID()).toBe("America/Chicago");
  });

  test("a name may introduce an offset", () => {
    const withOffset = pattern("yyyy-MM-dd HH:mm zZ");
    expect(
      ["GMT+0100", "GMT+1+0100", "EST-0500"].map((name) => hourOf(`2021-01-01 12:00 ${name}`, withOffset)),
    ).toEqual(["11:00", "11:00", "17:00"]);
  });

  test("others are never guessed", () => {
    for (const name of ["BST", "IST", "GST", "XYZ", "ESTX"]) expect(hourOf(`2021-07-01 12:00 ${name}`)).toBeNull();
    expect(outcome(Instant, "2021-01-01 12:00 -0500 PST", pattern("yyyy-MM-dd HH:mm Z z"))).toBe("conflict");
  });

  test("others can be supplied", () => {
    const names = {
      CET: zone("Europe/Paris"),
      CEST: zone("Europe/Paris"),
      IST: zone("Asia/Kolkata"),
      CST: zone("Asia/Shanghai"),
    };
    const built = new DateTimeFormatterBuilder()
      .appendPattern("yyyy-MM-dd HH:mm ")
      .appendTimeZoneShortName(new Map(Object.entries(names)))
      .toFormatter();
    DateTimeUtils.setDefaultTimeZoneNames(names);
    for (const f of [format, built]) {
      expect(
        [
          "2021-07-01 12:00 CET",
          "2021-01-01 12:00 CEST",
          "2021-01-01 12:00 IST",
          "2021-01-01 12:00 CST",
          "2021-01-01 12:00 PST",
        ].map((text) => hourOf(text, f)),
      ).toEqual(["11:00", "10:00", "06:30", "04:00", null]);
    }
  });
});

describe("styles", () => {
  test("have the locale's patterns", () => {
    expect(["S-", "L-", "-S", "-F"].map((style) => DateTimeFormat.patternForStyle(style, "en-US"))).toEqual([
      "M/d/yy",
      "MMMM d, y",
      "h:mm a",
      "h:mm:ss a zzzz",
    ]);
    expect(DateTimeFormat.fullDate().withLocale("fr").print(0)).toBe("jeudi 1 janvier 1970");
    for (const bad of ["", "--", "SX", "SSS"]) expect(() => DateTimeFormat.forStyle(bad)).toThrow(IllegalArgumentError);
  });

  test.each(LOCALES)("read back what they print in %s", (locale) => {
    for (const value of [
      new DateTime("2024-07-05T15:04", zone("Europe/Berlin")),
      new DateTime("2023-12-25T00:30", zone("America/Denver")),
    ]) {
      for (const style of ["SS", "MM", "LL", "FF"]) {
        const format = DateTimeFormat.forStyle(style).withLocale(locale).withZone(value.getZone());
        expect(format.parseDateTime(format.print(value))).toEqual(value);
      }
    }
  });

  test("read another zone's name", () => {
    const value = new DateTime("2024-07-05T15:04", zone("Europe/Berlin"));
    for (const format of [DateTimeFormat.fullDateTime(), DateTimeFormat.longDateTime().withLocale("de")])
      expect(format.parseMillis(format.print(value))).toBe(+value);
  });
});

describe("java.time patterns", () => {
  const value = new DateTime("2021-01-03T04:05:06.789", zone("Asia/Kathmandu"));
  test.each([
    ["YYYY-ww-e W F", "en-US", "2021-02-1 2 1"],
    ["YYYY-ww-e W", "de-DE", "2020-53-7 0"],
    ["Q QQ QQQ QQQQ", "en", "1 01 Q1 1st quarter"],
    ["LLLL MMMM", "ru", "январь января"],
    ["GGGG EEEEE", "en", "Anno Domini S"],
    ["X XXX O OOOO VV", "en", "+0545 +05:45 GMT+5:45 GMT+05:45 Asia/Kathmandu"],
    ["pppH|A|n|N", "en", "  4|14706789|789000000|14706789000000"],
  ])("%s in %s", (source, locale, text) => expect(ofPattern(source, locale).print(value)).toBe(text));

  test.each([
    ["YYYY-ww-e", "2021-02-1", "2021-01-03T00:00:00.000"],
    ["YYYY-ww EEE", "2021-02 Sun", "2021-01-03T00:00:00.000"],
    ["uuuu QQQ", "2021 Q3", "2021-07-01T00:00:00.000"],
    ["uuuu-MM-dd Q", "2021-01-03 2", "conflict"],
    ["uuuuMMdd Hmm", "20210103 930", "2021-01-03T09:30:00.000"],
    ["uuuu-MM-dd", "+12021-01-03", "12021-01-03T00:00:00.000"],
    ["uuuu MMMMM", "2021 J", "ambiguous"],
  ])("%s reads %s", (source, text, expected) =>
    expect(outcome(LocalDateTime, text, ofPattern(source, "en-US"))).toBe(expected),
  );

  test("an optional section is left out for a value that lacks its fields", () => {
    expect(ofPattern("uuuu-MM-dd['T'HH:mm][XXX]").print(value.toLocalDate())).toBe("2021-01-03");
  });
});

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

test("parseColumn takes any list, and reports each failure", () => {
  DateTimeZone.setDefault(zone("+01:00"));
  const { millis, failures } = parseColumn(new Set(["1970-01-01T01:00", undefined, 7, "x".repeat(1001)]));
  expect([...millis]).toEqual([0, NaN, NaN, NaN]);
  expect(failures.map(({ row, error }) => `${row} ${error.reason}`)).toEqual(["1 empty", "2 mismatch", "3 too-long"]);
  expect(() => parseColumn("1970-01-01")).toThrow(IllegalArgumentError);
});

describe("checkPattern", () => {
  test.each([
    ["yyyy-mm-dd", "yyyy-MM-dd"],
    ["mm/dd/yyyy HH:mm", "MM/dd/yyyy HH:mm"],
    ["yyyy-MM-dd HH:MM:SS", "yyyy-MM-dd HH:mm:ss"],
    ["YYYY-mm-DD hh:MM", "YYYY-MM-dd HH:mm"],
    ["HH:mm:SSS", "HH:mm:ss.SSS"],
    ["yyyymmddHHMMss", "yyyyMMddHHmmss"],
    ["yyyy-MM-dd'T'HH:mm:ss.SSS'Z'", "yyyy-MM-dd'T'HH:mm:ss.SSSZZ"],
  ])("mends %s", (source, suggestion) => {
    expect(checkPattern(source)[0].suggestion).toBe(suggestion);
    expect(checkPattern(suggestion)).toEqual([]);
  });

  test.each([
    "HH:mm dd.MM.yyyy",
    "HH MM/dd",
    "h:mm a",
    "xxxx-'W'ww-e",
    "yyyy DDD HH:mm",
    "mm:ss.SS",
    "MM/yyyy",
    "'mm' yyyy",
    "HH'h'mm",
    "d MMM, HH:mm",
    "yyyy-MM-dd 'Z'",
  ])("passes %s", (source) => {
    expect(checkPattern(source)).toEqual([]);
  });
});
