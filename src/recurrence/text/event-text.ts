import { DateTimeParseError, DateTimeZone, LocalDate, LocalDateTime } from "../../index.js";
import type { Occurrence, RecurrenceRule } from "../rule.js";
import { calendarKeyOf, GREGORIAN, scaleNamed } from "../scales.js";
import { describe, expected, Length, modulo, Most, refuse, unlessRefused } from "../support.js";
import { instantOf, localOf, millisOf, type TimeLine, type ZoneRules } from "../time-line.js";
import { CalendarZones, hostZoneNamed } from "../zones/calendar-zones.js";
import type { FileZone } from "../zones/file-zone.js";
import { calendarsIn, type Component, componentsOf } from "./components.js";
import { at, type ContentLine, requireWhole } from "./content-lines.js";
import { printRule, readRule } from "./rule-text.js";
import {
  atTimeOfStart,
  CALENDAR,
  excludedIn,
  MILLIS,
  printStamp,
  readStamp,
  stampsIn,
  type Surroundings,
  timeLineOf,
  valueOfStamp,
} from "./stamps.js";

// The text of a whole recurrence. It is a stored format: see docs/storing.md.

/** All that a recurrence is made of. */
export interface Parts<T extends Occurrence = Occurrence> {
  line: TimeLine<T>;
  rule: RecurrenceRule;
  included: readonly unknown[];
  excluded: readonly unknown[];
}

const EVENTS: readonly string[] = ["VEVENT", "VTODO", "VJOURNAL"];

/** The lines of the one event. Other components, such as zones and alarms, have starts and rules of their own. */
function eventLinesOf(text: string, root: Component): ContentLine[] {
  const all = [root];
  for (const component of all) for (const child of component.children) all.push(child);
  for (const line of all.flatMap(({ lines }) => lines))
    if (line.isBroken || line.name === "END")
      at(text, line.position, () => requireWhole(line) && refuse("This END matches no BEGIN"));
  const [, second] = all.filter(({ name }) => EVENTS.includes(name));
  if (second)
    at(text, second.begin!.position, () =>
      refuse("The text has a second event; read a whole calendar with readEvents"),
    );
  // What is cut off may be an EXDATE.
  const open = all.filter(({ isClosed }) => !isClosed).at(-1);
  if (open) at(text, text.length, () => expected("an END for each BEGIN", open.name));
  return all.filter(({ name }) => ["", "VCALENDAR", ...EVENTS].includes(name)).flatMap(({ lines }) => lines);
}

/** Whether two zones have the same offsets on each day of the ten years from an instant on. */
function agree(first: ZoneRules, second: ZoneRules, from: number): boolean {
  for (let instant = from; instant < from + 3660 * Length.Day; instant += Length.Day)
    if (first.getOffset(instant) !== second.getOffset(instant)) return false;
  return true;
}

const TWO_UNKNOWN = 'The text has two unknown zones, and the option "zone" can stand for only one';

/** The option `zone` stands for the first id that the host lacks. A host's zone stays where the text does not contradict it. */
function surroundingsOf(
  root: Component,
  lines: readonly ContentLine[],
  homeZone: DateTimeZone | undefined,
): Surroundings {
  const calendars = calendarsIn(root);
  const zones = new CalendarZones({
    ...root,
    lines: [...lines],
    children: calendars.flatMap(({ children }) => children),
  });
  const ids = lines.flatMap(({ parameters, value }) => (/T/i.test(value) ? (parameters.get("TZID") ?? []) : []));
  const unknownId = homeZone && ids.find((id) => !hostZoneNamed(id));
  const found = new Map<string, ZoneRules>();
  function lookUp(id: string): ZoneRules {
    if (id === unknownId) return homeZone!;
    const host = hostZoneNamed(id);
    if (!host)
      return (
        zones.defined(id) ??
        refuse(
          unknownId
            ? TWO_UNKNOWN
            : `No zone is called ${describe(id)}: set the option "zone" to the one that it stands for`,
        )
      );
    const defined = zones.hasDefinition(id) ? unlessRefused(() => zones.defined(id)) : null;
    if (!defined || defined === host) return host;
    const start = readStamp(lines.find(({ name }) => name === "DTSTART")!.value, null, 0).local;
    return agree(host, defined, start) ? host : defined;
  }
  return {
    zoneNamed: (id) => found.get(id) ?? found.set(id, lookUp(id)).get(id)!,
    homeZoneAt: (instant, isBesideDate) => (isBesideDate ? zones.withMidnightAt(instant) : undefined) ?? homeZone,
  };
}

function partsOf(text: string, homeZone: DateTimeZone | undefined): Parts {
  const root = componentsOf(text);
  const lines = eventLinesOf(text, root);
  const around = surroundingsOf(root, lines, homeZone);
  const named = (name: string): ContentLine[] => lines.filter((line) => line.name === name);
  const each = <T>(name: string, read: (line: ContentLine) => T): T[] =>
    named(name).map((line) => at(text, line.position, () => read(line)));

  each("EXRULE", () => refuse("EXRULE is not supported; list the dates in EXDATE, or call readEvents"));
  each("RECURRENCE-ID", () =>
    refuse("An event that replaces one occurrence of another is not supported; call readEvents"),
  );
  each("CALSCALE", ({ value }) => /^gregorian$/i.test(value) || expected("GREGORIAN for CALSCALE", value));
  for (const [, second] of ["DTSTART", "RRULE"].map(named))
    if (second) at(text, second.position, () => refuse(`A second ${second.name} is not supported`));

  const [line = at(text, 0, () => refuse("The text has no DTSTART; for a rule alone, call Recurrence.of"))] = each(
    "DTSTART",
    (own) => timeLineOf(own, around),
  );
  // Without a rule, the start is an occurrence by itself.
  const [rule = { frequency: "daily", count: 1 } as const] = each("RRULE", ({ value }) =>
    readRule(value, line, around),
  );
  return {
    line,
    rule,
    // Of a period, only the start recurs.
    included: each("RDATE", (own) =>
      stampsIn(own, around).map(([stamp]) => valueOfStamp(atTimeOfStart(stamp, line), line, around)),
    ).flat(),
    excluded: each("EXDATE", (own) => excludedIn(own, line, around)).flat(),
  };
}

export function readEvent(text: string, homeZone: DateTimeZone | undefined): Parts {
  if (text.length > Most.Characters)
    throw new DateTimeParseError(
      text,
      Most.Characters,
      "too-long",
      `the text may have ${Most.Characters} characters at most`,
    );
  return partsOf(text, homeZone);
}

/** The parameters of a value's line, and its text. */
function printValue(
  value: Occurrence,
  fileZone: FileZone | undefined,
  local: number = localOf(value),
): [parameters: string, text: string] {
  if (value instanceof LocalDate) return [";VALUE=DATE", printStamp(local, false)];
  const millis = modulo(local, Length.Second) === 0 ? "" : `;${MILLIS}=${modulo(local, Length.Second)}`;
  if (value instanceof LocalDateTime) return [millis, printStamp(local, true)];
  const zone = fileZone ?? value.getZone();
  // The second pass of an overlap has no wall-clock time of its own.
  if (DateTimeZone.UTC.equals(zone) || instantOf(zone, local) !== millisOf(value))
    return [millis, `${printStamp(millisOf(value), true)}Z`];
  const name = fileZone?.id ?? value.getZone().getID();
  const id = /[:;,]/.test(name) ? `"${name}"` : name;
  return [`;TZID=${id}${millis}`, printStamp(local, true)];
}

function printList(name: string, values: readonly Occurrence[], fileZone: FileZone | undefined): string[] {
  const byParameters = new Map<string, string[]>();
  for (const [parameters, text] of values.map((value) => printValue(value, fileZone)))
    if (!byParameters.get(parameters)?.push(text)) byParameters.set(parameters, [text]);
  return Array.from(byParameters, ([parameters, texts]) => `${name}${parameters}:${texts.join(",")}`);
}

export function printEvent(
  { start, startLocal, fileZone }: TimeLine,
  rule: RecurrenceRule,
  included: readonly Occurrence[],
  excluded: readonly Occurrence[],
): string {
  const key = calendarKeyOf(start);
  const [parameters, text] = printValue(start, fileZone, startLocal);
  // RFC 7529 allows SKIP only beside RSCALE.
  const rscale = rule.rscale ?? (key || rule.skip ? scaleNamed(key ?? GREGORIAN) : undefined);
  return [
    ...(fileZone ? [fileZone.text] : []),
    `DTSTART${parameters}${key ? `;${CALENDAR}=${key}` : ""}:${text}`,
    `RRULE:${printRule({ ...rule, rscale })}`,
    ...printList("RDATE", included, fileZone),
    ...printList("EXDATE", excluded, fileZone),
  ].join("\n");
}
