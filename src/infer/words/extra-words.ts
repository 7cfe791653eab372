// Words that people put in dates but Intl never prints: articles, ordinal endings, spoken clocks, and loose abbreviations.
import { GREGORIAN } from "./calendars.js";
import type { Senses } from "./vocabulary.js";

type Entry = [words: string, senses: Senses];

/** As `Senses.hours`. */
export const MORNING = 0xfff;
export const AFTERNOON = 0xfff_000;

const month = (number: number): Senses => ({ months: [{ month: number, calendar: GREGORIAN }] });
const JOINER: Senses = { isJoiner: true };
const ORDINAL: Senses = { isOrdinal: true };

/** By language. Those under "" hold in all. */
function extraWords(): Record<string, Entry[] | undefined> {
  const cjkClock: Entry[] = [
    ["時|时|点|點", { clockUnit: "hour" }],
    ["分", { clockUnit: "minute" }],
    ["秒", { clockUnit: "second" }],
    ["号|號", { isJoiner: true, follows: ["D"] }],
  ];
  return {
    "": [
      ["am", { hours: MORNING }],
      ["pm", { hours: AFTERNOON }],
      ["h", { clockUnit: "hour" }],
      ["min", { clockUnit: "minute" }],
    ],
    en: [
      ["the|of|on|at", JOINER],
      ["st|nd|rd|th", ORDINAL],
      ["hrs|hours|o'clock", { clockUnit: "hour" }],
      ["m", { clockUnit: "minute" }],
      ["s", { clockUnit: "second" }],
      ["a", { hours: MORNING }],
      ["p", { hours: AFTERNOON }],
      ["noon|midday", { hour: 12, hours: 1 << 12 }],
      ["midnight", { hour: 0, hours: 1 }],
      ["quarter past|a quarter past", { minutes: 15 }],
      ["half past", { minutes: 30 }],
      ["quarter to|a quarter to", { minutes: -15 }],
      ["jun", month(6)],
      ["jul", month(7)],
      ["sep|sept", month(9)],
      ["tues", { weekday: 2 }],
      ["weds", { weekday: 3 }],
      ["thur|thurs", { weekday: 4 }],
      ["bce", { era: { calendar: GREGORIAN, base: 1, direction: -1 } }],
      ["ce", { era: { calendar: GREGORIAN, base: 0, direction: 1 } }],
    ],
    fr: [
      ["le", JOINER],
      ["er", ORDINAL],
      ["heures|heure", { clockUnit: "hour" }],
      ["midi", { hour: 12 }],
      ["minuit", { hour: 0 }],
    ],
    de: [
      ["am|den|der", JOINER],
      ["mrz", month(3)],
      ["jänner", month(1)],
    ],
    es: [
      ["el|del|a|la|las", JOINER],
      ["º", ORDINAL],
      ["sep|sept|setiembre", month(9)],
    ],
    pt: [["º", ORDINAL]],
    it: [
      ["il|alle|ore", JOINER],
      ["º", ORDINAL],
    ],
    sv: [["den", JOINER]],
    ru: [["года", { isJoiner: true, follows: ["Y"] }]],
    uk: [["року", { isJoiner: true, follows: ["Y"] }]],
    vi: [["ngày", { isJoiner: true, precedes: ["D"] }]],
    ja: cjkClock,
    zh: cjkClock,
  };
}

export function extraWordsIn(tag: string): [word: string, senses: Senses][] {
  const all = extraWords();
  return [...all[""]!, ...(all[tag.split("-")[0]] ?? [])].flatMap(([words, senses]: Entry): [string, Senses][] =>
    words.split("|").map((word: string): [string, Senses] => [word, senses]),
  );
}
