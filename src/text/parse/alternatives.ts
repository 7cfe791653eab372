// Reads text with several formats: one must fit the whole text and give a valid value, and no other a different one.
import { memoizeLast } from "../../internal/cache.js";
import { localeTag } from "../../intl/locale.js";
import { estimateLength } from "../elements/choice.js";
import { type Step, step, StepKind } from "../pattern/step.js";
import { inherit } from "../settings.js";
import type { DateTimeParserBucket } from "./bucket.js";
import { describeValue, type Format, type Match, NO_MATCH, readFormat, WHOLE_TEXT } from "./format-reader.js";
import { fail, type Failure, hasFailed, type Parsed, UNEXPLAINED } from "./outcome.js";
import { parseSteps } from "./parse-steps.js";
import { Target } from "./reading.js";
import { createShapeFilter } from "./shapes.js";

/** Like `readFormat`. */
export type Matcher = (text: string, start: number, target: Target, explains: boolean) => Match;

export function createAlternativesMatcher(formats: readonly Format[], takesFirst: boolean): Matcher {
  // What a shape rules out depends on the names, and so on the default locale.
  const followsDefaultLocale = formats.some(
    ({ steps, settings }: Format): boolean =>
      settings.locale === null && steps.some((current: Step): boolean => current.kind === StepKind.Name),
  );
  const filterIn = memoizeLast((_tag: string) => createShapeFilter(formats));
  return (text: string, start: number, target: Target, explains: boolean): Match => {
    if (explains || start !== WHOLE_TEXT) return readBest(formats, takesFirst, text, start, target, explains);
    const candidates = filterIn(followsDefaultLocale ? localeTag() : "")(text);
    if (candidates.length === 0) return { format: formats[0], end: NO_MATCH, outcome: UNEXPLAINED };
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
): Match {
  let best: Success | undefined;
  let rival: Success | undefined;
  let furthest: Match | undefined;
  for (const format of formats) {
    // A later format could only be refused, as in strict mode for want of a zone.
    if (best && takesFirst && start === WHOLE_TEXT) break;
    const match = readFormat(format, text, start, target, explains);
    if (!isSuccess(match)) furthest = further(furthest, match);
    else if (!best || (start !== WHOLE_TEXT && match.end > best.end)) [best, rival] = [match, undefined];
    else if (
      !takesFirst &&
      match.outcome.millis !== best.outcome.millis &&
      (start === WHOLE_TEXT || match.end === best.end)
    )
      rival = match;
  }
  if (!best || !rival) return best ?? furthest!;
  const rivals = [best, rival];
  const describe = ({ format, outcome }: Success): string => describeValue(format.pattern, outcome.millis, target);
  return { ...best, outcome: fail("ambiguous", 0, () => `it reads both as ${rivals.map(describe).join(" and as ")}`) };
}

type Success = Match & { outcome: Parsed };

const isSuccess = (match: Match): match is Success => !hasFailed(match.outcome);

/** Of two failures, one whose format fitted is the further. */
function further(known: Match | undefined, next: Match): Match {
  if (!known) return next;
  const fits = ({ end }: Match): boolean => end !== NO_MATCH;
  const positionOf = ({ outcome }: Match): number => (outcome as Failure).position;
  const isFurther = fits(known) === fits(next) ? positionOf(next) > positionOf(known) : fits(next);
  return isFurther ? next : known;
}

/** The formats as one step, for a builder or `parseInto`. The longest match wins, and is run again on the real bucket. */
export function alternativesStep(formats: readonly Format[], takesFirst: boolean): Step {
  function parse(bucket: DateTimeParserBucket, text: string, start: number): number {
    const { $settings, $exactYears } = bucket;
    const inheriting = formats.map((format: Format): Format => ({
      ...format,
      settings: inherit(format.settings, $settings),
    }));
    const { format: winner, outcome } = readBest(inheriting, takesFirst, text, start, Target.LocalDateTime, false);
    if (hasFailed(outcome)) return ~start;
    bucket.$configure(winner.settings);
    bucket.$exactYears = true;
    const end = parseSteps(winner.steps, bucket, text, start);
    bucket.$configure($settings);
    bucket.$exactYears = $exactYears;
    if (winner.settings.zone !== $settings.zone && bucket.$offset === null) bucket.$zone ??= winner.settings.zone;
    return end;
  }
  return step(StepKind.Custom, {
    parse,
    max: Math.max(...formats.map(({ steps }: Format): number => estimateLength(steps))),
  });
}
