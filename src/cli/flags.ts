// The command line.
import { parseArgs, type ParseArgsConfig } from "node:util";
import type { DateOrder, Disambiguation, NumberUnit } from "../index.js";

export const USAGE: string = `Usage: kalends [FILE | -] [options]
In a clone of the project: npm start -- [FILE | -] [options]
Reading
  --column NAME       convert this column of a CSV or TSV file, and write the table back; it may be repeated
  --no-header         the first line is no header, and --column takes a number from 1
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
  --format P          print with this pattern (default: ISO 8601)
  --output FILE       write the whole result to this file, or nothing; it may be the input
  --keep-lines        in a list, write the header, blank lines and lines that failed as they were
  --all-failures      name every line that failed, not only the first twenty
About
  --help              print this
  --version           print the version`;

/** The reader checks the values that have narrower types than `string`. */
export interface Flags {
  column?: string[];
  "no-header"?: boolean;
  encoding?: string;
  pattern?: string[];
  order?: DateOrder;
  locale?: string;
  as?: string;
  numbers?: NumberUnit;
  year?: string;
  "not-after"?: string;
  "relative-to"?: string;
  from?: string;
  disambiguation?: Disambiguation;
  zone?: string;
  plus?: string;
  format?: string;
  output?: string;
  "keep-lines"?: boolean;
  "all-failures"?: boolean;
  help?: boolean;
  version?: boolean;
}

type FlagKind = NonNullable<ParseArgsConfig["options"]>[string];

const SWITCH: FlagKind = { type: "boolean" };
const TEXT: FlagKind = { type: "string" };
const TEXTS: FlagKind = { type: "string", multiple: true };

const KINDS: Readonly<Record<keyof Flags, FlagKind>> = {
  column: TEXTS,
  "no-header": SWITCH,
  encoding: TEXT,
  pattern: TEXTS,
  order: TEXT,
  locale: TEXT,
  as: TEXT,
  numbers: TEXT,
  year: TEXT,
  "not-after": TEXT,
  "relative-to": TEXT,
  from: TEXT,
  disambiguation: TEXT,
  zone: TEXT,
  plus: TEXT,
  format: TEXT,
  output: TEXT,
  "keep-lines": SWITCH,
  "all-failures": SWITCH,
  help: SWITCH,
  version: SWITCH,
};

export function parseFlags(args: string[]): { flags: Flags; file: string | undefined } {
  const { values, positionals: files } = parseArgs({ args, options: KINDS, allowPositionals: true });
  const flags = values as Flags;
  if (files.length > 1) throw new RangeError("Give at most one file");
  if (flags.year && !Number.isInteger(Number(flags.year))) throw new RangeError("--year takes a whole number");
  if (flags.output === "" || flags.output?.endsWith("/")) throw new RangeError("--output takes the name of a file");
  if (flags.column?.some((name) => name.trim() === "")) throw new RangeError("--column takes the name of a column");
  if (flags["no-header"] && flags.column?.some((number) => !/^[1-9]\d*$/.test(number)))
    throw new RangeError("With --no-header, --column takes a number from 1");
  return { flags, file: files[0] };
}
