// What 0.3.0 added: the readers, ranges, business days, more calendars and recurring dates.
import * as k from "kalends";
import { Recurrence } from "kalends/recurrence";

k.DateTimeUtils.setCurrentMillisFixed(1_718_454_896_789);
k.DateTimeZone.setDefault("UTC");
k.DateTimeUtils.setDefaultLocale("en-US");
const show = (...values: unknown[]) => console.log(values.map(String).join(" | "));

const column = k.readDates(["03/08/2022", "17/08/2022", "soon"], { as: k.LocalDate });
show(column.values, column.patterns, column.failures[0].error.reason);
show(k.readDate("03/08/2022").error?.candidates.map(({ options }) => options.order));
show(k.readDate("yesterday 18:40", { relativeTo: new k.LocalDate(2024, 3, 1) }).value, k.readPeriod("1h30m").value);
show(k.findDates("paid on 17 August 2022, due 2022-09-01").matches.map(({ value }) => value));

const day = new k.LocalDate(2024, 12, 24);
show(new k.BusinessCalendar({ holidays: [day.plusDays(1)] }).plusDays(day, 3), day.toDateRange(), day.startOf("month"));
show(k.IntervalSet.of([day.toInterval("Europe/Oslo"), day.plusDays(1).toInterval("Europe/Oslo")]));
show(day.withChronology(k.HebrewChronology.getInstanceUTC()).toString("d MMMM y"));

const series = Recurrence.parse("DTSTART;TZID=Europe/Oslo:20240319T090000\nRRULE:FREQ=WEEKLY;COUNT=4", {
  as: k.DateTime,
});
show(series.excluding(new k.LocalDate(2024, 3, 26)).take(9), series.getRule().frequency);
