// Reads text with several formats: one must fit the whole text and give a valid value, and no other a different one.
import { localeTag } from "../../internal/locale.js";
import { estimateLength } from "../elements/choice.js";
import { type Step, step, StepKind } from "../pattern/step.js";
import { inherit } from "../settings.js";
import type { DateTimeParserBucket } from "./bucket.js";
import { describeReading, type Format, readFormat, WHOLE_TEXT } from "./format-reader.js";
import {
  fail,
  failAs,
  FAILED,
  type Failure,
  hasFailed,
  lastFailure,
  matchEnd,
  NO_MATCH,
  parsedChronology,
  reportChronology,
  reportMatchEnd,
  reportWinningFormat,
  winningFormat,
} from "./outcome.js";
import { parseSteps } from "./parse-steps.js";
import { Target } from "./reading.js";
import { createShapeFilter } from "./shapes.js";

/** Like `readFormat`. */
export type Matcher = (text: string, start: number, target: Target, explains: boolean) => number;

export function createAlternativesMatcher(formats: readonly Format[], takesFirst: boolean): Matcher {
  // What a shape rules out depends on the names, and so on the default locale.
  const followsDefaultLocale = formats.some(
    ({ steps, settings }: Format): boolean =>
      settings.locale === null && steps.some((current: Step): boolean => current.kind === StepKind.Name),
  );
  let filter: ((text: string) => readonly Format[]) | undefined;
  let filterTag = "";

  return (text: string, start: number, target: Target, explains: boolean): number => {
    if (explains || start !== WHOLE_TEXT) return readBest(formats, takesFirst, text, start, target, explains);
    const tag = followsDefaultLocale ? localeTag() : "";
    if (filter === undefined || tag !== filterTag) {
      filter = createShapeFilter(formats);
      filterTag = tag;
    }
    const candidates = filter(text);
    return candidates.length === 1
      ? readFormat(candidates[0], text, start, target, false)
      : readBest(candidates, takesFirst, text, start, target, false);
  };
}

/** In a search, the longest match wins. */
function readBest(
  formats: readonly Format[],
  takesFirst: boolean,
  text: string,
  start: number,
  target: Target,
  explains: boolean,
): number {
  let best = -1;
  let bestValue = FAILED;
  let bestEnd = NO_MATCH;
  let chronology = parsedChronology();
  let rival: Format | undefined;
  let rivalValue = FAILED;
  let furthest: Attempt | undefined;
  for (let index = 0; index < formats.length; index++) {
    const value = readFormat(formats[index], text, start, target, explains);
    const end = start === WHOLE_TEXT ? text.length : matchEnd();
    if (hasFailed(value)) {
      if (explains) furthest = further(furthest, { ...lastFailure(), fits: matchEnd() !== NO_MATCH });
    } else if (end > bestEnd) {
      best = index;
      bestValue = value;
      bestEnd = end;
      chronology = parsedChronology();
      rival = undefined;
    } else if (value !== bestValue && end === bestEnd && !takesFirst) {
      rival = formats[index];
      rivalValue = value;
    }
  }
  reportChronology(chronology);
  reportMatchEnd(bestEnd);
  reportWinningFormat(best);
  if (!explains) return rival ? FAILED : bestValue;
  if (!rival) return hasFailed(bestValue) ? failAs(furthest!) : bestValue;
  const readings = [
    describeReading(formats[best].pattern, bestValue, target),
    describeReading(rival.pattern, rivalValue, target),
  ];
  return fail("ambiguous", 0, `it reads both as ${readings.join(" and as ")}`);
}

interface Attempt extends Failure {
  /** The format fitted the whole text, but gave no valid value. */
  fits: boolean;
}

function further(known: Attempt | undefined, next: Attempt): Attempt {
  if (!known) return next;
  const isFurther = known.fits === next.fits ? next.position > known.position : next.fits;
  return isFurther ? next : known;
}

/** The formats as one step, for a builder or `parseInto`. The longest match wins, and is run again on the real bucket. */
export function alternativesStep(formats: readonly Format[], takesFirst: boolean): Step {
  function parse(bucket: DateTimeParserBucket, text: string, start: number): number {
    const { settings, exactYears } = bucket;
    const inheriting = formats.map((format: Format): Format => ({
      ...format,
      settings: inherit(format.settings, settings),
    }));
    if (hasFailed(readBest(inheriting, takesFirst, text, start, Target.LocalDateTime, false))) return ~start;
    const winner = inheriting[winningFormat()];
    bucket.configure(winner.settings);
    bucket.exactYears = true;
    const end = parseSteps(winner.steps, bucket, text, start);
    bucket.configure(settings);
    bucket.exactYears = exactYears;
    if (winner.settings.zone !== settings.zone && bucket.offset === null) bucket.zone ??= winner.settings.zone;
    return end;
  }
  return step(StepKind.Custom, {
    parse,
    max: Math.max(...formats.map(({ steps }: Format): number => estimateLength(steps))),
  });
}
