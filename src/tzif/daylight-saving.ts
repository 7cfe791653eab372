// The tz database gives Ireland, and for a time Namibia and Morocco, a negative daylight saving in winter. Joda-Time, the JDK
// and Intl call the lower offset standard time, and the higher one daylight saving.
import type { TimeType, Transition } from "./footer-rule.js";
import type { TzifData } from "./read-tzif.js";

function isNegative(type: TimeType | undefined, neighbour: TimeType | undefined): boolean {
  return !!type?.isDaylight && neighbour?.isDaylight === false && type.offset < neighbour.offset;
}

export function withPositiveSaving({ transitions, footer, ...rest }: TzifData): TzifData {
  const types = transitions.map(({ to }: Transition): TimeType => to);
  // The years after the last transition go on as the footer says.
  if (footer?.hasNegativeSaving) {
    const [last, before] = [types.at(-1)!, types.at(-2)];
    if (before) types.push(before, last, before);
  }
  const isWinter = (index: number): boolean =>
    isNegative(types[index], types[index - 1]) && isNegative(types[index], types[index + 1] ?? types[index - 1]);
  const flipped = transitions.map(({ at, to }: Transition, index: number): Transition => {
    const flips = isWinter(index) || (isWinter(index - 1) && isWinter(index + 1));
    return flips ? { at, to: { ...to, isDaylight: !to.isDaylight } } : { at, to };
  });
  return { ...rest, transitions: flipped, footer };
}
