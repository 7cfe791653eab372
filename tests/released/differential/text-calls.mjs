// Calls on text that a release printed: by patterns and styles, as stored values, and in columns.
import { ISO_TEXTS, LOCALES, PATTERNS, quote, samplesFrom, ZONES } from "./samples.mjs";

const PARSERS = ["parseMillis", "parseDateTime", "parseLocalDateTime", "parseLocalDate"];

/** As people and other programs change a text. */
const EDITS = [
  (text) => text,
  (text) => text,
  (text) => text.toUpperCase(),
  (text) => text.toLowerCase(),
  (text) => ` ${text} `,
  (text) => text.replace(/\b0(?=\d\b)/g, ""),
];

/** `printed` evaluates an expression in the release, and gives `undefined` if that throws. */
export function* patternCalls(printed, random, count) {
  const { of, millis } = samplesFrom(random);
  for (let index = 0; index < count; index++) {
    const base = random.pick([
      `DateTimeFormat.forPattern(${quote(random.pick(PATTERNS))})`,
      `DateTimeFormat.forPattern(${quote(random.pick(PATTERNS))})`,
      `DateTimeFormat.forStyle(${quote(random.pick(["S-", "M-", "L-", "F-", "SS", "MM", "-S"]))})`,
      `DateTimeFormatter.ofPattern(${quote(random.pick(["uuuu-MM-dd'T'HH:mm:ssXXX", "d LLLL uuuu", "uuuu-MM-dd HH:mm VV"]))})`,
    ]);
    const format = `${base}.withLocale(${of.Locale()}).withChronology(${of.CalendarChronology()})`;
    const print = `${format}.print(${millis()})`;
    yield { label: "print", code: print };
    const text = printed(print);
    if (text !== undefined)
      yield { label: "parse", code: `${format}.${random.pick(PARSERS)}(${quote(random.pick(EDITS)(text))})` };
  }
  for (const zone of ZONES) {
    for (let year = 1975; year < 2024; year += 3) {
      const format = `DateTimeFormat.forPattern("yyyy-MM-dd HH:mm zzzz").withZone(DateTimeZone.forID(${quote(zone)}))`;
      const text = printed(`${format}.print(${Date.UTC(year, year % 2 ? 0 : 6, 15, 12)})`);
      yield { label: "parse", code: `${format}.parseMillis(${quote(text)})` };
    }
  }
  const { instant, local, period } = ISO_TEXTS;
  for (const start of [...instant, ...local, ...period])
    for (const end of [...instant, ...period])
      yield { label: "Interval.parse", code: `Interval.parse(${quote(`${start}/${end}`)})` };
}

const STORED = "Instant DateTime LocalDate LocalTime LocalDateTime YearMonth MonthDay Duration Period Interval".split(
  " ",
);
const OUTERMOST = [
  ...[
    "new YearMonth(-271821, 7)",
    "new YearMonth(275760, 9)",
    "new LocalDate(-271821, 4, 20)",
    "new LocalDate(275760, 9, 13)",
  ],
  ...["new Instant(-8.64e15)", "new Instant(8.64e15)", "new LocalDateTime(-271821, 7, 1, 0, 0)"],
];

export function* storedCalls(printed, random, count) {
  const { of } = samplesFrom(random);
  const values = [...OUTERMOST, ...Array.from({ length: count }, () => of[random.pick(STORED)]())];
  for (const value of values) {
    const type = /new (\w+)/.exec(value)[1];
    for (const method of ["toString", "toJSON", "toZonedString"]) {
      const text = printed(`${value}.${method}()`);
      if (text !== undefined) yield { label: "stored", code: `${type}.parse(${quote(text)})` };
    }
    const clone = printed(`JSON.stringify(structuredClone(${value}))`);
    if (clone !== undefined) yield { label: "stored", code: `revive(${clone})` };
  }
}

const DATES = [
  ...[
    "yyyy-MM-dd",
    "yyyy/M/d",
    "yyyy.MM.dd",
    "yyyyMMdd",
    "ddMMyyyy",
    "MMddyyyy",
    "yyyy_MM_dd",
    "yyyy MM dd",
    "yy-MM-dd",
    "yyyy年M月d日",
  ],
  ...[
    "dd/MM/yyyy",
    "M/d/yyyy",
    "d.M.yyyy",
    "dd-MM-yyyy",
    "dd/MM/yy",
    "MM/dd/yy",
    "dd.MM.yy",
    "dd MM yyyy",
    "d. M. yyyy",
    "yyyy. M. d.",
  ],
  ...[
    "d MMM yyyy",
    "d MMMM yyyy",
    "MMM d, yyyy",
    "MMMM d yyyy",
    "dd-MMM-yy",
    "dd/MMM/yyyy",
    "ddMMMyyyy",
    "d. MMMM yyyy",
    "yyyy-MMM-dd",
    "yyyy MMM d",
  ],
  ...[
    "EEE, d MMM yyyy",
    "EEEE, MMMM d, yyyy",
    "EEE dd/MM/yyyy",
    "yyyy-MM-dd (EEE)",
    "yyyy-MM-dd EEEE",
    "d 'de' MMMM 'de' yyyy",
    "dd MMM yy",
    "MMM dd yy",
  ],
  ...[
    "dd MMM",
    "MMM d",
    "EEE MMM d",
    "yyyy-MM",
    "MM/yyyy",
    "MM.yyyy",
    "yyyy.MM",
    "MMM yyyy",
    "MMMM, yyyy",
    "yyyy",
    "yyyy年M月",
    "[yyyy-MM-dd]",
  ],
];
const JOINTS = [" ", " ", " ", "'T'", ", ", " 'at' ", "_", " - ", " | ", " @ ", ":", "; "];
const TIMES = [
  "HH:mm",
  "HH:mm:ss",
  "H:mm",
  "HH:mm:ss.SSS",
  "HH:mm:ss,SSS",
  "h:mm a",
  "hh:mm:ss a",
  "h:mma",
  "a h:mm",
  "HH.mm",
  "HH.mm.ss",
  "HHmm",
  "HHmmss",
];
const ZONE_LETTERS = ["", "", "", "", "Z", "ZZ", " Z", " ZZ", " z", " (z)", " [z]", " ZZZ", " 'GMT'Z", " Z (z)"];

/** Each column comes with the pattern that printed it, to tell a right answer from a wrong one. */
export function* columnsFrom(printed, random, count) {
  for (let index = 0; index < count; index++) {
    const date = random.pick(DATES);
    const time = random.pick(TIMES) + random.pick(ZONE_LETTERS);
    const timed = random.below(8) ? date + random.pick(JOINTS) + time : `${time} ${date}`;
    const pattern = random.pick([date, timed, timed, ...(random.below(4) ? [] : [time])]);
    if (pattern === timed && !date.includes("d")) continue;
    const locale = random.below(2) ? "en-US" : random.pick(LOCALES);
    const zone = random.pick(["UTC", "America/Los_Angeles", "America/New_York"]);
    const format = `DateTimeFormat.forPattern(${quote(pattern)}).withLocale(${quote(locale)}).withZone(DateTimeZone.forID(${quote(zone)}))`;
    const [first, days] = [9000 + random.below(9000), random.pick([30, 400, 4000])];
    const instants = Array.from(
      { length: random.pick([1, 2, 5, 20]) },
      () => (first + random.below(days)) * 86_400_000 + random.below(86_400_000),
    );
    const texts = printed(`${quote(instants)}.map((millis) => ${format}.print(millis))`);
    if (texts) yield { pattern, locale, texts };
  }
}

export function* columnCalls(printed, random, count) {
  for (const { pattern, locale, texts } of columnsFrom(printed, random, count)) {
    const cells = quote(random.below(4) ? texts : [...texts, "n/a", ""]);
    const inferred = `inferPatterns(${cells}, { locale: ${quote(locale)} })`;
    const readBy = (patterns) =>
      `[...parseColumn(${quote(texts)}, DateTimeFormat.forPatterns(${patterns}).withLocale(${quote(locale)})).millis]`;
    const meant = printed(readBy(quote([pattern])));
    const isRight = meant?.every(Number.isFinite) && `${printed(readBy(`${inferred}.patterns`))}` === `${meant}`;
    if (isRight) yield { label: "inferPatterns", code: inferred };
    // 0.3.0 brought the readers. Their right answers are held too.
    const [read, first] = [`readDates(${quote(texts)}, { locale: ${quote(locale)} })`, quote(texts[0])];
    const format = `DateTimeFormat.forPattern(${quote(pattern)}).withLocale(${quote(locale)})`;
    const isPrintedBy = (value, text) =>
      printed(`((value) => !!value && ${format}.print(value) === ${text})(${value})`);
    if (isPrintedBy(`${read}.values[0]`, first)) yield { label: "readDates", code: `${read}.values[0]` };
    const found = `findDates(${quote(`Sent on ${texts[0]} by post`)}, { locale: ${quote(locale)} }).matches[0].value`;
    if (isPrintedBy(found, first)) yield { label: "findDates", code: found };
  }
}
