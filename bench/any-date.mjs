// Sets readDate beside other parsers of unknown formats, and readDates beside parseColumn. Prints Markdown.
import { execFileSync } from "node:child_process";
import anyDate from "any-date-parser";
import * as chrono from "chrono-node";
import {
  DateTime,
  DateTimeFormat,
  DateTimeZone,
  findDates,
  parseColumn,
  readDate,
  readDates,
} from "../dist/index.node.mjs";
import { intlTexts, LOCALES, randomFrom } from "../tests/support/date-texts.cjs";
import { printComparison, whole } from "./comparison.mjs";
import { bestTimes, kept } from "./timing.mjs";

process.env.TZ = "UTC";
const { below } = randomFrom(7);
const DAY = 86_400_000;
const print = (millis, pattern, offset = "UTC") =>
  new DateTime(millis, DateTimeZone.forID(offset)).toString(pattern, "en-US");

const FORMATS = [
  ...[
    "yyyy-MM-dd",
    "yyyy/M/d",
    "yyyyMMdd",
    "d MMMM yyyy",
    "MMM d, yyyy",
    "dd-MMM-yyyy",
    "EEEE, MMMM d, yyyy",
    "dd/MM/yyyy",
    "M/d/yyyy",
    "dd.MM.yyyy",
  ],
  ...[
    "yyyy-MM-dd HH:mm:ss",
    "yyyy:MM:dd HH:mm:ss",
    "MMM d, yyyy h:mm:ss a",
    "EEE MMM d HH:mm:ss yyyy",
    "M/d/yyyy h:mm:ss a",
  ],
  ...[
    "yyyy-MM-dd'T'HH:mm:ssZZ",
    "EEE, dd MMM yyyy HH:mm:ss Z",
    "dd/MMM/yyyy:HH:mm:ss Z",
    "EEE MMM dd yyyy HH:mm:ss 'GMT'Z",
    "yyyyMMdd'T'HHmmssZ",
  ],
];
const formatted = Array.from({ length: 2000 }, (_, index) => {
  const pattern = FORMATS[index % FORMATS.length];
  const millis = (9131 + below(14_600)) * DAY + (/ss/.test(pattern) ? below(86_400) * 1000 : 0);
  return { text: print(millis, pattern, /Z/.test(pattern) ? "-04:00" : "UTC"), millis };
});
const noDates = Array.from({ length: 100 }, () => [1 + below(28), 2001 + below(20)]).flatMap(([day, year]) =>
  [
    `${year}-02-30`,
    `31 April ${year}`,
    `<${year}-08-${day}`,
    `Aug ${day} - Sep 3`,
    `${day}.${year % 10}`,
    `Room ${day}`,
  ].map((text) => ({ text })),
);
const SETS = {
  "20 common formats": formatted,
  "`Intl`'s styles, with the locale": intlTexts(LOCALES, 2).map(({ expected, ...rest }) => ({
    ...rest,
    millis: Date.parse(expected + (expected.length > 10 ? "Z" : "")),
  })),
  "texts that are no date": noDates,
};

/** Each gives epoch milliseconds, with UTC for text without an offset, or NaN. */
const PARSERS = {
  kalends: ({ text, locale }) =>
    readDate(text, { as: DateTime, zone: DateTimeZone.UTC, locale }).value?.getMillis() ?? NaN,
  "any-date-parser": ({ text, locale }) => Number(anyDate.fromString(text, locale ?? "en-US")),
  "chrono-node": ({ text, locale }) => {
    const [result] = (chrono[locale?.split("-")[0]] ?? chrono).parse(text);
    // Where the text has no time, it assumes noon.
    return result ? result.start.date() - (result.start.isCertain("hour") ? 0 : DAY / 2) : NaN;
  },
  "Date.parse": ({ text }) => Date.parse(text),
};

printComparison(PARSERS, SETS);

function nanosPerRow(read, texts, rounds = 5) {
  const times = Array.from({ length: rounds }, () => {
    const start = performance.now();
    kept[0] = read(texts);
    return performance.now() - start;
  });
  return (Math.min(...times) * 1e6) / texts.length;
}
/** Text as a file gives it: flat, where concatenation leaves ropes. */
const columnOf = (size, textOf) => JSON.parse(JSON.stringify(Array.from({ length: size }, (_, row) => textOf(row))));

for (const pattern of ["dd/MM/yyyy", "M/d/yy H:mm", "yyyy-MM-dd HH:mm:ss", "EEE, dd MMM yyyy HH:mm:ss Z"]) {
  const texts = columnOf(400_000, () => print(946_684_800_000 + below(7000) * DAY + below(DAY), pattern));
  const format = DateTimeFormat.forPattern(pattern).withLocale("en-US").withZoneUTC();
  const [ours, known] = [readDates, (column) => parseColumn(column, format)].map((read) => nanosPerRow(read, texts));
  console.log(
    `- \`readDates\`, 400,000 rows of \`${pattern}\`: ${whole(ours)} ns a row, ${(ours / known).toFixed(1)} times \`parseColumn\`.`,
  );
}
const letters = (number) => number.toString(26).replace(/./g, (digit) => String.fromCharCode(97 + parseInt(digit, 26)));
for (const [title, size, textOf] of [
  ["good rows", 40_000, (row) => print(row * 1e7, "dd/MM/yyyy HH:mm")],
  ["rows that all fail", 40_000, (row) => `31/11/${1000 + (row % 9000)}`],
  ["rows of a shape each", 5000, (row) => `17 ${letters(row + 1e6)} 2022`],
]) {
  const small = columnOf(size, textOf);
  const large = columnOf(10 * size, textOf);
  console.log(
    `- Ten times the ${title} take ${((10 * nanosPerRow(readDates, large, 3)) / nanosPerRow(readDates, small)).toFixed(1)} times as long.`,
  );
}
const format = DateTimeFormat.forPattern("dd/MM/yyyy").withZoneUTC();
const [good, bad] = ["dd/MM/yyyy", "yyyy-MM-dd"].map((pattern) => {
  const texts = columnOf(1_000_000, (row) => print(row * 1e6, pattern));
  return nanosPerRow((column) => parseColumn(column, format), texts, 3);
});
console.log(`- \`parseColumn\`, a million rows that all fail: ${(bad / good).toFixed(1)} times as long as good ones.`);

/** The first call in a new process, in milliseconds. */
function firstCall(cells) {
  const program = `const { readDates } = await import("${new URL("../dist/index.node.mjs", import.meta.url)}");
    const start = performance.now();
    readDates(${JSON.stringify(cells)}).failures.map(({ error }) => error.message);
    console.log(String(performance.now() - start));`;
  return Number(execFileSync(process.execPath, ["--input-type=module", "-e", program]));
}
const rounds = Array.from({ length: 9 }, () => [["17 August 2022"], ["17 August 2022", "room 12"]].map(firstCall));
const [english, stray] = [0, 1].map((column) => Math.min(...rounds.map((round) => round[column])));
console.log(
  `- A first English date takes ${whole(english)} ms, and ${(stray / english).toFixed(1)} times that beside a stray cell.`,
);

const stamp = (pattern) => print(1.6e12 + below(1000) * DAY + below(DAY), pattern);
const several = (count, textOf) => Array.from({ length: count }, textOf).join(" ");
console.log("\n| µs a line | findDates | chrono-node |\n| --- | --- | --- |");
for (const [title, lineOf] of Object.entries({
  "application log": () =>
    `${stamp("yyyy-MM-dd HH:mm:ss,SSS")} INFO [worker-${below(20)}] request took ${below(900)} ms`,
  "web server log": () =>
    `10.0.${below(255)}.7 - - [${stamp("dd/MMM/yyyy:HH:mm:ss Z")}] "GET /items/${below(9999)} HTTP/1.1" 200`,
  numbers: () => several(20, () => below(10 ** (1 + below(6)))),
  "impossible dates": () => several(9, () => `${32 + below(60)}/${13 + below(80)}/${2010 + below(20)}`),
})) {
  const lines = Array.from({ length: 500 }, lineOf);
  const times = bestTimes([
    ["ours", (line) => findDates(line), lines],
    ["chrono", (line) => chrono.parse(line), lines],
  ]);
  console.log(`| ${title} | ${whole(times.ours / 1000)} | ${whole(times.chrono / 1000)} |`);
}
