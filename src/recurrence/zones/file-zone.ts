// A zone as a file's VTIMEZONE defines it.
import { DateTime, DateTimeZone } from "../../index.js";
import { Schedule } from "../engine/schedule.js";
import type { RecurrenceRule } from "../rule.js";
import { describe, expected, indexFrom, Length, refuse } from "../support.js";
import { type Component, linesNamed } from "../text/components.js";
import { requireWhole, unescaped } from "../text/content-lines.js";
import { readRule } from "../text/rule-text.js";
import { readStamp } from "../text/stamps.js";
import { instantOf, millisOf, TimeLine, type ZoneRules } from "../time-line.js";

/** One STANDARD or DAYLIGHT part: the instants at which an offset takes over from another. */
interface Observance {
  from: number;
  to: number;
  first: number;
  onsets: Schedule[];
}

/** The offsets in a stretch of time: the one at its start, and then the one from each transition on. */
interface Span {
  transitions: number[];
  offsets: number[];
}

const SPAN = 366 * Length.Day;
const MOST_IN_SPAN = 50;

export class FileZone {
  private readonly spans: Map<number, Span> = new Map();

  constructor(
    readonly id: string,
    /** The lines that define it, and no others. */
    readonly text: string,
    /** The earliest first. */
    private readonly observances: readonly Observance[],
  ) {}

  private spanAt(index: number): Span {
    const known = this.spans.get(index);
    if (known) return known;
    const [start, last] = [index * SPAN, (index + 1) * SPAN - 1];
    let [latest, offset] = [-Infinity, this.observances[0].from];
    const changes: [instant: number, offset: number][] = [];
    for (const { to, onsets } of this.observances) {
      for (const schedule of onsets) {
        const before = schedule.lastUpTo(start - 1);
        if (before > latest) [latest, offset] = [before, to];
        for (let onset = schedule.firstFrom(start, last); onset < Infinity; onset = schedule.firstFrom(onset + 1, last))
          if (changes.push([onset, to]) > MOST_IN_SPAN)
            refuse(`The zone ${describe(this.id)} changes more than ${MOST_IN_SPAN} times in a year`);
      }
    }
    const span: Span = { transitions: [], offsets: [offset] };
    for (const [instant, to] of changes.sort(([a], [b]) => a - b)) {
      if (to === span.offsets.at(-1)) continue;
      span.transitions.push(instant);
      span.offsets.push(to);
    }
    this.spans.set(index, span);
    return span;
  }

  getOffset(instant: number): number {
    const { transitions, offsets } = this.spanAt(Math.floor(instant / SPAN));
    return offsets[indexFrom(transitions, instant + 1)];
  }

  /** The next one within about a year, or else the instant itself. */
  nextTransition(instant: number): number {
    const index = Math.floor(instant / SPAN);
    return (
      [index, index + 1].flatMap((each) => this.spanAt(each).transitions).find((each) => each > instant) ?? instant
    );
  }
}

function offsetIn(part: Component, name: string): number | undefined {
  const [line] = linesNamed(part, name);
  if (!line) return undefined;
  const [, sign, hours, minutes, seconds = "0"] =
    /^([+-]?)([01]\d|2[0-3]):?([0-5]\d)([0-5]\d)?$/.exec(line.value) ??
    expected(`an offset such as +0100 for ${name}`, line.value);
  return (sign === "-" ? -1 : 1) * (+hours * Length.Hour + +minutes * Length.Minute + +seconds * Length.Second) + 0;
}

function observanceOf(part: Component): Observance {
  const to = offsetIn(part, "TZOFFSETTO") ?? refuse(`A ${part.name} part has no TZOFFSETTO`);
  const from = offsetIn(part, "TZOFFSETFROM") ?? refuse(`A ${part.name} part has no TZOFFSETFROM`);
  const zone = DateTimeZone.forOffsetMillis(from);
  const onsetsIn = (name: string): DateTime[] =>
    linesNamed(part, name)
      .flatMap((line) => requireWhole(line).value.split(","))
      .map((text) => readStamp(text.split("/")[0].trim(), zone, 0))
      .map((stamp) => new DateTime(instantOf(stamp.zone!, stamp.local), zone));
  const [start = refuse(`A ${part.name} part has no DTSTART`)] = onsetsIn("DTSTART");
  const line = new TimeLine(start);
  const rules = linesNamed(part, "RRULE").flatMap((each) =>
    requireWhole(each).value ? readRule(each.value, line) : [],
  );
  if (rules.some(({ frequency }) => frequency !== "yearly" && frequency !== "monthly"))
    refuse("The rule of a zone must be yearly");
  const dates = [start, ...onsetsIn("RDATE")].sort((a, b) => millisOf(a) - millisOf(b));
  const all: RecurrenceRule[] = rules.length > 0 ? rules : [{ frequency: "yearly", count: 1 }];
  return { from, to, first: millisOf(dates[0]), onsets: all.map((rule) => new Schedule(line, rule, dates, [])) };
}

const DEFINING: readonly string[] = ["DTSTART", "TZOFFSETFROM", "TZOFFSETTO", "RRULE", "RDATE"];

export const idOfZone = (zone: Component): string =>
  unescaped(linesNamed(zone, "TZID")[0]?.value ?? "").replaceAll('"', "");

/** A zone that has one offset for ever needs no rules. */
export function zoneOfComponent(zone: Component): ZoneRules {
  const id = idOfZone(zone);
  const parts = zone.children.filter(({ name }) => name === "STANDARD" || name === "DAYLIGHT");
  if (parts.length === 0 || ![zone, ...parts].every(({ isClosed }) => isClosed))
    refuse("It lacks a STANDARD or DAYLIGHT part, or an END");
  const observances = parts.map(observanceOf).sort((a, b) => a.first - b.first);
  if (observances.every(({ from, to }) => from === to && to === observances[0].to))
    return DateTimeZone.forOffsetMillis(observances[0].to);
  const lines = parts.flatMap((part) => [
    `BEGIN:${part.name}`,
    ...DEFINING.flatMap((name) => linesNamed(part, name).map(({ value }) => `${name}:${value}`)),
    `END:${part.name}`,
  ]);
  return new FileZone(
    id,
    ["BEGIN:VTIMEZONE", `TZID:${linesNamed(zone, "TZID")[0].value}`, ...lines, "END:VTIMEZONE"].join("\n"),
    observances,
  );
}
