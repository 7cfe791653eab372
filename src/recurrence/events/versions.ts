// Joins the entries of a file into series, and keeps the latest version of each.
import type { ContentLine } from "../text/content-lines.js";
import { millisOf } from "../time-line.js";
import type { Entry } from "./entry.js";
import { EventSeries, replacedPosition } from "./event-series.js";

export interface Version {
  begin: ContentLine;
  sequence: number;
  /** Whether it replaces an occurrence. It is known also of an entry that could not be read. */
  isEdit: boolean;
  entry: Entry | undefined;
}

const NO_EDITS: ReadonlyMap<number, Entry> = /* @__PURE__ */ new Map();

/** Of those with one key, the one with the highest SEQUENCE, or else the last. */
function latestBy(versions: readonly Version[], keyOf: (entry: Entry) => number): Map<number, Entry> {
  const ranked = [...versions].sort((a, b) => a.sequence - b.sequence);
  return new Map(ranked.flatMap(({ entry }): [number, Entry][] => (entry ? [[keyOf(entry), entry]] : [])));
}

/** The series of one UID, and the entries that count in them. */
export function seriesOf(versions: readonly Version[]): { series: EventSeries[]; entries: Entry[] } {
  // Most events of a file are alone, and need no sorting out.
  const only = versions.length === 1 && !versions[0].isEdit ? versions[0].entry : undefined;
  if (only) return { series: [new EventSeries(only, NO_EDITS)], entries: [only] };
  const [wholes, edits] = [versions.filter(({ isEdit }) => !isEdit), versions.filter(({ isEdit }) => isEdit)];
  const highest = wholes.reduce((most, { sequence }) => Math.max(most, sequence), -Infinity);
  // Some feeds give all their events one UID, so those that tie and start apart are all kept.
  const firsts = [
    ...latestBy(
      wholes.filter(({ sequence }) => sequence === highest),
      ({ line }) => millisOf(line.start),
    ).values(),
  ];
  const owner = firsts.find(({ rules }) => rules.length > 0) ?? firsts[0];
  const line = (owner ?? edits.find(({ entry }) => entry)?.entry)?.line;
  const latest = latestBy(edits, (edit) => replacedPosition(edit, line!));
  // An invitation to single occurrences has edits without their series.
  const alone = owner
    ? []
    : [...latest.values()].map((edit) => ({
        ...edit,
        rules: [],
        added: new Map([[millisOf(edit.line.start), undefined]]),
      }));
  return {
    series: [...firsts, ...alone].map((first) => new EventSeries(first, first === owner ? latest : NO_EDITS)),
    entries: [...firsts, ...latest.values()],
  };
}
