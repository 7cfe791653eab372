// Joins the tables, the terminals and each locale's layouts into the rules that a text is matched against.
import { lazy, memoize, memoizeWeakly } from "../../internal/cache.js";
import { illegal } from "../../internal/errors.js";
import { splitsDigits } from "../../text/parse/format-reader.js";
import type { Dialect } from "../options.js";
import { Lexicon } from "../words/lexicon.js";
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

const knownTerminals = /* @__PURE__ */ lazy(terminals);
const knownRules = /* @__PURE__ */ lazy(allRules);

/** Gives the terms by their names, with only the productions that it `keeps`. */
function grammarOf(keeps: (production: Production) => boolean): (name: string) => Term {
  const termNamed = memoize(500, (name: string): Term => {
    const terminal = knownTerminals()[name];
    if (terminal) return notingReach(terminal);
    const rule = knownRules()[name] ?? illegal(`The grammar has no rule ${name}`);
    const table = compileRule(typeof rule === "string" ? rule : rule.filter(keeps), termNamed);
    const shapesOf = LOCALE_SHAPES[name];
    const term = shapesOf
      ? withLocaleShapes(table, (vocabulary) => compileRule(shapesOf(vocabulary), termNamed))
      : table;
    return REMEMBERED.includes(name) ? remembering(term) : term;
  });
  return termNamed;
}

function notingReach(terminal: Term): Term {
  return (scene, position, trail, next) =>
    terminal(scene, position, trail, (end, longer) => {
      scene.reach = Math.max(scene.reach, end);
      next(end, longer);
    });
}

/** The table has the layouts of English. Another language is asked for its own only if the text has a word of it or names it. */
function withLocaleShapes(table: Term, compile: (vocabulary: Vocabulary) => Term): Term {
  const termIn = memoizeWeakly(compile);
  return (scene, position, trail, next) => {
    table(scene, position, trail, next);
    if (scene.vocabulary.tag !== ENGLISH) termIn(scene.vocabulary)(scene, position, trail, next);
  };
}

const inCells = /* @__PURE__ */ grammarOf(() => true);
const inText = /* @__PURE__ */ grammarOf(([, , , traits]) => traits?.inText !== "never");

export interface Match {
  end: number;
  trail: Trail[];
}

/** Every way in which a rule matches from the start, and how far any attempt got. No match ends within a run of digits. */
export function matchesOf(
  rule: string,
  text: string,
  vocabulary: Vocabulary,
  dialect: Dialect,
): { matches: Match[]; scene: Scene } {
  const [scene, matches]: [Scene, Match[]] = [{ text, vocabulary, dialect, reach: 0 }, []];
  (dialect.source.isCell ? inCells : inText)(rule)(scene, 0, null, (end, trail) => {
    if (!splitsDigits(text, end)) matches.push({ end, trail: listOfTrail(trail) });
  });
  return { matches, scene };
}

/** The words that the tables spell out themselves, and those of a language's layouts. */
export const literalsIn = /* @__PURE__ */ memoizeWeakly((vocabulary: Vocabulary): Lexicon<true> => {
  const own = vocabulary.tag === ENGLISH ? [] : Object.values(LOCALE_SHAPES).map((shapesOf) => shapesOf!(vocabulary));
  const forms = [...Object.values(knownRules()), ...own].flatMap((rule) =>
    typeof rule === "string" ? rule : rule.map(([, , form]) => form),
  );
  const literals = new Lexicon<true>();
  for (const [quoted] of forms.join(" ").matchAll(/'[^']+'|"[^"]+"/g)) literals.add(quoted.slice(1, -1), true);
  return literals;
});
