// Answers questions about a zone from its TZif data, which stays in a closure, out of a deep freeze's reach.
import { Millis } from "../internal/integers.js";
import type { TimeType, Transition } from "./footer-rule.js";
import type { TzifData } from "./read-tzif.js";

export interface ZoneRules {
  typeAt: (millis: number) => TimeType;
  standardAt: (millis: number) => number;
  /** The first change after `millis` (direction 1), or the last one up to it (-1). */
  changeFrom: (millis: number, direction: number) => number | undefined;
}

/** How many of the transitions are at or before an instant. */
function countUpTo(transitions: readonly Transition[], millis: number): number {
  let low = 0;
  for (let high = transitions.length; low < high;) {
    const middle = (low + high) >> 1;
    if (transitions[middle].at <= millis) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function createRules({ initial, transitions, footer }: TzifData): ZoneRules {
  const ruleStart = transitions.at(-1)?.at ?? -Number.MAX_VALUE;

  function typeAt(millis: number): TimeType {
    if (!footer || millis < ruleStart) return transitions[countUpTo(transitions, millis) - 1]?.to ?? initial;
    const near = footer.transitionsNear(millis);
    return near[countUpTo(near, millis) - 1]?.to ?? footer.standard;
  }

  /**
   * The file marks daylight saving but not its size. The base is the standard time before or after the stretch:
   * the one an hour lower if there is one, as where a zone changed its standard time during the summer.
   */
  function standardAt(millis: number): number {
    const { offset, isDaylight } = typeAt(millis);
    if (!isDaylight) return offset;
    if (footer && millis >= ruleStart) return footer.standard.offset;
    const count = countUpTo(transitions, millis);
    const isStandard = ({ to }: Transition): boolean => !to.isDaylight;
    const before = transitions.slice(0, count).reverse().find(isStandard)?.to ?? initial;
    const after = transitions.slice(count).find(isStandard)?.to ?? footer?.standard ?? before;
    const bases = [before.offset, after.offset].filter((base: number): boolean => base !== offset);
    return (
      bases.find((base: number): boolean => offset - base === Millis.Hour) ??
      bases.find((base: number): boolean => base < offset) ??
      bases[0] ??
      offset - Millis.Hour
    );
  }

  function changeFrom(millis: number, direction: number): number | undefined {
    const ruled = footer?.transitionsNear(Math.min(Math.max(millis, ruleStart), Millis.Max)) ?? [];
    const all = [...transitions, ...ruled.filter(({ at }: Transition): boolean => at > ruleStart)];
    for (
      let index = countUpTo(all, millis) - (direction > 0 ? 0 : 1);
      index >= 0 && index < all.length;
      index += direction
    ) {
      const { at } = all[index];
      if (Math.abs(at) >= Millis.Max) continue;
      const [before, after] = [typeAt(at - 1), typeAt(at)];
      if (
        before.offset !== after.offset ||
        before.abbreviation !== after.abbreviation ||
        before.isDaylight !== after.isDaylight
      )
        return at;
    }
    return undefined;
  }

  return { typeAt, standardAt, changeFrom };
}
