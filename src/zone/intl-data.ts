// What the host's Intl knows about zones, with its quirks taken out.
import { lazy, memoizeLast } from "../internal/cache.js";
import { Millis } from "../internal/integers.js";
import { hostZone, listedZoneIds } from "../intl/zones.js";
import { offsetOfText } from "./offset-text.js";

/** A zone as `Intl` has it. */
export interface IntlZoneData {
  isFixed: boolean;
  /** The id that `Intl` has for it. */
  hostId?: string;
  probe: (millis: number) => number;
}

/** The ids that the tz database keeps in capitals. Intl takes others, such as BST, for unexpected places. */
const CAPITAL_IDS = /^([CEMW]ET|[EHM]ST|[CEMP]ST\d[CEMP]DT|GB|NZ(-CHAT)?|PRC|RO[CK]|UCT|W-SU|GMT[+-]?0)$/;

export function intlZoneData(id: string): IntlZoneData | null {
  if (!/^[A-Z][\w+-]*(\/[A-Z][\w+-]*){0,2}$/.test(id) || !(/[a-z]/.test(id) || CAPITAL_IDS.test(id))) return null;
  if (id.length === 3 && /[a-z]/.test(id)) return null;
  const otherId = otherNameOf(id);
  const zone = hostZone(id) ?? (otherId === undefined ? undefined : hostZone(otherId));
  // Intl ignores letter case, which would give one zone many unequal ids.
  if (!zone || (zone.id !== id && zone.id.toLowerCase() === id.toLowerCase())) return null;
  const offsetOf = memoizeLast((text: string): number => offsetOfText(text) ?? 0);
  return {
    isFixed: /^(Etc\/|UTC|GMT)/.test(zone.id),
    hostId: zone.id,
    probe: (millis) => offsetOf(zone.offsetTextAt(millis)),
  };
}

/** The tz database's current ids, each with the older one that `Intl` lists, and that some hosts alone know. */
const RENAMED =
  "Africa/Asmara=Africa/Asmera America/Atikokan=America/Coral_Harbour America/Nuuk=America/Godthab America/Argentina/Buenos_Aires=America/Buenos_Aires America/Argentina/Catamarca=America/Catamarca America/Argentina/Cordoba=America/Cordoba America/Argentina/Jujuy=America/Jujuy America/Argentina/Mendoza=America/Mendoza America/Indiana/Indianapolis=America/Indianapolis America/Kentucky/Louisville=America/Louisville Asia/Ho_Chi_Minh=Asia/Saigon Asia/Kathmandu=Asia/Katmandu Asia/Kolkata=Asia/Calcutta Asia/Yangon=Asia/Rangoon Atlantic/Faroe=Atlantic/Faeroe Europe/Kyiv=Europe/Kiev Pacific/Chuuk=Pacific/Truk Pacific/Kanton=Pacific/Enderbury Pacific/Pohnpei=Pacific/Ponape";

const renamings = /* @__PURE__ */ lazy((): string[][] => RENAMED.split(" ").map((pair) => pair.split("=")));

function otherNameOf(id: string): string | undefined {
  return renamings()
    .find((pair) => pair.includes(id))
    ?.find((each) => each !== id);
}

/** The tz database's name for a zone that Intl knows by an older one, such as Asia/Kolkata for Asia/Calcutta. */
export function currentIdOf(id: string): string {
  return renamings().find(([, older]) => older === id)?.[0] ?? id;
}

/** A host without `supportedValuesOf` lists few ids, but still finds all. */
export function intlZoneIds(): Set<string> {
  const ids = [...listedZoneIds(), "UTC", "Etc/UTC", "Etc/GMT", ...renamings().map(([current]) => current)];
  for (let hours = -14; hours <= 12; hours++) ids.push(`Etc/GMT${hours < 0 ? "" : "+"}${hours}`);
  return new Set(ids.sort());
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
