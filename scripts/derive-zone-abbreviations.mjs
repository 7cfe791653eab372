// Writes the table of abbreviations from the system's tz database, with zdump: node scripts/derive-zone-abbreviations.mjs
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";

const source = readFileSync("/usr/share/zoneinfo/tzdata.zi", "utf8");
const version = /^# version (\d{4}[a-z]+)/.exec(source)[1];
const ids = [...source.matchAll(/^(?:Z|L \S+) (\S+)/gm)].map(([, id]) => id).sort();

// What is still in use ten years on has no end in sight.
const lastYear = parseInt(version) + 10;
const lastYearStart = Date.UTC(lastYear, 0) / 1000;

// All given up before 1990. The letter z would not read them back, or would take BDT for Dhaka and MMT for Myanmar.
const UNREADABLE = ["ADDT", "AHDT", "AHST", "BDT", "CAST", "GDT", "MMT", "NDDT", "YDT", "YST"];

/** Of "02", "02:30" or "-004430". */
function secondsOf(text) {
  const [hours, minutes = 0, seconds = 0] = text.match(/\d\d/g).map(Number);
  return (text.startsWith("-") ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds);
}

/** Each stretch of one offset and name since 1970, in seconds. zdump leaves out a name that is only the offset. */
function stretchesOf(id) {
  const output = execFileSync("zdump", ["-i", "-c", `1970,${lastYear + 1}`, id], { encoding: "utf8" });
  const starts = [...output.matchAll(/^(\S+)\t(\S+)\t(\S+)(?:\t([A-Za-z]*))?/gm)].map(([, date, time, text, name]) => {
    const offset = secondsOf(text);
    return { name, offset, from: date === "-" ? 0 : Date.parse(date) / 1000 + secondsOf(time) - offset };
  });
  return starts.map((start, index) => ({ ...start, to: starts[index + 1]?.from ?? Infinity }));
}

/** A name lasts from its first use to its last, unless its offset has another name in between. */
function describe(stretches) {
  const spans = [];
  for (const stretch of stretches) {
    const last = spans.findLast(({ offset }) => offset === stretch.offset);
    if (last && last.name === stretch.name) last.to = stretch.to;
    else spans.push({ ...stretch });
  }
  return spans
    .filter(({ name }) => name && !UNREADABLE.includes(name))
    .map(({ name, offset, from, to }) => [name, offset, from, ...(to > lastYearStart ? [] : [to])].join(","))
    .join(" ");
}

const rows = new Map();
for (const id of ids) {
  const spans = describe(stretchesOf(id));
  if (spans) rows.set(spans, [...(rows.get(spans) ?? []), id]);
}

writeFileSync(
  "src/zone/abbreviation-table.ts",
  `// Written by scripts/derive-zone-abbreviations.mjs from the tz database, which is in the public domain. Do not edit.

export const TZ_VERSION: string = "${version}";

/** Ids, and their abbreviations since 1970. Each has its offset, its first use and the end of its last, if any, in seconds. */
// prettier-ignore
export const ABBREVIATION_ROWS: readonly (readonly [ids: string, spans: string])[] = [
${[...rows].map(([spans, sharers]) => `  ["${sharers.join(" ")}", "${spans}"],`).join("\n")}
];
`,
);
