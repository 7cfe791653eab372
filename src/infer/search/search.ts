// Chooses among the stretches that the scanner finds, and judges each as `readDate` would.
import { isWholeDate } from "../grammar/reading.js";
import { withAsciiDigits } from "../grammar/spellings.js";
import { Survey } from "../judging/survey.js";
import type { ReadRequest } from "../options.js";
import { goesOn, lengthOfMore } from "./neighbours.js";
import { type Find, Scanner } from "./scanner.js";

/** A stretch that is a date, or was meant as one. */
export interface Finding extends Find {
  survey: Survey;
  /** The length of what follows and looks like more of it. */
  more: number;
}

function surveyOf({ window, readings, start, end }: Find, request: ReadRequest): Survey {
  const spelling = { readings, unvouched: [], breaksOrder: false, shape: readings[0].shape, hasDigits: true };
  return new Survey([window.slice(0, end - start)], request, { known: () => spelling, of: () => spelling });
}

export class Search {
  private readonly scanner: Scanner;

  constructor(
    text: string,
    private readonly request: ReadRequest,
  ) {
    this.scanner = new Scanner(withAsciiDigits(text), request);
  }

  *findings(): Iterable<Finding> {
    let lastEnd = -Infinity;
    for (let start = 0; start < this.scanner.text.length; start++) {
      const finding = this.findingAt(start, start === lastEnd + 1);
      if (!finding || this.yieldsToLater(finding)) continue;
      yield finding;
      lastEnd = finding.end + finding.more;
      start = lastEnd - 1;
    }
  }

  /** The longest stretch from a start. A likely shape that can be no date is something else, and a shorter one gets its turn. */
  private findingAt(start: number, isAfterDate: boolean): Finding | undefined {
    const { scanner, request } = this;
    for (const find of scanner.at(start, isAfterDate)) {
      const { window, readings, end } = find;
      const isBeforeDate = scanner.hasDateAfter(end);
      const isCutShort = goesOn(window, readings[0]) && !isBeforeDate;
      const more = isBeforeDate ? 0 : lengthOfMore(window, readings[0]);
      // What ends within a word is no date, unless that word starts as its time does.
      if (isCutShort && (more === 0 || readings[0].pieces.hour)) continue;
      const survey = surveyOf(find, request);
      const isSomethingElse = readings.every(({ strength }) => strength !== "sure") && survey.groups[0].impossible > 0;
      if (!isSomethingElse) return { ...find, survey, more };
    }
    return undefined;
  }

  /** A time before a date is a neighbour if the date has a time of its own after it. So is a number that would cut a date in two. */
  private yieldsToLater({ start, end, readings: [{ pieces }] }: Finding): boolean {
    for (let inner = start + 1; inner < end; inner++) {
      const later = this.scanner.at(inner, false).some((find) => find.end > end)
        ? this.findingAt(inner, false)
        : undefined;
      if (later && later.end > end && (isWholeDate(later.readings[0].pieces) || !isWholeDate(pieces))) return true;
    }
    return false;
  }
}
