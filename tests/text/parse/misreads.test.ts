// Text has the value that its writer meant, or an error. conformance/cases/misreads.tsv has a sample of each kind.
import fc from "fast-check";
import * as k from "kalends";
import { pattern, zone } from "../../support/samples";

const { DateTimeFormatter, Interval, LocalDate, LocalDateTime, LocalTime, MonthDay } = k;
const java = (source) => DateTimeFormatter.ofPattern(source, "en-US");
const reasonOf = (Type, text, format) => Type.safeParse(text, format).error?.reason;
function errorOf(parse) {
  try {
    parse();
  } catch (error) {
    return error;
  }
}

describe("edited text never parses to a value that prints other fields", () => {
  const values = fc
    .noBias(fc.integer({ min: -2e12, max: 4e12 }))
    .map((millis) => new k.DateTime(millis - (millis % 1000), zone("+05:30")));
  const characters = [..."0123456789 .,:-/+TZaM"];
  const edits = fc.oneof(
    fc.tuple(fc.nat(40), fc.nat(1), fc.constantFrom("", ...characters)).map(
      ([at, dropped, added]) =>
        (text) =>
          text.slice(0, at % text.length) + added + text.slice((at % text.length) + dropped),
    ),
    fc
      .tuple(fc.nat(8), fc.constantFrom("", "0", "00", "12", "13", "29", "31", "32", "61", "99", "Feb", "Mon", "PM"))
      .map(([index, field]) => (text) => {
        let count = 0;
        return text.replace(/\d+|[a-z]{2,}/gi, (old) => (count++ === index ? field : old));
      }),
  );
  /** Spelling that parsing ignores is dropped: letter case, separators, the length of a name, and zeros that pad. */
  const fieldsOf = (text) =>
    text
      .toLowerCase()
      .replace(/(?<![a-z])([ap])\.m/, "$1m")
      .replace(/(?<=\d)\+(?=\d{4} )/, "")
      .replace(/([a-z]{3})[a-z]+/g, "$1")
      .replace(/(?<=:\d\d?[.,]\d+?)0+\b/, "")
      .match(/\d+|[a-z]+/g)
      .map((field) => field.replace(/^0+(?=\d)/, ""));

  test.each([
    "yyyy-MM-dd HH:mm:ss",
    "dd/MM/yyyy",
    "M/d/yyyy h:mm a",
    "EEE, dd MMM yyyy HH:mm:ss ZZ",
    "yyyyMMdd",
    "yyyyMMddHHmmss",
    "Mddyyyy Hmm",
    "xxxx-'W'ww-e",
    "yyyy-DDD HH:mm",
    "d MMMM yyyy G",
  ])("with %s", (source) => {
    const format = pattern(source).withOffsetParsed();
    let read = 0;
    fc.assert(
      fc.property(values, edits, (value, edit) => {
        const text = edit(format.print(value));
        const parsed = format.tryParseDateTime(text);
        if (!parsed) return;
        read++;
        // An offset may have more or fewer fields than the pattern prints, and one of zero has no sign.
        const offsetAt = /(?<=:\d+ +)([+-][\d:.,]+|Z)\s*$/;
        const [written, printed] = [text, format.print(parsed)].map((each) =>
          fieldsOf(source.endsWith("ZZ") ? each.replace(offsetAt, "") : each),
        );
        expect(printed).toEqual(written);
      }),
      { numRuns: 3000 },
    );
    expect(read).toBeGreaterThan(100);
  });

  test("without a formatter", () => {
    fc.assert(
      fc.property(
        values,
        fc.constantFrom("yyyy-MM-dd HH:mm:ss", "yyyy-MM-dd HH:mm", "yyyy-MM-dd'T'HH:mm:ss"),
        edits,
        (value, source, edit) => {
          const text = edit(value.toString(source));
          const parsed = LocalDateTime.tryParse(text);
          // ISO has other meanings for these: a run of digits, a decimal hour after T or a decimal minute, and 24:00.
          if (!parsed || /[T ]\d{3}|-\d{3}|T\d+[.,]|[T ]\d+:\d+[.,]|[T ]24|:60/.test(text)) return;
          const written = fieldsOf(text.replace("T", " "));
          expect(fieldsOf(parsed.toString("y M d H:mm:ss.SSS")).slice(0, written.length)).toEqual(written);
        },
      ),
      { numRuns: 10_000 },
    );
  });
});

describe("the types' own parse", () => {
  test.each(["7,45", "07.45.10", "2022-08-17 7,45", "2022-W33 10:00", "2022-08T17:00", "2022T11"])(
    "refuses %s",
    (text) => {
      expect([reasonOf(LocalTime, text), reasonOf(LocalDateTime, text)]).not.toContain(undefined);
    },
  );

  test("reads a short offset, an id in capitals, and direction marks", () => {
    expect(`${k.DateTime.parse("2022-08-17T08:00+3:00")}`).toBe("2022-08-17T08:00:00.000+03:00");
    expect(k.DateTime.parse("2022-08-17T08:00[AMERICA/PORT-AU-PRINCE]").getZone().getID()).toBe(
      "America/Port-au-Prince",
    );
    expect(`${LocalDate.parse("\u200e2022\u200e-\u200e08\u200e-\u200e17")}`).toBe("2022-08-17");
  });

  test("a MonthDay is checked in its own calendar", () => {
    expect(errorOf(() => MonthDay.parse("--02-30"))).toMatchObject({ reason: "out-of-range", position: 5 });
    expect(errorOf(() => MonthDay.parse("2022"))).toMatchObject({ reason: "out-of-range", position: 0 });
    expect(`${new MonthDay("--13-05", k.CopticChronology.getInstanceUTC())}`).toBe("--13-05");
  });

  test.each([
    ["2022-08-17/20", "2022-08-20T00:00:00.000Z"],
    ["20220817/0903", "2022-09-03T00:00:00.000Z"],
    ["20220817/2030", "2030-01-01T00:00:00.000Z"],
    ["2022-08/10", "2022-10-01T00:00:00.000Z"],
    ["2022/2023", "2023-01-01T00:00:00.000Z"],
    ["2022-229/231", "2022-08-19T00:00:00.000Z"],
    ["2022-W33-3/W34-1", "2022-08-22T00:00:00.000Z"],
    ["2022-08-17T09:00+02:00/19T17:00", "2022-08-19T17:00:00.000+02:00"],
    ["2022-08-17T09+02/11", "2022-08-17T11:00:00.000+02:00"],
    ["2022-08-17T09:00+02:00/T17:00Z", "2022-08-17T19:00:00.000+02:00"],
    ["2022-08-17 09:00+02:00/2022-08-20", "2022-08-20T00:00:00.000+02:00"],
    ["2022-08-17T09:00+02:00[Europe/Oslo]/12-01T09:00", "2022-12-01T09:00:00.000+01:00"],
    ["2022-10-29T09:00[Europe/Oslo]/P1D", "2022-10-30T09:00:00.000+01:00"],
  ])("the interval %s ends at %s", (text, end) => {
    expect(`${Interval.parseWithOffset(text).getEnd()}`).toBe(end);
  });

  test.each([
    ["2022-08-17T08:00/30", "ambiguous", 17],
    ["2022-08-17/09-31", "out-of-range", 14],
    ["2022-08-17/P1X", "trailing-text", 12],
    ["2022-08-17/2022-08-01", "conflict", 11],
    ["P1D/P2D", "mismatch", 4],
    ["2022-08-17/P999999Y", "out-of-range", 11],
  ])("the interval %s is refused", (text, reason, position) => {
    expect(errorOf(() => Interval.parse(text))).toMatchObject({ reason, position, text });
  });
});

describe("a mistaken pattern", () => {
  const mistaken = pattern("dd/mm/yyyy");

  test("is refused with the suggestion wherever it parses", () => {
    const built = new k.DateTimeFormatterBuilder()
      .append(mistaken)
      .appendLiteral(" ")
      .appendPattern("HH")
      .toFormatter();
    const target = new k.MutableDateTime(0);
    expect(() => mistaken.parseMillis("17/08/2022")).toThrow('did you mean "dd/MM/yyyy"?');
    expect(() => built.parseMillis("17/08/2022 10")).toThrow("did you mean");
    expect(() => mistaken.parseInto(target, "on 17/08/2022", 3)).toThrow("did you mean");
    expect(target.getMillis()).toBe(0);
    expect(LocalDate.findAll("17/08/2022 or 17/01/2022", mistaken).map(({ start }) => start)).toEqual([14]);
    expect(reasonOf(LocalDate, "17/45/2022", mistaken)).toBe("conflict");
  });

  test("is no mistake once a builder has completed it", () => {
    const format = new k.DateTimeFormatterBuilder().appendPattern("hh:mm ").appendHalfdayOfDayText().toFormatter();
    expect(`${format.parseLocalTime("12:30 AM")}`).toBe("00:30:00.000");
  });

  test.each([
    [java("YYYY-MM-dd"), java("YYYY")],
    [pattern("xxxx-MM-dd"), pattern("xxxx")],
  ])("reads each day that its weekyear does not put in doubt", (format, weekyear) => {
    for (const day of new LocalDate(2015, 1, 1).datesUntil(new LocalDate(2027, 1, 1))) {
      const isClear = [-1, 0, 1].every((years) => +weekyear.print(day.plusYears(years)) === day.getYear() + years);
      const read = format.tryParseLocalDate(`${day}`);
      if (isClear || read) expect(read).toEqual(day);
    }
  });
});

test.each([
  ["HHmm", "130", null],
  ["Hmm", "13", null],
  ["yyyyMMdd", "2022111", null],
  ["Mddyy", "1012022", null],
  ["Mddyy", "11522", "2022-01-15T00:00"],
  ["yMMdd", "20220817", "2022-08-17T00:00"],
  ["Hmmss", "90507", "1970-01-01T09:05"],
])("adjacent numbers: %s reads %s as %s", (source, text, expected) => {
  expect(pattern(source).tryParseLocalDateTime(text)?.toString("yyyy-MM-dd'T'HH:mm") ?? null).toBe(expected);
});

describe("a field is checked only against what the text says", () => {
  test("without a year", () => {
    expect(pattern("EEE d").parseLocalDate("Fri 13").getDayOfMonth()).toBe(13);
    expect(pattern("MM-dd D").parseLocalDate("03-01 60").toString("MM-dd")).toBe("03-01");
    expect(reasonOf(LocalDate, "03-01 200", pattern("MM-dd D"))).toBe("conflict");
    expect(reasonOf(LocalDate, "08-17 9", pattern("MM-dd e"))).toBe("out-of-range");
    expect(`${pattern("MM-dd HH:mm ZZZ").parseLocalTime("04-02 02:30 America/New_York")}`).toBe("02:30:00.000");
  });

  test.each(["1582-10-15", "1752-09-14", "1918-02-14"])("around a cutover on %s", (cutover) => {
    const calendar = k.GJChronology.getInstance(k.DateTimeZone.UTC, new k.Instant(cutover));
    const first = new LocalDate(new k.Instant(cutover).getMillis(), calendar);
    for (const day of first.minusDays(400).datesUntil(first.plusDays(400))) {
      expect(new LocalDate(`${day}`, calendar)).toEqual(day);
      for (const source of ["dd/MM/yyyy", "yyyy-DDD", "EEE d MMM YYYY G"])
        for (const strictness of ["smart", "lenient"])
          expect(
            pattern(source).withChronology(calendar).withStrictness(strictness).parseLocalDate(day.toString(source)),
          ).toEqual(day);
    }
    const skipped = new LocalDate(cutover).minusDays(1).toString();
    expect(reasonOf(LocalDate, skipped, pattern("yyyy-MM-dd").withChronology(calendar))).toBe("out-of-range");
  });

  test("a day that is missing is told with its year and month", () => {
    const february = new LocalDate(2023, 2, 1);
    for (const make of [
      () => new LocalDate(2023, 2, 30),
      () => february.withDayOfMonth(30),
      () => LocalDate.parse("2023-02-30"),
      () => pattern("d/M/y").parseLocalDate("30/2/2023"),
    ])
      expect(make).toThrow("dayOfMonth cannot be 30: it runs from 1 to 28 (in month 2 of the year 2023)");
  });

  test("java.time's 24:00 ends the day, and no later time does", () => {
    expect(reasonOf(LocalDateTime, "2022-08-17 24:01", java("uuuu-MM-dd HH:mm"))).toBe("out-of-range");
    expect(reasonOf(LocalDateTime, "2022-08-17 24:00", pattern("yyyy-MM-dd HH:mm"))).toBe("out-of-range");
  });
});

describe("other languages", () => {
  const timeIn = (locale, source, text) =>
    pattern(source).withLocale(locale).tryParseLocalTime(text)?.toString("HH:mm") ?? null;

  test.each([
    ["de", "h:mm a", "7:45 p. m.", "19:45"],
    ["ja", "h:mm a", "7:45 PM", "19:45"],
    ["es", "h:mm a", "7:45 p.m", "19:45"],
    ["en", "h:mm a", "11:45 at night", "23:45"],
    ["zh-TW", "ah:mm", "凌晨12:30", "00:30"],
    ["zh-TW", "ah:mm", "中午12:30", "12:30"],
    ["zh-TW", "ah:mm", "晚上12:30", null],
    ["hi", "a h:mm", "रात 1:00", "01:00"],
    ["hi", "a h:mm", "रात 11:00", "23:00"],
  ])("in %s, %s reads %s as %s", (locale, source, text, expected) => {
    expect(timeIn(locale, source, text)).toBe(expected);
  });

  test("a style prints the words that Intl does", () => {
    const format = k.DateTimeFormat.shortTime().withLocale("zh-TW");
    for (let hour = 0; hour < 24; hour++) {
      const time = new LocalTime(hour, 45);
      expect(format.print(time)).toBe(time.toLocaleString("zh-TW", { timeStyle: "short" }));
      expect(format.withStrictness("strict").parseLocalTime(format.print(time))).toEqual(time);
    }
  });

  test.each([
    ["fr", "aout", 8],
    ["fr", "fevr", 2],
    ["fr", "fe\u0301vrier", 2],
    ["pl", "pazdziernika", 10],
    ["tr", "Mayis", 5],
    ["de", "Marz", 3],
  ])("in %s, %s is month %i, unless strict", (locale, name, month) => {
    const format = pattern("MMMM").withLocale(locale);
    expect(format.parseLocalDate(name).getMonthOfYear()).toBe(month);
    if (locale !== "tr") expect(format.withStrictness("strict").tryParseLocalDate(name)).toBeNull();
  });

  test("a strict formatter refuses direction marks", () => {
    expect(pattern("d/M").withStrictness("strict").tryParseLocalDate("17\u200f/8")).toBeNull();
  });
});

test("safeParse throws for no annotation, and its values' getters work", () => {
  const word = fc.constantFrom(
    "lenient",
    "strict",
    "zoned",
    "limit-0-none",
    "limit-none-9",
    "limit-9-0",
    "limit-m8640000000000000-none",
  );
  const base = fc.constantFrom(
    "iso8601",
    "coptic",
    "buddhist",
    "islamic-habash",
    "persian",
    "julian",
    "gj",
    "gj-8640000000000000",
    "gregory-mdfw9",
  );
  const date = fc.constantFrom(
    "0100-01-01",
    "1970-01-01",
    "-271821-04-20",
    "+275760-09-13",
    "0622-07-19",
    "2022-08-17",
  );
  const rest = fc.constantFrom("", "T00:00", "T00:00Z", "T00:00+14:00[Pacific/Kiritimati]", "T00:00[America/Adak]");
  fc.assert(
    fc.property(date, rest, fc.array(word, { maxLength: 3 }), base, (day, time, words, calendar) => {
      const text = `${day}${time}[u-ca=${[...words, calendar].join("-")}]`;
      for (const Type of [k.DateTime, k.Instant, LocalDate, LocalDateTime]) {
        const { value } = Type.safeParse(text);
        expect(Type.tryParse(text)).toEqual(value ?? null);
        if (!value) expect(() => Type.parse(text)).toThrow(k.DateTimeParseError);
        for (const getter of value?.getYear
          ? ["getYear", "getDayOfWeek", "getWeekOfWeekyear", "getDayOfYear", "toString", "toJSON"]
          : [])
          value[getter]();
      }
    }),
    { numRuns: 1500 },
  );
});

test("java.time's week dates read back on every weekday", () => {
  for (const day of new LocalDate(2021, 12, 20).datesUntil(new LocalDate(2022, 1, 10)))
    expect(java("YYYYwwe").parseLocalDate(java("YYYYwwe").print(day))).toEqual(day);
});
