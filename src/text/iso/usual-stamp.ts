// The direct path for the commonest stamp, whose characters have fixed places: 2024-03-14T09:26:53[.589](Z|+01:00).
import type { Chronology } from "../../chrono/chronology.js";
import { isoIn } from "../../chrono/iso-chronology.js";
import { epochDayOfDate, isIsoDate } from "../../internal/civil.js";
import { Millis } from "../../internal/integers.js";
import { fixedZone } from "../../zone/date-time-zone.js";
import { Char } from "../characters.js";
import type { Parsed } from "../parse/outcome.js";

/** Too large for any field, even for the year, so the checks of the fields refuse it. */
const NOT_DIGITS = 10_000;

function pair(text: string, at: number): number {
  const tens = text.charCodeAt(at) - Char.Zero;
  const ones = text.charCodeAt(at + 1) - Char.Zero;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : NOT_DIGITS;
}

/** `undefined` for any other text, which the full grammar then judges. */
export function readUsualStamp(text: string, context?: Chronology): Parsed | undefined {
  if (text.length < 20 || text.charCodeAt(4) !== Char.Minus || text.charCodeAt(7) !== Char.Minus) return undefined;
  if (
    text.charCodeAt(10) !== Char.T - Char.LowerCase ||
    text.charCodeAt(13) !== Char.Colon ||
    text.charCodeAt(16) !== Char.Colon
  )
    return undefined;
  const isUtc = text.charCodeAt(text.length - 1) === Char.Z - Char.LowerCase;
  const timeEnd = text.length - (isUtc ? 1 : 6);
  if (timeEnd !== 19 && (timeEnd < 21 || text.charCodeAt(19) !== Char.Dot)) return undefined;
  let millis = 0;
  for (let at = 20; at < timeEnd || at < 23; at++) {
    const digit = at < timeEnd ? text.charCodeAt(at) - Char.Zero : 0;
    if (digit >>> 0 > 9) return undefined;
    if (at < 23) millis = millis * 10 + digit;
  }
  let offset = 0;
  if (!isUtc) {
    const sign = text.charCodeAt(timeEnd);
    const hours = pair(text, timeEnd + 1);
    const minutes = pair(text, timeEnd + 4);
    if (
      (sign !== Char.Plus && sign !== Char.Minus) ||
      text.charCodeAt(timeEnd + 3) !== Char.Colon ||
      hours > 23 ||
      minutes > 59
    )
      return undefined;
    offset = sign === Char.Plus ? hours * 60 + minutes : 0 - hours * 60 - minutes;
  }
  const year = pair(text, 0) * 100 + pair(text, 2);
  const month = pair(text, 5);
  const day = pair(text, 8);
  const hour = pair(text, 11);
  const minute = pair(text, 14);
  const second = pair(text, 17);
  if (year > 9999 || hour > 23 || minute > 59 || second > 59 || !isIsoDate(year, month, day)) return undefined;
  return {
    millis:
      epochDayOfDate(year, month, day) * Millis.Day + ((hour * 60 + minute - offset) * 60 + second) * 1000 + millis,
    chronology: context ?? isoIn(fixedZone(offset * Millis.Minute)),
  };
}
