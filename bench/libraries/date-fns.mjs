import { tz, TZDateMini } from "@date-fns/tz";
import {
  addDays,
  addHours,
  addMonths,
  differenceInCalendarDays,
  format,
  isValid,
  lightFormat,
  parse,
  parseISO,
  startOfDay,
} from "date-fns";
import { COLUMN_PATTERNS, DATE_PATTERNS, ZONE } from "../inputs.mjs";

const inZone = { in: tz(ZONE) };
const reference = new Date(0);

// The host's zone is UTC here, so plain dates serve as local values.
function firstValid(text, patterns) {
  for (const pattern of patterns) {
    const value = parse(text, pattern, reference);
    if (isValid(value)) return value;
  }
  return null;
}
const parseDate = (text) => firstValid(text, DATE_PATTERNS)?.getDate() ?? null;

export const workloads = {
  parseIso: (text) => parseISO(text).getTime(),
  printNumeric: (n) => lightFormat(new TZDateMini(n, ZONE), "yyyy-MM-dd HH:mm:ss"),
  printNames: (n) => format(new TZDateMini(n, ZONE), "EEE, dd MMM yyyy HH:mm"),
  parsePattern: (text) => parse(text, "dd/MM/yyyy HH:mm:ss", reference, inZone).getTime(),
  parseMixed: parseDate,
  parseInvalid: parseDate,
  fields(n) {
    const t = new TZDateMini(n, ZONE);
    return t.getFullYear() * 1e6 + (t.getMonth() + 1) * 1e4 + t.getDate() * 100 + t.getHours();
  },
  arithmetic: (n) => addHours(addDays(addMonths(new TZDateMini(n, ZONE), 1), -3), 5).getTime(),
  startOfDay: (n) => startOfDay(new TZDateMini(n, ZONE)).getTime(),
  localDate(fields) {
    const start = new Date(fields[0], fields[1] - 1, fields[2]);
    return differenceInCalendarDays(addDays(addMonths(start, 7), 45), start);
  },
};

export const column = (texts) => Float64Array.from(texts, (text) => firstValid(text, COLUMN_PATTERNS).getTime());
