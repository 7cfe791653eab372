// Reads text with several formats: one must fit the whole text and give a valid value, and no other a different one.
import { isoUtc } from "../chrono/iso-chronology.js";
import { show } from "../internal/errors.js";
import { localeTag } from "../internal/locale.js";
import type { DateTimeParserBucket } from "./bucket.js";
import { estimateLength } from "./elements/choice.js";
import { type Format, readFormat, WHOLE_TEXT } from "./format-reader.js";
import { ISO_DATE, ISO_DATE_TIME, ISO_TIME, printInstant } from "./iso-text.js";
import { patternPrinter } from "./joda-pattern.js";
import { parseSteps } from "./parse-steps.js";
import { Has } from "./printer.js";
import { fail, outcome, Target } from "./reading.js";
import { inherit } from "./settings.js";
import { createShapeFilter } from "./shapes.js";
import { Kind, step, type Step } from "./step.js";

/** Like `readFormat`. */
export type Matcher = (text: string, start: number, target: Target, explains: boolean) => number;

let lastWinner: Format | undefined;

export function createAlternativesMatcher(formats: readonly Format[], takesFirst: boolean): Matcher {
  // What a shape rules out depends on the names, and so on the default locale.
  const followsDefaultLocale = formats.some(
    ({ steps, settings }: Format): boolean =>
      settings.locale === null && steps.some((current: Step): boolean => current.kind === Kind.Name),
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
  let best: Format | undefined;
  let rival: Format | undefined;
  let { chronology } = outcome;
  let bestValue = NaN;
  let rivalValue = NaN;
  let bestEnd = -1;
  let failure: typeof outcome | undefined;
  for (let index = 0; index < formats.length; index++) {
    const value = readFormat(formats[index], text, start, target, explains);
    if (Number.isNaN(value)) {
      if (explains && (!failure || reachOf(outcome) > reachOf(failure))) failure = { ...outcome };
    } else if (!best || (start !== WHOLE_TEXT && outcome.end > bestEnd)) {
      best = formats[index];
      rival = undefined;
      bestValue = value;
      bestEnd = outcome.end;
      chronology = outcome.chronology;
    } else if (value !== bestValue && !takesFirst && (start === WHOLE_TEXT || outcome.end === bestEnd)) {
      rival = formats[index];
      rivalValue = value;
    }
  }
  outcome.chronology = chronology;
  outcome.end = bestEnd;
  lastWinner = best;
  if (!explains) return rival ? NaN : bestValue;
  if (rival)
    return fail(
      "ambiguous",
      0,
      `it reads both as ${describe(best!, bestValue, target)} and as ${describe(rival, rivalValue, target)}`,
    );
  return best ? bestValue : fail(failure!.reason, failure!.position, failure!.problem);
}

/** A format that fitted the whole text but gave no valid value got further than any that did not fit. */
function reachOf({ end, position }: typeof outcome): number {
  return end >= 0 ? 1e6 + position : position;
}

function describe({ pattern }: Format, value: number, target: Target): string {
  const isoPattern = [ISO_DATE_TIME, ISO_DATE, ISO_TIME][target - Target.LocalDateTime];
  const text = isoPattern
    ? patternPrinter(isoPattern)(isoUtc(), value, null, null, Has.Everything)
    : printInstant(isoUtc(), value);
  return pattern === null ? text : `${text} (pattern ${show(pattern)})`;
}

/** The formats as one step, for a builder or `parseInto`. The longest match wins, and is run again on the real bucket. */
export function alternativesStep(formats: readonly Format[], takesFirst: boolean): Step {
  function parse(bucket: DateTimeParserBucket, text: string, start: number): number {
    const { settings, exactYears } = bucket;
    const inheriting = formats.map((format: Format): Format => ({
      ...format,
      settings: inherit(format.settings, settings),
    }));
    if (Number.isNaN(readBest(inheriting, takesFirst, text, start, Target.LocalDateTime, false))) return ~start;
    const winner = lastWinner!;
    bucket.configure(winner.settings);
    bucket.exactYears = true;
    const end = parseSteps(winner.steps, bucket, text, start);
    bucket.configure(settings);
    bucket.exactYears = exactYears;
    if (winner.settings.zone !== settings.zone && bucket.offset === null) bucket.zone ??= winner.settings.zone;
    return end;
  }
  return step(Kind.Custom, {
    parse,
    max: Math.max(...formats.map(({ steps }: Format): number => estimateLength(steps))),
  });
}
