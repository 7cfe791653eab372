// Sets WorkingHours beside the plug-ins of Moment and Day.js. Prints Markdown.
import assert from "node:assert";
import dayjs from "dayjs";
import dayjsBusinessTime from "dayjs-business-time";
import moment from "moment-business-time";
import { DateTime, WorkingHours } from "../dist/index.node.mjs";
import { whole } from "./comparison.mjs";
import { bestTimes } from "./timing.mjs";

// The plug-ins work in the host's zone, and from 09:00 to 17:00 on weekdays by default.
process.env.TZ = "Europe/Berlin";
dayjs.extend(dayjsBusinessTime.default ?? dayjsBusinessTime);
const hours = new WorkingHours({ zone: "Europe/Berlin", week: { "monday-friday": ["09:00/17:00"] } });
const DAY = 86_400_000;
const first = DateTime.parse("2024-01-08T10:30[Europe/Berlin]");
const starts = Array.from({ length: 40 }, (_, index) =>
  first
    .plusWeeks(index)
    .plusDays(index % 5)
    .getMillis(),
);

const TASKS = {
  "due in 20 working hours": {
    Kalends: (start) => hours.plus(start, { hours: 20 }).getMillis(),
    "moment-business-time": (start) => moment(start).addWorkingTime(20, "hours").valueOf(),
    "dayjs-business-time": (start) => dayjs(start).addBusinessHours(20).valueOf(),
  },
  "working time in 28 days": {
    Kalends: (start) => hours.durationBetween(start, start + 28 * DAY).getStandardMinutes(),
    "moment-business-time": (start) => moment(start + 28 * DAY).workingDiff(moment(start), "minutes"),
    "dayjs-business-time": (start) => dayjs(start).businessMinutesDiff(dayjs(start + 28 * DAY)),
  },
};
console.log("| ns a call | Kalends | moment-business-time | dayjs-business-time |\n| --- | --- | --- | --- |");
for (const [title, calls] of Object.entries(TASKS)) {
  for (const call of Object.values(calls)) assert.equal(call(starts[0]), calls.Kalends(starts[0]));
  const times = bestTimes(
    Object.entries(calls).map(([name, call]) => [name, call, starts]),
    30,
    2000,
  );
  console.log(`| ${title} | ${Object.values(times).map(whole).join(" | ")} |`);
}
const spans = bestTimes(
  [1, 10].map((years) => [years, (start) => hours.durationBetween(start, start + years * 365 * DAY), starts]),
  30,
  2000,
);
console.log(`\nTen years take ${(spans[10] / spans[1]).toFixed(1)} times as long as one.`);
