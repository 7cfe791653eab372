// Reads dates in any mix of formats, one a line or in a column of a table, and prints each in one form.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { DateTimeUtils, DateTimeZone, readDate } from "kalends";
import { readerOfColumn } from "./normalise/column-reader.mjs";
import { converterOf } from "./normalise/convert.mjs";
import { parseFlags, readOptionsOf, USAGE, withFlags } from "./normalise/flags.mjs";
import { listOf } from "./normalise/lines.mjs";
import { readerOfPatterns } from "./normalise/pattern-reader.mjs";
import { readInput } from "./normalise/read-input.mjs";
import { sourceOf } from "./normalise/source.mjs";
import { tableOf } from "./normalise/table.mjs";

const assumed = new Set();

function assume(message) {
  if (!assumed.has(message)) console.error(`Assumed: ${withFlags(message)}`);
  assumed.add(message);
}

function report(line, message) {
  console.error(`line ${line}: ${withFlags(message)}`);
  process.exitCode = 1;
}

async function bytesOf(file) {
  // npm runs scripts in the package's folder, but a file is named from the user's.
  const input = await readInput(file && file !== "-" ? resolve(process.env.INIT_CWD ?? ".", file) : file);
  if (input) return input;
  console.error('No input, so this is examples/dates.txt. To wait for standard input, name the file "-".');
  return readFileSync(new URL("dates.txt", import.meta.url));
}

async function main() {
  const { flags, file } = parseFlags();
  if (flags.help) return console.log(USAGE);
  DateTimeUtils.setDefaultLocale(flags.locale ?? "en-US");
  if (flags.from) DateTimeZone.setDefault(DateTimeZone.forID(flags.from));
  const options = readOptionsOf(flags);
  const convert = converterOf(flags, assume);
  const byPatterns = flags.pattern && readerOfPatterns(flags.pattern, flags.year);

  function isDate(text) {
    if (byPatterns) return byPatterns.reads(text);
    const { success, error } = readDate(text, options);
    return success || error.reason === "ambiguous";
  }

  const source = sourceOf(await bytesOf(file), flags.encoding);
  const { texts, lines, spell, output } = flags.column
    ? tableOf(source, flags.column, { isDate, report })
    : listOf(source, { isDate, isRelativeDate: (text) => !!options.relativeTo && isDate(text) });
  const valueOf = byPatterns
    ? (row) => byPatterns.read(texts[row])
    : readerOfColumn(texts, options, flags.year, assume);

  function resultOf(row) {
    try {
      return spell(convert(valueOf(row)), row);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      report(lines[row], `${error.reason ?? "refused"}: ${error.message}`);
      return null;
    }
  }

  for (const chunk of output(resultOf)) {
    if (!process.stdout.write(chunk)) await once(process.stdout, "drain");
    if (process.stderr.writableNeedDrain) await once(process.stderr, "drain");
  }
}

// A reader such as head may close the pipe early.
process.stdout.on("error", (error) => process.exit(error.code === "EPIPE" ? undefined : 2));

await main().catch((error) => {
  console.error(`${withFlags(error.message)}\n\n${USAGE}`);
  process.exitCode = 2;
});
