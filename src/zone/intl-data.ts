// What the host's Intl knows about zones, with its quirks taken out.
import { memoize } from "../internal/cache.js";
import { Millis } from "../internal/integers.js";
import { intlFormat, intlPart } from "../intl/locale.js";
import { offsetOfText } from "./offset-text.js";

/** A zone as `Intl` has it. */
export interface IntlZoneData {
  isFixed: boolean;
  probe: (millis: number) => number;
}

/** The ids that the tz database keeps in capitals. Intl takes others, such as BST, for unexpected places. */
const CAPITAL_IDS = /^([CEMW]ET|[EHM]ST|[CEMP]ST\d[CEMP]DT|GB|NZ(-CHAT)?|PRC|RO[CK]|UCT|W-SU|GMT[+-]?0)$/;

export function intlZoneData(id: string): IntlZoneData | null {
  if (!/^[A-Z][\w+-]*(\/[A-Z][\w+-]*){0,2}$/.test(id) || !(/[a-z]/.test(id) || CAPITAL_IDS.test(id))) return null;
  if (id.length === 3 && /[a-z]/.test(id)) return null;
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat("en-US", { timeZone: id, timeZoneName: "longOffset", second: "numeric" });
  } catch {
    return null;
  }
  // Intl ignores letter case, which would give one zone many unequal ids.
  const resolved = format.resolvedOptions().timeZone;
  if (resolved !== id && resolved.toLowerCase() === id.toLowerCase()) return null;
  let lastText = "";
  let lastOffset = 0;
  return {
    isFixed: /^(Etc\/|UTC|GMT)/.test(resolved),
    probe(millis: number): number {
      // Offsets change on whole seconds. The extra millisecond avoids 0, which fake timers take for "now".
      const text = format.format(millis + 1);
      if (text !== lastText) lastOffset = offsetOfText(text.slice(text.indexOf("GMT") + 3).replace("−", "-")) ?? 0;
      lastText = text;
      return lastOffset;
    },
  };
}

/** Current ids that Intl takes, but lists under older names or not at all. */
const UNLISTED_IDS =
  "UTC Etc/UTC Etc/GMT Africa/Asmara America/Atikokan America/Nuuk America/Argentina/Buenos_Aires America/Argentina/Catamarca America/Argentina/Cordoba America/Argentina/Jujuy America/Argentina/Mendoza America/Indiana/Indianapolis America/Kentucky/Louisville Asia/Ho_Chi_Minh Asia/Kathmandu Asia/Kolkata Asia/Yangon Atlantic/Faroe Europe/Kyiv Pacific/Chuuk Pacific/Kanton Pacific/Pohnpei";

/** The tz database's name for a zone that Intl knows by an older one, such as Asia/Kolkata for Asia/Calcutta. */
export function currentIdOf(id: string): string {
  const isRenamed = (current: string): boolean =>
    intlZoneData(current) !== null &&
    new Intl.DateTimeFormat("en-US", { timeZone: current }).resolvedOptions().timeZone === id;
  return UNLISTED_IDS.split(" ").find(isRenamed) ?? id;
}

/** A host without `supportedValuesOf` lists few ids, but still finds all. */
export function intlZoneIds(): Set<string> {
  const ids = [...(Intl.supportedValuesOf?.("timeZone") ?? []), ...UNLISTED_IDS.split(" ")];
  for (let hours = -14; hours <= 12; hours++) ids.push(`Etc/GMT${hours < 0 ? "" : "+"}${hours}`);
  return new Set(ids.sort());
}

const nameFormat = /* @__PURE__ */ memoize(200, (key: string): Intl.DateTimeFormat => {
  const [timeZone, tag, timeZoneName] = key.split(" ");
  return intlFormat(tag, { timeZone, timeZoneName: timeZoneName as "long" | "short" });
});

/** `null` if Intl does not know the zone. */
export function intlZoneName(id: string, millis: number, tag: string, width: "long" | "short"): string | null {
  try {
    return intlPart(nameFormat(`${id} ${tag} ${width}`), millis, "timeZoneName");
  } catch {
    return null;
  }
}

/** Intl has no standard offsets: an offset counts as daylight saving if a lower one applies within a year on both sides. */
export function estimateStandardOffset(offsetAt: (millis: number) => number, millis: number): number {
  let before = offsetAt(millis);
  let after = before;
  for (let weeks = 2; weeks <= 52; weeks += 2) {
    before = Math.min(before, offsetAt(millis - weeks * Millis.Week));
    after = Math.min(after, offsetAt(millis + weeks * Millis.Week));
  }
  return Math.max(before, after);
}
