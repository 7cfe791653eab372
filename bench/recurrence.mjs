// Sets Recurrence beside rrule, rrule-temporal and rrule-rust. Each call reads the text afresh, so nothing is cached. Prints Markdown.
import assert from "node:assert";
import rrule from "rrule";
import { DateTime as RustDateTime, RRuleSet } from "rrule-rust";
import { RRuleTemporal } from "rrule-temporal";
import { Recurrence } from "../dist/recurrence.node.mjs";
import { bestTimes } from "./timing.mjs";

// Only in UTC are rrule's dates true instants.
process.env.TZ = "UTC";
const textOf = (rule) => `DTSTART;TZID=Europe/Oslo:20240102T090000\nRRULE:${rule}`;
const LATER = new Date("2044-01-10T00:00Z");
const rustTimeOf = (year) => RustDateTime.utc(year, 1, 10, 0, 0, 0);

const LIBRARIES = {
  kalends: {
    all: (text) => Recurrence.parse(text).take(1e6),
    next: (text) => [Recurrence.parse(text).next(LATER)],
    millisOf: Number,
  },
  rrule: {
    all: (text) => rrule.rrulestr(text).all(),
    next: (text) => [rrule.rrulestr(text).after(LATER)],
    millisOf: Number,
  },
  "rrule-temporal": {
    all: (rruleString) => new RRuleTemporal({ rruleString }).all(),
    next: (rruleString) => [new RRuleTemporal({ rruleString }).next(LATER)],
    millisOf: (value) => value.epochMilliseconds,
  },
  "rrule-rust": {
    all: (text) => RRuleSet.fromString(text).all(),
    next: (text) => RRuleSet.fromString(text).between(rustTimeOf(2044), rustTimeOf(2045)).slice(0, 1),
    millisOf: (value) => value.toTimestamp(),
  },
};

const WORKLOADS = {
  "365 daily": ["all", "FREQ=DAILY;COUNT=365"],
  "300 weekly, on three days": ["all", "FREQ=WEEKLY;BYDAY=MO,WE,FR;COUNT=300"],
  "120 last weekdays of the month": ["all", "FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1;COUNT=120"],
  "1,000 hourly": ["all", "FREQ=HOURLY;COUNT=1000"],
  "50 yearly": ["all", "FREQ=YEARLY;BYMONTH=11;BYDAY=4TH;COUNT=50"],
  "`next`, twenty years on": ["next", "FREQ=WEEKLY;INTERVAL=2;BYDAY=TU"],
};

const names = Object.keys(LIBRARIES);
console.log(
  `| µs | ${names.join(" | ")} | Ratio to JavaScript | Ratio to native |\n|${" --- |".repeat(names.length + 3)}`,
);
for (const [title, [method, rule]] of Object.entries(WORKLOADS)) {
  const answers = names.map((name) => LIBRARIES[name][method](textOf(rule)).map(LIBRARIES[name].millisOf));
  names.forEach((name, index) => assert.deepEqual(answers[index], answers[0], `${name} differs on ${title}`));
  const times = bestTimes(
    names.map((name) => [name, LIBRARIES[name][method], [textOf(rule)]]),
    60,
    4000,
  );
  const ratios = [Math.min(times.rrule, times["rrule-temporal"]), times["rrule-rust"]].map(
    (time) => `${(time / times.kalends).toFixed(1)}×`,
  );
  console.log(
    `| ${title} | ${[...names.map((name) => Math.round(times[name] / 1000).toLocaleString("en-US")), ...ratios].join(" | ")} |`,
  );
}
