import { findZone } from "../../zone/date-time-zone.js";
import { findZoneInAnyCase, listedId } from "../../zone/zone-ids.js";
import { codeAt, digitAt, isLetter } from "../characters.js";
import type { DateTimeParserBucket } from "../parse/bucket.js";
import type { Step } from "../pattern/step.js";

/** Takes the longest id. Asking the provider is slow, so an unlisted one is tried only where a word ends. */
export function parseZoneId(current: Step, bucket: DateTimeParserBucket, text: string, start: number): number {
  const find = bucket.$isStrict ? findZone : findZoneInAnyCase;
  for (let end = start + /^[\w/+:.-]*/.exec(text.slice(start, start + 64))![0].length; end > start; end--) {
    const id = text.slice(start, end);
    const endsWord = !isLetter(codeAt(text, end)) && digitAt(text, end) < 0;
    const zone = (endsWord || listedId(id) === id) && find(id);
    if (!zone) continue;
    bucket.setZone(zone);
    bucket.$zonePosition = start;
    return end;
  }
  return bucket.$mismatch(current, start);
}
