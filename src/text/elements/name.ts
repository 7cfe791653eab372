import type { DateTimeField } from "../../field/date-time-field.js";
import type { Field } from "../../field/types.js";
import { memoize, memoizeWeakly } from "../../internal/cache.js";
import type { DateTimeParserBucket } from "../bucket.js";
import { Char, codeAt, fold, hasWordAt, isLetter } from "../characters.js";
import { fieldOf, Kind, step, type Step, type Subject, valueOf } from "../step.js";
import { parseNumber } from "./number.js";

export function nameStep(field: Field, long: boolean, settings?: Partial<Step>): Step {
  return step(Kind.Name, { field, long, max: 9, ...settings });
}

export function printName(current: Step, subject: Subject): string {
  const field = fieldOf(current, subject.calendar, subject.locale);
  const value = valueOf(current, subject);
  return current.long ? field.getValueAsText(value, subject.locale) : field.getValueAsShortText(value, subject.locale);
}

interface Spelling {
  name: string;
  /** NaN where several values print this name, as with the narrow "J". */
  value: number;
  /** A full stop may follow. */
  isAbbreviation: boolean;
}

/** Spellings by their first letter, folded, longest first. */
export type NameTable = Map<number, Spelling[]>;

const enum Accepts {
  Short,
  Long,
  Any,
}

/** A field with more values than this has no names. */
const MAX_NAMES = 100;

function buildTable(field: DateTimeField, tag: string, accepts: Accepts): NameTable {
  const table: NameTable = new Map();
  const [min, max] = [field.getMinimumValue(), field.getMaximumValue()];

  function addAll(nameOf: (value: number) => string | undefined, isPrinted: boolean): void {
    const added = new Set<Spelling>();
    for (let value = min; value <= max; value++) {
      const name = nameOf(value);
      if (!name) continue;
      const spellings = table.get(fold(name.charCodeAt(0))) ?? [];
      const twin = spellings.find(
        (known: Spelling): boolean => known.name.length === name.length && hasWordAt(known.name, 0, name),
      );
      if (twin && twin.value !== value && isPrinted && added.has(twin)) twin.value = NaN;
      if (twin) continue;
      const isAbbreviation = accepts === Accepts.Any && name.length < field.getValueAsText(value, tag).length;
      const spelling = {
        name,
        value,
        isAbbreviation:
          (isAbbreviation || name === field.getValueAsShortText(value, tag)) &&
          accepts === Accepts.Any &&
          isLetter(name.charCodeAt(name.length - 1)),
      };
      added.add(spelling);
      table.set(
        fold(name.charCodeAt(0)),
        [...spellings, spelling].sort((a: Spelling, b: Spelling): number => b.name.length - a.name.length),
      );
    }
  }

  const lists: ((value: number) => string | undefined)[] = [];
  if (accepts !== Accepts.Short) lists.push((value: number): string => field.getValueAsText(value, tag));
  if (accepts !== Accepts.Long) lists.push((value: number): string => field.getValueAsShortText(value, tag));
  if (accepts === Accepts.Any)
    for (const others of field.namesIn(tag)?.others ?? []) lists.push((value: number): string => others[value]);
  if (max - min > MAX_NAMES) return table;
  for (const list of lists) addAll(list, true);
  // Upper case can change more than the letters' case: Greek drops its accents.
  for (const list of lists) addAll((value: number): string | undefined => list(value)?.toLocaleUpperCase(tag), false);
  for (const list of lists) addAll((value: number): string | undefined => list(value)?.toUpperCase(), false);
  if (accepts === Accepts.Any)
    for (const list of lists) addAll((value: number): string | undefined => list(value)?.replace(/\.$/, ""), true);
  return table;
}

const tablesOf = /* @__PURE__ */ memoizeWeakly((_: DateTimeField): ((tag: string) => NameTable[]) =>
  memoize(100, (): NameTable[] => []),
);

export function nameTable(current: Step, bucket: DateTimeParserBucket): NameTable {
  const tag = bucket.getLocale();
  const field = fieldOf(current, bucket.getChronology(), tag);
  const accepts = !bucket.isStrict ? Accepts.Any : current.long ? Accepts.Long : Accepts.Short;
  return (tablesOf(field)(tag)[accepts] ??= buildTable(field, tag, accepts));
}

export function parseName(
  current: Step,
  bucket: DateTimeParserBucket,
  text: string,
  start: number,
  next: Step | undefined,
): number {
  const table = nameTable(current, bucket);
  if (table.size === 0) return parseNumber(current, bucket, text, start, next);
  const dotFollows = next?.kind === Kind.Literal && next.text!.charCodeAt(0) === Char.Dot;
  for (const { name, value, isAbbreviation } of table.get(fold(codeAt(text, start))) ?? []) {
    if (!hasWordAt(text, start, name, bucket.isStrict)) continue;
    let end = start + name.length;
    const hasDot = codeAt(text, end) === Char.Dot;
    // Where the pattern goes on with a full stop, a single one belongs to the pattern.
    if (dotFollows && !hasDot && !bucket.isStrict && name.endsWith(".")) continue;
    if (isAbbreviation && hasDot && !dotFollows) end++;
    bucket.save(current, value, start);
    return end;
  }
  return bucket.mismatch(current, start);
}
