// Reads one date a line, in a given pattern or in any mix of formats, and prints each in one form.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import {
  DateTime,
  DateTimeFormat,
  DateTimeUtils,
  DateTimeZone,
  inferPatterns,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Period,
} from "kalends";
import { linesOf, readInput } from "./read-lines.mjs";

const USAGE = `Usage: npm start -- [FILE | -] [options]
  --pattern P   read with this pattern, which may be repeated; by default the patterns are inferred
  --locale L    the language of month and weekday names (default: en-US)
  --year N      the year of dates that have none
  --from ZONE   the zone of text without an offset (default: the host's)
  --zone ZONE   move each date to this zone
  --plus PERIOD add an ISO period, such as P1DT2H or P-1M
  --format P    print with this pattern (default: ISO 8601)`;

const TEXT = { type: "string" };
const OPTIONS = {
  pattern: { ...TEXT, multiple: true },
  locale: TEXT,
  year: TEXT,
  from: TEXT,
  zone: TEXT,
  plus: TEXT,
  format: TEXT,
  help: { type: "boolean" },
};

const lettersOf = (pattern) => pattern.replace(/'[^']*'/g, "");
const swapDayAndMonth = (pattern) => pattern.replace(/(d+)([^a-zA-Z]*)(M+)|(M+)([^a-zA-Z]*)(d+)/, "$3$2$1$6$5$4");
const reads = (pattern, text) => DateTimeFormat.forPatterns([pattern]).tryParseLocalDateTime(text) !== null;

/** Where the column leaves day against month open, both orders are kept, so that such rows fail as ambiguous. */
function patternsOf(texts) {
  const { patterns, ambiguous } = inferPatterns(texts);
  const isOpen = (pattern) =>
    /^[^y]*[dM]/.test(pattern) &&
    !pattern.includes("MMM") &&
    texts.every((text) => !reads(pattern, text) || reads(swapDayAndMonth(pattern), text));
  const all = [...new Set([...patterns, ...(ambiguous ? patterns.filter(isOpen).map(swapDayAndMonth) : [])])];
  console.error(`Patterns: ${all.join(" | ") || "none found"}`);
  if (ambiguous) console.error("The column does not settle day against month: choose with --pattern.");
  return all;
}

/** The type that says no more than the text does. */
function typeFor(letters, options) {
  if (!/[yYxMdD]/.test(letters)) return LocalTime;
  if (options.zone || options.from || /[zZ]/.test(letters)) return DateTime;
  return /[HhKk]/.test(letters) ? LocalDateTime : LocalDate;
}

function createConverter(patterns, options) {
  const zone = options.zone && DateTimeZone.forID(options.zone);
  const period = options.plus ? Period.parse(options.plus) : null;
  const output = options.format && DateTimeFormat.forPattern(options.format);
  const configured = (some) =>
    DateTimeFormat.forPatterns(some)
      .withOffsetParsed()
      .withDefaultYear(Number(options.year ?? 2000));
  const all = configured(patterns);
  const each = patterns.map((pattern) => ({ letters: lettersOf(pattern), format: configured([pattern]) }));
  return (text) => {
    const { letters = "" } = each.find(({ format }) => format.tryParseLocalDateTime(text)) ?? {};
    if (/[Md]/.test(letters) && !/[yYx]/.test(letters) && !options.year)
      throw new RangeError("it has no year: give one with --year");
    let value = typeFor(letters, options).parse(text, all);
    if (zone && value instanceof DateTime) value = value.withZone(zone);
    return value.plus(period).toString(output);
  };
}

async function main() {
  const { values: options, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (options.help) return console.log(USAGE);
  if (positionals.length > 1) throw new RangeError("Give at most one file");
  DateTimeUtils.setDefaultLocale(options.locale ?? "en-US");
  if (options.from) DateTimeZone.setDefault(DateTimeZone.forID(options.from));

  // npm runs scripts in the package's folder, but a file is named from the user's.
  const file =
    positionals[0] && positionals[0] !== "-" ? resolve(process.env.INIT_CWD ?? ".", positionals[0]) : positionals[0];
  const input = await readInput(file);
  if (!input) console.error('No input, so this is examples/dates.txt. To wait for standard input, name the file "-".');
  const lines = linesOf(input ?? readFileSync(new URL("dates.txt", import.meta.url)));
  if (lines.length > 1 && !/\p{Nd}/u.test(lines[0].text))
    console.error(`line ${lines.shift().number}: taken as a header`);

  const patterns = options.pattern ?? patternsOf(lines.map(({ text }) => text));
  const convert = createConverter(patterns.length > 0 ? patterns : ["yyyy-MM-dd"], options);
  for (const { number, text } of lines) {
    try {
      console.log(convert(text));
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      console.error(`line ${number}: ${error.reason ?? "refused"}: ${error.message}`);
      process.exitCode = 1;
    }
  }
}

// A reader such as head may close the pipe early.
process.stdout.on("error", (error) => process.exit(error.code === "EPIPE" ? undefined : 2));

await main().catch((error) => {
  console.error(`${error.message}\n\n${USAGE}`);
  process.exitCode = 2;
});
