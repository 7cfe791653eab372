// The codecs of instants, local values and zones.
import {
  type Chronology,
  DateTime,
  DateTimeParseError,
  DateTimeZone,
  Instant,
  ISOChronology,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  YearMonth,
} from "../index.js";
import { built, type Codec, codecOf } from "./codec.js";
import {
  datePattern,
  instantPattern,
  localStampPattern,
  monthDayPattern,
  timePattern,
  yearMonthPattern,
  zonedPattern,
  zonePattern,
} from "./patterns.js";

const annotations: WeakMap<Chronology, string> = /* @__PURE__ */ new WeakMap();

/** Such as "[u-ca=hebrew]". It throws for a chronology of a user's own class, which has no key. */
export function annotationOf(calendar: Chronology): string {
  if (calendar instanceof ISOChronology) return "";
  if (!annotations.has(calendar))
    annotations.set(calendar, /\[u-ca=.*/.exec(new DateTime(0, calendar).toZonedString())![0]);
  return annotations.get(calendar)!;
}

const writeLocal = (value: LocalDate | LocalTime | LocalDateTime): string =>
  value.toJSON() + annotationOf(value.getChronology());

/**
 * An `Instant`, written in UTC. It reads a date and a time with any offset.
 *
 * @example
 * codecs.instant.decode("2024-03-14T09:00+01:00").toString(); // "2024-03-14T08:00:00.000Z"
 */
export const instant: Codec<Instant> = /* @__PURE__ */ codecOf({
  name: "Instant",
  type: () => Instant,
  what: "a date and a time with an offset",
  example: "2024-03-14T08:00:00Z",
  format: "date-time",
  pattern: instantPattern,
  write: (value) => value.toJSON(),
  read: (text) => Instant.parse(text),
});

export function readDateTime(text: string): DateTime {
  const value = DateTime.parse(text);
  const bracket = text.indexOf("[");
  if (bracket < 0 || /[Tt ].*[Zz+-]/.test(text.slice(0, bracket))) return value;
  if (value.withLaterOffsetAtOverlap().isEqual(value.withEarlierOffsetAtOverlap())) return value;
  throw new DateTimeParseError(text, bracket, "ambiguous", `${value.getZone()} has this time twice: add its offset`);
}

/** A `DateTime`, with its zone and calendar. Text with only an offset gets that offset as its zone. */
export const dateTime: Codec<DateTime> = /* @__PURE__ */ codecOf({
  name: "DateTime",
  type: () => DateTime,
  what: "a date and a time with an offset or a zone",
  example: "2024-03-14T09:00:00+01:00[Europe/Paris]",
  pattern: zonedPattern,
  write: (value) => value.toZonedString(),
  read: readDateTime,
});

/** A `LocalDate`, as `<input type="date">` has it. The numbers are ISO's, and another calendar is named after them. */
export const localDate: Codec<LocalDate> = /* @__PURE__ */ codecOf<LocalDate>({
  name: "LocalDate",
  type: () => LocalDate,
  what: "a whole date",
  example: "2024-03-14",
  format: "date",
  pattern: datePattern,
  write: writeLocal,
  read: (text) => LocalDate.parse(text),
});

/** A `LocalTime`, as `<input type="time">` has it. */
export const localTime: Codec<LocalTime> = /* @__PURE__ */ codecOf<LocalTime>({
  name: "LocalTime",
  type: () => LocalTime,
  what: "a time from 00:00 to 23:59",
  example: "09:30",
  pattern: timePattern,
  write: writeLocal,
  read: (text) => LocalTime.parse(text),
});

/** A `LocalDateTime`, as `<input type="datetime-local">` has it. */
export const localDateTime: Codec<LocalDateTime> = /* @__PURE__ */ codecOf<LocalDateTime>({
  name: "LocalDateTime",
  type: () => LocalDateTime,
  what: "a date and a time without an offset",
  example: "2024-03-14T09:30",
  pattern: localStampPattern,
  write: writeLocal,
  read: (text) => LocalDateTime.parse(text),
});

/** A `YearMonth`, as `<input type="month">` has it. In another calendar, it is written as its first day. */
export const yearMonth: Codec<YearMonth> = /* @__PURE__ */ codecOf({
  name: "YearMonth",
  type: () => YearMonth,
  what: "a year and a month",
  example: "2024-03",
  pattern: yearMonthPattern,
  write: (value) => value.toJSON(),
  read(text) {
    const date = text.includes("[") ? LocalDate.parse(text) : undefined;
    if (!date || date.dayOfMonth().withMinimumValue().equals(date)) return YearMonth.parse(text);
    throw new DateTimeParseError(text, 0, "conflict", "this is not the first day of a month in its calendar");
  },
});

/** A `MonthDay`. In another calendar, it is written as a date that has that month and day. */
export const monthDay: Codec<MonthDay> = /* @__PURE__ */ codecOf({
  name: "MonthDay",
  type: () => MonthDay,
  what: "a month and a day",
  example: "--03-14",
  pattern: monthDayPattern,
  write: (value) => value.toJSON(),
  read: (text) => MonthDay.parse(text),
});

/** A `DateTimeZone`, as its id. */
export const zone: Codec<DateTimeZone> = /* @__PURE__ */ codecOf({
  name: "DateTimeZone",
  type: () => DateTimeZone,
  what: "the id of a zone, or an offset",
  example: "Europe/Paris",
  pattern: zonePattern,
  write: (value) => value.getID(),
  read: (text) => built(text, () => DateTimeZone.forID(text)),
});
