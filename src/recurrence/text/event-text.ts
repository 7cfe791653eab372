import { DateTime, DateTimeParseError, DateTimeZone, ISOChronology, LocalDate, LocalDateTime } from "../../index.js";
import type { Occurrence, RecurrenceRule } from "../rule.js";
import { calendarKeyOf, calendarWithKey, GREGORIAN, scaleNamed } from "../scales.js";
import { describe, expected, Length, modulo, Most, refuse } from "../support.js";
import { instantOf, localOf, TimeLine } from "../time-line.js";
import { at, type ContentLine, eventLinesOf } from "./content-lines.js";
import { printRule, readRule } from "./rule-text.js";
import { printStamp, readStamp, type Stamp, valueOfStamp } from "./stamps.js";

// The text of a whole recurrence. It is a stored format: see docs/storing.md.

/** iCalendar has no place for milliseconds, or for the calendar of the values. Other programs pass over these parameters. */
const MILLIS = "X-KALENDS-MILLIS";
const CALENDAR = "X-KALENDS-CALENDAR";

/** All that a recurrence is made of. */
export interface Parts<T extends Occurrence = Occurrence> {
  line: TimeLine<T>;
  rule: RecurrenceRule;
  included: readonly unknown[];
  excluded: readonly unknown[];
}

class EventReader {
  private unknownZoneId: string | undefined;

  constructor(
    private readonly text: string,
    private readonly homeZone: DateTimeZone | undefined,
  ) {}

  private zoneNamed(id: string): DateTimeZone {
    // Only in brackets is an id read in any letter case.
    const known =
      DateTimeZone.tryForID(id) ?? (/^[\w/+-]+$/.test(id) && DateTime.tryParse(`2000-01-01T00:00Z[${id}]`)?.getZone());
    if (known) return known;
    if (!this.homeZone)
      refuse(`No zone is called ${describe(id)}: set the option "zone" to the one that it stands for`);
    this.unknownZoneId ??= id;
    return id === this.unknownZoneId
      ? this.homeZone
      : refuse('The text has two unknown zones, and the option "zone" can stand for only one');
  }

  private stampsIn({ name, parameters, value }: ContentLine): Stamp[] {
    const [id, millis = "0", type = ""] = ["TZID", MILLIS, "VALUE"].map((each) => parameters.get(each));
    if (!/^\d{1,3}$/.test(millis)) expected(`up to three digits for ${MILLIS}`, millis);
    if (!/^(|DATE|DATE-TIME|PERIOD)$/i.test(type)) expected("DATE, DATE-TIME or PERIOD for VALUE", type);
    // A date has no zone, whatever the line says.
    const zone = id !== undefined && /T/i.test(value) ? this.zoneNamed(id) : null;
    // Of a period, only the start recurs.
    return value
      .split(",")
      .map((item) => readStamp((name === "RDATE" ? item.split("/")[0] : item).trim(), zone, Number(millis)));
  }

  private timeLineOf(line: ContentLine): TimeLine {
    const [{ local, hasTime, zone }, surplus] = this.stampsIn(line);
    if (surplus) refuse("DTSTART takes one date");
    const key = line.parameters.get(CALENDAR);
    const calendar = key === undefined ? ISOChronology.getInstanceUTC() : calendarWithKey(key.toLowerCase(), local);
    if (!hasTime) return new TimeLine(new LocalDate(local, calendar));
    return new TimeLine(
      zone ? new DateTime(instantOf(zone, local), calendar.withZone(zone)) : new LocalDateTime(local, calendar),
      local,
    );
  }

  read(): Parts {
    const { text, homeZone } = this;
    const lines = eventLinesOf(text);
    const named = (name: string): ContentLine[] => lines.filter((line) => line.name === name);
    const each = <T>(name: string, read: (line: ContentLine) => T): T[] =>
      named(name).map((line) => at(text, line.position, () => read(line)));
    each("EXRULE", () => refuse("EXRULE is not supported; list the dates in EXDATE"));
    each("RECURRENCE-ID", () => refuse("An event that replaces one occurrence of another is not supported"));
    each("CALSCALE", ({ value }) => /^gregorian$/i.test(value) || expected("GREGORIAN for CALSCALE", value));
    for (const [, second] of ["DTSTART", "RRULE"].map(named))
      if (second) at(text, second.position, () => refuse(`A second ${second.name} is not supported`));
    const [line = at(text, 0, () => refuse("The text has no DTSTART; for a rule alone, call Recurrence.of"))] = each(
      "DTSTART",
      (own) => this.timeLineOf(own),
    );
    // Without a rule, the start is an occurrence by itself.
    const [rule = { frequency: "daily", count: 1 } as const] = each("RRULE", ({ value }) =>
      readRule(value, line, homeZone),
    );
    const atTimeOfStart = (stamp: Stamp): Stamp =>
      stamp.hasTime ? stamp : { local: stamp.local + modulo(line.startLocal, Length.Day), hasTime: true, zone: null };
    return {
      line,
      rule,
      included: each("RDATE", (own) =>
        this.stampsIn(own).map((stamp) => valueOfStamp(atTimeOfStart(stamp), line, homeZone)),
      ).flat(),
      excluded: each("EXDATE", (own) => this.stampsIn(own).map((stamp) => valueOfStamp(stamp, line, homeZone))).flat(),
    };
  }
}

export function readEvent(text: string, homeZone: DateTimeZone | undefined): Parts {
  if (text.length > Most.Characters)
    throw new DateTimeParseError(
      text,
      Most.Characters,
      "too-long",
      `the text may have ${Most.Characters} characters at most`,
    );
  return new EventReader(text, homeZone).read();
}

/** The parameters of a value's line, and its text. */
function printValue(value: Occurrence, local: number = localOf(value)): [parameters: string, text: string] {
  if (value instanceof LocalDate) return [";VALUE=DATE", printStamp(local, false)];
  const millis = modulo(local, Length.Second) === 0 ? "" : `;${MILLIS}=${modulo(local, Length.Second)}`;
  if (value instanceof LocalDateTime) return [millis, printStamp(local, true)];
  const zone = value.getZone();
  // The second pass of an overlap has no wall-clock time of its own.
  if (zone.equals(DateTimeZone.UTC) || instantOf(zone, local) !== +value)
    return [millis, `${printStamp(+value, true)}Z`];
  const id = /[:;,]/.test(zone.getID()) ? `"${zone.getID()}"` : zone.getID();
  return [`;TZID=${id}${millis}`, printStamp(local, true)];
}

function printList(name: string, values: readonly Occurrence[]): string[] {
  const byParameters = new Map<string, string[]>();
  for (const [parameters, text] of values.map((value) => printValue(value)))
    if (!byParameters.get(parameters)?.push(text)) byParameters.set(parameters, [text]);
  return Array.from(byParameters, ([parameters, texts]) => `${name}${parameters}:${texts.join(",")}`);
}

export function printEvent(
  { start, startLocal }: TimeLine,
  rule: RecurrenceRule,
  included: readonly Occurrence[],
  excluded: readonly Occurrence[],
): string {
  const key = calendarKeyOf(start);
  const [parameters, text] = printValue(start, startLocal);
  // RFC 7529 allows SKIP only beside RSCALE.
  const rscale = rule.rscale ?? (key || rule.skip ? scaleNamed(key ?? GREGORIAN) : undefined);
  return [
    `DTSTART${parameters}${key ? `;${CALENDAR}=${key}` : ""}:${text}`,
    `RRULE:${printRule({ ...rule, rscale })}`,
    ...printList("RDATE", included),
    ...printList("EXDATE", excluded),
  ].join("\n");
}
