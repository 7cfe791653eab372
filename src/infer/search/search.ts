// Chooses among the stretches that the scanner finds, and judges each as `readDate` would.
import { Fields, Fit } from "../fields/fields.js";
import { readClockInto } from "../fields/time-fields.js";
import { isWholeDate, type Pieces, widthOf } from "../grammar/reading.js";
import { withAsciiDigits } from "../grammar/spelling-cache.js";
import { Survey } from "../judging/survey.js";
import type { ReadRequest } from "../options.js";
import { goesOn, hasLooseOffset, lengthOfMore, takesForeignStop } from "./neighbours.js";
import { lengthAfterRelative, lengthBeforeRelative } from "./relative-neighbours.js";
import { type Find, Scanner } from "./scanner.js";

/** A stretch that is a date, or was meant as one. */
export interface Finding extends Find {
  survey: Survey;
  /** The length of what follows and looks like more of it. */
  more: number;
  /** The length of what comes before and does. */
  lead: number;
}

function surveyOf({ window, readings, start, end }: Find, request: ReadRequest): Survey {
  const spelling = { readings, unvouched: [], breaksOrder: false, shape: readings[0].shape, hasDigits: true };
  return new Survey([window.slice(0, end - start)], request, { known: () => spelling, of: () => spelling });
}

/** A likely shape that can be no date is none. Nor is a number beside a date its offset or its time, if it can be neither. */
function isSomethingElse({ window, readings }: Find, survey: Survey): boolean {
  const [{ pieces }] = readings;
  const isRatio = (): boolean =>
    (pieces.minute !== null && widthOf(pieces.minute) === 1) ||
    readClockInto(new Fields(), pieces, window) !== Fit.Valid;
  if (startsWithTime(pieces) && isRatio()) return true;
  const isDoubtful = hasLooseOffset(window, pieces) || readings.every(({ strength }) => strength !== "sure");
  return isDoubtful && survey.groups[0].impossible > 0;
}

const startsWithTime = ({ hour, month }: Pieces): boolean =>
  hour !== null && month !== null && hour.start < month.start;

const LONGEST_LEAD = 32;

export class Search {
  private readonly scanner: Scanner;
  private lastEnd = 0;

  constructor(
    text: string,
    private readonly request: ReadRequest,
  ) {
    this.scanner = new Scanner(withAsciiDigits(text), request);
  }

  *findings(): Iterable<Finding> {
    for (let start = 0; start < this.scanner.text.length; start++) {
      const finding = this.findingAt(start, this.lastEnd > 0 && start === this.lastEnd + 1);
      if (!finding || this.yieldsToLater(finding)) continue;
      yield finding;
      this.lastEnd = finding.end + finding.more;
      start = this.lastEnd - 1;
    }
  }

  /** The longest stretch from a start that is a date, or was meant as one. */
  private findingAt(start: number, isAfterDate: boolean): Finding | undefined {
    const { scanner, request } = this;
    for (const find of scanner.at(start, isAfterDate)) {
      const { window, readings, end } = find;
      if (takesForeignStop(window, readings[0])) continue;
      const isBeforeDate = scanner.hasDateAfter(end);
      const isCutShort = goesOn(window, readings[0]) && !isBeforeDate;
      const [lead, tail] = this.besideRelative(find);
      const more = tail || (isBeforeDate ? 0 : lengthOfMore(window, readings[0]));
      // What ends within a word is no date, unless that word starts as its time does.
      if (isCutShort && (more === 0 || readings[0].pieces.hour)) continue;
      const survey = surveyOf(find, request);
      if (!isSomethingElse(find, survey)) return { ...find, survey, more, lead };
    }
    return undefined;
  }

  private besideRelative({ start, window, readings: [reading] }: Find): [lead: number, tail: number] {
    if (!reading.pieces.relative) return [0, 0];
    const before = this.scanner.text.slice(Math.max(this.lastEnd, start - LONGEST_LEAD), start);
    return [
      lengthBeforeRelative(before, window, reading, this.request),
      lengthAfterRelative(window, reading, this.request),
    ];
  }

  /** A time before a date is a neighbour if the date has a time of its own after it. So is a number that would cut a date in two. */
  private yieldsToLater({ start, end, readings: [{ pieces }] }: Finding): boolean {
    for (let inner = start + 1; inner < end; inner++) {
      const later = this.scanner.at(inner, false).some((find) => find.end > end)
        ? this.findingAt(inner, false)
        : undefined;
      const theirs = later && later.end > end ? later.readings[0].pieces : undefined;
      if (theirs && !startsWithTime(theirs) && (isWholeDate(theirs) || !isWholeDate(pieces))) return true;
    }
    return false;
  }
}
