import {
  DateTime,
  DateTimeFormat,
  DateTimeZone,
  Days,
  Instant,
  LocalDate,
  parseColumn,
} from "../../dist/index.node.mjs";
import { COLUMN_PATTERNS, DATE_PATTERNS, ZONE } from "../inputs.mjs";

const zone = DateTimeZone.forID(ZONE);
const names = DateTimeFormat.forPattern("EEE, dd MMM yyyy HH:mm").withLocale("en-US");
const wallClock = DateTimeFormat.forPattern("dd/MM/yyyy HH:mm:ss").withZone(zone);
const dates = DateTimeFormat.forPatterns(DATE_PATTERNS);
const columnFormats = DateTimeFormat.forPatterns(COLUMN_PATTERNS).withZoneUTC();
const parseDate = (text) => dates.tryParseLocalDate(text)?.getDayOfMonth() ?? null;

export const workloads = {
  parseIso: (text) => Instant.parse(text).getMillis(),
  printIso: (n) => new Instant(n).toString(),
  printNumeric: (n) => new DateTime(n, zone).toString("yyyy-MM-dd HH:mm:ss"),
  printNames: (n) => names.print(new DateTime(n, zone)),
  parsePattern: (text) => wallClock.parseDateTime(text).getMillis(),
  parseMixed: parseDate,
  parseInvalid: parseDate,
  fields(n) {
    const t = new DateTime(n, zone);
    return t.getYear() * 1e6 + t.getMonthOfYear() * 1e4 + t.getDayOfMonth() * 100 + t.getHourOfDay();
  },
  arithmetic: (n) => new DateTime(n, zone).plusMonths(1).minusDays(3).plusHours(5).getMillis(),
  startOfDay: (n) => new DateTime(n, zone).withTimeAtStartOfDay().getMillis(),
  localDate(fields) {
    const start = new LocalDate(fields[0], fields[1], fields[2]);
    return Days.daysBetween(start, start.plusMonths(7).plusDays(45)).getDays();
  },
};

export const column = (texts) => parseColumn(texts, columnFormats).millis;
