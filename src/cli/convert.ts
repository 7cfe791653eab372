// Applies the flags that move and print a value.
import {
  DateRange,
  DateTime,
  DateTimeZone,
  Instant,
  LocalDate,
  LocalDateTime,
  Period,
  type RequestedDateValue,
  YearMonth,
} from "../index.js";
import type { Flags } from "./flags.js";
import { formatterOf } from "./output-format.js";

export function converterOf(
  { as, from, zone, plus, format, disambiguation }: Flags,
  assume: (message: string) => void,
): (value: RequestedDateValue) => string {
  const home = DateTimeZone.getDefault();
  const target = zone && DateTimeZone.forID(zone);
  const period = plus && Period.parse(plus);
  const output = format && formatterOf(format, assume);
  // With both flags, the reader has already placed and moved each value.
  const placesLocals = !!(from || zone) && !(as && zone);
  const keepsStretch = as && !(placesLocals || plus || format);
  const inHome = from
    ? `in ${home}, the zone of --from.`
    : `in ${home}, the host's zone. To name another, give --from.`;
  const zoneAssumed = `A time without a zone was taken to be ${inHome}`;
  const timeAssumed = `A date without a time was taken as the start of its day ${inHome}`;

  function dayOf(stretch: YearMonth | DateRange): LocalDate {
    assume("A month, a quarter or a week stands for its first day.");
    return stretch instanceof YearMonth ? stretch.toLocalDate(1) : stretch.getStart();
  }

  function startOfDay(date: LocalDate): DateTime {
    if (target) assume(timeAssumed);
    return date.toDateTimeAtStartOfDay(home);
  }

  function inHomeZone(local: LocalDateTime): DateTime {
    if (target) assume(zoneAssumed);
    if (disambiguation) return local.toDateTime(home, { disambiguation });
    if (home.isLocalDateTimeGap(local)) {
      const error = new RangeError(`${home} skips ${local}: choose an instant with --disambiguation`);
      throw Object.assign(error, { reason: "gap" });
    }
    const earlier = local.toDateTime(home);
    if (!earlier.equals(earlier.withLaterOffsetAtOverlap()))
      assume("A time that its zone repeats was taken as the earlier one. To be sure, give --disambiguation.");
    return earlier;
  }

  return (value) => {
    if ((value instanceof YearMonth || value instanceof DateRange) && !keepsStretch) value = dayOf(value);
    if (placesLocals && value instanceof LocalDateTime) value = inHomeZone(value);
    if (placesLocals && value instanceof LocalDate) value = startOfDay(value);
    if (value instanceof Instant && (target || period)) value = value.toDateTime(DateTimeZone.UTC);
    if (target && value instanceof DateTime) value = value.withZone(target);
    // A range is left only where no flag moves or prints it. Each of the other types has these two methods.
    const point = value as DateTime;
    const moved = period ? point.plus(period) : point;
    return output ? moved.toString(output) : moved.toString();
  };
}
