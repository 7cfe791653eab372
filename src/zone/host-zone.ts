// What the host says about its own zone. For a TZ such as "JST-9" or "GMT+3", Intl has no id or a wrong one, so Date decides.
import { epochDayOfDate } from "../internal/civil.js";
import { Millis } from "../internal/integers.js";

/** `getTimezoneOffset` would drop the seconds of old offsets. */
export function offsetOfDate(millis: number): number {
  const date = new Date(millis);
  const day = epochDayOfDate(date.getFullYear(), date.getMonth() + 1, date.getDate());
  const seconds = (date.getHours() * 60 + date.getMinutes()) * 60 + date.getSeconds();
  return day * Millis.Day + seconds * 1000 + date.getMilliseconds() - millis;
}

/** January and July of 2024, for which every host's data is settled. */
const WINTER_AND_SUMMER = [1_705_276_800_000, 1_721_001_600_000];

export function agreesWithDate(offsetAt: (millis: number) => number): boolean {
  return WINTER_AND_SUMMER.every((millis: number): boolean => offsetAt(millis) === offsetOfDate(millis));
}

/** The offset of `Date`, if it is the same in every season from 1970 to 2040. */
export function fixedOffsetOfDate(): number | undefined {
  const offset = offsetOfDate(1);
  for (let quarter = 1; quarter < 280; quarter++)
    if (offsetOfDate(quarter * 91 * Millis.Day) !== offset) return undefined;
  return offset;
}
