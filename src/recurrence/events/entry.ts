// Reads the lines of one VEVENT that bear on its dates.
import { RulePositions } from "../engine/rule-positions.js";
import type { Occurrence, RecurrenceRule } from "../rule.js";
import { expected, refuse } from "../support.js";
import type { Component } from "../text/components.js";
import { type ContentLine, requireWhole, unescaped } from "../text/content-lines.js";
import { readRule } from "../text/rule-text.js";
import {
  atTimeOfStart,
  excludedIn,
  onlyStampIn,
  readStamp,
  type Stamp,
  stampsIn,
  type Surroundings,
  timeLineOf,
  valueOfStamp,
} from "../text/stamps.js";
import { millisOf, type TimeLine } from "../time-line.js";
import { type CalendarEvent, eventOf, textIn } from "./calendar-event.js";
import { type Extent, extentOfDuration, extentUpTo, usualExtent } from "./extent.js";

/** A VEVENT, as far as it can be understood without the others of its series. */
export interface Entry {
  event: CalendarEvent;
  line: TimeLine;
  extent: Extent;
  isCancelled: boolean;
  rules: RulePositions[];
  excludingRules: RulePositions[];
  /** The start and each RDATE, with the extent of a period. */
  added: Map<number, Extent | undefined>;
  excluded: Occurrence[];
  /** For an edit, the occurrence that it replaces, and whether it holds for the later ones too. */
  replaces: { stamp: Stamp; andFuture: boolean } | undefined;
  around: Surroundings;
}

/** What a line of the file is refused for. */
export class LineError extends Error {
  constructor(
    readonly line: ContentLine,
    readonly refusal: unknown,
  ) {
    super();
  }
}

const BEARING_ON_DATES: readonly string[] = [
  "DTSTART",
  "DTEND",
  "RDATE",
  "EXDATE",
  "RECURRENCE-ID",
  "DURATION",
  "RRULE",
  "EXRULE",
];

/** Some programs leave the quotes off an id that has a colon, as in `TZID=(UTC+01:00) Berlin:20250101T090000`. */
function withWholeZoneId(line: ContentLine): ContentLine {
  const [colon, id] = [line.value.lastIndexOf(":"), line.parameters.get("TZID")];
  if (id === undefined || colon < 0 || !/^\d{8}/.test(line.value.slice(colon + 1))) return line;
  const parameters = new Map(line.parameters).set("TZID", `${id}:${line.value.slice(0, colon)}`);
  return { ...line, parameters, value: line.value.slice(colon + 1) };
}

/** Some programs end a list with a comma. */
const withoutLastComma = (line: ContentLine): ContentLine =>
  line.value.endsWith(",") ? { ...line, value: line.value.slice(0, -1) } : line;

/** In files, a rule may have escaped commas, empty parts, a program's own parts, or both COUNT and UNTIL, of which the earlier then ends it. */
function ruleIn(text: string, line: TimeLine, around: Surroundings): RulePositions {
  const parts = unescaped(text)
    .split(";")
    .filter((part) => !/^\s*(X-|(BY\w+|UNTIL|COUNT|WKST)=\s*$)/i.test(part));
  const without = (name: RegExp): RecurrenceRule =>
    readRule(parts.filter((part) => !name.test(part)).join(";"), line, around);
  const [count, until] = [/^\s*COUNT=/i, /^\s*UNTIL=/i];
  const hasBoth = [count, until].every((name) => parts.some((part) => name.test(part)));
  return new RulePositions(
    line,
    hasBoth ? { ...without(count), count: without(until).count } : readRule(parts.join(";"), line, around),
  );
}

/** Throws `LineError`. */
export function entryOf(component: Component, around: Surroundings): Entry {
  const named = new Map<string, ContentLine[]>();
  for (const line of component.lines)
    if (BEARING_ON_DATES.includes(line.name) && !named.get(line.name)?.push(line)) named.set(line.name, [line]);
  function on<T>(line: ContentLine, read: () => T): T {
    try {
      return read();
    } catch (error) {
      throw new LineError(line, error);
    }
  }
  /** An empty line says nothing. */
  function each<T>(name: string, read: (line: ContentLine) => T): T[] {
    if (!named.has(name)) return [];
    const lines = named.get(name)!.filter(({ value, isBroken }) => value !== "" || isBroken);
    return lines.map((line) => on(line, () => read(withWholeZoneId(withoutLastComma(requireWhole(line))))));
  }
  function only<T>(name: string, read: (line: ContentLine) => T): T | undefined {
    const other = named.get(name)?.find(({ text }, _, [first]) => text !== first.text);
    return other ? on(other, () => refuse(`The event has a second ${name}`)) : each(name, read)[0];
  }

  // A part that lacks its END has taken the event's later lines.
  const hidesDates = ({ isClosed, lines }: Component): boolean =>
    !isClosed && lines.some(({ name }) => name !== "DURATION" && BEARING_ON_DATES.includes(name));
  if (!component.isClosed || component.children.some(hidesDates))
    on(component.begin!, () => refuse("The event, or a part of it, has no END, so some of its lines may be lost"));

  const lineOf = (own: ContentLine): TimeLine => timeLineOf(own, around);
  const line =
    only("DTSTART", lineOf) ??
    only("RECURRENCE-ID", lineOf) ??
    on(component.begin!, () => refuse("The event has no DTSTART"));
  const extent =
    only("DTEND", (own) => extentUpTo(onlyStampIn(own, around), millisOf(line.start), line)) ??
    only("DURATION", ({ value }) => extentOfDuration(value, line)) ??
    usualExtent(line);
  const added = new Map<number, Extent | undefined>([[millisOf(line.start), undefined]]);
  each("RDATE", (own) => {
    for (const [stamp, end] of stampsIn(own, around)) {
      const start = millisOf(valueOfStamp(atTimeOfStart(stamp, line), line, around));
      if (end === undefined) added.set(start, added.get(start));
      else
        added.set(
          start,
          /^[+-]?P/i.test(end) ? extentOfDuration(end, line) : extentUpTo(readStamp(end, stamp.zone, 0), start, line),
        );
    }
  });
  return {
    event: eventOf(component),
    line,
    extent,
    isCancelled: textIn(component, "STATUS")?.toUpperCase() === "CANCELLED",
    rules: each("RRULE", ({ value }) => ruleIn(value, line, around)),
    excludingRules: each("EXRULE", ({ value }) => ruleIn(value, line, around)),
    added,
    excluded: each("EXDATE", (own) => excludedIn(own, line, around)).flat(),
    replaces: only("RECURRENCE-ID", (own) => {
      const range = own.parameters.get("RANGE")?.toUpperCase();
      if (range && range !== "THISANDFUTURE") expected("THISANDFUTURE for RANGE", range);
      return { stamp: onlyStampIn(own, around), andFuture: !!range };
    }),
    around,
  };
}
