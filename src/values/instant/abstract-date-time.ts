import { getDateField, getField, getTimeField } from "../../chrono/field-operations.js";
import { isoIn } from "../../chrono/iso-chronology.js";
import { quarterOfMonth } from "../../chrono/unit-bounds.js";
import { calendarDateAt } from "../../chrono/wall-clock-parts.js";
import { weekOfWeekyearAt, weekyearAt } from "../../chrono/week-numbers.js";
import { monthCodeIn } from "../../field/month-codes.js";
import { Field } from "../../field/tables.js";
import type { Locale } from "../../intl/locale.js";
import type { WeekRule } from "../../intl/week-rules.js";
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

  /**
   * The year; in ISO, year 0 is 1 BCE.
   *
   * @example
   * DateTime.parse("2024-03-14T09:26:53[Europe/Paris]").getYear(); // 2024
   */
  getYear(): number {
    return (
      calendarDateAt(this.getChronology(), this.getMillis())?.year ??
      getField(this.getChronology(), this.getMillis(), Field.Year)
    );
  }

  /**
   * The year that this value's week belongs to, which around New Year can differ from `getYear`. Weeks are ISO's,
   * unless `weeks` is a locale or a rule.
   *
   * @example
   * DateTime.parse("2024-12-30T12:00Z").getWeekyear(); // 2025
   */
  getWeekyear(weeks?: Locale | WeekRule): number {
    return weekyearAt(this.getChronology(), this.getMillis(), weeks);
  }

  /**
   * The quarter of the year, from 1 to 4. A thirteenth month belongs to the fourth.
   *
   * @example
   * DateTime.parse("2024-03-14T09:26:53[Europe/Paris]").getQuarterOfYear(); // 1
   */
  getQuarterOfYear(): number {
    return quarterOfMonth(this.getMonthOfYear());
  }

  /**
   * The month, from 1.
   *
   * @example
   * DateTime.parse("2024-03-14T09:26:53[Europe/Paris]").getMonthOfYear(); // 3
   */
  getMonthOfYear(): number {
    return (
      calendarDateAt(this.getChronology(), this.getMillis())?.month ??
      getField(this.getChronology(), this.getMillis(), Field.MonthOfYear)
    );
  }

  /**
   * The month's code, which names it in any year: `"M03"`, or `"M05L"` for a leap month.
   */
  getMonthCode(): string {
    return monthCodeIn(this.getChronology(), this.getYear(), this.getMonthOfYear());
  }

  /**
   * The number of the week, from 1 to 53. Weeks are ISO's, unless `weeks` is a locale or a rule.
   *
   * @example
   * DateTime.parse("2024-03-14T09:26:53[Europe/Paris]").getWeekOfWeekyear(); // 11
   */
  getWeekOfWeekyear(weeks?: Locale | WeekRule): number {
    return weekOfWeekyearAt(this.getChronology(), this.getMillis(), weeks);
  }

  /**
   * The day of the year, from 1.
   *
   * @example
   * DateTime.parse("2024-03-14T09:26:53[Europe/Paris]").getDayOfYear(); // 74
   */
  getDayOfYear(): number {
    return getDateField(this.getChronology(), this.getMillis(), Field.DayOfYear);
  }

  /**
   * The day of the month, from 1.
   *
   * @example
   * DateTime.parse("2024-03-14T09:26:53[Europe/Paris]").getDayOfMonth(); // 14
   */
  getDayOfMonth(): number {
    return (
      calendarDateAt(this.getChronology(), this.getMillis())?.day ??
      getField(this.getChronology(), this.getMillis(), Field.DayOfMonth)
    );
  }

  /**
   * The weekday, from 1 (Monday) to 7 (Sunday).
   *
   * @example
   * DateTime.parse("2024-03-14T09:26:53[Europe/Paris]").getDayOfWeek(); // 4
   */
  getDayOfWeek(): number {
    return getDateField(this.getChronology(), this.getMillis(), Field.DayOfWeek);
  }

  /**
   * The hour, 0 to 23.
   *
   * @example
   * DateTime.parse("2024-03-14T09:26:53[Europe/Paris]").getHourOfDay(); // 9
   */
  getHourOfDay(): number {
    return getTimeField(this.getChronology(), this.getMillis(), Field.HourOfDay);
  }

  /**
   * The minute, 0 to 59.
   *
   * @example
   * DateTime.parse("2024-03-14T09:26:53[Europe/Paris]").getMinuteOfHour(); // 26
   */
  getMinuteOfHour(): number {
    return getTimeField(this.getChronology(), this.getMillis(), Field.MinuteOfHour);
  }

  /**
   * The second, 0 to 59.
   *
   * @example
   * DateTime.parse("2024-03-14T09:26:53[Europe/Paris]").getSecondOfMinute(); // 53
   */
  getSecondOfMinute(): number {
    return getTimeField(this.getChronology(), this.getMillis(), Field.SecondOfMinute);
  }

  /** The millisecond, 0 to 999. */
  getMillisOfSecond(): number {
    return getTimeField(this.getChronology(), this.getMillis(), Field.MillisOfSecond);
  }

  /**
   * The millisecond of the day, 0 to 86,399,999.
   *
   * @example
   * DateTime.parse("2024-03-14T09:26:53[Europe/Paris]").getMillisOfDay(); // 34013000
   */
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
  override $describeContext(): string {
    const chronology = this.getChronology();
    return chronology.$isoZone ? `[${chronology.$isoZone}]` : ` ${chronology}`;
  }
}

/** In RFC 9557 the fields are always ISO's, and "Z" would mean that the offset is unknown. */
function zonedText(value: AbstractDateTime): string {
  const text = printInstant(isoIn(value.getZone()), value.getMillis());
  return `${withSixDigitYear(text).replace("Z", "+00:00")}[${value.getZone().getID()}]`;
}
