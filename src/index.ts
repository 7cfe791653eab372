/**
 * Joda-Time's values, zones, calendars and formats.
 *
 * @module kalends
 */
// `values` must load first: see values/index.ts.
export {
  AbstractDateTime,
  AbstractInstant,
  AbstractPartial,
  AbstractPeriod,
  BaseDateTime,
  BaseLocal,
  DateTime,
  DateTimeComparator,
  DateTimeConstants,
  DateTimeUtils,
  Days,
  Duration,
  GJChronology,
  Hours,
  Instant,
  Interval,
  LimitChronology,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Minutes,
  MonthDay,
  Months,
  MutableDateTime,
  MutableInterval,
  MutablePeriod,
  Partial,
  Period,
  PeriodType,
  revive,
  Seconds,
  Weeks,
  YearMonth,
  Years,
} from "./values/index.js";
export type {
  AbstractPartialFieldProperty,
  AbstractReadableInstantFieldProperty,
  BaseInterval,
  BasePartial,
  BasePeriod,
  BaseSingleFieldPeriod,
  ComparableInstant,
  CopyingFieldProperty,
  DateTimeProperty,
  FieldProperty,
  LocalDateProperty,
  LocalDateTimeProperty,
  LocalFieldProperty,
  LocalTimeProperty,
  MillisProvider,
  MonthDayProperty,
  MutableDateTimeProperty,
  PartialProperty,
  RevivedValue,
  RoundingMode,
  ToDateTimeOptions,
  Value,
  YearMonthProperty,
} from "./values/index.js";
export type * from "./values/interfaces.js";
export type { ParseFailure, ParseResult, ParseSuccess, TextMatch } from "./values/parsing.js";
export type { TemporalClass, TemporalNamespace, TemporalValue } from "./values/temporal.js";

export {
  ArithmeticError,
  DateTimeParseError,
  IllegalArgumentError,
  IllegalFieldValueError,
  IllegalInstantError,
  type ParseFailureReason,
  UnsupportedOperationError,
} from "./internal/errors.js";
export type { Locale } from "./internal/locale.js";

export { DateTimeZone, type NameProvider, type Provider } from "./zone/date-time-zone.js";
export type { Disambiguation } from "./zone/wall-clock.js";

export { DateTimeField } from "./field/date-time-field.js";
export { DurationField } from "./field/duration-field.js";
export { DateTimeFieldType, DurationFieldType } from "./field/types.js";

export { AssembledChronology, type ChronologyFields } from "./chrono/assembled-chronology.js";
export { BuddhistChronology } from "./chrono/buddhist-chronology.js";
export type { CalendarChronology } from "./chrono/calendar-chronology.js";
export type { CalendarRules } from "./chrono/calendar-fields.js";
export { BaseChronology, Chronology } from "./chrono/chronology.js";
export { CopticChronology } from "./chrono/coptic-chronology.js";
export type { ChronologyDecorator } from "./chrono/decorator.js";
export { type CalendarDefinition, defineCalendar, type DefinedCalendar } from "./chrono/define-calendar.js";
export { EthiopicChronology } from "./chrono/ethiopic-chronology.js";
export { GregorianChronology } from "./chrono/gregorian-chronology.js";
export { IslamicChronology, type LeapYearPatternType } from "./chrono/islamic-chronology.js";
export { ISOChronology } from "./chrono/iso-chronology.js";
export { JulianChronology } from "./chrono/julian-chronology.js";
export { LenientChronology } from "./chrono/lenient-chronology.js";
export { PersianChronology } from "./chrono/persian-chronology.js";
export { StrictChronology } from "./chrono/strict-chronology.js";
export { ZonedChronology } from "./chrono/zoned-chronology.js";

export { type DateTimeParser, DateTimeParserBucket } from "./text/bucket.js";
export type { ZoneNames } from "./text/zone-names.js";
export { checkPattern, type PatternDialect, type PatternWarning } from "./text/pattern-mistakes.js";
export type { AmountFormatOptions } from "./text/period-words.js";
export type { Strictness } from "./text/settings.js";

export { DateTimeFormat, type ForPatternsOptions } from "./format/date-time-format.js";
export { DateTimeFormatter } from "./format/date-time-formatter.js";
export { DateTimeFormatterBuilder } from "./format/date-time-formatter-builder.js";
export { FormatUtils } from "./format/format-utils.js";
export { type InferOptions, inferPatterns, type InferredPatterns } from "./format/infer-patterns.js";
export { ISODateTimeFormat } from "./format/iso-date-time-format.js";
export { ISOPeriodFormat } from "./format/iso-period-format.js";
export type { DateTimePrinter } from "./format/layout.js";
export { type Column, parseColumn, type ParsedColumn } from "./format/parse-column.js";
export type { RowFailure } from "./text/row-failures.js";
export { PeriodFormat } from "./format/period-format.js";
export { PeriodFormatter, type PeriodParser, type PeriodPrinter } from "./format/period-formatter.js";
export { PeriodFormatterBuilder } from "./format/period-formatter-builder.js";
