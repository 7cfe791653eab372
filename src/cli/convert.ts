// Applies the flags that move and print a value.
import {
  DateRange,
  DateTime,
  DateTimeFormat,
  DateTimeZone,
  Instant,
  LocalDate,
  LocalDateTime,
  Period,
  type RequestedDateValue,
  YearMonth,
} from "../index.js";
import type { Flags } from "./flags.js";

export function converterOf(
  { as, from, zone, plus, format, disambiguation }: Flags,
  assume: (message: string) => void,
): (value: RequestedDateValue) => string {
  const home = DateTimeZone.getDefault();
  const target = zone && DateTimeZone.forID(zone);
  const period = plus && Period.parse(plus);
  const output = format && DateTimeFormat.forPattern(format);
  const keepsStretch = as && !(from || zone || plus || format);

  function dayOf(stretch: YearMonth | DateRange): LocalDate {
    assume("A month, a quarter or a week stands for its first day.");
    return stretch instanceof YearMonth ? stretch.toLocalDate(1) : stretch.getStart();
  }

  function inHomeZone(local: LocalDateTime): DateTime {
    if (disambiguation) return local.toDateTime(home, { disambiguation });
    if (home.isLocalDateTimeGap(local)) {
      const error = new RangeError(`${home} skips ${local}: choose an instant with --disambiguation`);
      throw Object.assign(error, { reason: "gap" });
    }
    const earlier = local.toDateTime(home);
    if (!earlier.equals(earlier.withLaterOffsetAtOverlap()))
      assume("A time that its zone repeats was taken as the earlier one. To be sure, set --disambiguation.");
    return earlier;
  }

  return (value) => {
    if ((value instanceof YearMonth || value instanceof DateRange) && !keepsStretch) value = dayOf(value);
    if ((from || zone) && value instanceof LocalDateTime) value = inHomeZone(value);
    if ((from || zone) && value instanceof LocalDate) value = value.toDateTimeAtStartOfDay(home);
    if (value instanceof Instant && (target || period)) value = value.toDateTime(DateTimeZone.UTC);
    if (target && value instanceof DateTime) value = value.withZone(target);
    // A range is left only where no flag moves or prints it. Each of the other types has these two methods.
    const point = value as DateTime;
    const moved = period ? point.plus(period) : point;
    return output ? moved.toString(output) : moved.toString();
  };
}
