// Joins the tables, the terminals and each locale's layouts into the rules that a text is matched against.
import { lazy, memoize, memoizeWeakly } from "../../internal/cache.js";
import { illegal } from "../../internal/errors.js";
import { splitsDigits } from "../../text/parse/format-reader.js";
import { ENGLISH, type Vocabulary } from "../words/vocabulary.js";
import { DATES } from "./dates.js";
import { LOCALE_SHAPES } from "./locale-shapes.js";
import { LOOSE_SHAPES } from "./loose-shapes.js";
import { compileRule, listOfTrail, remembering, type Scene, type Term, type Trail } from "./matcher.js";
import type { Production, Rules } from "./production.js";
import { RELATIVE_DATES } from "./relative-dates.js";
import { STAMPS } from "./stamps.js";
import { terminals } from "./terminals.js";
import { TIMES } from "./times.js";

export const allRules = (): Rules => ({ ...DATES, ...TIMES, ...STAMPS, ...RELATIVE_DATES, ...LOOSE_SHAPES });

/** Many productions start with these, and none of them looks back at what came before it. */
const REMEMBERED = ["date", "yearless", "datedClock"];

/** The table has the layouts of English. Another language is asked for its own only if the text has a word of it or names it. */
function withLocaleShapes(table: Term, shapesOf: (vocabulary: Vocabulary) => Production[]): Term {
  const termIn = memoizeWeakly((vocabulary: Vocabulary) => compileRule(shapesOf(vocabulary), termNamed));
  return (scene, position, trail, next) => {
    table(scene, position, trail, next);
    if (scene.vocabulary.tag !== ENGLISH) termIn(scene.vocabulary)(scene, position, trail, next);
  };
}

const knownTerminals = /* @__PURE__ */ lazy(terminals);
const knownRules = /* @__PURE__ */ lazy(allRules);

const termNamed: (name: string) => Term = /* @__PURE__ */ memoize(500, (name: string): Term => {
  const terminal = knownTerminals()[name];
  if (terminal) return terminal;
  const rule = knownRules()[name] ?? illegal(`The grammar has no rule ${name}`);
  const table = compileRule(rule, termNamed);
  const shapesOf = LOCALE_SHAPES[name];
  const term = shapesOf ? withLocaleShapes(table, shapesOf) : table;
  return REMEMBERED.includes(name) ? remembering(term) : term;
});

export interface Match {
  end: number;
  trail: Trail[];
}

/** Every way in which a rule matches from a position. No match ends within a run of digits. */
export function matchesOf(rule: "cell" | "looseCell" | "stamp", scene: Scene, position: number): Match[] {
  const matches: Match[] = [];
  termNamed(rule)(scene, position, null, (end, trail) => {
    if (!splitsDigits(scene.text, end)) matches.push({ end, trail: listOfTrail(trail) });
  });
  return matches;
}
