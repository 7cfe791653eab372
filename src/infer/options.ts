import type { Chronology } from "../chrono/chronology.js";
import { requireUsualDay } from "../chrono/days.js";
import { localOf } from "../chrono/field-operations.js";
import { isoIn } from "../chrono/iso-chronology.js";
import { lazy } from "../internal/cache.js";
import { dateOfEpochDay, epochDayOf, IsoYear, yearOf } from "../internal/civil.js";
import { now } from "../internal/clock.js";
import { expected, illegal } from "../internal/errors.js";
import { Millis, requireInBounds } from "../internal/integers.js";
import { isPlainObject, requireKeys, requireOneOf, requireString } from "../internal/objects.js";
import { instantMillis, isDate, isInstantOrDate } from "../internal/readable.js";
import { knownPartOf, type Locale, localeTag } from "../intl/locale.js";
import {
  DateRange,
  DateTime,
  Instant,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  MutableDateTime,
  Partial,
  YearMonth,
} from "../values/index.js";
import type { ReadableInstant } from "../values/interfaces.js";
import { type DateTimeZone, defaultZone, requireZone } from "../zone/date-time-zone.js";
import { type Disambiguation, requireDisambiguation } from "../zone/wall-clock.js";
import type { EpochUnit } from "./fields/numbers.js";
import { COLUMN_OF_DATES, type Source } from "./sources.js";

/** The order of the day, the month and the year in a date of numbers. */
export type DateOrder = "DMY" | "MDY" | "YMD";

/** What a text can be read as. Each says no more than the text does; a `Partial` is a stamp without a year. */
export type DateValue = DateTime | LocalDateTime | LocalDate | YearMonth | MonthDay | LocalTime | Partial | DateRange;

/** What the option `as` can ask for. */
export type RequestedDateValue = DateValue | Instant | MutableDateTime;

/** What plain numbers count. `"epoch"` tells seconds from nanoseconds by the size of the column's numbers. */
export type NumberUnit =
  "epoch" | "epoch-seconds" | "epoch-millis" | "epoch-micros" | "epoch-nanos" | "excel" | "excel-1904";

/** A class whose instances have a type, such as `LocalDate` itself. */
export type ValueClass<T> = /** Nothing is made with it. */ abstract new (...args: never[]) => T;

/** Options of {@link readDate}, {@link readDates} and {@link findDates}. */
export interface ReadDateOptions<T extends RequestedDateValue = RequestedDateValue> {
  /** The value class to give, such as `LocalDate`. It may drop fields or take the start of the day, but invents no date and no zone. */
  as?: ValueClass<T>;
  /** The order of the numbers. It binds dates in numbers, except one that starts with a four-digit year. */
  order?: DateOrder;
  /** The language, its calendar, and the order where the text leaves it open. A bare `"en"` settles no order. */
  locale?: Locale;
  /** With `as`, the zone in which the value is seen, and that of text without an offset. It also settles abbreviations such as CST. */
  zone?: DateTimeZone | string;
  /** Chooses the instant for a time that its zone skips or repeats. Without it, a gap fails and an overlap is reported. */
  disambiguation?: Disambiguation;
  /** No value may be after this. A missing year or century is the latest that keeps to it. */
  notAfter?: LocalDate | LocalDateTime | ReadableInstant | Date;
  /** Reads plain numbers as a count since 1970, or as a spreadsheet's days since 1900 or 1904. */
  numbers?: NumberUnit;
  /** What "yesterday" and "in 2 hours" count from. Without it they are refused. It also stands for the present in placing two-digit years. */
  relativeTo?: LocalDate | LocalDateTime | ReadableInstant | Date;
  /** The ISO year of dates that have none. */
  year?: number;
  /** With `as`, the zone in which the value is seen, where that is not `zone`. A date alone is not moved, unless an instant is asked for. */
  toZone?: DateTimeZone | string;
  /** Says that the texts surely are dates. More shapes are then read, each with an assumption. It is not for `findDates`. */
  holdsDates?: boolean;
  /** Reads by these patterns alone, and each row by itself. It is not for `findDates`. */
  patterns?: readonly string[];
}

export type OptionName = keyof ReadDateOptions;

/** Options that ask for a type. */
export type ReadDateOptionsAs<T extends RequestedDateValue> = ReadDateOptions<T> &
  Required<Pick<ReadDateOptions<T>, "as">>;

/** Options that leave the type to the text. */
export type ReadDateOptionsWithoutAs = Omit<ReadDateOptions, "as"> & {
  /** Left out. */
  as?: undefined;
};

/** Something that the text left open, and that was settled by a guess. */
export interface Assumption {
  /** What was guessed. Later releases may add codes. */
  code: "order" | "century" | "zone" | "overlap" | "calendar" | "unit" | "week" | "sign" | "locale" | "time" | "shape";
  /** The guess, and the option that would make it certain. */
  message: string;
  /** The indexes of the rows whose values rest on it. A single text is row 0. */
  rows: number[];
  /** The message without its advice. The readers always set this and the next two. */
  guess?: string;
  /** The options of which each would make it certain. */
  settledBy?: (keyof ReadDateOptions)[];
  /** For a guess about the order, the one that was taken and then its rivals. */
  orders?: DateOrder[];
}

export const valueClasses = /* @__PURE__ */ lazy(() => ({
  DateTime,
  MutableDateTime,
  Instant,
  LocalDateTime,
  LocalDate,
  LocalTime,
  YearMonth,
  MonthDay,
  Partial,
  DateRange,
}));

export type WantedType = keyof ReturnType<typeof valueClasses>;

/** The options that decide which readings a spelling has. */
export interface Dialect {
  source: Source;
  wanted: WantedType | undefined;
  order: DateOrder | undefined;
  tag: string | undefined;
  zone: DateTimeZone | undefined;
  readsNumbers: boolean;
  readsRelative: boolean;
  givesYear: boolean;
}

/** The last wall-clock reading that `notAfter` allows, and its instant if it is one. */
export interface Bound {
  local: number;
  instant: number | undefined;
  /** The default zone stood in, so strict mode refuses what is read by it. */
  lacksZone?: boolean;
}

/** What relative dates count from. */
export interface Base {
  /** In UTC, unless the base is an instant. */
  chronology: Chronology;
  millis: number;
  kind: "date" | "date and time" | "instant";
  /** The default zone stood in, so strict mode refuses what is read by it. */
  lacksZone?: boolean;
}

/** The checked options of one call. */
export interface ReadRequest extends Dialect {
  options: ReadDateOptions;
  disambiguation: Disambiguation | undefined;
  numbers: NumberUnit | undefined;
  /** What `"epoch"` comes to for the column at hand. */
  epochUnit?: EpochUnit;
  notAfter: Bound | undefined;
  relativeTo: Base | undefined;
  year: number | undefined;
  toZone: DateTimeZone | undefined;
  patterns: readonly string[] | undefined;
  /** The year of the present, which places two-digit years. */
  thisYear: number;
}

const OPTION_NAMES = [
  "as",
  "order",
  "locale",
  "zone",
  "disambiguation",
  "notAfter",
  "numbers",
  "relativeTo",
  "year",
  "toZone",
];
const CELL_OPTION_NAMES = [...OPTION_NAMES, "holdsDates", "patterns"];
const NUMBER_UNITS: NumberUnit[] = [
  "epoch",
  "epoch-seconds",
  "epoch-millis",
  "epoch-micros",
  "epoch-nanos",
  "excel",
  "excel-1904",
];

const wantedTypes = /* @__PURE__ */ lazy(
  () => new Map<unknown, WantedType>(Object.entries(valueClasses()).map(([name, type]) => [type, name as WantedType])),
);

function boundOf(notAfter: unknown, zone: DateTimeZone | undefined): Bound {
  if (notAfter instanceof LocalDate) return { local: notAfter.$getIsoMillis() + Millis.Day - 1, instant: undefined };
  if (notAfter instanceof LocalDateTime) return { local: notAfter.$getLocalMillis(), instant: undefined };
  if (!isInstantOrDate(notAfter)) expected('a date for the option "notAfter"', notAfter);
  const instant = instantMillis(notAfter);
  const own = isDate(notAfter) ? undefined : notAfter.getZone();
  return { local: instant + (zone ?? own ?? defaultZone()).$offsetAt(instant), instant, lacksZone: !zone && !own };
}

function baseOf(base: unknown, zone: DateTimeZone | undefined): Base {
  if (base instanceof LocalDate || base instanceof LocalDateTime)
    return {
      chronology: base.chronology,
      millis: base.$getLocalMillis(),
      kind: base instanceof LocalDate ? "date" : "date and time",
    };
  if (!isInstantOrDate(base)) expected('a date for the option "relativeTo"', base);
  // As in `toRelative`, an `Instant` has no zone of its own in which to tell "tomorrow".
  const own = base instanceof Instant || isDate(base) ? undefined : base.getChronology();
  const chronology = own ? own.withZone(zone ?? own.getZone()) : isoIn(zone ?? defaultZone());
  return { chronology, millis: instantMillis(base), kind: "instant", lacksZone: !zone && !own };
}

/** The wall-clock time that two-digit years are placed around. It is that of UTC, unless a zone was named. */
function presentOf(base: Base | undefined): number {
  if (!base) return now();
  return base.lacksZone ? base.millis : localOf(base.chronology, base.millis);
}

function requirePatterns(patterns: unknown): string[] {
  if (!Array.isArray(patterns)) expected('a list for the option "patterns"', patterns);
  if (patterns.length === 0)
    illegal('The option "patterns" needs at least one pattern; leave it out to read any shape');
  return Array.from(patterns, requireString);
}

export function requestOf(source: Source, options: ReadDateOptions = {}): ReadRequest {
  if (!isPlainObject(options)) expected("options such as { order }", options);
  requireKeys(options, source.isCell ? CELL_OPTION_NAMES : OPTION_NAMES);
  const { as, order, locale, disambiguation, notAfter, numbers, year, toZone, holdsDates = false, patterns } = options;
  if (typeof holdsDates !== "boolean") expected('true or false for the option "holdsDates"', holdsDates);
  if (year !== undefined && !Number.isInteger(year)) expected('a whole number for the option "year"', year);
  if (toZone !== undefined && as === undefined) illegal('The option "toZone" needs the option "as", such as DateTime');
  const zone = options.zone === undefined ? undefined : requireZone(options.zone);
  const relativeTo = options.relativeTo === undefined ? undefined : baseOf(options.relativeTo, zone);
  if (relativeTo)
    requireUsualDay(
      relativeTo.chronology,
      localOf(relativeTo.chronology, relativeTo.millis),
      'The option "relativeTo"',
    );
  return {
    source: holdsDates ? COLUMN_OF_DATES : source,
    options,
    wanted:
      as === undefined
        ? undefined
        : (wantedTypes().get(as) ?? expected('a value class such as LocalDate for the option "as"', as)),
    order: order === undefined ? undefined : requireOneOf<DateOrder>(order, ["DMY", "MDY", "YMD"]),
    // A locale that the host lacks settles nothing.
    tag: locale == null ? undefined : (knownPartOf(localeTag(locale)) ?? undefined),
    zone,
    disambiguation: disambiguation === undefined ? undefined : requireDisambiguation(disambiguation),
    numbers: numbers === undefined ? undefined : requireOneOf(numbers, NUMBER_UNITS),
    readsNumbers: numbers !== undefined,
    notAfter: notAfter === undefined ? undefined : boundOf(notAfter, zone),
    relativeTo,
    readsRelative: relativeTo !== undefined,
    givesYear: year !== undefined,
    year: year === undefined ? undefined : requireInBounds("year", year, IsoYear.Min, IsoYear.Max),
    toZone: toZone === undefined ? undefined : requireZone(toZone),
    patterns: patterns === undefined ? undefined : requirePatterns(patterns),
    thisYear: yearOf(dateOfEpochDay(epochDayOf(presentOf(relativeTo)))),
  };
}
