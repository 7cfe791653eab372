// Sets conversion and adding months beside @internationalized/date and temporal-polyfill, and beside ISO. Prints Markdown.
import { CalendarDate, createCalendar, toCalendar } from "@internationalized/date";
import { Temporal } from "temporal-polyfill/full";
import * as k from "../dist/index.node.mjs";
import { whole } from "./comparison.mjs";
import { INPUTS } from "./inputs.mjs";
import { bestTimes } from "./timing.mjs";

const KEYS = ["iso8601", "hebrew", "islamic-umalqura", "chinese", "dangi", "japanese", "roc", "indian"];
const dates = INPUTS.millis.slice(0, 300).map((millis) => new k.LocalDate(millis, "UTC"));

/** Each gives the ISO dates, how to convert one, how to read the result, and how to add to it. */
const LIBRARIES = {
  kalends(key) {
    const calendar = k.LocalDate.parse(`2000-01-01[u-ca=${key}]`).getChronology();
    return [
      dates,
      (date) => date.withChronology(calendar),
      (date) => date.getYear() + date.getMonthOfYear() + date.getDayOfMonth(),
      (date) => date.plusMonths(17),
    ];
  },
  "@internationalized/date"(key) {
    const calendar = createCalendar(key);
    const own = dates.map((date) => new CalendarDate(...date.getValues()));
    return (
      calendar.identifier === key && [
        own,
        (date) => toCalendar(date, calendar),
        (date) => date.year + date.month + date.day,
        (date) => date.add({ months: 17 }),
      ]
    );
  },
  "temporal-polyfill": (key) => [
    dates.map((date) => date.toTemporal(Temporal)),
    (date) => date.withCalendar(key),
    (date) => date.year + date.month + date.day,
    (date) => date.add({ months: 17 }),
  ],
};

const names = Object.keys(LIBRARIES);
const rows = KEYS.flatMap((key) =>
  names.flatMap((name) => {
    const [inputs, convert, read, add] = LIBRARIES[name](key) || [];
    if (!inputs) return [];
    return [
      [`${key} convert ${name}`, (date) => read(convert(date)), inputs],
      [`${key} add months ${name}`, add, inputs.map(convert)],
    ];
  }),
);
const times = bestTimes(rows, 5, 10_000);

console.log(`| ns | ${names.join(" | ")} | Ratio | Times ISO's |\n|${" --- |".repeat(names.length + 3)}`);
for (const row of KEYS.slice(1).flatMap((key) => [`${key} convert`, `${key} add months`])) {
  const [ours, ...theirs] = names.map((name) => times[`${row} ${name}`]);
  const ratios = [
    Math.min(...theirs.filter(Boolean)) / ours,
    ours / times[row.replace(/^\S+/, "iso8601") + " kalends"],
  ];
  console.log(
    `| ${row} | ${[...[ours, ...theirs].map((time) => (time ? whole(time) : "–")), ...ratios.map((ratio) => `${ratio.toFixed(1)}×`)].join(" | ")} |`,
  );
}
