// Lists the dates of a typed rule, or of a whole calendar.
import { DateTime, LocalDate, revive } from "kalends";
import { type EventOccurrence, type Occurrence, readEvents, Recurrence } from "kalends/recurrence";
import { requireSound } from "./fields.js";
import { outcomeOf, type RecurrenceAnswer, type Settings } from "./messages.js";

// A rule may name any calendar, and `revive` keeps them all in the bundle.
revive(structuredClone(new LocalDate(2000, 1, 1)));

const [MOST_CHARACTERS_IN_CODE, MOST_LINES_TO_NAME] = [30_000, 50];
const quote = JSON.stringify;
const shown = (date: Occurrence): string => `${date.toString("EEE", "en")} ${date}`;

/** `dates` has one more than was asked for, if there are more. */
interface Listing {
  dates: string[];
  failures: string[];
  code: string;
}

function linesWhere(text: string, isPassedOver: (line: string) => boolean): string[] {
  return text
    .split(/\r\n?|\n/)
    .flatMap((line, index) =>
      /^\S/.test(line) && isPassedOver(line) ? `Line ${index + 1}: ${line.slice(0, 100)}` : [],
    );
}

/** The start of a day as the type of a series' start, and the code for it. */
function boundOf(day: string, start: Occurrence): [Occurrence, string] {
  const [date, code] = [LocalDate.parse(day), `LocalDate.parse(${quote(day)})`];
  if (start instanceof LocalDate) return [date, code];
  if (!(start instanceof DateTime))
    return [
      date.toDateTimeAtStartOfDay("UTC").toLocalDateTime(),
      `${code}.toDateTimeAtStartOfDay("UTC").toLocalDateTime()`,
    ];
  return [date.toDateTimeAtStartOfDay(start.getZone()), `${code}.toDateTimeAtStartOfDay(${quote(start.getZone())})`];
}

function listRule({ text, zone, from, to }: Settings, count: number): Listing {
  const series = Recurrence.parse(text, zone ? { zone } : undefined);
  const [[first, firstCode], [end, endCode]] = [from, to].map((day) => (day ? boundOf(day, series.getStart()) : []));
  const dates: string[] = [];
  for (const date of series.occurrences(first as DateTime | undefined))
    if ((end && date >= end) || dates.push(shown(date)) > count) break;
  const code = [
    ...(from || to ? ['import { LocalDate } from "kalends";'] : []),
    'import { Recurrence } from "kalends/recurrence";\n',
    `const series = Recurrence.parse(${quote(text)}${zone ? `, ${quote({ zone })}` : ""});`,
    "const dates = [];",
    `for (const date of series.occurrences(${firstCode ?? ""})) {`,
    `  if (dates.length === ${count}${endCode ? ` || date >= ${endCode}` : ""}) break;`,
    "  dates.push(date);\n}",
  ];
  return { dates, failures: [], code: code.join("\n") };
}

function listCalendar({ text, zone, from, to }: Settings, count: number): Listing {
  const { between, failures } = readEvents(text, zone ? { zone } : undefined);
  const first = LocalDate.parse(from || "1900-01-01");
  // Without an end, the window grows until it holds enough.
  let end = to ? LocalDate.parse(to) : first.plusYears(1);
  let found: EventOccurrence[] = between(first, end);
  while (!to && found.length <= count && end.getYear() < 2200) {
    end = end.plusYears(end.getYear() < 1990 || end.getYear() > 2040 ? 30 : 2);
    found = between(first, end);
  }
  const isLong = text.length > MOST_CHARACTERS_IN_CODE;
  const code = [
    ...(isLong ? ['import { readFileSync } from "node:fs";'] : []),
    'import { LocalDate } from "kalends";\nimport { readEvents } from "kalends/recurrence";\n',
    `const text = ${isLong ? 'readFileSync("calendar.ics", "utf8")' : quote(text)};`,
    `const { between, failures } = readEvents(text${zone ? `, ${quote({ zone })}` : ""});`,
    `const dates = between(LocalDate.parse("${first}"), LocalDate.parse("${end}")).slice(0, ${count});`,
  ];
  return {
    dates: found
      .slice(0, count + 1)
      .map(
        ({ start, event, isCancelled }) => `${shown(start)} ${event.summary ?? ""}${isCancelled ? " (cancelled)" : ""}`,
      ),
    failures: failures.map(({ line, error }) => `Line ${line}: ${error.message.split("\n")[0].replace(/^.*?: /, "")}`),
    code: code.join("\n"),
  };
}

export function tryRecurrence(settings: Settings, count: number): RecurrenceAnswer {
  const { text } = settings;
  const isCalendar = /^BEGIN:VEVENT/im.test(text);
  let listing: Listing = { dates: [], failures: [], code: "" };
  const outcome = outcomeOf(() => {
    requireSound(settings);
    listing = (isCalendar ? listCalendar : listRule)(settings, count);
    return listing.dates.slice(0, count).join("\n") || "There are no dates to list.";
  });
  const all = [
    ...listing.failures,
    ...linesWhere(text, (line) =>
      isCalendar
        ? /^BEGIN:V(TODO|JOURNAL|FREEBUSY)/i.test(line) || !/^\uFEFF?[\w.-]+[;:]/.test(line)
        : !/^(DTSTART|RRULE|RDATE|EXDATE|BEGIN|END|TZ)/i.test(line),
    ),
  ];
  const passedOver =
    all.length > MOST_LINES_TO_NAME
      ? [...all.slice(0, MOST_LINES_TO_NAME), `And ${all.length - MOST_LINES_TO_NAME} more.`]
      : all;
  return { kind: "recurrence", outcome, hasMore: listing.dates.length > count, passedOver, code: listing.code };
}
