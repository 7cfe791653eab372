// How far the words of a language that nobody named can be believed.
import type { Scene } from "./matcher.js";
import { type Piece, type Pieces, type Span, widthOf } from "./reading.js";
import { isNamed, isShortLatin } from "./terminals.js";

/** With "borne out", it is not looked for in text. With "hearsay", other rows must have more months of the language. */
export type Credit = "sound" | "borne out" | "hearsay" | "none";

/** The words of a match, in a language that is only being tried. */
interface Testimony extends Pieces {
  text: string;
  tag: string;
  words: Piece[];
  isShort(word: Span): boolean;
}

/** A weekday is borne out by a year. A prefix, as in "ve5.3.72", is no word. "AM" and "PM" are English in any language. */
function hasOnlyWeekday({ words, weekday, year, text }: Testimony): boolean {
  const others = words.filter(({ start, end }) => !/^[ap]\.? ?m$/i.test(text.slice(start, end)));
  return others.every((word) => word === weekday && year !== null && !/\d/.test(text.charAt(word.end)));
}

/** The first that holds gives the credit. Where none does, there is none. */
// prettier-ignore
export const CREDIT_RULES: readonly { name: string; credit: Credit; holds(testimony: Testimony): boolean }[] = [
  // A calendar that nobody named has to name itself.
  { name: "unnamedCalendar",   credit: "none",      holds: ({ tag, era, isShort }) => tag.includes("-ca-") && (!era || isShort(era)) },
  // One date in seven bears out any weekday.
  { name: "letterForWeekday",  credit: "none",      holds: ({ weekday, isShort }) => !!weekday?.meaning && widthOf(weekday) === 1 && isShort(weekday) },
  // A long word, or one in another script, speaks for itself and for the rest.
  { name: "longWord",          credit: "sound",     holds: ({ words, isShort }) => words.length === 0 || !words.every(isShort) },
  { name: "shortEra",          credit: "none",      holds: ({ era }) => era !== null },
  { name: "monthOfHalfDate",   credit: "hearsay",   holds: ({ month, year, day }) => !!month?.meaning && (!year || !day || widthOf(year) < 4 || widthOf(month) < 3) },
  { name: "loneAbbreviation",  credit: "borne out", holds: ({ month, weekday, hour }) => !!month?.meaning?.isAbbreviation && !weekday && !hour },
  { name: "monthOfWholeDate",  credit: "sound",     holds: ({ month }) => !!month?.meaning },
  { name: "weekdayBesideYear", credit: "sound",     holds: hasOnlyWeekday },
];

export function creditOf(pieces: Pieces, scene: Scene): Credit {
  if (isNamed(scene)) return "sound";
  const { month, weekday, era, partOfDay, hour } = pieces;
  const { text, vocabulary } = scene;
  const words = [month, weekday, era, partOfDay, hour].filter((piece) => piece?.meaning != null) as Piece[];
  const testimony = {
    ...pieces,
    text,
    tag: vocabulary.tag,
    words,
    isShort: ({ start, end }: Span): boolean => isShortLatin(text.slice(start, end)),
  };
  return CREDIT_RULES.find(({ holds }) => holds(testimony))?.credit ?? "none";
}
