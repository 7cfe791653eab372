import {
  DateTime,
  DateTimeParseError,
  DateTimeUtils,
  DateTimeZone,
  type LocalDate,
  type LocalDateTime,
  type ReadableInstant,
  zoneOfWindowsName,
} from "../../index.js";
import type { Occurrence } from "../rule.js";
import { expected, Most, refuse, requireKeys } from "../support.js";
import { calendarsIn, type Component, componentsOf, linesNamed } from "../text/components.js";
import { type ContentLine, parseErrorOf } from "../text/content-lines.js";
import type { Surroundings } from "../text/stamps.js";
import { instantIn, requireZone, shownZoneOf, type ZoneRules } from "../time-line.js";
import { CalendarZones } from "../zones/calendar-zones.js";
import { type CalendarEvent, textIn } from "./calendar-event.js";
import { type Entry, entryOf, LineError } from "./entry.js";
import { type Placed, Question } from "./event-series.js";
import { seriesOf, type Version } from "./versions.js";

/** Options of {@link readEvents}. */
export interface ReadEventsOptions {
  /** The zone that places whole days and floating times in a window. The default is the file's own, or else the default zone. */
  zone?: DateTimeZone | string;
}

/** One time that an event takes place. */
export interface EventOccurrence {
  /** A `DateTime` for a time in a zone, a `LocalDateTime` for a floating one, and a `LocalDate` for a whole day. */
  readonly start: Occurrence;
  /** The first moment after it, of the same type as the start. */
  readonly end: Occurrence;
  /** Whether its `STATUS`, or that of its series, is `CANCELLED`. */
  readonly isCancelled: boolean;
  /** Its event. For an occurrence that was edited, this is the edited event. */
  readonly event: CalendarEvent;
}

/** An event that could not be read, or a fault of the file as a whole. */
export interface EventFailure {
  /** The event's `UID`, if it is known. */
  readonly uid: string | null;
  /** The number of the line at fault, from 1. */
  readonly line: number;
  /** The cause. Its text is that line. */
  readonly error: DateTimeParseError;
}

/** What {@link readEvents} found. */
export interface ReadEventsResult {
  /** The events in the order of the file, with edited occurrences and without outdated versions. */
  readonly events: readonly CalendarEvent[];
  /** What could not be read, in the order of the file. */
  readonly failures: readonly EventFailure[];
  /**
   * The occurrences that overlap a window, in order. The window holds its start but not its end.
   *
   * @throws IllegalArgumentError if the end is before the start, or the answer passes a limit.
   */
  between(
    start: ReadableInstant | Date | LocalDate | LocalDateTime,
    end: ReadableInstant | Date | LocalDate | LocalDateTime,
  ): EventOccurrence[];
}

type Fault = [uid: string | null, position: number, error: DateTimeParseError];

function faultOf(line: ContentLine | undefined, problem: string): Fault {
  return [null, line?.position ?? 0, new DateTimeParseError(line?.text ?? "", 0, "mismatch", problem)];
}

/** Signs that events were lost, which belong to none of those that are there. */
function faultsOfCalendar(calendar: Component): Fault[] {
  const strays = calendar.lines.filter(({ name, value }) => name === "END" && /^VEVENT$/i.test(value));
  const scale = linesNamed(calendar, "CALSCALE").filter(({ value }) => !/^(gregorian)?$/i.test(value));
  const isCutOff = !calendar.isClosed && calendar.children.at(-1)?.isClosed !== false;
  return [
    ...strays.map((line) => faultOf(line, "this END matches no BEGIN, so an event is lost")),
    ...scale.map((line) => faultOf(line, "the dates are read as Gregorian, whatever CALSCALE says")),
    ...(isCutOff ? [faultOf(calendar.begin, "the calendar has no END, so the file may be cut off")] : []),
  ];
}

/** Turns positions into the numbers of lines, in one pass. */
function failuresOf(text: string, faults: Fault[]): EventFailure[] {
  let [line, counted] = [1, 0];
  return faults
    .sort((a, b) => a[1] - b[1])
    .map(([uid, position, error]) => {
      for (; counted < position; counted++)
        line += Number(text[counted] === "\n" || (text[counted] === "\r" && text[counted + 1] !== "\n"));
      return { uid, line, error };
    });
}

/** Only floating times and whole days ask for it, so strict mode refuses nothing else. */
function zoneOfWindow(named: ZoneRules | undefined): () => ZoneRules {
  const zone = named ?? DateTimeZone.getDefault();
  return () => {
    if (!named) DateTimeUtils.refuseIfStrict("eventsWithoutZone");
    return zone;
  };
}

function occurrenceOf({ entry, line, extent, start, end, isCancelled }: Placed): EventOccurrence {
  const [last, { endZone }] = [line.valueAt(end), extent];
  const isElsewhere = last instanceof DateTime && endZone && endZone !== line.zone;
  return {
    start: line.valueAt(start),
    end: isElsewhere ? last.withZone(shownZoneOf(endZone, end)) : last,
    isCancelled,
    event: entry.event,
  };
}

/**
 * Reads the events of an iCalendar file, with their rules, edits and zones. It never throws for text: a bad event is a
 * failure, and costs no other.
 *
 * @example
 * const { between } = readEvents("BEGIN:VEVENT\nDTSTART:20250603\nRRULE:FREQ=WEEKLY\nEND:VEVENT", { zone: "UTC" });
 * between(new LocalDate(2025, 7, 1), new LocalDate(2025, 7, 9)).map(({ start }) => `${start}`); // ["2025-07-01", "2025-07-08"]
 */
export function readEvents(text: string, options: ReadEventsOptions = {}): ReadEventsResult {
  if (typeof text !== "string") expected("the text of a calendar", text);
  requireKeys(options, "options such as { zone }", ["zone"]);
  const chosenZone = options.zone === undefined ? undefined : requireZone(options.zone);
  const isTooLong = text.length > Most.FileCharacters;
  const root = componentsOf(isTooLong ? "" : text);
  const faults: Fault[] = [];
  if (isTooLong)
    faults.push([
      null,
      0,
      new DateTimeParseError(
        text.slice(0, 40),
        0,
        "too-long",
        `a calendar may have ${Most.FileCharacters} characters at most`,
      ),
    ]);
  else if (root.children.length === 0)
    faults.push(faultOf(root.lines[0], "expected a calendar, which starts with BEGIN:VCALENDAR"));

  const entries: Entry[] = [];
  const versionsByUid = new Map<string | Component, Version[]>();
  let homeZone: ZoneRules | undefined = chosenZone;
  for (const calendar of calendarsIn(root)) {
    const zones = new CalendarZones(calendar, zoneOfWindowsName);
    const ownZone = zones.own();
    const around: Surroundings = {
      zoneNamed: (id) => zones.named(id),
      homeZoneAt: (instant, isBesideDate) => (isBesideDate ? zones.withMidnightAt(instant) : (ownZone ?? chosenZone)),
    };
    homeZone ??= ownZone;
    for (const fault of faultsOfCalendar(calendar)) faults.push(fault);
    for (const component of calendar.children.filter(({ name }) => name === "VEVENT")) {
      const uid = textIn(component, "UID");
      const version: Version = {
        begin: component.begin!,
        sequence: Number(textIn(component, "SEQUENCE")) || 0,
        isEdit: !!textIn(component, "RECURRENCE-ID"),
        entry: undefined,
      };
      try {
        version.entry = entryOf(component, around);
        entries.push(version.entry);
      } catch (error) {
        if (!(error instanceof LineError)) throw error;
        faults.push([uid, error.line.position, parseErrorOf(error.refusal, error.line.text, 0)]);
      }
      if (!versionsByUid.get(uid || component)?.push(version)) versionsByUid.set(uid || component, [version]);
    }
  }

  const joined = [...versionsByUid].flatMap(([uid, versions]) => {
    try {
      return seriesOf(versions);
    } catch (error) {
      // A file's zone may turn out to be unusable only at the time that an edit names.
      const { begin } = versions[0];
      faults.push([typeof uid === "string" ? uid : null, begin.position, parseErrorOf(error, begin.text, 0)]);
      return [];
    }
  });
  const current = new Set(joined.flatMap((each) => each.entries));
  const allSeries = joined.flatMap(({ series }) => series);
  const zone = zoneOfWindow(homeZone);
  return {
    events: entries.filter((entry) => current.has(entry)).map(({ event }) => event),
    failures: failuresOf(text, faults),
    between(start, end): EventOccurrence[] {
      const question = new Question(instantIn(zone, start), instantIn(zone, end), zone);
      if (question.to < question.from) refuse(`The end, ${end}, must not be before the start, ${start}`);
      if (question.to > question.from) for (const series of allSeries) series.offerTo(question);
      return question.found.sort((a, b) => a.startInstant - b.startInstant).map(occurrenceOf);
    },
  };
}
