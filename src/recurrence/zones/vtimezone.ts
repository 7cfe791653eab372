// Writes a zone as a VTIMEZONE.
import { DateTimeZone, type LocalDate, LocalDateTime, type ReadableInstant } from "../../index.js";
import { dayOf, Length } from "../support.js";
import { WEEKDAYS } from "../text/rule-text.js";
import { printStamp } from "../text/stamps.js";
import { instantIn, instantOf, millisOf, requireZone, TimeLine } from "../time-line.js";

interface Change {
  instant: number;
  from: number;
  to: number;
  /** On the clock before the change. */
  local: LocalDateTime;
}

/** Changes in years that follow each other, and the rules that give them all. */
interface Run {
  changes: Change[];
  rules: string[];
}

/** Some zones list their changes one by one up to the 2080s. In 30 years, a date falls on every weekday. */
const [LEAST_LAST_YEAR, LEAST_YEARS] = [2100, 30];

/** The parts of each yearly rule that gives a date, the plainest first. */
function rulesFor(local: LocalDateTime): string[] {
  const [month, day, weekday] = [
    `BYMONTH=${local.getMonthOfYear()}`,
    local.getDayOfMonth(),
    WEEKDAYS[local.getDayOfWeek() - 1],
  ];
  const length = local.dayOfMonth().getMaximumValue();
  const weeksAround = (number: number): number[][] =>
    Array.from({ length: 7 }, (_, back) => Array.from({ length: 7 }, (_, index) => number - back + index));
  const fromEndOfYear = local.getDayOfYear() - local.dayOfYear().getMaximumValue() - 1;
  return [
    ...(day > length - 7 ? [`${month};BYDAY=-1${weekday}`] : []),
    `${month};BYDAY=${Math.ceil(day / 7)}${weekday}`,
    `${month};BYMONTHDAY=${day}`,
    ...weeksAround(day).flatMap((days) =>
      days[0] >= 1 && days[6] <= length ? `${month};BYDAY=${weekday};BYMONTHDAY=${days}` : [],
    ),
    // For a week that reaches into the next month, as after the last Thursday of October.
    ...weeksAround(fromEndOfYear).flatMap((days) =>
      days[0] >= -366 && days[6] < 0 ? `BYDAY=${weekday};BYYEARDAY=${days}` : [],
    ),
  ];
}

function changesOf(zone: DateTimeZone, start: number, lastYear: number): Change[] {
  const changes: Change[] = [];
  for (
    let last = start, instant = zone.nextTransition(last);
    instant > last;
    last = instant, instant = zone.nextTransition(last)
  ) {
    const [from, to] = [zone.getOffset(instant - 1), zone.getOffset(instant)];
    const local = new LocalDateTime(instant + from, DateTimeZone.UTC);
    if (local.getYear() > lastYear) break;
    if (from !== to) changes.push({ instant, from, to, local });
  }
  return changes;
}

function runsOf(changes: readonly Change[]): Run[] {
  const runs: Run[] = [];
  const latest = new Map<string, Run>();
  for (const change of changes) {
    const { from, to, local } = change;
    const [key, own] = [`${from} ${to} ${local.getMillisOfDay()}`, rulesFor(local)];
    const run = latest.get(key);
    const shared =
      run?.changes.at(-1)!.local.getYear() === local.getYear() - 1
        ? run.rules.filter((rule) => own.includes(rule))
        : [];
    if (run && shared.length > 0) {
      run.changes.push(change);
      run.rules = shared;
    } else {
      runs.push({ changes: [change], rules: own });
      latest.set(key, runs.at(-1)!);
    }
  }
  return runs;
}

function printOffset(offset: number): string {
  const clock = printStamp(Math.abs(offset), true).slice(-6);
  return (offset < 0 ? "-" : "+") + clock.replace(/00$/, "");
}

function linesOfRun({ changes, rules }: Run, zone: DateTimeZone, lastYear: number): string[] {
  const [{ instant, from, to, local }, last] = [changes[0], changes.at(-1)!];
  const kind = zone.isStandardOffset(instant) ? "STANDARD" : "DAYLIGHT";
  const until = last.local.getYear() < lastYear ? `;UNTIL=${printStamp(last.instant, true)}Z` : "";
  return [
    `BEGIN:${kind}`,
    `DTSTART:${printStamp(millisOf(local), true)}`,
    `TZOFFSETFROM:${printOffset(from)}`,
    `TZOFFSETTO:${printOffset(to)}`,
    ...(changes.length > 1 ? [`RRULE:FREQ=YEARLY;${rules[0]}${until}`] : []),
    `END:${kind}`,
  ];
}

/**
 * The `VTIMEZONE` that tells other programs a zone's offsets from a date or an instant on, with yearly rules where the
 * zone has them. Each of its lines ends with CR LF.
 *
 * @example
 * vtimezoneOf("Europe/Oslo", new LocalDate(2025, 1, 1)).includes("RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=-1SU"); // true
 */
export function vtimezoneOf(
  zone: DateTimeZone | string,
  from: ReadableInstant | Date | LocalDate | LocalDateTime,
): string {
  const rules = requireZone(zone);
  const instant = instantIn(() => rules, from);
  // It opens at a midnight before that, so that the whole first day is covered.
  const start = instantOf(rules, (dayOf(instant + rules.getOffset(instant)) - 1) * Length.Day);
  const opening = rules.getOffset(start);
  const local = new TimeLine(new LocalDateTime(start + opening, DateTimeZone.UTC)).start;
  const lastYear = Math.min(Math.max(LEAST_LAST_YEAR, local.getYear() + LEAST_YEARS), 9999);
  const runs = [
    { changes: [{ instant: start, from: opening, to: opening, local }], rules: [] },
    ...runsOf(changesOf(rules, start, lastYear)),
  ];
  return [
    "BEGIN:VTIMEZONE",
    `TZID:${rules.getID()}`,
    ...runs.flatMap((run) => linesOfRun(run, rules, lastYear)),
    "END:VTIMEZONE",
  ]
    .map((line) => `${line.replace(/.{74}(?=.)/g, "$&\r\n ")}\r\n`)
    .join("");
}
