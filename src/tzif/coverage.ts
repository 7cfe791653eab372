// The range of time that a TZif file describes (RFC 9636, section 6.1).
import { Millis } from "../internal/integers.js";
import type { TzifData } from "./read-tzif.js";

/** From `start` up to, but not including, `end`. */
export interface Coverage {
  start: number;
  end: number;
}

/** The abbreviation for "local time is unspecified". */
const UNSPECIFIED = "-00";

/** The tz database also uses it for these places before they were settled, all by 2006, and means UTC by it. */
const SETTLED_LATE =
  /^(Antarctica\/|America\/(Cambridge_Bay|Inuvik|Iqaluit|Pangnirtung|Rankin_Inlet|Resolute|Yellowknife)$|Indian\/Kerguelen$|Pacific\/(Enderbury|Kanton)$)/;
const ALL_SETTLED = 1_136_073_600_000;

export function coverageOf({ initial, transitions, footer }: TzifData, id: string): Coverage {
  const whole = { start: -Millis.Max, end: Millis.Max + 1 };
  if (transitions.length === 0) return whole;
  const [first, last] = [transitions[0], transitions[transitions.length - 1]];
  const isCutAtStart = initial.abbreviation === UNSPECIFIED && !(SETTLED_LATE.test(id) && first.at < ALL_SETTLED);
  const isCutAtEnd = footer === null || last.to.abbreviation === UNSPECIFIED;
  return { start: isCutAtStart ? first.at : whole.start, end: isCutAtEnd ? last.at : whole.end };
}
