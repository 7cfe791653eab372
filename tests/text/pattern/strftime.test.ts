import "kalends/strict";
import { spawnSync } from "node:child_process";
import { checkPattern, DateTime, DateTimeFormat, DateTimeFormatter, LocalDate } from "kalends";
import { MAX_LENGTH } from "../../../src/text/parse/reading";

const FORMATTERS = { joda: DateTimeFormat.forPattern, "java.time": DateTimeFormatter.ofPattern };
const DIALECTS = Object.keys(FORMATTERS);
const ZONE = "America/New_York";
/** How often "yyyy " fits in a pattern. */
const LIMIT = Math.floor(MAX_LENGTH / 5);

const gnuDate = (...args) =>
  spawnSync("date", args, { encoding: "utf8", env: { ...process.env, LC_ALL: "C", TZ: ZONE } }).stdout;
const testWithGnuDate = gnuDate("--version")?.includes("GNU") || process.env.CI ? test : test.skip;

const IN_BOTH = [
  ..."Y y m d j H I M S p b h B a A z :z Z F T R D r q N 3N 6N 9N -m -d -j -H -I -M -S -e -k -l"
    .split(" ")
    .map((it) => `%${it}`),
  ...["%d %B %Y, %I:%M %p", "%Y%m%dT%H%M%S", "%Hh%M", "%H h %M m", "day %d", "%d %b '%y", "%I o'clock", "%d%%%n%t%t%m"],
  ...["[%d/%b/%Y:%T %z]", "#%j {at} %R", "log_%F.txt"],
];

testWithGnuDate.each([
  ["joda", [...IN_BOTH, "%G-W%V-%u", "%g", "%-V", "%C"]],
  ["java.time", [...IN_BOTH, "%b %e %T", "%k", "%l", "%_d", "%_m", "%_H", "%_I"]],
])("each suggestion in %s prints what strftime does", (dialect, patterns) => {
  for (const text of ["2021-01-03T04:05:06.789", "2024-07-24T23:59:00", "2024-12-30T00:30:09.001"]) {
    const value = DateTime.parse(`${text}[${ZONE}]`);
    const printed = patterns.map((it) => FORMATTERS[dialect](checkPattern(it, { dialect })[0].suggestion).print(value));
    expect([...printed, "\n"]).toEqual(gnuDate("-d", text, `+${patterns.join("|")}|`).split("|"));
  }
});

test.each([
  ["%d %B %Y, %I:%M %p", "%d", 0, "literal-z", "dd MMMM yyyy, hh:mm a"],
  ["on %Y-%m-%d %H:%M", "%Y", 3, "minute-for-month", "'on' yyyy-MM-dd HH:mm"],
  ["%S.%f", "%S", 0, "literal-z", "ss.SSSSSS"],
  ...["%c", "%s", "%U", "%e", "%^a", "%Ey", "%::z"].map((it) => [it, it, 0, "literal-z", ""]),
  ["%Y-%m-%d HH:mm", "%Y", 0, "minute-for-month", ""],
  ["%d%d", "%d", 0, "literal-z", ""],
])("%s gets one warning", (pattern, directive, position, code, suggestion) => {
  const message = expect.stringContaining(`${directive} is a directive of strftime`);
  expect(checkPattern(pattern)).toEqual([{ code, position, message, suggestion }]);
});

test.each([
  "yyyy%MM%dd",
  "d%M%y",
  "h:mm%a",
  "%d/M/y%",
  "%yyyy-MM-dd%",
  "yyyy-MM-dd%20HH'%3A'mm",
  "yyyy-MM-dd '%d'",
  "'%Y-%m-%d'",
  "ss% 'done'",
  "%%d",
])("the percent sign of %s is a literal", (pattern) => {
  for (const dialect of DIALECTS) expect(checkPattern(pattern, { dialect })).toEqual([]);
});

test("a quoted directive does not spoil the suggestion for another mistake", () => {
  expect(checkPattern("dd.mm.yyyy '%d'")[0].suggestion).toBe("dd.MM.yyyy '%d'");
});

test.each(DIALECTS)("in %s, strict mode does not print a pattern of strftime, but parses with it", (dialect) => {
  const [format, day] = [FORMATTERS[dialect]("%d.%M.%y"), new LocalDate(2024, 3, 14)];
  expect(() => FORMATTERS[dialect]("%d %y").print(day)).toThrow(/strftime.*write "dd yy"/);
  expect(FORMATTERS[dialect]("yyyy%MM%dd").print(day)).toBe("2024%03%14");
  expect(format.parseLocalDate("%14.%3.%2024")).toEqual(day);
  expect(() => format.parseLocalDate("14.03.24")).toThrow("strftime");
});

test("a pattern whose translation would be too long has no suggestion", () => {
  const suggestionFor = (count) => checkPattern("%Y ".repeat(count))[0].suggestion;
  expect([suggestionFor(LIMIT).length, suggestionFor(LIMIT + 1)]).toEqual([LIMIT * 5, ""]);
});
