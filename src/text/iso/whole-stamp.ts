// In strict mode, text without a formatter must spell out the whole value.
import { Millis } from "../../internal/integers.js";
import { strictProblem } from "../../internal/strict-mode.js";
import { isDateTarget, isInstantTarget, Target } from "../parse/reading.js";
import { namesDay, namesMonth, type WrittenDate } from "./iso-date.js";

/** What a stamp says. */
interface WrittenStamp {
  date: WrittenDate | undefined;
  /** Since midnight. */
  time: number | undefined;
  /** Or a fraction of the hour, which is as exact. */
  hasMinutes: boolean;
  /** An offset or a zone is written, or the program named a zone. */
  isPlaced: boolean;
}

const without = (part: string): string => strictProblem("partOfValue", part);

function lackOfDate(date: WrittenDate | undefined, target: Target): string | undefined {
  if (date === undefined) return without("date");
  if (namesDay(date)) return undefined;
  if (target !== Target.YearMonth) return without("day");
  return namesMonth(date) ? undefined : without("month");
}

function lackOfTime({ time, hasMinutes, isPlaced }: WrittenStamp, target: Target): string | undefined {
  if (!hasMinutes) return without(time === undefined ? "time" : "minutes");
  if (target === Target.LocalTime && time === Millis.Day) return strictProblem("endOfDay");
  return isInstantTarget(target) && !isPlaced ? strictProblem("noOffset") : undefined;
}

/** The problem, if the value would have a part that the stamp does not give. */
export function lackOfStamp(stamp: WrittenStamp, target: Target): string | undefined {
  const ofDate = target === Target.LocalTime ? undefined : lackOfDate(stamp.date, target);
  return ofDate ?? (isDateTarget(target) ? undefined : lackOfTime(stamp, target));
}
