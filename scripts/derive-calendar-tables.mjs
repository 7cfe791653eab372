// Writes the tables of the lunar calendars from Temporal's answers. Run it with the newest Node:
//   npm ci --prefix tests/hosts && tests/hosts/node_modules/.bin/node scripts/derive-calendar-tables.mjs
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";

const OUTPUT = "src/chrono/calendars/lunar-tables.ts";
const EPOCH = Temporal.PlainDate.from("1970-01-01");
const startOf = (calendar, year, month = 1) => Temporal.PlainDate.from({ calendar, year, month, day: 1 });
const endOf = (calendar, year) => startOf(calendar, year + 1).subtract({ days: 1 });

/** src/chrono/calendars/lunar-table.ts describes the format. */
function digitsOf(calendar, year) {
  let bits = 0;
  for (let month = 1; month <= startOf(calendar, year).monthsInYear; month++) {
    const { daysInMonth, monthCode } = startOf(calendar, year, month);
    assert(daysInMonth === 29 || daysInMonth === 30, `${calendar} ${year}-${month} has ${daysInMonth} days`);
    bits |= (daysInMonth - 29) << (month - 1);
    if (monthCode.endsWith("L")) bits |= (month - 1) << 13;
  }
  return bits.toString(36).padStart(4, "0");
}

function tableOf(name, first, last) {
  const calendar = first.calendarId;
  const years = Array.from({ length: last.year - first.year + 1 }, (_, index) => first.year + index);
  const fieldsOf = ({ year, month, day }) => ({ year, month, day });
  const table = {
    firstDay: EPOCH.until(startOf(calendar, first.year).withCalendar("iso8601")).days,
    years: years.map((year) => digitsOf(calendar, year)).join(""),
    hasLeapMonths: years.some((year) => startOf(calendar, year).monthsInYear > 12),
    first: fieldsOf(first),
    last: fieldsOf(last),
  };
  return `export const ${name}_TABLE: LunarTable = ${JSON.stringify(table)};\n`;
}

const lunisolar = (calendar) => [Temporal.PlainDate.from("1900-01-01").withCalendar(calendar), endOf(calendar, 2100)];
const source = [
  `// Written by scripts/derive-calendar-tables.mjs, from the Temporal of Node ${process.versions.node}.`,
  'import type { LunarTable } from "./lunar-table.js";\n',
  tableOf("CHINESE", ...lunisolar("chinese")),
  tableOf("DANGI", ...lunisolar("dangi")),
  tableOf("UMM_AL_QURA", startOf("islamic-umalqura", 1300), endOf("islamic-umalqura", 1600)),
].join("\n");
writeFileSync(OUTPUT, await format(source, { ...(await resolveConfig(OUTPUT)), filepath: OUTPUT }));
