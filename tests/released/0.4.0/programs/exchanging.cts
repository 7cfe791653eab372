// What 0.4.0 added: codecs, Postgres, working hours and calendar files.
import * as k from "kalends";
import * as codecs from "kalends/codecs";
import { parsers, toPostgres } from "kalends/postgres";
import { readEvents, Recurrence } from "kalends/recurrence";

k.DateTimeUtils.setCurrentMillisFixed(1_718_454_896_789);
k.DateTimeZone.setDefault("America/New_York");
k.DateTimeUtils.setDefaultLocale("en-US");
const show = (...values: unknown[]) => console.log(values.map(String).join(" | "));

const meeting = codecs.dateTime.decode("2024-06-07T16:00+02:00[Europe/Oslo]");
show(codecs.dateTime.encode(meeting), codecs.duration.encode(k.Duration.of({ minutes: 90 })), codecs.all.length);
show(codecs.localDate["~standard"].validate("2024").issues?.length, k.zoneOfWindowsName("Romance Standard Time"));
show(parsers[1184]("2024-06-07 14:00:00.123456+00"), toPostgres(meeting.toLocalDate()));

const hours = new k.WorkingHours({ zone: "Europe/Oslo", week: { "monday-friday": ["09:00/17:00"] } });
show(hours.plus(meeting, { hours: 2 }), hours.nextClosing(meeting), JSON.stringify(hours));
show([...hours.within(new k.Interval(meeting, { days: 1 })).slots({ minutes: 30 })]);
show(k.TimeRange.parse("22:00/06:00").toInterval(meeting.toLocalDate()), meeting.until(new Date(0), "years"));

const event = ["BEGIN:VEVENT", "UID:1", "DTSTART;VALUE=DATE:20240607", "RRULE:FREQ=DAILY", "END:VEVENT"];
const calendar = readEvents(["BEGIN:VCALENDAR", ...event, "END:VCALENDAR"].join("\r\n"));
show(calendar.between(meeting, meeting.plusDays(1)).map(({ start }) => start));
const daily = Recurrence.of(new k.LocalDate(2024, 6, 7), "FREQ=DAILY;COUNT=3");
show(daily.splitAt(new k.LocalDate(2024, 6, 8)).map((part) => part?.take(9).length));
