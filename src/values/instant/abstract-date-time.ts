import { getDateField, getField, getTimeField } from "../../chrono/field-operations.js";
import { isoIn } from "../../chrono/iso-chronology.js";
import { Field } from "../../field/tables.js";
import { calendarAnnotation, printInstant, withSixDigitYear } from "../../text/iso/iso-text.js";
import { AbstractInstant } from "../index.js";
import type { ReadableDateTime } from "../interfaces.js";
import { temporalAnnotation, temporalFrom, type TemporalNamespace } from "../interop/temporal.js";

/** An instant with a getter for each field, on the wall clock of its zone. */
export abstract class AbstractDateTime extends AbstractInstant implements ReadableDateTime {
  /** The era: 0 for BCE, 1 for CE or for the only era of a calendar. */
  getEra(): number {
    return getField(this.getChronology(), this.getMillis(), Field.Era);
  }

  /** The century: 20 for the year 2024 in ISO, 21 in the other calendars. */
  getCenturyOfEra(): number {
    return getField(this.getChronology(), this.getMillis(), Field.CenturyOfEra);
  }

  /** The year within its era, from 1. */
  getYearOfEra(): number {
    return getField(this.getChronology(), this.getMillis(), Field.YearOfEra);
  }

  /** The year within its century: 0 to 99 in ISO, 1 to 100 in the other calendars. */
  getYearOfCentury(): number {
    return getField(this.getChronology(), this.getMillis(), Field.YearOfCentury);
  }

  /** The year; in ISO, year 0 is 1 BCE. */
  getYear(): number {
    return getDateField(this.getChronology(), this.getMillis(), Field.Year);
  }

  /** The year that the week belongs to, which can differ from the year around New Year. */
  getWeekyear(): number {
    return getField(this.getChronology(), this.getMillis(), Field.Weekyear);
  }

  /** The month, from 1. */
  getMonthOfYear(): number {
    return getDateField(this.getChronology(), this.getMillis(), Field.MonthOfYear);
  }

  /** The week of the weekyear, from 1. */
  getWeekOfWeekyear(): number {
    return getField(this.getChronology(), this.getMillis(), Field.WeekOfWeekyear);
  }

  /** The day of the year, from 1. */
  getDayOfYear(): number {
    return getField(this.getChronology(), this.getMillis(), Field.DayOfYear);
  }

  /** The day of the month, from 1. */
  getDayOfMonth(): number {
    return getDateField(this.getChronology(), this.getMillis(), Field.DayOfMonth);
  }

  /** The weekday, from 1 (Monday) to 7 (Sunday). */
  getDayOfWeek(): number {
    return getField(this.getChronology(), this.getMillis(), Field.DayOfWeek);
  }

  /** The hour, 0 to 23. */
  getHourOfDay(): number {
    return getTimeField(this.getChronology(), this.getMillis(), Field.HourOfDay);
  }

  /** The minute, 0 to 59. */
  getMinuteOfHour(): number {
    return getTimeField(this.getChronology(), this.getMillis(), Field.MinuteOfHour);
  }

  /** The second, 0 to 59. */
  getSecondOfMinute(): number {
    return getTimeField(this.getChronology(), this.getMillis(), Field.SecondOfMinute);
  }

  /** The millisecond, 0 to 999. */
  getMillisOfSecond(): number {
    return getTimeField(this.getChronology(), this.getMillis(), Field.MillisOfSecond);
  }

  /** The millisecond of the day, 0 to 86,399,999. */
  getMillisOfDay(): number {
    return getTimeField(this.getChronology(), this.getMillis(), Field.MillisOfDay);
  }

  /** The minute of the day, 0 to 1,439. */
  getMinuteOfDay(): number {
    return getTimeField(this.getChronology(), this.getMillis(), Field.MinuteOfDay);
  }

  /** The second of the day, 0 to 86,399. */
  getSecondOfDay(): number {
    return getTimeField(this.getChronology(), this.getMillis(), Field.SecondOfDay);
  }

  /**
   * RFC 9557 text, with the zone and the calendar, which `DateTime.parse` reads back as an equal value.
   *
   * @example
   * new DateTime(0, DateTimeZone.forID("Asia/Tokyo")).toZonedString(); // "1970-01-01T09:00:00.000+09:00[Asia/Tokyo]"
   */
  toZonedString(): string {
    return zonedText(this) + calendarAnnotation(this.getChronology());
  }

  /** A `Temporal.ZonedDateTime`, from the given namespace or the global one. */
  toTemporal<T = unknown>(namespace?: TemporalNamespace<"ZonedDateTime", T>): T {
    return temporalFrom(namespace, "ZonedDateTime", zonedText(this) + temporalAnnotation(this.getChronology()));
  }

  /** @internal */
  override describeContext(): string {
    const chronology = this.getChronology();
    return chronology.isoZone ? `[${chronology.isoZone}]` : ` ${chronology}`;
  }
}

/** In RFC 9557 the fields are always ISO's, and "Z" would mean that the offset is unknown. */
function zonedText(value: AbstractDateTime): string {
  const text = printInstant(isoIn(value.getZone()), value.getMillis());
  return `${withSixDigitYear(text).replace("Z", "+00:00")}[${value.getZone().getID()}]`;
}
