// Writes readings down as Joda-Time patterns.
import { type FieldNames, monthNames, weekdayNames } from "../../field/names.js";
import { DateTimeFormat } from "../../format/date-time-format.js";
import type { DateTimeFormatter } from "../../format/date-time-formatter.js";
import { memoize } from "../../internal/cache.js";
import { skipBlanks, withoutDirectionMarks } from "../../text/characters.js";
import { failWithError } from "../../text/parse/reading.js";
import { quoteLiteral } from "../../text/pattern/pattern-tokens.js";
import { utcZone } from "../../zone/date-time-zone.js";
import type { Reading } from "./reading.js";
import { Fields, Fit, readFieldsInto } from "../fields/fields.js";
import type { Request } from "../options.js";
import type { Survey, Use } from "../judging/survey.js";
import { type Span, widthOf } from "../tokens.js";

interface Piece extends Span {
  letters: string;
}

/** A name that is both the short and the full form, such as "May", must not narrow a column of full names. */
const EITHER_FORM = 5;

function nameLetters(letter: string, word: string, names: FieldNames, value: number): string {
  if (word.length < (names.long[value]?.length ?? 0)) return letter.repeat(3);
  return letter.repeat(names.short[value] === names.long[value] ? EITHER_FORM : 4);
}

function piecesOf({ date, clock, zone, languages: [tag] }: Reading, text: string): Piece[] {
  const pieces: Piece[] = [];
  const add = (span: Span | null | undefined, letters: string): void => {
    if (span) pieces.push({ start: span.start, end: span.end, letters });
  };
  const addNumber = (span: Span | null | undefined, letter: string): void =>
    add(span, letter.repeat(span ? widthOf(span) : 0));
  /** A full stop belongs to an abbreviation, unless it separates the fields, as in "9.Dec.2021". */
  const addName = (span: Span, letters: string): void =>
    add(
      letters.length !== 4 && /^\.(?![\d.])/.test(text.slice(span.end))
        ? { start: span.start, end: span.end + 1 }
        : span,
      letters,
    );
  const wordOf = ({ start, end }: Span): string => text.slice(start, end);

  if (date) {
    addNumber(date.year, date.era ? "Y" : "y");
    if (date.namedMonth) addName(date.month!, nameLetters("M", wordOf(date.month!), monthNames(tag), date.namedMonth));
    else addNumber(date.month, "M");
    if (date.ordinal) add({ start: date.day!.start, end: date.ordinal.end }, "do");
    else addNumber(date.day, "d");
    if (date.weekday)
      addName(date.weekday, nameLetters("E", wordOf(date.weekday), weekdayNames(tag), date.weekday.value));
    add(date.era, "G");
  }
  if (clock) {
    addNumber(clock.hour, clock.halfday ? "h" : "H");
    addNumber(clock.minute, "m");
    addNumber(clock.second, "s");
    addNumber(clock.fraction, "S");
    if (clock.halfday) addName(clock.halfday, "a");
  }
  if (zone) {
    const [offset] = zone.offsets;
    if (offset && widthOf(offset.hours) === 1 && text[offset.start - 1] !== " ")
      add({ start: zone.start, end: offset.end }, "z");
    else add(offset, offset?.minutes?.start === offset?.hours.end ? "Z" : "ZZ");
    add(zone.id, "ZZZ");
    // In brackets, a name is only a comment.
    if (zone.name && text[zone.name.start - 1] !== "(") add(zone.name, widthOf(zone.name) > 5 ? "zzzz" : "z");
    if (zone.name && widthOf(zone.name) === 1) pieces.at(-1)!.letters = "ZZ";
  }
  return pieces.sort((a: Piece, b: Piece): number => a.start - b.start);
}

/** A pattern as its literals and letters in turn, starting with a literal. */
type Parts = string[];

function partsOf(reading: Reading, text: string): Parts {
  const parts: Parts = [];
  const literal = (start: number, end: number): string =>
    withoutDirectionMarks(text.slice(start, end)).replace(/\s+/g, " ");
  let position = skipBlanks(text, 0);
  for (const { start, end, letters } of piecesOf(reading, text)) {
    parts.push(literal(position, start), letters);
    position = end;
  }
  return [...parts, literal(position, text.length).trimEnd()];
}

const isLetters = (index: number): boolean => index % 2 === 1;

/** Leaves out the widths and the letter case that parsing ignores. */
function familyOf(parts: Parts): string {
  const blurred = (letters: string): string =>
    /^(y+|ZZZ|do|zzzz)$/.test(letters) ? letters : letters.slice(0, letters.startsWith("MMM") ? 3 : 1);
  return parts
    .map((part: string, index: number): string => (isLetters(index) ? blurred(part) : part.toUpperCase()))
    .join("\n");
}

/** A family's pattern has the narrowest of each number and name, but the widest fraction and offset. */
function merged(known: Parts, next: Parts): Parts {
  return known.map((part: string, index: number): string => {
    const isNarrower = next[index].length < part.length;
    return isLetters(index) && isNarrower !== /^[SZ]/.test(part) ? next[index] : part;
  });
}

export interface Family {
  pattern: string;
  readings: Reading[];
  count: number;
  /** The first row that has it. */
  row: number;
}

/** Joins the readings that one pattern serves. The commonest comes first. */
export function familiesOf(uses: ReadonlyMap<Reading, Use>, texts: readonly string[]): Family[] {
  const families = new Map<string, Omit<Family, "pattern"> & { parts: Parts }>();
  for (const [reading, { count, row }] of uses) {
    if (reading.machine || reading.clock?.hour === null || reading.clock?.shift) continue;
    const parts = partsOf(reading, texts[row]);
    const family = families.get(familyOf(parts)) ?? { parts, readings: [], count: 0, row };
    families.set(familyOf(parts), family);
    family.parts = merged(family.parts, parts);
    family.readings.push(reading);
    family.count += count;
  }
  const spelt = (part: string, index: number): string =>
    isLetters(index) ? part.replace(/^([ME])\1{4}$/, "$1$1$1") : quoteLiteral(part);
  return [...families.values()]
    .sort((a: Omit<Family, "pattern">, b: Omit<Family, "pattern">): number => b.count - a.count || a.row - b.row)
    .map(({ parts, ...family }: Omit<Family, "pattern"> & { parts: Parts }): Family => ({
      ...family,
      pattern: parts.map(spelt).join(""),
    }));
}

/** Whether a pattern reads a text to the fields that its reading gives. Two-digit years are left in the usual century. */
export function patternAgrees(pattern: string, reading: Reading, text: string, request: Request): boolean {
  const fields = new Fields();
  if (reading.clock?.countsMillis && widthOf(reading.clock.fraction!) < 3) return false;
  if (readFieldsInto(fields, reading, text, { ...request, notAfter: undefined }) !== Fit.Valid) return false;
  const tag = request.tag ?? reading.languages[0];
  const parsed = formatterFor(`${tag} ${pattern}`)
    ?.withZone(request.zone ?? utcZone())
    .tryParseLocalDateTime(text);
  return parsed?.getLocalMillis() === fields.local();
}

const formatterFor = /* @__PURE__ */ memoize(100, (key: string): DateTimeFormatter | null => {
  const [tag] = key.split(" ", 1);
  try {
    return DateTimeFormat.forPatterns([key.slice(tag.length + 1)]).withLocale(tag);
  } catch (error) {
    failWithError(error);
    return null;
  }
});

/** Those patterns that `forPatterns` would read as the rows were read. */
export function patternsOf({ uses, texts, request }: Survey): string[] {
  const families = familiesOf(uses, texts).filter(({ pattern, readings }: Family): boolean =>
    readings.every((reading: Reading): boolean =>
      patternAgrees(pattern, reading, texts[uses.get(reading)!.row], request),
    ),
  );
  return [...new Set(families.map(({ pattern }: Family): string => pattern))];
}
