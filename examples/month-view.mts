// A month with Sunday weeks, its meetings with relative labels, and the free quarter-hours of a working day.
import "kalends/strict";
import { DateRange, DateTime, Interval, IntervalSet, LocalDate, WorkingHours } from "kalends";

const LOCALE = "en-US";
const now = DateTime.parse("2024-03-08T09:52[America/New_York]");
const meetings = [
  "2024-03-07T14:00[America/New_York]/PT1H",
  "2024-03-08T10:30[America/New_York]/PT50M",
  "2024-03-08T11:00[America/New_York]/PT30M",
  "2024-03-11T10:00[America/New_York]/PT1H",
].map(Interval.parse);

const today = now.toLocalDate();
const grid = DateRange.closed(
  today.startOf("month").startOf("week", LOCALE),
  today.endOf("month").endOf("week", LOCALE),
);
for (const sunday of grid.steps({ weeks: 1 })) {
  const days = [...sunday.datesUntil(sunday.plusWeeks(1))].map((day: LocalDate): string => day.toString("dd"));
  console.log(`week ${sunday.getWeekOfWeekyear(LOCALE)}: ${days.join(" ")}`);
}

for (const meeting of meetings) {
  const label = meeting.getStart().toRelative({ base: now, numeric: "auto", locale: LOCALE });
  console.log(`${meeting.getStart().toString("EEE do, h:mm a", LOCALE)}: ${label}`);
}

const QUARTER = { minutes: 15 };
const hours = new WorkingHours({ zone: "America/New_York", week: { "monday-friday": ["09:00/12:00"] } });
const free = hours.within(new Interval(now, now.endOf("day"))).minus(IntervalSet.of(meetings));
const slots = [...free.slots(QUARTER, { every: QUARTER })];
console.log(`free: ${slots.map((slot: Interval): string => slot.getStart().toString("h:mm a", LOCALE)).join(", ")}`);
