import fc from "fast-check";
import {
  checkPattern,
  DateTime,
  DateTimeFormat,
  DateTimeFormatter,
  DateTimeParseError,
  IllegalArgumentError,
  inferPatterns,
  Instant,
  ISODateTimeFormat,
  LocalDate,
  LocalDateTime,
  LocalTime,
  parseColumn,
  Period,
  PeriodFormat,
} from "kalends";
import { dateTimes, LOCALES, pattern, zone } from "../../support/samples";

const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(""));
const noise = fc.oneof(
  fc.string({ unit: "binary", maxLength: 12 }),
  joined(
    [
      ..."0123456789-+:./ TZW[]",
      "2021",
      "12",
      "00",
      "99999999",
      "Mar",
      "Sun",
      "PM",
      "BC",
      "UTC",
      "PST",
      "٣",
      "\u00a0",
      "[Europe/Paris]",
      "[u-ca=gj]",
    ],
    12,
  ),
);
const jodaPatterns = joined([..."GCYxwweEyyDMMddaKhHkmsSzZ -:/.'", "yyyy", "MMM"], 8);
const javaPatterns = joined([..."GuyDMLdQYwWEecFahKkHmsSAnNzOXxZp[] -:'", "VV", "uuuu", "MMM"], 8);

/** A pattern compiles, or is refused with IllegalArgumentError. */
function compiled(compile, source) {
  try {
    return compile(source);
  } catch (error) {
    expect(error).toBeInstanceOf(IllegalArgumentError);
    return pattern("yyyy");
  }
}

const singles = fc.oneof(
  jodaPatterns.map((source) => compiled(pattern, source)),
  javaPatterns.map((source) => compiled(DateTimeFormatter.ofPattern, source)),
);
const formatters = fc
  .tuple(
    fc.oneof(
      singles,
      fc.array(singles, { minLength: 1, maxLength: 3 }).map(DateTimeFormat.forPatterns),
      fc.constant(ISODateTimeFormat.dateTime()),
    ),
    fc.constantFrom("strict", "smart", "lenient"),
  )
  .map(([format, strictness]) => format.withStrictness(strictness));

function printed(format, value) {
  try {
    return format.print(value);
  } catch (error) {
    expect(error.message).toContain("wider than its padding");
    return "";
  }
}

const splice = (text, at, piece) =>
  text.slice(0, at % (text.length + 1)) + piece + text.slice((at % (text.length + 1)) + 1);

function expectAgreement(Type, text, format) {
  const result = Type.safeParse(text, format);
  expect(Type.tryParse(text, format)).toEqual(result.success ? result.value : null);
  if (result.success) return expect(Type.parse(text, format)).toEqual(result.value);
  const { reason, position, message } = result.error;
  expect(result.error).toBeInstanceOf(DateTimeParseError);
  expect(position >= 0 && position <= text.length).toBe(true);
  expect(() => Type.parse(text, format)).toThrow(
    expect.objectContaining({ name: "DateTimeParseError", reason, position, message }),
  );
}

const types = fc.constantFrom(Instant, DateTime, LocalDate, LocalTime, LocalDateTime);

test("any text gives a value or a DateTimeParseError, and the three ways to parse agree", () => {
  fc.assert(
    fc.property(types, formatters, dateTimes, noise, fc.nat(), (Type, format, value, piece, at) => {
      const text = printed(format, value);
      for (const each of [text, piece, splice(text, at, piece.slice(0, 2))]) expectAgreement(Type, each, format);
      for (const each of [piece, splice(value.toZonedString(), at, piece.slice(0, 2))])
        expectAgreement(Type, each, undefined);
    }),
    { numRuns: 3000 },
  );
});

test("ruling formats out by shape changes no answer", () => {
  const sources = [
    "yyyy-MM-dd",
    "dd-MM-yyyy",
    "d MMM yyyy",
    "d MMM. yy",
    "MMM d",
    "MMMyyyy",
    "yyyyMMdd",
    "yyyy'T'HH",
    "yyyy'W'ww",
    "EEE, d MMM",
    "h:mm a",
    "HH:mm Z",
    "yyyy 'at' H",
    "y",
  ];
  const all = DateTimeFormat.forPatterns(sources, { onAmbiguous: "first" });
  const each = sources.map((source) => DateTimeFormat.forPatterns([source]));
  fc.assert(
    fc.property(fc.constantFrom(...sources), dateTimes, noise, fc.nat(), (source, value, piece, at) => {
      for (const text of [splice(value.toString(source), at, piece.slice(0, 1)), value.toString(source)]) {
        // A search does not go by shape.
        const whole = each.flatMap((format) =>
          Instant.findAll(text.trim(), format).filter(({ start, end }) => end - start === text.trim().length),
        );
        if (whole.length > 0 && !/^\s*[-+]/.test(text)) expect(all.tryParseMillis(text)).toBe(+whole[0].value);
      }
    }),
    { numRuns: 5000 },
  );
});

test("checkPattern takes any pattern, and inferred patterns read what they claim", () => {
  fc.assert(
    fc.property(fc.oneof(jodaPatterns, noise), (source) =>
      checkPattern(source).every(({ position }) => position < source.length),
    ),
  );
  fc.assert(
    fc.property(
      fc.array(
        fc.oneof(
          noise,
          fc.tuple(dateTimes, jodaPatterns).map(([value, source]) => compiled(pattern, source).print(value)),
        ),
      ),
      (samples) => {
        const { patterns, unmatched } = inferPatterns(samples);
        const claimed = samples.filter((sample, row) => sample.trim() && !unmatched.includes(row));
        if (claimed.length > 0)
          expect(parseColumn(claimed, DateTimeFormat.forPatterns(patterns, { onAmbiguous: "first" })).failures).toEqual(
            [],
          );
      },
    ),
    { numRuns: 1000 },
  );
});

test.each(LOCALES)("a strict formatter reads back every month and weekday in %s", (locale) => {
  const formats = [
    pattern("EEEE d MMMM yyyy G h:mm a"),
    pattern("EEE d MMM yyyy HH:mm"),
    DateTimeFormatter.ofPattern("cccc, LLLL dd uuuu HH:mm, YYYY-ww"),
  ];
  for (const format of formats.map((each) =>
    each.withLocale(locale).withStrictness("strict").withZone(zone("Asia/Tokyo")),
  )) {
    for (let index = 0; index < 84; index++) {
      const value = new DateTime(2023, (index % 12) + 1, 1 + Math.floor(index / 12), index % 24, 5, zone("Asia/Tokyo"));
      const text = format.print(value);
      expect([text, text.toLocaleUpperCase(locale)].map((each) => format.parseMillis(each))).toEqual([+value, +value]);
      expect(format.withStrictness("smart").parseMillis(text)).toBe(+value);
    }
  }
});

test("periods in words read back in every language of the host", () => {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const languages = Intl.NumberFormat.supportedLocalesOf(
    letters.flatMap((first) => letters.map((second) => first + second)),
  );
  const periods = [
    Period.ZERO,
    new Period(1, 2, 3, 5, 11, 21, 100, 1_000_000),
    new Period(-1, 0, 0, -2, 0, 0, 0, 0),
    new Period(0, 1, 0, 0, 2, 0, 0, 0),
    new Period(2, 1, 1, 1, 1, 1, 1, 2),
  ];
  const wrong = languages.flatMap((locale) =>
    periods.flatMap((period) => {
      const format = PeriodFormat.wordBased(locale);
      const draft = Period.ZERO.toMutablePeriod();
      const text = format.print(period);
      return format.parseInto(draft, text, 0) === text.length && draft.equals(period) ? [] : [`${locale}: ${text}`];
    }),
  );
  expect(languages.length).toBeGreaterThan(100);
  expect(wrong).toEqual([]);
});
