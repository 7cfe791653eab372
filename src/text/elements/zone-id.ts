import { memoizeWeakly } from "../../internal/cache.js";
import { DateTimeZone, findZone, type Provider } from "../../zone/date-time-zone.js";
import type { DateTimeParserBucket } from "../bucket.js";
import { codeAt, digitAt, isLetter } from "../characters.js";
import type { Step } from "../step.js";

const listedIds = /* @__PURE__ */ memoizeWeakly((provider: Provider): Set<string> => provider.getAvailableIDs());

/** Takes the longest id. Asking the provider is slow, so an unlisted one is tried only where a word ends. */
export function parseZoneId(current: Step, bucket: DateTimeParserBucket, text: string, start: number): number {
  const listed = listedIds(DateTimeZone.getProvider());
  for (let end = start + /^[\w/+:.-]*/.exec(text.slice(start, start + 64))![0].length; end > start; end--) {
    const id = text.slice(start, end);
    const endsWord = !isLetter(codeAt(text, end)) && digitAt(text, end) < 0;
    const zone = (endsWord || listed.has(id)) && findZone(id);
    if (!zone) continue;
    bucket.setZone(zone);
    bucket.zonePosition = start;
    return end;
  }
  return bucket.mismatch(current, start);
}
