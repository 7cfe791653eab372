// Reads a generated calendar of 5,000 events, and lists one month of it, beside node-ical and ical.js. Prints Markdown.
import assert from "node:assert";
import ICAL from "ical.js";
import nodeIcal from "node-ical";
import { LocalDate } from "../dist/index.node.mjs";
import { readEvents, vtimezoneOf } from "../dist/recurrence.node.mjs";
import { whole } from "./comparison.mjs";
import { bestTimes } from "./timing.mjs";

process.env.TZ = "UTC";
const first = new LocalDate(2024, 1, 1);
// One event in ten repeats.
const RULES = { 0: "FREQ=WEEKLY", 10: "FREQ=MONTHLY;COUNT=24", 20: "FREQ=DAILY;COUNT=10" };
const events = Array.from({ length: 5000 }, (_, index) => {
  const day = first.plusDays((index * 7919) % 730).toString("yyyyMMdd");
  return [
    `BEGIN:VEVENT\nUID:${index}\nSUMMARY:Meeting ${index}\nDESCRIPTION:${"Some words\\, and more. ".repeat(2)}`,
    `DTSTART;TZID=Europe/Oslo:${day}T090000\nDTEND;TZID=Europe/Oslo:${day}T100000`,
    ...(RULES[index % 30] ? [`RRULE:${RULES[index % 30]}`] : []),
    "END:VEVENT\n",
  ].join("\n");
});
const calendar = `BEGIN:VCALENDAR\r\nVERSION:2.0\r\n${vtimezoneOf("Europe/Oslo", first)}${events.join("").replaceAll("\n", "\r\n")}END:VCALENDAR\r\n`;
const [from, to] = [new Date("2025-03-01"), new Date("2025-04-01")];

function countWithIcalJs(text) {
  let count = 0;
  for (const component of new ICAL.Component(ICAL.parse(text)).getAllSubcomponents("vevent")) {
    // Without this option, each event searches the whole calendar for its edits.
    const dates = new ICAL.Event(component, { exceptions: [] }).iterator();
    for (let date; (date = dates.next()?.toJSDate()) < to;) count += date >= from;
  }
  return count;
}

const READERS = {
  Kalends: (text) => readEvents(text).between(from, to).length,
  "node-ical": (text) =>
    Object.values(nodeIcal.sync.parseICS(text))
      .filter(({ type }) => type === "VEVENT")
      .flatMap((event) => nodeIcal.expandRecurringEvent(event, { from, to })).length,
  "ical.js": countWithIcalJs,
};
for (const [name, read] of Object.entries(READERS)) assert.equal(read(calendar), READERS.Kalends(calendar), name);
const times = bestTimes(
  Object.entries(READERS).map(([name, read]) => [name, read, [calendar]]),
  200,
);
console.log(`| | ${Object.keys(times).join(" | ")} |\n| --- | --- | --- | --- |`);
console.log(
  `| ms | ${Object.values(times)
    .map((time) => whole(time / 1e6))
    .join(" | ")} |`,
);
