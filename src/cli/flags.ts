// The command line, and the options of the reader that it stands for.
import { parseArgs } from "node:util";
import {
  DateRange,
  DateTime,
  Instant,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  readDate,
  YearMonth,
} from "kalends";

export const USAGE = `Usage: npm start -- [FILE | -] [options]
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
const FLAG_OF = {
  order: "order",
  locale: "locale",
  as: "as",
  numbers: "numbers",
  notAfter: "not-after",
  relativeTo: "relative-to",
  zone: "from",
  disambiguation: "disambiguation",
};

const TYPES = { LocalDate, LocalDateTime, LocalTime, DateTime, Instant, YearMonth, MonthDay, DateRange };

function typeNamed(name) {
  if (!Object.hasOwn(TYPES, name)) throw new RangeError(`--as takes one of ${Object.keys(TYPES).join(", ")}`);
  return TYPES[name];
}

export function parseFlags() {
  const names = [...Object.values(FLAG_OF), "column", "encoding", "year", "zone", "plus", "format"];
  const options = {
    ...Object.fromEntries(names.map((name) => [name, { type: "string" }])),
    pattern: { type: "string", multiple: true },
    help: { type: "boolean" },
  };
  const { values: flags, positionals: files } = parseArgs({ options, allowPositionals: true });
  if (files.length > 1) throw new RangeError("Give at most one file");
  if (flags.year && !Number.isInteger(Number(flags.year))) throw new RangeError("--year takes a whole number");
  return { flags, file: files[0] };
}

function baseOf(text) {
  const { value, error } = readDate(text);
  if (error) throw error;
  return value;
}

export function readOptionsOf(flags) {
  const options = Object.fromEntries(Object.entries(FLAG_OF).map(([option, flag]) => [option, flags[flag]]));
  const { as, notAfter, relativeTo } = options;
  return {
    ...options,
    as: as && typeNamed(as),
    notAfter: notAfter && LocalDate.parse(notAfter),
    relativeTo: relativeTo && baseOf(relativeTo),
  };
}

/** The library's messages name options, where a user of this program needs flags. */
export function withFlags(message) {
  return message
    .replace(/the option ("\w+"(?: or "\w+")*)/g, (_, names) =>
      names.replace(/"(\w+)"/g, (quoted, option) => (FLAG_OF[option] ? `--${FLAG_OF[option]}` : quoted)),
    )
    .replace(/ask for a (\w+)/, "give --as $1");
}
