// The direct path from a bucket's fields to a wall-clock reading, for the usual fields in ISO.
import { Field } from "../../field/tables.js";
import { dayOfWeekOf, epochDayOfDate, isIsoDate } from "../../internal/civil.js";
import { Millis } from "../../internal/integers.js";
import type { DateTimeParserBucket } from "../parse/bucket.js";
import { FAILED } from "../parse/outcome.js";
import { DEFAULT_YEAR } from "../settings.js";

const bitOf = (field: Field): number => 1 << field;

const YEAR_AND_MONTH = (1 << Field.Year) | (1 << Field.MonthOfYear);
const MONTH_AND_DAY = (1 << Field.MonthOfYear) | (1 << Field.DayOfMonth);
const DATE = YEAR_AND_MONTH | MONTH_AND_DAY;
const DATE_AND_WEEKDAY = DATE | (1 << Field.DayOfWeek);
const HALFDAY_CLOCK = (1 << Field.HalfdayOfDay) | (1 << Field.ClockhourOfHalfday);

/** Gives `undefined` for fields that need the generic path, and `FAILED` for text to refuse, without saying why. */
export function resolveUsualFields({
  count,
  fields,
  values,
  overrides,
  settings,
}: DateTimeParserBucket): number | undefined {
  let seen = 0;
  let year = 1970;
  let month = 1;
  let day = 1;
  let weekday = 0;
  let time = 0;
  let isValid = true;
  for (let index = 0; index < count; index++) {
    const value = values[index];
    const field = fields[index] === Field.YearOfEra && value > 0 ? Field.Year : fields[index];
    if (seen & bitOf(field) || overrides[index] !== null || (value < 0 && field !== Field.Year)) return undefined;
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

  const date = seen & DATE_AND_WEEKDAY;
  const isUsualDate =
    date === DATE || date === DATE_AND_WEEKDAY || date === 0 || date === YEAR_AND_MONTH || date === bitOf(Field.Year);
  if (date === MONTH_AND_DAY) year = settings.defaultYear ?? DEFAULT_YEAR;
  else if (!isUsualDate) return undefined;
  if (seen & bitOf(Field.HourOfDay) && seen & HALFDAY_CLOCK) return undefined;
  if (!isValid || !isIsoDate(year, month, day)) return FAILED;
  const epochDay = epochDayOfDate(year, month, day);
  return date === DATE_AND_WEEKDAY && weekday !== dayOfWeekOf(epochDay) ? FAILED : epochDay * Millis.Day + time;
}
