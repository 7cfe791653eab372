// Compiles the notation of production.ts, and finds every way in which a rule matches from a position.
import { memoizeWeakly } from "../../internal/cache.js";
import { illegal } from "../../internal/errors.js";
import { skipBlanks, skipDirectionMarks } from "../../text/characters.js";
import type { Dialect } from "../options.js";
import { foldChar, foldText } from "../words/lexicon.js";
import type { Vocabulary } from "../words/vocabulary.js";
import type { Rules } from "./production.js";
import type { Piece, Role } from "./reading.js";

/** All that the matcher itself needs. A table's terminals may need more. */
interface AnyScene {
  text: string;
}

export interface Scene extends AnyScene {
  vocabulary: Vocabulary;
  dialect: Dialect;
  /** How far any terminal has got. */
  reach: number;
}

/** What a match has met so far, as a list from the last thing back. Lists that branch share their tails. */
export interface Trail extends Piece {
  /** Beside the pieces, it notes the productions, the separators, and where the ends of a range are. */
  kind: Role | "amount" | "sign" | "production" | "separator" | "first" | "until" | "from" | "last";
  before: Trail | null;
}

export type Next = (position: number, trail: Trail | null) => void;

/** Calls `next` once for each way in which it matches. */
export type Term<S = Scene> = (scene: S, position: number, trail: Trail | null, next: Next) => void;

export function noted(before: Trail | null, kind: Trail["kind"], start: number, end: number, meaning: unknown): Trail {
  return { kind, start, end, meaning, before };
}

export function latest(trail: Trail | null, kind: Trail["kind"]): Trail | null {
  while (trail && trail.kind !== kind) trail = trail.before;
  return trail;
}

const nothing: Term<AnyScene> = (_, position, trail, next) => next(position, trail);

function sequence<S>(terms: Term<S>[]): Term<S> {
  return terms.reduceRight(
    (rest, term) => (scene, position, trail, next) =>
      term(scene, position, trail, (end, longer) => rest(scene, end, longer, next)),
  );
}

function either<S>(terms: Term<S>[]): Term<S> {
  if (terms.length === 1) return terms[0];
  return (scene, position, trail, next) => {
    for (const term of terms) term(scene, position, trail, next);
  };
}

/** Where this folded text ends if it stands at the position, or else -1. */
export function endOfLiteral(text: string, position: number, folded: string): number {
  for (let matched = 0; matched < folded.length; position++) {
    const char = position < text.length ? foldChar(text[position]) : "\0";
    if (!folded.startsWith(char, matched)) return -1;
    matched += char.length;
  }
  return position;
}

function literal(written: string): Term<AnyScene> {
  const folded = foldText(written);
  return ({ text }, position, trail, next) => {
    const end = endOfLiteral(text, position, folded);
    if (end >= 0) next(end, trail);
  };
}

export const anyBlanks: Term<AnyScene> = ({ text }, position, trail, next) => next(skipBlanks(text, position), trail);

export const blanks: Term<AnyScene> = ({ text }, position, trail, next) => {
  const end = skipBlanks(text, position);
  if (end > skipDirectionMarks(text, position)) next(end, trail);
};

function noting<S>(kind: Trail["kind"], term: Term<S>, meaning: unknown): Term<S> {
  return (scene, start, trail, next) =>
    term(scene, start, trail, (end, longer) => next(end, noted(longer, kind, start, end, meaning)));
}

const TOKENS = /'[^']+'|"[^"]+"|\w+|\S/g;
const CLOSING: Readonly<Record<string, string | undefined>> = { "(": ")", "[": "]", "<": ">" };

/** `named` gives the term of a rule or a terminal. */
export function compileForm<S extends AnyScene>(form: string, named: (name: string) => Term<S>): Term<S> {
  const tokens = form.match(TOKENS)!;
  let place = 0;

  function item(): Term<S> {
    const token = tokens[place++];
    let term: Term<S>;
    if (CLOSING[token]) {
      term = alternatives();
      if (tokens[place++] !== CLOSING[token]) illegal(`A bracket is left open in the form ${form}`);
      if (token === "<") term = noting("separator", term, null);
    } else term = /^['"]/.test(token) ? literal(token.slice(1, -1)) : named(token);
    const hasQuery = tokens[place] === "?";
    if (hasQuery) place++;
    return hasQuery || token === "[" ? either<S>([nothing, term]) : term;
  }

  function alternatives(): Term<S> {
    const choices: Term<S>[][] = [[]];
    while (place < tokens.length && !")]>".includes(tokens[place])) {
      if (tokens[place] !== "|") choices.at(-1)!.push(item());
      else {
        choices.push([]);
        place++;
      }
    }
    return either(choices.map(sequence));
  }

  return alternatives();
}

export function compileRule<S extends AnyScene>(rule: Rules[string], named: (name: string) => Term<S>): Term<S> {
  if (typeof rule === "string") return compileForm(rule, named);
  return either(rule.map((production) => noting("production", compileForm(production[2], named), production)));
}

interface Ending {
  end: number;
  /** What the rule itself met, from the first thing on. */
  met: Trail[];
}

/** Many productions start with the same rule. This matches it once at a position, for a rule that never looks back. */
export function remembering(term: Term): Term {
  const endingsIn = memoizeWeakly((_: Scene) => new Map<number, Ending[]>());
  return (scene, position, trail, next) => {
    let endings = endingsIn(scene).get(position);
    if (!endings) {
      const found: Ending[] = [];
      term(scene, position, null, (end, own) => found.push({ end, met: listOfTrail(own) }));
      endingsIn(scene).set(position, found);
      endings = found;
    }
    for (const { end, met } of endings)
      next(
        end,
        trail
          ? met.reduce((before, each) => noted(before, each.kind, each.start, each.end, each.meaning), trail)
          : (met.at(-1) ?? null),
      );
  };
}

export function listOfTrail(trail: Trail | null): Trail[] {
  const list: Trail[] = [];
  for (; trail; trail = trail.before) list.push(trail);
  return list.reverse();
}
