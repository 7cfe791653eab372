// Reads dates in any mix of formats, one a line or in a column of a table, and prints each in one form.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import {
  DateTime,
  DateTimeFormat,
  DateTimeUtils,
  DateTimeZone,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  Partial,
  Period,
  readDates,
} from "kalends";
import { readInput } from "./read-input.mjs";
import { linesOf, tableOf } from "./rows.mjs";

const USAGE = `Usage: npm start -- [FILE | -] [options]
  --column NAME convert this column of a CSV or TSV file, and write the table back
  --order O     the order of dates in numbers: DMY, MDY or YMD; by default the rows must show it
  --pattern P   read with this pattern, which may be repeated; by default the formats are worked out
  --locale L    the language, and the order where the rows leave it open; by default found from the names
  --year N      the year of dates that have none
  --from ZONE   the zone of text without an offset (default: the host's)
  --zone ZONE   move each date to this zone
  --plus PERIOD add an ISO period, such as P1DT2H or P-1M
  --format P    print with this pattern (default: ISO 8601)`;

const OPTIONS = {
  ...Object.fromEntries(
    ["column", "order", "locale", "year", "from", "zone", "plus", "format"].map((name) => [name, { type: "string" }]),
  ),
  pattern: { type: "string", multiple: true },
  help: { type: "boolean" },
};

/** Each of these two gives a function from a row to its value, which throws for a bad row. */
function readerOfColumn(texts, { order, locale, from }) {
  const { values, failures, patterns, assumptions } = readDates(texts, { order, locale, zone: from });
  console.error(`Patterns: ${patterns.join(" | ") || "none found"}`);
  for (const { message } of assumptions) console.error(`Assumed: ${message}`);
  const failureOf = new Map(failures.map((failure) => [failure.row, failure]));
  return (row) => {
    if (!values[row]) throw failureOf.get(row).error;
    return values[row];
  };
}

function readerOfPatterns(texts, { pattern: patterns, year }) {
  const configured = (some) =>
    DateTimeFormat.forPatterns(some)
      .withOffsetParsed()
      .withDefaultYear(Number(year ?? 2000));
  const all = configured(patterns);
  const each = patterns.map((pattern) => ({ letters: pattern.replace(/'[^']*'/g, ""), format: configured([pattern]) }));
  return (row) => {
    const { letters = "" } = each.find(({ format }) => format.tryParseLocalDateTime(texts[row])) ?? {};
    if (/[Md]/.test(letters) && !/[yYx]/.test(letters) && !year) throw new RangeError(NO_YEAR);
    if (!/[yYxMdD]/.test(letters)) return LocalTime.parse(texts[row], all);
    if (/[zZ]/.test(letters)) return DateTime.parse(texts[row], all);
    return (/[HhKk]/.test(letters) ? LocalDateTime : LocalDate).parse(texts[row], all);
  };
}

const NO_YEAR = "it has no year: give one with --year";

function converterOf({ year, from, zone, plus, format }) {
  const target = zone && DateTimeZone.forID(zone);
  const period = plus ? Period.parse(plus) : null;
  const output = format && DateTimeFormat.forPattern(format);
  return (value) => {
    if (value instanceof MonthDay || value instanceof Partial) {
      if (!year) throw new RangeError(NO_YEAR);
      value = (value instanceof Partial ? new LocalDateTime(+year, 1, 1, 0, 0) : new LocalDate(+year, 1, 1)).withFields(
        value,
      );
    }
    if ((from || zone) && value instanceof LocalDateTime) value = value.toDateTime();
    if ((from || zone) && value instanceof LocalDate) value = value.toDateTimeAtStartOfDay();
    if (target && value instanceof DateTime) value = value.withZone(target);
    return value.plus(period).toString(output);
  };
}

async function main() {
  const { values: options, positionals: files } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (options.help) return console.log(USAGE);
  if (files.length > 1) throw new RangeError("Give at most one file");
  DateTimeUtils.setDefaultLocale(options.locale ?? "en-US");
  if (options.from) DateTimeZone.setDefault(DateTimeZone.forID(options.from));
  const convert = converterOf(options);

  // npm runs scripts in the package's folder, but a file is named from the user's.
  const input = await readInput(
    files[0] && files[0] !== "-" ? resolve(process.env.INIT_CWD ?? ".", files[0]) : files[0],
  );
  if (input === null)
    console.error('No input, so this is examples/dates.txt. To wait for standard input, name the file "-".');
  const text = input ?? readFileSync(new URL("dates.txt", import.meta.url), "utf8");
  const { cells, write } = options.column ? tableOf(text, options.column) : linesOf(text);

  const valueOf = (options.pattern ? readerOfPatterns : readerOfColumn)(
    cells.map((cell) => cell.text),
    options,
  );
  const converted = cells.map(({ line }, row) => {
    try {
      return convert(valueOf(row));
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      console.error(
        `line ${line}: ${error.reason ?? "refused"}: ${error.message.replace(/the option "(order|locale)"/, "--$1")}`,
      );
      process.exitCode = 1;
      return null;
    }
  });
  process.stdout.write(write(converted));
}

// A reader such as head may close the pipe early.
process.stdout.on("error", (error) => process.exit(error.code === "EPIPE" ? undefined : 2));

await main().catch((error) => {
  console.error(`${error.message}\n\n${USAGE}`);
  process.exitCode = 2;
});
