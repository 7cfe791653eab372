// Zone ids as they stand in text, where their letter case is not always the proper one.
import { memoizeLast } from "../internal/cache.js";
import { DateTimeZone, findZone, providerVersion } from "./date-time-zone.js";

const idsOfProvider = /* @__PURE__ */ memoizeLast((_version: number): Map<string, string> => {
  const ids = [...DateTimeZone.getProvider().getAvailableIDs()];
  return new Map(ids.map((id: string): [string, string] => [id.toLowerCase(), id]));
});

/** The id that the provider lists with these letters, in any case. */
export function listedId(text: string): string | undefined {
  return idsOfProvider(providerVersion()).get(text.toLowerCase());
}

/** Databases write `EUROPE/OSLO`. Only an id with a slash is taken in another case, since "est" or "cuba" could be any word. */
export function findZoneInAnyCase(text: string): DateTimeZone | null {
  const zone = findZone(text);
  if (zone || !text.includes("/")) return zone;
  // Providers do not list every alias, and most ids have a capital at the start of each word.
  const guess = text.toLowerCase().replace(/^us\/|(?<![a-z])[a-z]/g, (start: string): string => start.toUpperCase());
  return findZone(listedId(text) ?? guess);
}
