// Cuts a recurrence in two at a position.
import { LocalDate } from "../index.js";
import { Pages } from "./engine/pages.js";
import { RulePositions } from "./engine/rule-positions.js";
import type { Schedule } from "./engine/schedule.js";
import { canonicalRule, type Occurrence } from "./rule.js";
import { dayOf, Length } from "./support.js";
import type { Parts } from "./text/event-text.js";
import { millisOf, type TimeLine } from "./time-line.js";

interface Whole<T extends Occurrence> extends Parts<T> {
  included: readonly T[];
  excluded: readonly (T | LocalDate)[];
}

/** The positions of a rule before one. */
function* positionsBefore(rule: RulePositions, end: number): Iterable<number> {
  for (let position = rule.firstFrom(-Infinity, end - 1); position < Infinity; position = rule.after(position, end - 1))
    yield position;
}

function countBefore(rule: RulePositions, end: number): number {
  let count = 0;
  for (const positions = positionsBefore(rule, end)[Symbol.iterator](); !positions.next().done;) count++;
  return count;
}

/** For a part that the rule gives nothing to. */
function datesAlone<T extends Occurrence>(whole: TimeLine<T>, positions: number[]): Parts<T> {
  const line = whole.startingAt(whole.localAt(positions[0]));
  // A start cannot be the second pass of a repeated time.
  const excluded = millisOf(line.start) === positions[0] ? [] : [line.start];
  const included = positions
    .filter((position) => position !== millisOf(line.start))
    .map((position) => line.valueAt(position));
  return { line, rule: canonicalRule({ frequency: "daily", count: 1 }, line), included, excluded };
}

export function partBefore<T extends Occurrence>(whole: Whole<T>, schedule: Schedule, cut: number): Parts<T> | null {
  const { line, rule, included, excluded } = whole;
  if (schedule.firstFrom(-Infinity, cut - 1) === Infinity) return null;
  const last = schedule.rule.lastUpTo(cut - 1, -Infinity);
  if (last === -Infinity)
    return datesAlone(
      line,
      schedule.added.filter((position) => position < cut),
    );
  const end = rule.count ? { count: countBefore(schedule.rule, cut) } : { until: line.valueAt(last) };
  return {
    line,
    rule: canonicalRule({ ...rule, ...end }, line),
    included: included.filter((date) => millisOf(date) < cut),
    excluded: excluded.filter(
      (date) => (date instanceof LocalDate ? line.positionOfLocal(millisOf(date)) : millisOf(date)) < cut,
    ),
  };
}

/** The wall-clock time from which the rule gives this position and all later ones. Just after a gap, two times mean each instant. */
function wallTimeFor(position: number, line: TimeLine, { wallTimes }: RulePositions): number {
  const { zone } = line;
  const [local, before] = [line.localAt(position), zone?.getOffset(position - Length.Day) ?? 0];
  if (!zone || position + before >= local) return local;
  const transition = zone.nextTransition(position - Length.Day);
  const inGap = wallTimes.firstFrom(position + before, line.localAt(transition) - 1);
  if (inGap === Infinity) return local;
  return inGap === position + before
    ? inGap
    : Math.max(line.startLocal, wallTimes.lastUpTo(transition + before - 1, -Infinity));
}

export function partFrom<T extends Occurrence>(whole: Whole<T>, schedule: Schedule, cut: number): Parts<T> | null {
  const { line: old, rule, included, excluded } = whole;
  if (schedule.firstFrom(cut) === Infinity) return null;
  const first = schedule.rule.firstFrom(cut, Infinity);
  if (first === Infinity)
    return datesAlone(
      old,
      schedule.added.filter((position) => position >= cut),
    );

  // The start fixes which periods count, so it must lie in one that does.
  const { pages } = schedule.rule;
  const local = wallTimeFor(first, old, schedule.rule);
  const line = old.startingAt(
    Math.max(old.startLocal, local + (pages.dayOfSource(dayOf(local)) - dayOf(local)) * Length.Day),
  );
  const days = pages.dayParts.writtenOut();
  const keepsDays = JSON.stringify(new Pages(rule, line).dayParts.writtenOut()) === JSON.stringify(days);
  const endless = { ...rule, ...(keepsDays ? {} : days), count: undefined };
  const early = [...positionsBefore(new RulePositions(line, endless), cut)];
  const count = rule.count && rule.count - countBefore(schedule.rule, cut) + early.length;
  // The clocks may yet go back into the day before.
  const firstDay = dayOf(Math.min(old.localAt(cut), old.localAt(cut + Length.Day) - Length.Day));
  return {
    line,
    rule: canonicalRule({ ...endless, count }, line),
    included: included.filter((date) => millisOf(date) >= cut),
    excluded: [
      ...early.map((position) => line.valueAt(position)),
      ...excluded.filter((date) =>
        date instanceof LocalDate ? dayOf(millisOf(date)) >= firstDay : millisOf(date) >= cut,
      ),
    ],
  };
}
