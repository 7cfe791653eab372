// The command line, and the options of the reader that it stands for.
import { parseArgs, type ParseArgsConfig } from "node:util";
import {
  DateRange,
  DateTime,
  type Disambiguation,
  Instant,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  readDate,
  type ReadDateOptions,
  YearMonth,
} from "../index.js";

export const USAGE: string = `Usage: kalends [FILE | -] [options]
In a clone of the project: npm start -- [FILE | -] [options]
Reading
  --column NAME       convert this column of a CSV or TSV file, and write the table back
  --encoding E        the file's encoding, such as gbk, if it is not Unicode and its text does not show it
  --pattern P         read with this pattern, which may be repeated; by default the formats are worked out
  --order O           the order of dates in numbers: DMY, MDY or YMD; by default the rows must show it
  --locale L          the language, and the order where the rows leave it open; by default found from the names
  --as TYPE           what the cells are: LocalDate, LocalDateTime, LocalTime, DateTime, Instant, YearMonth,
                      MonthDay or DateRange
  --numbers N         what plain numbers count: epoch, epoch-seconds, epoch-millis, epoch-micros, epoch-nanos,
                      excel or excel-1904
  --year N            the year of dates that have none
  --not-after DATE    no date is later than this ISO date; it settles missing years and centuries
  --relative-to DATE  the ISO date, or date and time, from which "yesterday" and "2 hours ago" count
  --from ZONE         the zone of text without an offset (default: the host's)
  --disambiguation D  for a time that its zone skips or repeats: compatible, earlier, later or reject
Writing
  --zone ZONE         move each date to this zone
  --plus PERIOD       add an ISO period, such as P1DT2H or P-1M
  --format P          print with this pattern (default: ISO 8601)`;

/** The flag for each option of `readDates`. */
const FLAG_OF: Readonly<Record<string, string>> = {
  order: "order",
  locale: "locale",
  as: "as",
  numbers: "numbers",
  notAfter: "not-after",
  relativeTo: "relative-to",
  zone: "from",
  disambiguation: "disambiguation",
};

export interface Flags {
  pattern?: string[];
  help?: boolean;
  column?: string;
  encoding?: string;
  year?: string;
  locale?: string;
  as?: string;
  from?: string;
  disambiguation?: Disambiguation;
  zone?: string;
  plus?: string;
  format?: string;
}

const TYPES: Readonly<Record<string, ReadDateOptions["as"]>> = {
  LocalDate,
  LocalDateTime,
  LocalTime,
  DateTime,
  Instant,
  YearMonth,
  MonthDay,
  DateRange,
};

function typeNamed(name: string): ReadDateOptions["as"] {
  if (!Object.hasOwn(TYPES, name)) throw new RangeError(`--as takes one of ${Object.keys(TYPES).join(", ")}`);
  return TYPES[name];
}

export function parseFlags(): { flags: Flags; file: string | undefined } {
  const names = [...Object.values(FLAG_OF), "column", "encoding", "year", "zone", "plus", "format"];
  const options: ParseArgsConfig["options"] = {
    ...Object.fromEntries(names.map((name) => [name, { type: "string" }])),
    pattern: { type: "string", multiple: true },
    help: { type: "boolean" },
  };
  const { values: flags, positionals: files } = parseArgs({ options, allowPositionals: true });
  if (files.length > 1) throw new RangeError("Give at most one file");
  if (flags.year && !Number.isInteger(Number(flags.year))) throw new RangeError("--year takes a whole number");
  return { flags: flags as Flags, file: files[0] };
}

function baseOf(text: string): ReadDateOptions["relativeTo"] {
  const { value, error } = readDate(text);
  if (error) throw error;
  return value as ReadDateOptions["relativeTo"];
}

export function readOptionsOf(flags: Flags): ReadDateOptions {
  const options = Object.fromEntries(
    Object.entries(FLAG_OF).map(([option, flag]) => [option, flags[flag as keyof Flags] as string | undefined]),
  );
  const { as, notAfter, relativeTo } = options;
  return {
    ...options,
    as: as ? typeNamed(as) : undefined,
    notAfter: notAfter ? LocalDate.parse(notAfter) : undefined,
    relativeTo: relativeTo ? baseOf(relativeTo) : undefined,
  };
}

/** The library's messages name options, where a user of this program needs flags. */
export function withFlags(message: string): string {
  return message
    .replace(/the option ("\w+"(?: or "\w+")*)/g, (_, names: string) =>
      names.replace(/"(\w+)"/g, (quoted, option: string) => (FLAG_OF[option] ? `--${FLAG_OF[option]}` : quoted)),
    )
    .replace(/ask for a (\w+)/, "give --as $1");
}
