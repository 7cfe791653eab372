import { lazy } from "../internal/cache.js";
import { epochDayOf } from "../internal/civil.js";
import { now } from "../internal/clock.js";
import { expected, illegal } from "../internal/errors.js";
import { type Locale, localeTag } from "../internal/locale.js";
import { requireKeys, requireOneOf } from "../internal/objects.js";
import {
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
import { type DateTimeZone, requireZone } from "../zone/date-time-zone.js";

/** The order of the day, the month and the year in a date of numbers. */
export type DateOrder = "DMY" | "MDY" | "YMD";

/** What a text can be read as. Each says no more than the text does; a `Partial` is a stamp without a year. */
export type DateValue = DateTime | LocalDateTime | LocalDate | YearMonth | MonthDay | LocalTime | Partial;

/** Options of {@link readDate}, {@link readDates} and {@link findDates}. */
export interface ReadDateOptions<T = DateValue> {
  /** The value class to give, such as `LocalDate`. It may drop fields or take the start of the day, but invents no date and no zone. */
  as?: {
    /** What the class makes. */
    prototype: T;
  };
  /** The order of the numbers. It is binding, except for a date that starts with a four-digit year. */
  order?: DateOrder;
  /** The language, its calendar, and the order where the text leaves it open. A bare `"en"` settles no order. */
  locale?: Locale;
  /** The zone of text without an offset, when `as` asks for an instant. It also settles abbreviations such as CST. */
  zone?: DateTimeZone | string;
  /** A missing year or century is the latest that keeps the date from being after this one. */
  notAfter?: LocalDate | LocalDateTime | ReadableInstant | Date;
  /** Reads plain numbers as seconds to nanoseconds since 1970, by their size, or as a spreadsheet's days. */
  numbers?: "epoch" | "excel";
}

/** Something that the text left open, and that was settled by a guess. */
export interface Assumption {
  /** What was guessed. */
  code: "order" | "century" | "zone";
  /** The guess, and the option that would make it certain. */
  message: string;
}

export type WantedType =
  | "DateTime"
  | "MutableDateTime"
  | "Instant"
  | "LocalDateTime"
  | "LocalDate"
  | "LocalTime"
  | "YearMonth"
  | "MonthDay"
  | "Partial";

/** The options that decide which readings a spelling has. */
export interface Dialect {
  /** `"search"` is for text that only contains dates, and `"patterns"` for `inferPatterns`. */
  purpose: "read" | "search" | "patterns";
  wanted: WantedType | undefined;
  order: DateOrder | undefined;
  tag: string | undefined;
  /** Whether to look among all languages for a word that the locale and English lack. */
  findsLanguage: boolean;
  zone: DateTimeZone | undefined;
  numbers: ReadDateOptions["numbers"];
}

/** The checked options of one call. */
export interface Request extends Dialect {
  /** As an epoch day. */
  notAfter: number | undefined;
  /** The epoch day of the present, which places two-digit years. */
  today: number;
}

const OPTION_NAMES = ["as", "order", "locale", "zone", "notAfter", "numbers"];

const wantedTypes = /* @__PURE__ */ lazy((): Map<unknown, WantedType> => {
  const types = {
    DateTime,
    MutableDateTime,
    Instant,
    LocalDateTime,
    LocalDate,
    LocalTime,
    YearMonth,
    MonthDay,
    Partial,
  };
  return new Map(
    Object.entries(types).map(([name, type]: [string, unknown]): [unknown, WantedType] => [type, name as WantedType]),
  );
});

function wantedTypeOf(type: unknown): WantedType {
  return wantedTypes().get(type) ?? expected('a value class such as LocalDate for the option "as"', type);
}

export function requestOf(purpose: Dialect["purpose"], options: ReadDateOptions<unknown> = {}): Request {
  if (typeof options !== "object" || options === null) expected("options such as { order }", options);
  requireKeys(options, OPTION_NAMES);
  const { as, order, locale, zone, notAfter, numbers } = options;
  if (notAfter === null) expected('a date for the option "notAfter"', notAfter);
  const tag = locale == null ? undefined : localeTag(locale);
  // Leap months have no fixed number.
  if (tag && /-ca-(hebrew|chinese|dangi)/.test(tag))
    illegal(`Dates in the lunisolar calendar of ${tag} cannot be read`);
  return {
    purpose,
    wanted: as === undefined ? undefined : wantedTypeOf(as),
    order: order === undefined ? undefined : requireOneOf<DateOrder>(order, ["DMY", "MDY", "YMD"]),
    tag,
    findsLanguage: locale == null,
    zone: zone === undefined ? undefined : requireZone(zone),
    numbers: numbers === undefined ? undefined : requireOneOf<"epoch" | "excel">(numbers, ["epoch", "excel"]),
    notAfter: notAfter === undefined ? undefined : new LocalDate(notAfter).epochDay,
    today: epochDayOf(now()),
  };
}
