// Reads dates in any mix of formats, one a line or in a column of a table, and prints each in one form.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { DateTimeUtils, DateTimeZone, readDate, type RequestedDateValue } from "../index.js";
import { readerOfColumn } from "./column-reader.js";
import { converterOf } from "./convert.js";
import { parseFlags, readOptionsOf, USAGE, withFlags } from "./flags.js";
import { listOf } from "./lines.js";
import { readerOfPatterns } from "./pattern-reader.js";
import { readInput } from "./read-input.js";
import { sourceOf } from "./source.js";
import { tableOf } from "./table.js";

/** What differs between the command and the example. */
export interface Setting {
  /** Where the name of a file starts from. */
  folder: string;
  /** Whether to convert the sample if standard input brings nothing. */
  showsSample: boolean;
}

function report(line: number, message: string): void {
  console.error(`line ${line}: ${withFlags(message)}`);
  process.exitCode = 1;
}

async function bytesOf(file: string | undefined, { folder, showsSample }: Setting): Promise<Buffer> {
  const input = await readInput(file && file !== "-" ? resolve(folder, file) : file);
  if (input || !showsSample) return input ?? Buffer.alloc(0);
  console.error('No input, so this is examples/dates.txt. To wait for standard input, name the file "-".');
  return readFileSync(new URL("../examples/dates.txt", import.meta.url));
}

async function convertInput(setting: Setting): Promise<void> {
  const assumed = new Set<string>();
  function assume(message: string): void {
    if (!assumed.has(message)) console.error(`Assumed: ${withFlags(message)}`);
    assumed.add(message);
  }

  const { flags, file } = parseFlags();
  if (flags.help) return console.log(USAGE);
  DateTimeUtils.setDefaultLocale(flags.locale ?? "en-US");
  if (flags.from) DateTimeZone.setDefault(DateTimeZone.forID(flags.from));
  const options = readOptionsOf(flags);
  const convert = converterOf(flags, assume);
  const byPatterns = flags.pattern && readerOfPatterns(flags.pattern, flags.year);

  function isDate(text: string): boolean {
    if (byPatterns) return byPatterns.reads(text);
    const { success, error } = readDate(text, options);
    return success || error.reason === "ambiguous";
  }

  const source = sourceOf(await bytesOf(file, setting), flags.encoding);
  const { texts, lines, spell, output } = flags.column
    ? tableOf(source, flags.column, isDate, report)
    : listOf(source, isDate, !!options.relativeTo);
  const valueOf = byPatterns
    ? (row: number): RequestedDateValue => byPatterns.read(texts[row])
    : readerOfColumn(texts, options, flags.year, assume);

  function resultOf(row: number): string | null {
    try {
      return spell(convert(valueOf(row)), row);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      report(lines[row], `${(error as { reason?: string }).reason ?? "refused"}: ${error.message}`);
      return null;
    }
  }

  for (const chunk of output(resultOf)) {
    if (!process.stdout.write(chunk)) await once(process.stdout, "drain");
    if (process.stderr.writableNeedDrain) await once(process.stderr, "drain");
  }
}

export async function run(setting: Setting): Promise<void> {
  // A reader such as head may close the pipe early.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? undefined : 2));

  await convertInput(setting).catch((error: Error) => {
    console.error(`${withFlags(error.message)}\n\n${USAGE}`);
    process.exitCode = 2;
  });
}
