import { Field, hasFixedLength } from "../field/tables.js";
import { type DateTimeFieldType, type FieldKey, fieldType, requireField, unitOfField } from "../field/types.js";
import { expected, unsupported } from "../internal/errors.js";
import type { JodaPattern } from "../internal/flagged-arguments.js";
import { requireInBounds, requireInteger } from "../internal/integers.js";
import { requireString } from "../internal/objects.js";
import { choiceStep } from "../text/elements/choice.js";
import { fractionStep } from "../text/elements/fraction.js";
import { literalStep } from "../text/elements/literal.js";
import { nameStep } from "../text/elements/name.js";
import { numberStep } from "../text/elements/number.js";
import { offsetStep } from "../text/elements/offset.js";
import { twoDigitYearStep } from "../text/elements/two-digit-year.js";
import { parseZoneName } from "../text/elements/zone-name.js";
import type { DateTimeParser, DateTimeParserBucket } from "../text/parse/bucket.js";
import { MAX_LENGTH } from "../text/parse/reading.js";
import { nameListOf, type ZoneNames } from "../text/parse/zone-names.js";
import { compileJodaPattern } from "../text/pattern/joda-pattern.js";
import { guardedForPrinting, withoutGuard } from "../text/pattern/pattern-guard.js";
import { quoteLiteral } from "../text/pattern/pattern-tokens.js";
import { type Step, step, StepKind } from "../text/pattern/step.js";
import { DateTimeFormatter, formatterOf } from "./date-time-formatter.js";
import { type DateTimePrinter, layoutOf, layoutOfPattern, stepsOfParser, stepsOfPrinter } from "./layout.js";

function requireDigits(count: number, least: number): number {
  return requireInBounds("digits", count, least, MAX_LENGTH);
}

/**
 * Builds a formatter element by element. Numbers are padded with zeros to `minDigits`, and read up to `maxDigits`.
 *
 * @example
 * const time = DateTimeFormat.forPattern(" HH:mm").getParser();
 * const format = new DateTimeFormatterBuilder().appendPattern("yyyy-MM-dd").appendOptional(time).toFormatter();
 * format.parseLocalDateTime("2024-05-01").toString(); // "2024-05-01T00:00:00.000"
 */
export class DateTimeFormatterBuilder {
  /** Each becomes `null` with the first element that cannot do its job. */
  private $printing: Step[] | null = [];
  private $parsing: Step[] | null = [];
  /** The elements as one pattern, in which mistakes can be found, for as long as they are patterns and literals. */
  private $pattern: string | null = "";

  /** Starts without elements. */
  constructor() {}

  private $add(forPrinting: readonly Step[] | null, forParsing: readonly Step[] | null = forPrinting): this {
    this.$printing = this.$printing && forPrinting && [...this.$printing, ...forPrinting];
    this.$parsing = this.$parsing && forParsing && [...this.$parsing, ...forParsing];
    this.$pattern = null;
    return this;
  }

  private $addSpelled(steps: Step[], spelling: string): this {
    const before = this.$pattern;
    this.$add(steps);
    // Two runs of one letter, or two quotes, would merge.
    const isSpellable =
      before !== null && before.at(-1) !== spelling[0] && before.length + spelling.length <= MAX_LENGTH;
    this.$pattern = isSpellable ? before + spelling : null;
    return this;
  }

  /** A formatter of the elements so far. Throws `UnsupportedOperationError` if they can neither print nor parse. */
  toFormatter(): DateTimeFormatter {
    if (!this.canBuildFormatter()) unsupported("These elements can neither print nor parse");
    // Only a whole pattern can be judged: ":mm dd" is sound after an hour.
    const printing =
      this.$pattern === null ? this.$printing : guardedForPrinting(this.$printing!, this.$pattern, "joda");
    const layout = layoutOf(printing, this.$parsing);
    const mended = this.$pattern === null ? null : layoutOfPattern(this.$pattern, "joda", compileJodaPattern).mended;
    return formatterOf(mended ? { ...layout, pattern: this.$pattern, mended } : layout);
  }

  /** A printer of the elements so far. Throws `UnsupportedOperationError` if one of them cannot print. */
  toPrinter(): DateTimePrinter {
    return this.toFormatter().getPrinter() ?? unsupported("These elements cannot print");
  }

  /** A parser of the elements so far. Throws `UnsupportedOperationError` if one of them cannot parse. */
  toParser(): DateTimeParser {
    return this.toFormatter().getParser() ?? unsupported("These elements cannot parse");
  }

  /** Whether `toFormatter` will succeed. */
  canBuildFormatter(): boolean {
    return this.canBuildPrinter() || this.canBuildParser();
  }

  /** Whether `toPrinter` will succeed. */
  canBuildPrinter(): boolean {
    return !!this.$printing?.length;
  }

  /** Whether `toParser` will succeed. */
  canBuildParser(): boolean {
    return !!this.$parsing?.length;
  }

  /** Drops all elements. */
  clear(): void {
    this.$printing = [];
    this.$parsing = [];
    this.$pattern = "";
  }

  /** Appends a formatter's elements without its settings, a printer, or a parser. */
  append(element: DateTimeFormatter | DateTimePrinter | DateTimeParser): this;
  /** Appends a printer and a parser. Of several parsers, the one that reads furthest wins; a last `null` makes them optional. */
  append(printer: DateTimePrinter | null, parsers: DateTimeParser | readonly (DateTimeParser | null)[]): this;
  append(
    first: DateTimeFormatter | DateTimePrinter | DateTimeParser | null,
    parsers?: DateTimeParser | readonly (DateTimeParser | null)[],
  ): this {
    if (first instanceof DateTimeFormatter) {
      const { printSteps, parseSteps, pattern, dialect, alternatives } = first.$layout;
      const isJodaPattern = pattern !== null && dialect === "joda" && !alternatives;
      return isJodaPattern ? this.$addSpelled(withoutGuard(printSteps!), pattern) : this.$add(printSteps, parseSteps);
    }
    if (parsers === undefined) {
      const element = Object(first) as DateTimePrinter & DateTimeParser;
      const printing = "estimatePrintedLength" in element ? stepsOfPrinter(element) : null;
      return this.$add(printing, printing && !("parseInto" in element) ? null : stepsOfParser(first as DateTimeParser));
    }
    const list = [parsers].flat();
    const isOptional = list.length > 1 && list.at(-1) === null;
    const choices = (isOptional ? list.slice(0, -1) : list).map((parser: DateTimeParser | null): readonly Step[] =>
      stepsOfParser(parser!),
    );
    if (list.length === 0) expected("at least one parser", parsers);
    return this.$add(
      first === null ? null : stepsOfPrinter(first as DateTimePrinter),
      list.length === 1 ? choices[0] : [choiceStep(choices, isOptional)],
    );
  }

  /** Appends a parser that may find nothing. The result cannot print. */
  appendOptional(parser: DateTimeParser): this {
    return this.append(null, [parser, null]);
  }

  /** Appends the elements of a Joda-Time pattern. */
  appendPattern(pattern: JodaPattern): this {
    return this.$addSpelled(compileJodaPattern(pattern), pattern);
  }

  /** Appends fixed text, which is read in any letter case. */
  appendLiteral(text: string): this {
    return requireString(text) ? this.$addSpelled([literalStep(text)], quoteLiteral(text)) : this;
  }

  private $addNumber(field: FieldKey, minDigits: number, maxDigits: number, settings?: Partial<Step>): this {
    return this.$add([
      numberStep(field, requireDigits(minDigits, 0), requireDigits(Math.max(minDigits, maxDigits), 1), settings),
    ]);
  }

  /** Appends a field as a number without a sign. */
  appendDecimal(type: DateTimeFieldType, minDigits: number, maxDigits: number): this {
    return this.$addNumber(requireField(type), minDigits, maxDigits);
  }

  /** Appends a field as a number that may have a sign. */
  appendSignedDecimal(type: DateTimeFieldType, minDigits: number, maxDigits: number): this {
    return this.$addNumber(requireField(type), minDigits, maxDigits, { takesSign: true });
  }

  /** Appends a field as exactly that many digits. */
  appendFixedDecimal(type: DateTimeFieldType, digits: number): this {
    return this.$addNumber(requireField(type), digits, digits, { smartMin: digits });
  }

  /** Appends a field as exactly that many digits, which may have a sign. */
  appendFixedSignedDecimal(type: DateTimeFieldType, digits: number): this {
    return this.$addNumber(requireField(type), digits, digits, { smartMin: digits, takesSign: true });
  }

  /** Appends a field's name. */
  appendText(type: DateTimeFieldType): this {
    return this.$add([nameStep(requireField(type), true)]);
  }

  /** Appends a field's abbreviated name. */
  appendShortText(type: DateTimeFieldType): this {
    return this.$add([nameStep(requireField(type), false)]);
  }

  /** Appends the part of one unit of a field that has passed, as the digits after a decimal point, truncated. */
  appendFraction(type: DateTimeFieldType, minDigits: number, maxDigits: number): this {
    const unit = unitOfField(requireField(type));
    if (typeof unit === "number" && !hasFixedLength(unit))
      expected("a field of weeks or a smaller unit, whose length is fixed", String(type));
    return this.$add([
      fractionStep(requireField(type), requireDigits(minDigits, 0), requireDigits(Math.max(minDigits, maxDigits), 1)),
    ]);
  }

  /** Appends the fraction of the second, without a decimal point. */
  appendFractionOfSecond(minDigits: number, maxDigits: number): this {
    return this.appendFraction(fieldType(Field.SecondOfDay), minDigits, maxDigits);
  }

  /** Appends the fraction of the minute, without a decimal point. */
  appendFractionOfMinute(minDigits: number, maxDigits: number): this {
    return this.appendFraction(fieldType(Field.MinuteOfDay), minDigits, maxDigits);
  }

  /** Appends the fraction of the hour, without a decimal point. */
  appendFractionOfHour(minDigits: number, maxDigits: number): this {
    return this.appendFraction(fieldType(Field.HourOfDay), minDigits, maxDigits);
  }

  /** Appends the fraction of the day, without a decimal point. */
  appendFractionOfDay(minDigits: number, maxDigits: number): this {
    return this.appendFraction(fieldType(Field.DayOfYear), minDigits, maxDigits);
  }

  /** Appends the millisecond, 0 to 999. */
  appendMillisOfSecond(minDigits: number): this {
    return this.$addNumber(Field.MillisOfSecond, minDigits, 3);
  }

  /** Appends the millisecond of the day, 0 to 86,399,999. */
  appendMillisOfDay(minDigits: number): this {
    return this.$addNumber(Field.MillisOfDay, minDigits, 8);
  }

  /** Appends the second, 0 to 59. */
  appendSecondOfMinute(minDigits: number): this {
    return this.$addNumber(Field.SecondOfMinute, minDigits, 2);
  }

  /** Appends the second of the day, 0 to 86,399. */
  appendSecondOfDay(minDigits: number): this {
    return this.$addNumber(Field.SecondOfDay, minDigits, 5);
  }

  /** Appends the minute, 0 to 59. */
  appendMinuteOfHour(minDigits: number): this {
    return this.$addNumber(Field.MinuteOfHour, minDigits, 2);
  }

  /** Appends the minute of the day, 0 to 1,439. */
  appendMinuteOfDay(minDigits: number): this {
    return this.$addNumber(Field.MinuteOfDay, minDigits, 4);
  }

  /** Appends the hour, 0 to 23. */
  appendHourOfDay(minDigits: number): this {
    return this.$addNumber(Field.HourOfDay, minDigits, 2);
  }

  /** Appends the hour, 1 to 24. */
  appendClockhourOfDay(minDigits: number): this {
    return this.$addNumber(Field.ClockhourOfDay, minDigits, 2);
  }

  /** Appends the hour, 0 to 11. */
  appendHourOfHalfday(minDigits: number): this {
    return this.$addNumber(Field.HourOfHalfday, minDigits, 2);
  }

  /** Appends the hour, 1 to 12. */
  appendClockhourOfHalfday(minDigits: number): this {
    return this.$addNumber(Field.ClockhourOfHalfday, minDigits, 2);
  }

  /** Appends the weekday, from 1 (Monday) to 7 (Sunday). */
  appendDayOfWeek(minDigits: number): this {
    return this.$addNumber(Field.DayOfWeek, minDigits, 1);
  }

  /** Appends the day of the month, from 1. */
  appendDayOfMonth(minDigits: number): this {
    return this.$addNumber(Field.DayOfMonth, minDigits, 2);
  }

  /** Appends the day of the year, from 1. */
  appendDayOfYear(minDigits: number): this {
    return this.$addNumber(Field.DayOfYear, minDigits, 3);
  }

  /** Appends the week of the weekyear, from 1. */
  appendWeekOfWeekyear(minDigits: number): this {
    return this.$addNumber(Field.WeekOfWeekyear, minDigits, 2);
  }

  /** Appends the month, from 1. */
  appendMonthOfYear(minDigits: number): this {
    return this.$addNumber(Field.MonthOfYear, minDigits, 2);
  }

  /** Appends the week-based year, which around New Year can differ from the calendar year. */
  appendWeekyear(minDigits: number, maxDigits: number): this {
    return this.$addNumber(Field.Weekyear, minDigits, maxDigits, { takesSign: true });
  }

  /** Appends the year; in ISO, year 0 is 1 BCE. */
  appendYear(minDigits: number, maxDigits: number): this {
    return this.$addNumber(Field.Year, minDigits, maxDigits, { takesSign: true });
  }

  /** Appends the year within its era, from 1. */
  appendYearOfEra(minDigits: number, maxDigits: number): this {
    return this.$addNumber(Field.YearOfEra, minDigits, maxDigits);
  }

  /** Appends the year within its century: 0 to 99 in ISO, 1 to 100 in the other calendars. */
  appendYearOfCentury(minDigits: number, maxDigits: number): this {
    return this.$addNumber(Field.YearOfCentury, minDigits, maxDigits);
  }

  /** Appends the century: 20 for the year 2024 in ISO, 21 in the other calendars. */
  appendCenturyOfEra(minDigits: number, maxDigits: number): this {
    return this.$addNumber(Field.CenturyOfEra, minDigits, maxDigits, { takesSign: true });
  }

  /** Appends a year in two digits, read from `pivot - 50` to `pivot + 49`. If `lenient`, other lengths are full years. */
  appendTwoDigitYear(pivot: number, lenient: boolean = false): this {
    return this.$add([twoDigitYearStep(Field.Year, requireInteger(pivot), lenient)]);
  }

  /** Appends a weekyear in two digits, read from `pivot - 50` to `pivot + 49`. If `lenient`, other lengths are full years. */
  appendTwoDigitWeekyear(pivot: number, lenient: boolean = false): this {
    return this.$add([twoDigitYearStep(Field.Weekyear, requireInteger(pivot), lenient)]);
  }

  /** Appends the locale's AM or PM. */
  appendHalfdayOfDayText(): this {
    return this.appendText(fieldType(Field.HalfdayOfDay));
  }

  /** Appends the weekday's name. */
  appendDayOfWeekText(): this {
    return this.appendText(fieldType(Field.DayOfWeek));
  }

  /** Appends the weekday's abbreviation. */
  appendDayOfWeekShortText(): this {
    return this.appendShortText(fieldType(Field.DayOfWeek));
  }

  /** Appends the month's name. */
  appendMonthOfYearText(): this {
    return this.appendText(fieldType(Field.MonthOfYear));
  }

  /** Appends the month's abbreviation. */
  appendMonthOfYearShortText(): this {
    return this.appendShortText(fieldType(Field.MonthOfYear));
  }

  /** Appends the era's abbreviation. */
  appendEraText(): this {
    return this.appendText(fieldType(Field.Era));
  }

  private $addZoneName(isFullName: boolean, lookup: ZoneNames | null | undefined): this {
    const name = step(StepKind.ZoneName, { isFullName });
    const names = lookup && nameListOf(lookup);
    if (names)
      name.parse = (bucket: DateTimeParserBucket, text: string, position: number): number =>
        parseZoneName(name, bucket, text, position, { lookup: names });
    return this.$add([name]);
  }

  /** Appends the zone's long name. Parsing takes the names in `lookup`, or else any that the locale has. */
  appendTimeZoneName(lookup?: ZoneNames | null): this {
    return this.$addZoneName(true, lookup);
  }

  /** Appends the zone's short name. Parsing takes the names in `lookup`, or else the default ones and the zone's own. */
  appendTimeZoneShortName(lookup?: ZoneNames | null): this {
    return this.$addZoneName(false, lookup);
  }

  /** Appends the zone's id, such as `Europe/Paris`. */
  appendTimeZoneId(): this {
    return this.$add([step(StepKind.ZoneId, {})]);
  }

  /** Appends the offset with 1 to 4 fields, from hours to milliseconds. `zeroText`, unless `null`, stands for UTC. */
  appendTimeZoneOffset(zeroText: string | null, showSeparators: boolean, minFields: number, maxFields: number): this;
  /** Appends the offset from UTC, with one text that is printed for a zero offset and another that is read as one. */
  appendTimeZoneOffset(
    printedZero: string | null,
    parsedZero: string | null,
    showSeparators: boolean,
    minFields: number,
    maxFields: number,
  ): this;
  appendTimeZoneOffset(...args: unknown[]): this {
    const [printed, parsed, separators, min, max] = (args.length === 4 ? [args[0], ...args] : args) as [
      string | null,
      string | null,
      boolean,
      number,
      number,
    ];
    for (const zero of [printed, parsed]) if (zero !== null) requireString(zero);
    requireInBounds("maxFields", max, requireInBounds("minFields", min, 1, MAX_LENGTH), MAX_LENGTH);
    return this.$add([offsetStep(printed, parsed, separators, Math.min(min, 4), Math.min(max, 4))]);
  }
}
