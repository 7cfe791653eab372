import type { Chronology } from "../chrono/chronology.js";
import { localOf } from "../chrono/field-operations.js";
import { chronologyOrDefault, isoUtc } from "../chrono/iso-chronology.js";
import { memoize } from "../internal/cache.js";
import { expected, hasMethod, unsupported } from "../internal/errors.js";
import type { Empty, Now } from "../internal/flagged-arguments.js";
import { requireInteger } from "../internal/integers.js";
import { type Locale, optionalLocaleTag } from "../intl/locale.js";
import { requireOneOf, requireString } from "../internal/objects.js";
import { instantMillis, isInstant, isPartial } from "../internal/readable.js";
import { createAlternativesMatcher, type Matcher } from "../text/parse/alternatives.js";
import { type DateTimeParser, DateTimeParserBucket } from "../text/parse/bucket.js";
import { type Format, type Match, misreadingAt, readFormat, WHOLE_TEXT } from "../text/parse/format-reader.js";
import { hasFailed, type Outcome, type Parsed } from "../text/parse/outcome.js";
import { parseError, read, type Reader, readOrThrow, Target } from "../text/parse/reading.js";
import { search, type TextMatch } from "../text/parse/search.js";
import { compileJavaPattern } from "../text/pattern/java-pattern.js";
import { PrintableParts } from "../text/print/printer.js";
import { resolve } from "../text/resolve/resolve.js";
import {
  DEFAULT_YEAR,
  inherit,
  NO_SETTINGS,
  selectChronology,
  type Settings,
  type Strictness,
} from "../text/settings.js";
import {
  AbstractPartial,
  DateTime,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MutableDateTime,
  printAnyPartial,
} from "../values/index.js";
import type { ReadableInstant, ReadablePartial, ReadWritableInstant } from "../values/interfaces.js";
import { type DateTimeZone, requireZone, utcZone } from "../zone/date-time-zone.js";
import { type Disambiguation, requireDisambiguation } from "../zone/wall-clock.js";
import {
  type DateTimePrinter,
  type Layout,
  layoutOf,
  layoutOfPattern,
  stepsOfParser,
  stepsOfPrinter,
  StepsParser,
  StepsPrinter,
} from "./layout.js";

/**
 * Prints and parses. It is immutable: each `with` method gives a new one. Make one with `DateTimeFormat`,
 * `ISODateTimeFormat`, `ofPattern` or a `DateTimeFormatterBuilder`. The `parse` methods throw `DateTimeParseError`.
 *
 * @example
 * const format = DateTimeFormat.forPattern("d MMMM yyyy").withLocale("de");
 * format.parseLocalDate("3 Oktober 2021").toString(); // "2021-10-03"
 * format.tryParseLocalDate("31 November 2021"); // null
 */
export class DateTimeFormatter {
  /** @internal */
  readonly $layout: Layout;
  /** @internal */
  readonly $settings: Settings;
  /** @internal */
  readonly $reader: Reader;
  private readonly $matcher: Matcher;

  /** From a printer and a parser, either of which may be `null`. */
  constructor(printer: DateTimePrinter | null, parser: DateTimeParser | null);
  /** @internal */
  constructor(printer: null, parser: null, layout: Layout, settings?: Settings);
  constructor(
    printer: DateTimePrinter | null,
    parser: DateTimeParser | null,
    layout?: Layout,
    settings: Settings = NO_SETTINGS,
  ) {
    this.$layout = layout ?? layoutOf(printer && stepsOfPrinter(printer), parser && stepsOfParser(parser));
    this.$settings = settings;
    const matcher = (this.$matcher = createMatcher(this.$layout, settings));
    this.$reader = (text: string, target: Target, explains: boolean): Outcome =>
      matcher(text, WHOLE_TEXT, target, explains).outcome;
  }

  /**
   * Takes a pattern of java.time, whose letters differ from Joda-Time's. The formatter is strict until told otherwise.
   *
   * @example
   * DateTimeFormatter.ofPattern("uuuu-MM-dd['T'HH:mm]").parseLocalDateTime("2024-05-01").toString(); // "2024-05-01T00:00:00.000"
   */
  static ofPattern(pattern: string, locale?: Locale | null): DateTimeFormatter {
    const formatter = javaFormatter(pattern);
    return locale == null ? formatter : formatter.withLocale(locale);
  }

  private $with(changes: Partial<Settings>): DateTimeFormatter {
    return new DateTimeFormatter(null, null, this.$layout, { ...this.$settings, ...changes });
  }

  /** Whether this formatter can print. */
  isPrinter(): boolean {
    return this.$layout.printSteps !== null;
  }

  /** Its printer, without its settings. Check `isPrinter` first: without one this is `null`, despite its type. */
  getPrinter(): DateTimePrinter {
    return (this.$layout.printSteps && new StepsPrinter(this.$layout.printSteps))!;
  }

  /** Whether this formatter can parse. */
  isParser(): boolean {
    return this.$layout.parseSteps !== null;
  }

  /** Its parser, without its settings. Check `isParser` first: without one this is `null`, despite its type. */
  getParser(): DateTimeParser {
    return (this.$layout.parseSteps && new StepsParser(this.$layout.parseSteps))!;
  }

  /**
   * Uses a locale's names; `null` is the default locale at the time of use.
   *
   * @example
   * DateTimeFormat.forPattern("MMMM").withLocale("es").print(new LocalDate(2024, 3, 14)); // "marzo"
   */
  withLocale(locale: Locale | null): DateTimeFormatter {
    return this.$with({ locale: optionalLocaleTag(locale) });
  }

  /** The tag of the locale that was set, or `null`. */
  getLocale(): string | null {
    return this.$settings.locale;
  }

  /**
   * Gives a parsed `DateTime` the fixed offset of its text. It replaces any zone that was set.
   *
   * @example
   * DateTimeFormat.forPattern("yyyy-MM-dd HH:mm Z").withOffsetParsed().parseDateTime("2024-03-14 09:26 +0530").toString(); // "2024-03-14T09:26:00.000+05:30"
   */
  withOffsetParsed(): DateTimeFormatter {
    return this.$with({ offsetParsed: true, zone: null });
  }

  /** Whether a parsed `DateTime` keeps the offset of its text. */
  isOffsetParsed(): boolean {
    return this.$settings.offsetParsed === true;
  }

  /** Prints instants in this chronology, and parses in it; `null` ends that. Partials print in their own. */
  withChronology(chronology: Chronology | null): DateTimeFormatter {
    return this.$with({ chronology: chronology === null ? null : chronologyOrDefault(chronology) });
  }

  /** The chronology that was set, or `null`. */
  getChronology(): Chronology | null {
    return this.$settings.chronology;
  }

  /** Takes the formatter's zone away. In strict mode, only a literal `null` does. */
  withZone(none: null): DateTimeFormatter;
  /**
   * Prints instants in this zone, reads text without an offset in it, and moves parsed values to it; `null` ends that.
   *
   * @example
   * DateTimeFormat.forPattern("HH:mm").withZone("Asia/Kolkata").print(Instant.EPOCH); // "05:30"
   */
  withZone(zone: DateTimeZone | string | Empty): DateTimeFormatter;
  withZone(zone: DateTimeZone | string | null): DateTimeFormatter {
    return this.$with({ zone: zone === null ? null : requireZone(zone), offsetParsed: null });
  }

  /** A formatter that prints instants in UTC, and reads text without an offset as UTC. */
  withZoneUTC(): DateTimeFormatter {
    return this.withZone(utcZone());
  }

  /** The zone that was set, or `null`. */
  getZone(): DateTimeZone | null {
    return this.$settings.zone;
  }

  /**
   * Reads two-digit years from 50 before this year to 49 after it; `null` restores the pattern's own range.
   *
   * @example
   * DateTimeFormat.forPattern("yy").withPivotYear(1950).parseLocalDate("24").getYear(); // 1924
   */
  withPivotYear(year: number | null): DateTimeFormatter {
    return this.$with({ pivotYear: year === null ? null : requireInteger(year) });
  }

  /** The pivot year that was set, or `null`. */
  getPivotYear(): number | null {
    return this.$settings.pivotYear;
  }

  /**
   * Uses this year for text with a month or a day but no year.
   *
   * @example
   * DateTimeFormat.forPattern("d/M").withDefaultYear(2024).parseLocalDate("14/3").toString(); // "2024-03-14"
   */
  withDefaultYear(year: number): DateTimeFormatter {
    return this.$with({ defaultYear: requireInteger(year) });
  }

  /** The year for text without one: 2000, a leap year, unless set. */
  getDefaultYear(): number {
    return this.$settings.defaultYear ?? DEFAULT_YEAR;
  }

  /**
   * Sets how much parsing forgives.
   *
   * @example
   * DateTimeFormat.forPattern("d/M/yyyy").withStrictness("lenient").parseLocalDate("31/4/2024").toString(); // "2024-05-01"
   */
  withStrictness(strictness: Strictness): DateTimeFormatter {
    return this.$with({ strictness: requireOneOf<Strictness>(strictness, ["strict", "smart", "lenient"]) });
  }

  /** `"smart"` unless set, but `"strict"` for `ofPattern`. */
  getStrictness(): Strictness {
    return this.$settings.strictness ?? "smart";
  }

  /** Sets what a time in a gap or an overlap means. `null`, the default, refuses a gap and takes an overlap's earlier side. */
  withDisambiguation(disambiguation: Disambiguation | null): DateTimeFormatter {
    return this.$with({ disambiguation: disambiguation === null ? null : requireDisambiguation(disambiguation) });
  }

  /** The disambiguation that was set, or `null`. */
  getDisambiguation(): Disambiguation | null {
    return this.$settings.disambiguation;
  }

  /**
   * Prints an instant, epoch milliseconds or a partial; `null` is now. A field that the value lacks throws.
   *
   * @example
   * DateTimeFormat.forPattern("yyyy-DDD").print(new LocalDate(2024, 3, 14)); // "2024-074"
   */
  print(value: ReadableInstant | Date | ReadablePartial | number | Now): string {
    const { print, alternatives } = this.$layout;
    const settings = alternatives ? inherit(alternatives[0].settings, this.$settings) : this.$settings;
    if (!print) unsupported("This formatter only parses");
    if (value instanceof AbstractPartial) return value.$printWith(print, settings.locale);
    if (isInstant(value))
      return print(
        selectChronology(settings, value.getChronology()),
        value.getMillis(),
        settings.locale,
        null,
        PrintableParts.Everything,
      );
    if (isPartial(value)) return printAnyPartial(print, value, settings.locale);
    const millis = instantMillis(value);
    const chronology = selectChronology(settings, this.$layout.printsInUtc ? isoUtc() : undefined);
    return print(chronology, millis, settings.locale, null, PrintableParts.Everything);
  }

  /**
   * Reads from a position, and sets the fields that it finds on `instant`, whose other fields stay.
   * Gives the position after what it read or, with `instant` unchanged, `~position` of the failure.
   *
   * @throws DateTimeParseError, with `instant` unchanged, if the fields that it read give no valid value.
   */
  parseInto(instant: ReadWritableInstant, text: string, position: number): number {
    if (!hasMethod(instant, "setChronology") || !isInstant(instant)) expected("a MutableDateTime", instant);
    const [own, millis] = [instant.getChronology(), instant.getMillis()];
    const bucket = new DateTimeParserBucket(localOf(own, millis), own, null);
    bucket.$configure({
      ...this.$settings,
      chronology: selectChronology(this.$settings, own),
      defaultYear: own.year().get(millis),
    });
    const end = (this.getParser() ?? refuseToParse()).parseInto(bucket, text, position);
    const result = resolve(bucket, Target.DateTime, true, false);
    if (end < 0 && !(hasFailed(result) && result.reason === "out-of-range")) return end;
    if (hasFailed(result)) throw parseError(text, result);
    const misreading =
      !this.$layout.alternatives && misreadingAt(formatsOf(this.$layout, bucket.$settings)[0], text, position);
    if (misreading) throw parseError(text, misreading);
    instant.setMillis(result.millis);
    instant.setChronology(result.chronology);
    return end;
  }

  /**
   * Reads epoch milliseconds. Text without an offset is in the formatter's zone, or else the default zone.
   *
   * @example
   * DateTimeFormat.forPattern("yyyyMMdd").withZoneUTC().parseMillis("19700102"); // 86400000
   */
  parseMillis(text: string): number {
    return readOrThrow(this.$reader, text, Target.Millis).millis;
  }

  /**
   * Reads an instant into the formatter's zone, or else the zone that the text names, or else the default zone.
   *
   * @example
   * DateTimeFormat.forPattern("dd.MM.yyyy HH:mm").withZone("Europe/Paris").parseDateTime("14.03.2024 09:26").toString(); // "2024-03-14T09:26:00.000+01:00"
   */
  parseDateTime(text: string): DateTime {
    return DateTime.parse(text, this);
  }

  /** Reads a whole text as a `MutableDateTime`. Throws `DateTimeParseError`. */
  parseMutableDateTime(text: string): MutableDateTime {
    return MutableDateTime.parse(text, this);
  }

  /**
   * Reads the date as written, whatever offset or zone the text has.
   *
   * @example
   * DateTimeFormat.forPattern("d/M/yyyy").parseLocalDate("14/3/2024").toString(); // "2024-03-14"
   */
  parseLocalDate(text: string): LocalDate {
    return LocalDate.parse(text, this);
  }

  /**
   * Reads the time as written, whatever offset or zone the text has.
   *
   * @example
   * DateTimeFormat.forPattern("h:mm a").parseLocalTime("9:26 PM").toString(); // "21:26:00.000"
   */
  parseLocalTime(text: string): LocalTime {
    return LocalTime.parse(text, this);
  }

  /**
   * Reads the date and time as written, whatever offset or zone the text has.
   *
   * @example
   * DateTimeFormat.forPattern("dd.MM.yyyy HH:mm").parseLocalDateTime("14.03.2024 09:26").toString(); // "2024-03-14T09:26:00.000"
   */
  parseLocalDateTime(text: string): LocalDateTime {
    return LocalDateTime.parse(text, this);
  }

  /**
   * Reads text as `parseMillis` does, but never throws for it: text that fails, `null` and `undefined` all give `null`.
   */
  tryParseMillis(text: string | null | undefined): number | null {
    const outcome = read(this.$reader, text, Target.Millis);
    return hasFailed(outcome) ? null : outcome.millis;
  }

  /**
   * Reads text as `parseDateTime` does, but never throws for it: text that fails, `null` and `undefined` all give
   * `null`.
   */
  tryParseDateTime(text: string | null | undefined): DateTime | null {
    return DateTime.tryParse(text, this);
  }

  /**
   * Reads text as `parseLocalDate` does, but never throws for it: text that fails, `null` and `undefined` all give
   * `null`.
   *
   * @example
   * DateTimeFormat.forPattern("d/M/yyyy").tryParseLocalDate("31/4/2024"); // null
   */
  tryParseLocalDate(text: string | null | undefined): LocalDate | null {
    return LocalDate.tryParse(text, this);
  }

  /**
   * Reads text as `parseLocalTime` does, but never throws for it: text that fails, `null` and `undefined` all give
   * `null`.
   */
  tryParseLocalTime(text: string | null | undefined): LocalTime | null {
    return LocalTime.tryParse(text, this);
  }

  /**
   * Reads text as `parseLocalDateTime` does, but never throws for it: text that fails, `null` and `undefined` all give
   * `null`.
   */
  tryParseLocalDateTime(text: string | null | undefined): LocalDateTime | null {
    return LocalDateTime.tryParse(text, this);
  }

  /** @internal */
  $findAll<T>(text: string, target: Target, build: (parsed: Parsed) => T): TextMatch<T>[] {
    return search(requireString(text), this.$matcher, target, build);
  }
}

function refuseToParse(): never {
  return unsupported("This formatter only prints");
}

/** The formats that a layout reads, under a formatter's settings. */
export function formatsOf(
  { parseSteps, pattern, dialect, mended, alternatives, isAlwaysStrict }: Layout,
  settings: Settings,
): Format[] {
  if (alternatives)
    return alternatives.map((format: Format): Format => ({ ...format, settings: inherit(format.settings, settings) }));
  const own: Settings = isAlwaysStrict ? { ...settings, strictness: "strict" } : settings;
  return [{ steps: parseSteps ?? refuseToParse(), settings: own, pattern, dialect, mended, exactYears: false }];
}

function createMatcher(layout: Layout, settings: Settings): Matcher {
  if (!layout.parseSteps) return refuseToParse;
  const formats = formatsOf(layout, settings);
  const [format] = formats;
  if (layout.alternatives) return createAlternativesMatcher(formats, layout.takesFirst);
  return (text: string, start: number, target: Target, explains: boolean): Match =>
    readFormat(format, text, start, target, explains);
}

export function formatterOf(layout: Layout): DateTimeFormatter {
  return new DateTimeFormatter(null, null, layout);
}

const javaFormatter = /* @__PURE__ */ memoize(256, (pattern: string): DateTimeFormatter => {
  return formatterOf(layoutOfPattern(pattern, "java.time", compileJavaPattern)).withStrictness("strict");
});
