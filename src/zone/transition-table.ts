import { Millis } from "../internal/integers.js";

const enum Table {
  /** 1800-01-01. The first transition of the tz database is in 1844. */
  Start = -5_364_662_400_000,
  /** 2100-01-01. The last irregular transition is in 2087; from here on, rules repeat with the calendar. */
  RegularFrom = 4_102_444_800_000,
  /** 400 Gregorian years. */
  Cycle = 12_622_780_800_000,
  End = RegularFrom + Cycle,
  /** Offsets have lasted as little as 3.99 days, so probes this far apart miss none. */
  Stride = 259_200_000,
  Window = 16 * Stride,
}

/** Later than any instant. */
const NO_END = Number.MAX_VALUE;

/** A zone's offsets and transitions, learnt on demand. */
export interface TransitionTable {
  offsetAt: (millis: number) => number;
  /** The first transition after `millis` (direction 1), or the last one up to it (-1). */
  transitionFrom: (millis: number, direction: number) => number | undefined;
}

/**
 * Learns from `probe`, which is slow, 48 days at a time.
 * Every instant folds into the years 1800 to 2500, which bounds the table's size.
 */
export function createTransitionTable(probe: (millis: number) => number): TransitionTable {
  /** Pairs of an end and the offset until then. A window's pairs close with `NO_END`. Index 0 is left unused. */
  const spans: number[] = [NO_END];
  /** Each window's first index in `spans`, or 0 while unknown. */
  const windows = new Uint16Array(Math.ceil((Table.End - Table.Start) / Table.Window));

  /** Covers the transitions after the window's start, up to and including its end. */
  function learn(window: number): number {
    const first = spans.length;
    let known = Table.Start + window * Table.Window;
    let offset = probe(known);
    for (const end = known + Table.Window; known < end;) {
      let next = Math.min(known + Table.Stride, end);
      if (probe(next) !== offset) {
        while (next - known > Millis.Second) {
          const middle = known + Math.floor((next - known) / 2000) * 1000;
          if (probe(middle) === offset) known = middle;
          else next = middle;
        }
        spans.push(next, offset);
        offset = probe(next);
      }
      known = next;
    }
    // Steady windows in a row share one pair.
    const isSteady = spans.length === first && spans[first - 1] === offset;
    if (!isSteady) spans.push(NO_END, offset);
    windows[window] = isSteady ? first - 2 : first;
    return windows[window];
  }

  function fold(millis: number): number {
    return millis < Table.End
      ? Math.max(millis, Table.Start)
      : Table.RegularFrom + ((millis - Table.RegularFrom) % Table.Cycle);
  }

  function offsetAt(millis: number): number {
    const time = millis >= Table.Start && millis < Table.End ? millis : fold(millis);
    const window = ((time - Table.Start) / Table.Window) | 0;
    let index = windows[window] || learn(window);
    while (time >= spans[index]) index += 2;
    return spans[index + 1] | 0;
  }

  /** Walks from `from` to `limit` and bisects the first stride across which the offset changes. */
  function search(from: number, limit: number, direction: number): number | undefined {
    const offset = offsetAt(from);
    for (let near = from; (limit - near) * direction > 0; near += direction * Table.Stride) {
      let far = near + direction * Table.Stride;
      if (offsetAt(far) === offset) continue;
      while (Math.abs(far - near) > 1) {
        const middle = near + Math.trunc((far - near) / 2);
        if (offsetAt(middle) === offset) near = middle;
        else far = middle;
      }
      return Math.max(near, far);
    }
    return undefined;
  }

  function transitionFrom(millis: number, direction: number): number | undefined {
    // Among the regular years, a year without a transition means that there is none.
    const year = 370 * Millis.Day;
    if (direction > 0) return search(Math.max(millis, Table.Start), Math.max(millis, Table.RegularFrom) + year, 1);
    return search(millis, millis - year, -1) ?? search(Math.min(millis, Table.RegularFrom + year), Table.Start, -1);
  }

  return { offsetAt, transitionFrom };
}
