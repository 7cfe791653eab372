// Writes readings down as Joda-Time patterns.
import { type FieldNames, monthNames, weekdayNames } from "../../field/names.js";
import { DateTimeFormat } from "../../format/date-time-format.js";
import type { DateTimeFormatter } from "../../format/date-time-formatter.js";
import { memoize } from "../../internal/cache.js";
import { withoutDirectionMarks } from "../../internal/unicode.js";
import { skipBlanks } from "../../text/characters.js";
import { failureOfError } from "../../text/parse/outcome.js";
import { quoteLiteral } from "../../text/pattern/pattern-tokens.js";
import { utcZone } from "../../zone/date-time-zone.js";
import { readFields } from "../fields/read-fields.js";
import { isRefusal } from "../fields/refusal.js";
import type { ReadRequest } from "../options.js";
import { type OffsetText, type Piece, type Reading, type Role, type Span, widthOf } from "./reading.js";

interface Lettered extends Span {
  letters: string;
}

/** A name that is both the short and the full form, such as "May", must not narrow a column of full names. */
const EITHER_FORM = 5;

function nameLetters(letter: string, word: string, names: FieldNames, value: number): string {
  if (word.length < (names.long[value]?.length ?? 0)) return letter.repeat(3);
  return letter.repeat(names.short[value] === names.long[value] ? EITHER_FORM : 4);
}

/** The letter of each role that is a number. */
// prettier-ignore
const NUMBER_LETTERS: Partial<Record<Role, string>> = {
  year: "y", month: "M", day: "d", week: "w", weekday: "e", dayOfYear: "D", hour: "H", minute: "m", second: "s", fraction: "S",
};

function lettersOfOffset({ start, end, meaning: { hours, minutes } }: Piece<OffsetText>): Lettered {
  const sign = hours.start - 1;
  if (widthOf(hours) === 1 && start < sign) return { start, end, letters: "z" };
  return { start: sign, end, letters: minutes?.start === hours.end ? "Z" : "ZZ" };
}

/** `undefined` for a piece that is only a literal in a pattern. */
function lettersOf(
  role: Role,
  piece: Piece,
  { pieces, languages: [tag] }: Reading,
  text: string,
): Lettered | undefined {
  const { start, end } = piece;
  const word = text.slice(start, end);
  // A full stop belongs to an abbreviation, unless it separates the fields, as in "9.Dec.2021".
  const name = (letters: string): Lettered => ({
    start,
    end: end + Number(letters.length !== 4 && /^\.(?![\d.])/.test(text.slice(end))),
    letters,
  });
  if (role === "month" && pieces.month!.meaning)
    return name(nameLetters("M", word, monthNames(tag), pieces.month!.meaning.month));
  if (role === "weekday" && pieces.weekday!.meaning)
    return name(nameLetters("E", word, weekdayNames(tag), pieces.weekday!.meaning));
  if (role === "partOfDay") return name("a");
  if (role === "day" && pieces.ordinal) return { start, end: pieces.ordinal.end, letters: "do" };
  if (role === "offset") return lettersOfOffset(pieces.offset!);
  // After an offset, a name in brackets that ends the text is only a comment, as in mail.
  if (role === "zoneName" && pieces.offset && text.slice(end).trim() === ")") return undefined;
  const others: Partial<Record<Role, string | false>> = {
    year: (pieces.era && "Y".repeat(word.length)) ?? (pieces.week && "x".repeat(word.length)) ?? false,
    hour: pieces.partOfDay !== null && "h".repeat(word.length),
    era: "G",
    zoneId: "ZZZ",
    zoneName: word.length === 1 ? "ZZ" : "z".repeat(word.length > 5 ? 4 : 1),
  };
  const letters = others[role] || NUMBER_LETTERS[role]?.repeat(word.length);
  return letters ? { start: role === "year" ? (pieces.yearSign?.start ?? start) : start, end, letters } : undefined;
}

function letteredPiecesOf(reading: Reading, text: string): Lettered[] {
  return Object.entries(reading.pieces)
    .flatMap(([role, piece]) => (piece && lettersOf(role as Role, piece, reading, text)) ?? [])
    .sort((a, b) => a.start - b.start);
}

/** Whether a pattern has letters for all that a reading finds. */
function hasPattern({
  pieces: { count, shift, hour, calendarKey, quarter, relative, yearName, leapMonth },
  rangeEnd,
}: Reading): boolean {
  return (
    !(count ?? shift ?? calendarKey ?? quarter ?? relative ?? yearName ?? leapMonth ?? rangeEnd) &&
    (hour?.meaning ?? null) === null
  );
}

/** A pattern as its literals and letters in turn, starting with a literal. */
type Parts = string[];

function partsOf(reading: Reading, text: string): Parts {
  const parts: Parts = [];
  const literal = (start: number, end: number): string =>
    withoutDirectionMarks(text.slice(start, end)).replace(/\s+/g, " ");
  let position = skipBlanks(text, 0);
  for (const { start, end, letters } of letteredPiecesOf(reading, text)) {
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

/** How many rows a reading has read, and the first of them. */
export interface Use {
  reading: Reading;
  count: number;
  row: number;
}

export interface Family {
  pattern: string;
  uses: Use[];
}

/** Joins the readings that one pattern serves. The commonest comes first. */
export function familiesOf(uses: readonly Use[], texts: readonly string[]): Family[] {
  const families = new Map<string, { parts: Parts; uses: Use[]; count: number }>();
  for (const use of uses.filter(({ reading }) => hasPattern(reading)).sort((a, b) => a.row - b.row)) {
    const parts = partsOf(use.reading, texts[use.row]);
    const family = families.get(familyOf(parts)) ?? { parts, uses: [], count: 0 };
    families.set(familyOf(parts), family);
    family.parts = merged(family.parts, parts);
    family.uses.push(use);
    family.count += use.count;
  }
  const spelt = (part: string, index: number): string =>
    isLetters(index) ? part.replace(/^([ME])\1{4}$/, "$1$1$1") : quoteLiteral(part);
  return [...families.values()]
    .sort((a, b) => b.count - a.count)
    .map((family) => ({ pattern: family.parts.map(spelt).join(""), uses: family.uses }));
}

/** Whether a pattern reads a text to the fields that its reading gives. Two-digit years are left in the usual century. */
export function patternAgrees(pattern: string, reading: Reading, text: string, request: ReadRequest): boolean {
  const { fraction } = reading.pieces;
  if (fraction?.meaning === "count" && widthOf(fraction) < 3) return false;
  const fields = readFields(reading, text, { ...request, notAfter: undefined, year: undefined });
  if (isRefusal(fields)) return false;
  const tag = request.tag ?? reading.languages[0];
  const parsed = formatterFor(`${tag} ${pattern}`)
    ?.withZone(request.zone ?? utcZone())
    .tryParseLocalDateTime(text);
  return parsed?.$getLocalMillis() === fields.local();
}

const formatterFor = /* @__PURE__ */ memoize(100, (key: string): DateTimeFormatter | null => {
  const [tag] = key.split(" ", 1);
  try {
    return DateTimeFormat.forPatterns([key.slice(tag.length + 1)]).withLocale(tag);
  } catch (error) {
    failureOfError(error);
    return null;
  }
});
