import {
  ChronoField,
  ChronoUnit,
  DateTimeFormatter,
  Instant,
  LocalDate,
  LocalDateTime,
  OffsetDateTime,
  ResolverStyle,
  ZonedDateTime,
  ZoneId,
} from "@js-joda/core";
import "@js-joda/timezone";
import { Locale } from "@js-joda/locale";
import "@js-joda/locale_en-us";
import { COLUMN_PATTERNS, DATE_PATTERNS, ZONE } from "../inputs.mjs";

const zone = ZoneId.of(ZONE);
const numeric = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss");
const names = DateTimeFormatter.ofPattern("EEE, dd MMM uuuu HH:mm").withLocale(Locale.US);
const wallClock = DateTimeFormatter.ofPattern("dd/MM/uuuu HH:mm:ss");
const zoned = (n) => ZonedDateTime.ofInstant(Instant.ofEpochMilli(n), zone);

/** Optional sections are its way to several formats, and far faster than an exception for each miss. */
function anyOf(patterns) {
  const sections = patterns
    .toSorted((a, b) => b.length - a.length)
    .map((pattern) => `[${pattern.replace("yyyy", "uuuu")}]`);
  return DateTimeFormatter.ofPattern(sections.join("")).withResolverStyle(ResolverStyle.STRICT);
}
const dates = anyOf(DATE_PATTERNS);
const columnFormats = anyOf(COLUMN_PATTERNS);

function parseDate(text) {
  try {
    return LocalDate.parse(text, dates).dayOfMonth();
  } catch {
    return null;
  }
}

export const workloads = {
  parseIso: (text) =>
    (text.endsWith("Z") ? Instant.parse(text) : OffsetDateTime.parse(text).toInstant()).toEpochMilli(),
  printIso: (n) => Instant.ofEpochMilli(n).toString(),
  printNumeric: (n) => zoned(n).format(numeric),
  printNames: (n) => zoned(n).format(names),
  parsePattern: (text) => LocalDateTime.parse(text, wallClock).atZone(zone).toEpochSecond() * 1000,
  parseMixed: parseDate,
  parseInvalid: parseDate,
  fields(n) {
    const t = zoned(n);
    return t.year() * 1e6 + t.monthValue() * 1e4 + t.dayOfMonth() * 100 + t.hour();
  },
  arithmetic: (n) => zoned(n).plusMonths(1).minusDays(3).plusHours(5).toInstant().toEpochMilli(),
  startOfDay: (n) => zoned(n).toLocalDate().atStartOfDay(zone).toEpochSecond() * 1000,
  localDate(fields) {
    const start = LocalDate.of(fields[0], fields[1], fields[2]);
    return start.until(start.plusMonths(7).plusDays(45), ChronoUnit.DAYS);
  },
};

export const column = (texts) =>
  Float64Array.from(texts, (text) => {
    const parsed = columnFormats.parse(text);
    const time = parsed.isSupported(ChronoField.HOUR_OF_DAY) ? parsed.getLong(ChronoField.MILLI_OF_DAY) : 0;
    return LocalDate.from(parsed).toEpochDay() * 86_400_000 + time;
  });
