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
  AbstractPartialFieldProperty,
  AbstractPeriod,
  AbstractReadableInstantFieldProperty,
  BaseDateTime,
  BaseInterval,
  BaseLocal,
  BasePartial,
  BasePeriod,
  BaseSingleFieldPeriod,
  BusinessCalendar,
  DateRange,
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
  IntervalSet,
  TimeRange,
  WorkingHours,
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
  BusinessCalendarOptions,
  BusinessCalendarSettings,
  SlotOptions,
  WorkingHoursJson,
  WorkingHoursOptions,
  Value,
  YearMonthProperty,
} from "./values/index.js";
export type * from "./values/interfaces.js";
export type { ParseFailure, ParseResult, ParseSuccess } from "./values/interop/parsing.js";
export type { TextMatch } from "./text/parse/search.js";
export type { TemporalClass, TemporalNamespace, TemporalValue } from "./values/interop/temporal.js";

export {
  ArithmeticError,
  DateTimeParseError,
  IllegalArgumentError,
  IllegalFieldValueError,
  IllegalInstantError,
  type ParseFailureReason,
  UnsupportedOperationError,
} from "./internal/errors.js";
export type { StrictMode } from "./internal/strict-mode.js";
export type { Amounts } from "./values/amount/amounts.js";
export type { ClockUnit, NameOfUnit, UntilOptions } from "./values/amount/unit-counts.js";
export type { ToDateTimeOptions } from "./values/instant/moving.js";
export type { IntervalFormatOptions } from "./values/interval/base-interval.js";
export type { RelativeOptions } from "./values/interop/relative-text.js";
export type { DateUnit, TimeUnit } from "./chrono/unit-bounds.js";
export type { RoundingMode } from "./internal/rounding.js";
export type { WeekRule } from "./intl/week-rules.js";
export type { Locale } from "./intl/locale.js";

export { DateTimeZone, type NameProvider, type Provider } from "./zone/date-time-zone.js";
export type { Disambiguation } from "./zone/wall-clock.js";

export { DateTimeField } from "./field/date-time-field.js";
export { DurationField } from "./field/duration-field.js";
export { DateTimeFieldType, DurationFieldType } from "./field/types.js";

export { AssembledChronology, type ChronologyFields } from "./chrono/assembled-chronology.js";
export { BuddhistChronology } from "./chrono/calendars/buddhist-chronology.js";
export type { CalendarChronology } from "./chrono/calendar-chronology.js";
export type { CalendarDate, CalendarEra, CalendarRules } from "./chrono/calendar-rules.js";
export { BaseChronology, Chronology } from "./chrono/chronology.js";
export { CopticChronology } from "./chrono/calendars/coptic-chronology.js";
export type { ChronologyDecorator } from "./chrono/decorators/decorator.js";
export { type CalendarDefinition, defineCalendar, type DefinedCalendar } from "./chrono/calendars/define-calendar.js";
export { EthiopicChronology } from "./chrono/calendars/ethiopic-chronology.js";
export { GregorianChronology } from "./chrono/calendars/gregorian-chronology.js";
export { IslamicChronology, type LeapYearPatternType } from "./chrono/calendars/islamic-chronology.js";
export { ISOChronology } from "./chrono/iso-chronology.js";
export { JulianChronology } from "./chrono/calendars/julian-chronology.js";
export { LenientChronology } from "./chrono/decorators/lenient-chronology.js";
export { PersianChronology } from "./chrono/calendars/persian-chronology.js";
export { ChineseChronology } from "./chrono/calendars/chinese-chronology.js";
export { DangiChronology } from "./chrono/calendars/dangi-chronology.js";
export { HebrewChronology } from "./chrono/calendars/hebrew-chronology.js";
export { IndianChronology } from "./chrono/calendars/indian-chronology.js";
export { JapaneseChronology } from "./chrono/calendars/japanese-chronology.js";
export { MinguoChronology } from "./chrono/calendars/minguo-chronology.js";
export { UmmAlQuraChronology } from "./chrono/calendars/umm-al-qura-chronology.js";
export { StrictChronology } from "./chrono/decorators/strict-chronology.js";
export { ZonedChronology } from "./chrono/decorators/zoned-chronology.js";

export { type DateTimeParser, DateTimeParserBucket } from "./text/parse/bucket.js";
export type { ZoneNames } from "./text/parse/zone-names.js";
export { checkPattern, type PatternDialect, type PatternWarning } from "./text/pattern/pattern-mistakes.js";
export type { AmountFormatOptions } from "./text/print/period-words.js";
export type { Strictness } from "./text/settings.js";

export { DateTimeFormat, type ForPatternsOptions } from "./format/date-time-format.js";
export { DateTimeFormatter } from "./format/date-time-formatter.js";
export { DateTimeFormatterBuilder } from "./format/date-time-formatter-builder.js";
export { DurationFormat } from "./format/duration-format.js";
export { FormatUtils } from "./format/format-utils.js";
export { type DateMatch, type DateMatchFailure, findDates, type FindDatesResult } from "./infer/find-dates.js";
export type { DateCandidate, ReadDateError } from "./infer/judging/refusals.js";
export type {
  Assumption,
  DateOrder,
  DateValue,
  NumberUnit,
  ReadDateOptions,
  ReadDateOptionsAs,
  ReadDateOptionsWithoutAs,
  RequestedDateValue,
  ValueClass,
} from "./infer/options.js";
export { readDate, type ReadDateFailure, type ReadDateResult, type ReadDateSuccess } from "./infer/read-date.js";
export { readDates, type ReadDatesFailure, type ReadDatesResult } from "./infer/read-dates.js";
export { readPeriod, type ReadPeriodOptions, type ReadPeriodResult } from "./infer/read-period.js";
export { type InferOptions, inferPatterns, type InferredPatterns } from "./infer/infer-patterns.js";
export { ISODateTimeFormat } from "./format/iso/iso-date-time-format.js";
export { ISOPeriodFormat } from "./format/period/iso-period-format.js";
export type { DateTimePrinter } from "./format/layout.js";
export { type Column, parseColumn, type ParsedColumn } from "./format/parse-column.js";
export type { RowFailure } from "./text/parse/row-failures.js";
export { PeriodFormat } from "./format/period/period-format.js";
export { PeriodFormatter, type PeriodParser, type PeriodPrinter } from "./format/period/period-formatter.js";
export { PeriodFormatterBuilder } from "./format/period/period-formatter-builder.js";
export { zoneOfWindowsName } from "./zone/windows-names.js";
export { zoneAbbreviations } from "./zone/zone-abbreviations.js";
