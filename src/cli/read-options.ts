// The options of `readDates` that the flags stand for.
import {
  DateRange,
  DateTime,
  DateTimeZone,
  Instant,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  readDate,
  type ReadDateOptions,
  YearMonth,
} from "../index.js";
import type { Flags } from "./flags.js";

export const FLAG_OF_OPTION: Readonly<Record<string, keyof Flags>> = {
  order: "order",
  locale: "locale",
  as: "as",
  numbers: "numbers",
  year: "year",
  patterns: "pattern",
  notAfter: "not-after",
  relativeTo: "relative-to",
  zone: "from",
  toZone: "zone",
  disambiguation: "disambiguation",
};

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

function baseOf(text: string): ReadDateOptions["relativeTo"] {
  const { value, error } = readDate(text);
  if (error) throw new RangeError(`--relative-to takes an ISO date, or date and time, not "${text}"`);
  return value as ReadDateOptions["relativeTo"];
}

export function readOptionsOf(flags: Flags): ReadDateOptions {
  const { order, locale, numbers, disambiguation, "not-after": notAfter, "relative-to": relativeTo } = flags;
  const options: ReadDateOptions = {
    holdsDates: true,
    order,
    locale,
    numbers,
    disambiguation,
    patterns: flags.pattern,
    zone: flags.from,
    year: flags.year ? Number(flags.year) : undefined,
    as: flags.as ? typeNamed(flags.as) : undefined,
    notAfter: notAfter ? LocalDate.parse(notAfter) : undefined,
    relativeTo: relativeTo ? baseOf(relativeTo) : undefined,
  };
  if (!flags.as || !flags.zone) return options;
  // The reader must move an instant before it drops any field. A time that was moved is printed with its offset.
  const as = options.as === LocalDateTime ? DateTime : options.as;
  return { ...options, as, zone: DateTimeZone.getDefault(), toZone: flags.zone };
}
