// Sets the other calendars beside ISO, all in one process.
import * as k from "../dist/index.node.mjs";
import { INPUTS, ZONE } from "./inputs.mjs";
import { bestTimes } from "./timing.mjs";

const CALENDARS = ["ISO", "Gregorian", "GJ", "Julian", "Buddhist", "Coptic", "Ethiopic", "Islamic", "Persian"];
const CALLS = {
  "three getters": ({ time }) => time.getYear() + time.getMonthOfYear() + time.getDayOfMonth(),
  plusMonths: ({ time }) => time.plusMonths(5),
  plusDays: ({ date }) => date.plusDays(5),
  withDayOfMonth: ({ date }) => date.withDayOfMonth(3),
  monthsBetween: ({ date, end }) => k.Months.monthsBetween(date, end),
  "new LocalDate": ({ year, month, calendar }) => new k.LocalDate(year, month, 3, calendar),
  "toString()": ({ time }) => time.toString(),
  "toString(pattern)": ({ date }) => date.toString("dd/MM/yyyy"),
};

const rows = CALENDARS.flatMap((name) => {
  const calendar = k[`${name}Chronology`].getInstance(ZONE);
  const inputs = INPUTS.millis.slice(0, 500).map((millis) => {
    const time = new k.DateTime(millis, calendar);
    const date = time.toLocalDate();
    return { calendar, time, date, end: date.plusDays(1000), year: date.getYear(), month: date.getMonthOfYear() };
  });
  return Object.entries(CALLS).map(([call, workload]) => [`${name} ${call}`, workload, inputs]);
});
const times = bestTimes(rows, 5, 4000);

console.log(`| Times ISO's | ${CALENDARS.slice(1).join(" | ")} |\n|${" --- |".repeat(CALENDARS.length)}`);
for (const call of Object.keys(CALLS)) {
  const ratios = CALENDARS.slice(1).map((name) => (times[`${name} ${call}`] / times[`ISO ${call}`]).toFixed(1));
  console.log(`| ${call} | ${ratios.join(" | ")} |`);
}
