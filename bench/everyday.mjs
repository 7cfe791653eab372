// Calls beyond the main table, against js-joda, the fastest peer on most of that table.
// Runs in a process of its own. Usage: everyday.mjs kalends|js-joda
import { COUNT, INPUTS } from "./inputs.mjs";
import { bestTimes } from "./timing.mjs";

const ZONE = "Europe/Berlin";

async function kalends() {
  const { DateTime, DateTimeZone, Days, LocalDate, LocalTime, Months, Period, PeriodType } =
    await import("../dist/index.node.mjs");
  const zone = DateTimeZone.forID(ZONE);
  const period = Period.months(2).plusDays(3);
  return {
    valuesAt: (n) => [new DateTime(n, zone), new LocalDate(n, zone)],
    workloads: {
      "`new DateTime(stamp, zone)`": ({ stamp }) => new DateTime(stamp, zone).getHourOfDay(),
      "`LocalDate.parse`": ({ text }) => LocalDate.parse(text).getDayOfMonth(),
      "`dateTime.plus(period)`": ({ time }) => time.plus(period).getMillis(),
      "`dateTime.withDayOfMonth`": ({ time }) => time.withDayOfMonth(1).getMillis(),
      "`daysBetween` of date-times": ({ time, otherTime }) => Days.daysBetween(time, otherTime).getDays(),
      "`new LocalTime(h, m)`": ({ hour }) => new LocalTime(hour, 30).getHourOfDay(),
      "`date.toString()`": ({ date }) => date.toString(),
      "`date.withDayOfMonth`": ({ date }) => date.withDayOfMonth(1).getDayOfWeek(),
      "the last day of a date's month": ({ date }) => date.dayOfMonth().withMaximumValue().getDayOfMonth(),
      "`monthsBetween` of dates": ({ date, otherDate }) => Months.monthsBetween(date, otherDate).getMonths(),
      "the period between dates": ({ date, otherDate }) =>
        new Period(date, otherDate, PeriodType.yearMonthDay()).getYears(),
    },
  };
}

async function jsJoda() {
  const { ChronoUnit, Instant, LocalDate, LocalTime, OffsetDateTime, Period, TemporalAdjusters, ZoneId } =
    await import("@js-joda/core");
  await import("@js-joda/timezone");
  const zone = ZoneId.of(ZONE);
  const period = Period.of(0, 2, 3);
  const lastDay = TemporalAdjusters.lastDayOfMonth();
  const millisOf = (time) => time.toInstant().toEpochMilli();
  return {
    valuesAt: (n) => [Instant.ofEpochMilli(n).atZone(zone), LocalDate.ofInstant(Instant.ofEpochMilli(n), zone)],
    workloads: {
      "`new DateTime(stamp, zone)`": ({ stamp }) => OffsetDateTime.parse(stamp).atZoneSameInstant(zone).hour(),
      "`LocalDate.parse`": ({ text }) => LocalDate.parse(text).dayOfMonth(),
      "`dateTime.plus(period)`": ({ time }) => millisOf(time.plus(period)),
      "`dateTime.withDayOfMonth`": ({ time }) => millisOf(time.withDayOfMonth(1)),
      "`daysBetween` of date-times": ({ time, otherTime }) => time.until(otherTime, ChronoUnit.DAYS),
      "`new LocalTime(h, m)`": ({ hour }) => LocalTime.of(hour, 30).hour(),
      "`date.toString()`": ({ date }) => date.toString(),
      "`date.withDayOfMonth`": ({ date }) => date.withDayOfMonth(1).dayOfWeek().value(),
      "the last day of a date's month": ({ date }) => date.with(lastDay).dayOfMonth(),
      "`monthsBetween` of dates": ({ date, otherDate }) => date.until(otherDate, ChronoUnit.MONTHS),
      "the period between dates": ({ date, otherDate }) => Period.between(date, otherDate).years(),
    },
  };
}

const { valuesAt, workloads } = await { kalends, "js-joda": jsJoda }[process.argv[2]]();
const inputs = INPUTS.daytimeMillis.map((n, index, all) => {
  const [time, date] = valuesAt(n);
  const [otherTime, otherDate] = valuesAt(all[(index + 1) % COUNT]);
  const stamp = INPUTS.stamps[index];
  return { time, date, otherTime, otherDate, stamp, text: stamp.slice(0, 10), hour: index % 24 };
});
const rows = Object.entries(workloads).map(([row, workload]) => [row, workload, inputs]);
const answers = Object.fromEntries(rows.map(([row, workload]) => [row, inputs.map(workload)]));
console.log(JSON.stringify({ answers, times: bestTimes(rows) }));
