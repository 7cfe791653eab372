// A text's shape is the text with every digit alike and every letter alike. Most formats fail on all texts of a shape,
// so the formats worth trying are worked out once for each shape.
import { Field } from "../../field/tables.js";
import { lazy } from "../../internal/cache.js";
import { unicodeRegExp } from "../../internal/unicode.js";
import { Char, codeAt, digitAt, isLetter, isSpace } from "../characters.js";
import { nameTable } from "../elements/name.js";
import { FIRST_YEAR, isNumeric, type Step, StepKind } from "../pattern/step.js";
import type { DateTimeParserBucket } from "./bucket.js";
import { borrowBucket, endsText, type Format, returnBucket, startOfText, WHOLE_TEXT } from "./format-reader.js";
import { parseStep } from "./parse-steps.js";

const enum Trie {
  Digit = 0,
  Letter = 1,
  /** Digits, letters, and each of 33 printable ASCII symbols and 5 ASCII spaces. */
  Classes = 40,
  /** A character that gives a text no shape. */
  Shapeless = 255,
  FirstNodes = 64,
  MostNodes = 4096,
  LongestText = 100,
}

const asciiClasses = /* @__PURE__ */ lazy((): Uint8Array => {
  let next = Trie.Letter;
  return Uint8Array.from({ length: 128 }, (_: unknown, code: number): number => {
    if (isLetter(code)) return Trie.Letter;
    if (digitAt(String.fromCharCode(code), 0) >= 0) return Trie.Digit;
    return (code > Char.Space && code < 127) || isSpace(code) ? ++next : Trie.Shapeless;
  });
});

const classBeyondAscii = (code: number): number =>
  isLetter(code) && code !== FIRST_YEAR.charCodeAt(0) ? Trie.Letter : Trie.Shapeless;

/** Gives the formats that could read a text, in their order. */
export function createShapeFilter(formats: readonly Format[]): (text: string) => readonly Format[] {
  const classes = asciiClasses();
  let children = new Uint16Array(Trie.FirstNodes * Trie.Classes);
  let candidates: (readonly Format[] | undefined)[] = [undefined];

  function addNode(slot: number): number {
    if (candidates.length * Trie.Classes === children.length) {
      const grown = new Uint16Array(children.length * 2);
      grown.set(children);
      children = grown;
    }
    children[slot] = candidates.push(undefined) - 1;
    return children[slot];
  }

  return (text: string): readonly Format[] => {
    if (text.length > Trie.LongestText) return formats;
    if (candidates.length > Trie.MostNodes - Trie.LongestText) {
      children.fill(0);
      candidates = [undefined];
    }
    let node = 0;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      const kind = code < 128 ? classes[code] : classBeyondAscii(code);
      if (kind === Trie.Shapeless) return formats;
      const slot = node * Trie.Classes + kind;
      node = children[slot] || addNode(slot);
    }
    // A user's calendar may parse meanwhile, and start the trie afresh.
    const known = candidates;
    known[node] ??= keepPossible(formats, text);
    return known[node]!;
  };
}

const anyLetterOrNumber = /* @__PURE__ */ unicodeRegExp("[\\p{L}\\p{M}\\p{N}]");
const singleWord = /* @__PURE__ */ unicodeRegExp("^[\\p{L}\\p{M}]+\\.?$");

function keepPossible(formats: readonly Format[], text: string): Format[] {
  return formats.filter((format: Format): boolean => {
    const bucket = borrowBucket(format, WHOLE_TEXT);
    const isPossible = couldFitShape(format.steps, bucket, text);
    returnBucket(bucket);
    return isPossible;
  });
}

/** False only if the steps fail on every text of this shape. A step whose fate depends on more than the shape ends the check. */
function couldFitShape(steps: readonly Step[], bucket: DateTimeParserBucket, text: string): boolean {
  let position = startOfText(bucket, text);
  for (const [index, current] of steps.entries()) {
    const next = steps[index + 1];
    // A strict parser refuses "-0000" but not "-0001".
    if (
      current.parse ||
      ((current.takesSign || current.takesFullYears) && bucket.$isStrict && codeAt(text, position) === Char.Minus)
    )
      return true;
    if (isNumeric(current) || (current.kind === StepKind.Literal && !anyLetterOrNumber().test(current.text!))) {
      position = parseStep(current, bucket, text, position, next);
    } else if (current.kind === StepKind.Literal && /^[a-z]$/i.test(current.text!)) {
      position = isLetter(codeAt(text, position)) ? position + 1 : -1;
    } else if (current.kind === StepKind.Name && isOneWord(current, bucket)) {
      const start = position;
      while (isLetter(codeAt(text, position))) position++;
      if (position === start) return false;
      const wordEndsName =
        !next || isNumeric(next) || (next.kind === StepKind.Literal && !isLetter(next.text!.charCodeAt(0)));
      if (!wordEndsName || codeAt(text, position) === Char.Dot) return true;
    } else {
      return true;
    }
    if (position < 0) return false;
  }
  return endsText(bucket, text, position);
}

function isOneWord(current: Step, bucket: DateTimeParserBucket): boolean {
  // The words for parts of the day are in no table.
  if (current.field === Field.HalfdayOfDay) return false;
  const spellings = [...nameTable(current, bucket).values()].flat();
  return spellings.length > 0 && spellings.every(({ name }: { name: string }): boolean => singleWord().test(name));
}
