// Domain code over the value types, with null in each of its meanings.
import * as k from "kalends";

k.DateTimeUtils.setCurrentMillisFixed(1_718_454_896_789);
k.DateTimeZone.setDefault(k.DateTimeZone.forID("America/New_York"));
k.DateTimeUtils.setDefaultLocale("en-US");
const show = (...values: unknown[]) => console.log(values.map(String).join(" | "));
const maybe = <T,>(value: T): T | null => value;

const paris = k.DateTimeZone.forID("Europe/Paris");
const start = new k.DateTime(2024, 1, 31, 9, 30, paris);
const term = new k.Interval(start, k.Period.months(3));
show(...term.steps(k.Months.ONE), term.toPeriod(), term.contains(maybe(start)), term.isBefore(null));
show(start.isBefore(null), start.withZone(null), start.plus(null), start.plus(14), new k.DateTime(null, paris));
show(start.withTime(2, 30, 0, 0).plusDays(60), start.dayOfMonth().withMinimumValue(), start.toZonedString());
show(k.Days.daysBetween(maybe(start), null), new k.Duration(start, null), new k.Period(start, null));
show([start, start.minusDays(1)].sort(k.DateTime.compare), JSON.stringify({ start, term }));
show([0, 86_400_000].map(k.Instant.ofEpochMilli), ["UTC", "+02:00"].map(k.DateTimeZone.forID));

const day = new k.LocalDate(2024, 2, 29);
show(day.plusYears(1), day.plus(k.Period.hours(30)), day.toDateTime(new k.LocalTime(8, 0), paris), day.toInterval());
show(new k.YearMonth(day).toInterval(paris), new k.MonthDay(day).plusDays(1), ...day.datesUntil(day.plusDays(2)));
show(new k.LocalDateTime(2024, 3, 31, 2, 30).toDateTime(paris, { disambiguation: "earlier" }));
show(
  new k.LocalDate(start, k.CopticChronology.getInstanceUTC()),
  start.withChronology(k.PersianChronology.getInstance()),
);
show(k.Period.parse("P1Y14M3DT90M").normalizedStandard(), k.Duration.standardMinutes(90).dividedBy(7, "HALF_UP"));

const clock = start.toMutableDateTime();
clock.add(k.DurationFieldType.weeks(), 2);
clock.add(null, 3);
clock.setRounding(clock.getChronology().hourOfDay(), k.MutableDateTime.ROUND_CEILING);
const sum = new k.MutablePeriod(k.PeriodType.dayTime());
sum.add(k.Duration.standardHours(30), k.ISOChronology.getInstanceUTC());
sum.add(null);
show(clock, sum, k.revive(structuredClone(clock)), k.revive(structuredClone(sum)));

try {
  day.withDayOfMonth(30);
} catch (error) {
  if (error instanceof k.IllegalFieldValueError) show(error.field, error.value, error.lowerBound, error.upperBound);
}
