// The direct path from a bucket's fields to a wall-clock time, for the usual fields in ISO.
import { Field } from "../../field/tables.js";
import { dayOfWeekOf, epochDayOfDate, isIsoDate } from "../../internal/civil.js";
import { Millis } from "../../internal/integers.js";
import type { DateTimeParserBucket } from "../parse/bucket.js";
import { type Failure, UNEXPLAINED } from "../parse/outcome.js";
import { DEFAULT_YEAR } from "../settings.js";

const bitOf = (field: Field): number => 1 << field;

/** Sets of fields, with one bit for each. */
const enum Fields {
  YearAndMonth = (1 << Field.Year) | (1 << Field.MonthOfYear),
  MonthAndDay = (1 << Field.MonthOfYear) | (1 << Field.DayOfMonth),
  Date = YearAndMonth | MonthAndDay,
  DateAndWeekday = Date | (1 << Field.DayOfWeek),
  HalfdayClock = (1 << Field.HalfdayOfDay) | (1 << Field.ClockhourOfHalfday),
}

/** Gives `undefined` for fields that need the generic path, and does not say why it refuses a text. */
export function resolveUsualFields({
  $count,
  $fields,
  $values,
  $overrides,
  $settings,
}: DateTimeParserBucket): number | Failure | undefined {
  let seen = 0;
  let year = 1970;
  let month = 1;
  let day = 1;
  let weekday = 0;
  let time = 0;
  let isValid = true;
  for (let index = 0; index < $count; index++) {
    const value = $values[index];
    const field = $fields[index] === Field.YearOfEra && value > 0 ? Field.Year : $fields[index];
    if (typeof field !== "number") return undefined;
    if (seen & bitOf(field) || $overrides[index] !== null || (value < 0 && field !== Field.Year)) return undefined;
    seen |= bitOf(field);
    switch (field) {
      case Field.Year:
        year = value;
        break;
      case Field.MonthOfYear:
        month = value;
        break;
      case Field.DayOfMonth:
        day = value;
        break;
      case Field.DayOfWeek:
        weekday = value;
        break;
      case Field.HalfdayOfDay:
        isValid &&= value < 2;
        time += value * 12 * Millis.Hour;
        break;
      case Field.ClockhourOfHalfday:
        isValid &&= value >= 1 && value <= 12;
        time += (value % 12) * Millis.Hour;
        break;
      case Field.HourOfDay:
        isValid &&= value < 24;
        time += value * Millis.Hour;
        break;
      case Field.MinuteOfHour:
        isValid &&= value < 60;
        time += value * Millis.Minute;
        break;
      case Field.SecondOfMinute:
        isValid &&= value < 60;
        time += value * Millis.Second;
        break;
      case Field.MillisOfSecond:
        isValid &&= value < 1000;
        time += value;
        break;
      default:
        return undefined;
    }
  }

  const date = seen & Fields.DateAndWeekday;
  const isUsualDate =
    date === Fields.Date ||
    date === Fields.DateAndWeekday ||
    date === 0 ||
    date === Fields.YearAndMonth ||
    date === bitOf(Field.Year);
  if (date === Fields.MonthAndDay) year = $settings.defaultYear ?? DEFAULT_YEAR;
  else if (!isUsualDate) return undefined;
  if (seen & bitOf(Field.HourOfDay) && seen & Fields.HalfdayClock) return undefined;
  if (!isValid || !isIsoDate(year, month, day)) return UNEXPLAINED;
  const epochDay = epochDayOfDate(year, month, day);
  return date === Fields.DateAndWeekday && weekday !== dayOfWeekOf(epochDay)
    ? UNEXPLAINED
    : epochDay * Millis.Day + time;
}
