// Chooses among the stretches that the scanner finds.
import { dateOfEpochDay, yearOf } from "../../internal/civil.js";
import { anyLetter } from "../../internal/unicode.js";
import { Fields } from "../fields/fields.js";
import { readFields } from "../fields/read-fields.js";
import { isImpossible, isRefusal, type Refusal } from "../fields/refusal.js";
import { readClockInto } from "../fields/time-fields.js";
import { isPlausibleYear } from "../fields/years.js";
import { hasZone, isWholeDate, type Pieces, type Reading, widthOf } from "../grammar/reading.js";
import type { ReadRequest } from "../options.js";
import { matchAt } from "../words/zone-words.js";
import { hasDottedAmountAt, hasLooseOffset, type Neighbour, neighbourIn } from "./amounts.js";
import { goesOn, lengthOfMore, takesForeignStop } from "./neighbours.js";
import { lengthAfterRelative, lengthBeforeRelative } from "./relative-neighbours.js";
import type { Find, Scanner } from "./scanner.js";

/** A stretch that is a date, or was meant as one. */
export interface Finding extends Find {
  /** The length of what follows and looks like more of it. */
  more: number;
  /** The length of what comes before and does. */
  lead: number;
  /** What its own last number is. */
  neighbour: Neighbour;
  /** It stopped before a dotted number that is an amount. */
  precedesAmount: boolean;
}

interface Candidate extends Find {
  text: string;
  request: ReadRequest;
  reading: Reading;
  neighbour: Neighbour;
  /** By the first reading that is not impossible, if any. */
  fields: Fields | Refusal;
}

const startsWithTime = ({ hour, month }: Pieces): boolean =>
  hour !== null && month !== null && hour.start < month.start;

/** A run of digits is a date only in the years in which people write such. */
const [FIRST_YEAR_OF_RUNS, LAST_YEAR_OF_RUNS] = [1920, 2069];

function hasImplausibleYear({ fields, window, reading: { pieces, shape } }: Candidate): boolean {
  if (isRefusal(fields) || !pieces.year || pieces.era || window[pieces.hour?.end ?? -1] === ":") return false;
  const year = yearOf(dateOfEpochDay(fields.epochDay));
  if (shape.startsWith("run") && !pieces.week && !hasZone(pieces))
    return year < FIRST_YEAR_OF_RUNS || year > LAST_YEAR_OF_RUNS;
  const isBare = pieces.month?.meaning
    ? window[pieces.year.start - 1] === ","
    : !anyLetter().test(window.slice(0, pieces.year.end + 1));
  return isBare && !isPlausibleYear(year);
}

/** Why a stretch is no date, so that a shorter one gets its turn. */
export const MISFITS: readonly { name: string; holds(candidate: Candidate): boolean }[] = [
  { name: "takesForeignStop", holds: ({ window, reading }) => takesForeignStop(window, reading) },
  { name: "takesAmount", holds: ({ neighbour }) => neighbour === "amount" },
  { name: "takesNextDate", holds: ({ neighbour }) => neighbour === "date" },
  {
    name: "startsWithRatio",
    holds: ({ window, reading: { pieces } }) =>
      startsWithTime(pieces) &&
      ((pieces.minute !== null && widthOf(pieces.minute) === 1) || !!readClockInto(new Fields(), pieces, window)),
  },
  {
    name: "rangeInCode",
    holds: ({ text, start, reading }) => !!reading.rangeEnd && matchAt(/(?<=\w[-/])/y, text, start) !== undefined,
  },
  {
    name: "impossibleLikelyShape",
    holds: ({ window, stretch: { readings }, reading, fields }) =>
      isImpossible(fields) &&
      (hasLooseOffset(window, reading.pieces) || readings.every(({ strength }) => strength !== "sure")),
  },
  { name: "implausibleYear", holds: hasImplausibleYear },
  {
    name: "version",
    holds: ({ text, start, stretch }) =>
      stretch.needsCompany && matchAt(/(?<=\b(?:v|ver|version|release)\W{1,2})/iy, text, start) !== undefined,
  },
];

const LONGEST_LEAD = 32;

/** `takesBare` says whether a bare dotted number after a date may be its time. */
export function findingsIn(scanner: Scanner, request: ReadRequest, takesBare: boolean): Finding[] {
  const { text } = scanner;

  function candidateOf({ start, end, window, stretch }: Find): Candidate {
    const [reading] = stretch.readings;
    let fields = readFields(reading, window, request);
    for (let index = 1; index < stretch.readings.length && isImpossible(fields); index++)
      fields = readFields(stretch.readings[index], window, request);
    const neighbour = neighbourIn(window, reading, request);
    return {
      start,
      end,
      window,
      stretch,
      text,
      request,
      reading,
      fields,
      neighbour: neighbour === "bare" && !takesBare ? "amount" : neighbour,
    };
  }

  /** The longest stretch from a start that is a date, or was meant as one. */
  function findingAt(start: number, lastEnd: number): Finding | undefined {
    let precedesAmount = false;
    for (const find of scanner.at(start, lastEnd > 0 && start === lastEnd + 1)) {
      const candidate = candidateOf(find);
      const { end, window, stretch, reading, neighbour } = candidate;
      precedesAmount ||= neighbour === "amount" && window[reading.pieces.hour?.end ?? -1] === ".";
      if (MISFITS.some(({ holds }) => holds(candidate))) continue;
      const before = reading.pieces.relative && text.slice(Math.max(lastEnd, start - LONGEST_LEAD), start);
      const lead = before ? lengthBeforeRelative(before, window, reading, request) : 0;
      const tail = reading.pieces.relative ? lengthAfterRelative(window, reading, request) : 0;
      const [isCutShort, trailing] = [goesOn(window, reading), lengthOfMore(window, reading)];
      const isBeforeDate =
        (isCutShort || trailing > 0) && scanner.at(end + 1, true).some((next) => !next.stretch.needsCompany);
      const more = tail || (isBeforeDate ? 0 : trailing);
      // What ends within a word is no date, unless that word starts as its time does.
      if (isCutShort && !isBeforeDate && (more === 0 || reading.pieces.hour)) continue;
      precedesAmount ||= !reading.pieces.hour && hasDottedAmountAt(window, stretch.length);
      return { start, end, window, stretch, more, lead, neighbour, precedesAmount };
    }
    return undefined;
  }

  /** A time before a date is a neighbour if the date has a time of its own after it. So is a number that would cut a date in two. */
  function yieldsToLater({ start, end, stretch }: Finding): boolean {
    for (let inner = start + 1; inner < end; inner++) {
      const later = scanner.at(inner, false).some((find) => find.end > end) ? findingAt(inner, 0) : undefined;
      const theirs =
        later && later.end > end && !later.stretch.needsCompany ? later.stretch.readings[0].pieces : undefined;
      if (theirs && !startsWithTime(theirs) && (isWholeDate(theirs) || !isWholeDate(stretch.readings[0].pieces)))
        return true;
    }
    return false;
  }

  const findings: Finding[] = [];
  let lastEnd = 0;
  for (
    let start = scanner.firstStartFrom(0);
    start < text.length;
    start = scanner.firstStartFrom(Math.max(start + 1, lastEnd))
  ) {
    const finding = findingAt(start, lastEnd);
    if (!finding || yieldsToLater(finding)) continue;
    findings.push(finding);
    lastEnd = finding.end + finding.more;
  }
  return findings;
}
