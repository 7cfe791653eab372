// What 0.2.0 added: more ordinary text, and constants that are one object each.
import * as k from "kalends";

k.DateTimeUtils.setCurrentMillisFixed(1_718_454_896_789);
k.DateTimeZone.setDefault(k.DateTimeZone.UTC);
k.DateTimeUtils.setDefaultLocale("en-US");
const show = (...values: unknown[]) => console.log(values.map(String).join(" | "));

show(k.Days.days(0) === k.Days.ZERO, k.Period.parse("PT2.25H"), k.MonthDay.parse("1127"));
show(k.Interval.parseWithOffset("2022-08-17T08:00+02:00/17:30"));
show(k.DateTimeFormat.forPattern("Hmm").parseLocalTime("138"));
show(k.DateTimeFormat.forPattern("yyyy-MM-dd HH:mm ZZ").parseMillis("2022-08-17 07:45 +3:00"));
show(k.DateTimeFormat.forPattern("d MMMM yyyy").withLocale("fr").parseLocalDate("17 aout 2022"));
show(k.ISOPeriodFormat.alternate().parsePeriod("P00010204T050607"));

const start = new k.DateTime(2021, 5, 6, 7, 8);
show(
  start.withTime.call(start, 9, 0, 0, 0),
  [k.DateTimeZone.forID("Asia/Tokyo")].map(start.withZoneRetainFields, start),
);
