import { LENGTH_UNITS, type LengthUnit } from "../words/unit-words.js";

// Which unit each amount of a text has, where a word stands for several.

const rankOf = (unit: LengthUnit): number => LENGTH_UNITS.indexOf(unit);

/** Every way to give the amounts units that get smaller. Those with the smaller units come first. */
function descendingUnits(choices: readonly (readonly LengthUnit[])[]): LengthUnit[][] {
  return choices.reduce<LengthUnit[][]>(
    (starts, own) =>
      starts.flatMap((start) =>
        [...new Set(own)]
          .filter((unit) => start.length === 0 || rankOf(unit) > rankOf(start.at(-1)!))
          .sort((a, b) => rankOf(b) - rankOf(a))
          .map((unit) => [...start, unit]),
      ),
    [[]],
  );
}

/** Months stand beside years, weeks or days, and minutes beside days, hours or seconds. */
const NEAR = 2;

/** `undefined` if a unit is repeated or out of order. */
export function chooseUnits(
  choices: readonly (readonly LengthUnit[])[],
): { units: LengthUnit[]; isGuess: boolean } | undefined {
  const open = choices.flatMap((own, index) => (own.length > 1 ? index : []));
  const ways = descendingUnits(choices);
  // "2m 3m" repeats a unit, though it could be months and minutes.
  if (ways.length === 0 || new Set(open.map((index) => choices[index].join())).size < open.length) return undefined;
  const hasNearNeighbour = (units: LengthUnit[], index: number): boolean =>
    [units[index - 1], units[index + 1]].some(
      (other) => other && Math.abs(rankOf(other) - rankOf(units[index])) <= NEAR,
    );
  const borneOut = ways.filter((units) => open.every((index) => hasNearNeighbour(units, index)));
  if (borneOut.length === 1) return { units: borneOut[0], isGuess: false };
  // The order alone settles the usual meaning, as in "1w 30m", but "30m 2h" may only be untidy.
  const isUsual = open.every((index) => rankOf(ways[0][index]) === Math.max(...choices[index].map(rankOf)));
  return { units: ways[0], isGuess: ways.length > 1 || !isUsual };
}
