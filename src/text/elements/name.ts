import type { Chronology } from "../../chrono/chronology.js";
import type { DateTimeField } from "../../field/date-time-field.js";
import { Field } from "../../field/tables.js";
import type { FieldKey } from "../../field/types.js";
import { memoize, memoizeWeakly } from "../../internal/cache.js";
import { withoutAccents, withoutDirectionMarks } from "../../internal/unicode.js";
import { upperCaseIn } from "../../intl/locale.js";
import { Char, codeAt, fold, hasWordAt, isLetter } from "../characters.js";
import type { DateTimeParserBucket } from "../parse/bucket.js";
import { fieldOf, type Step, step, StepKind, type Subject, valueOf } from "../pattern/step.js";
import { dayPeriodAt, saveDayPeriod } from "./day-period.js";
import { parseNumber } from "./number.js";

export function nameStep(field: FieldKey, isFullName: boolean, settings?: Partial<Step>): Step {
  return step(StepKind.Name, { field, isFullName, max: 9, ...settings });
}

export function printName(current: Step, subject: Subject): string {
  const field = fieldOf(current, subject.calendar, subject.locale);
  const value = valueOf(current, subject);
  return current.isFullName
    ? field.getValueAsText(value, subject.locale)
    : field.getValueAsShortText(value, subject.locale);
}

/** The value of a name that several values print, such as the narrow "J". No field has it. */
export const SEVERAL_VALUES = 0.5;

interface Spelling {
  name: string;

  value: number;
  /** A full stop may follow. */
  isAbbreviation: boolean;
}

/** Spellings by their first letter, folded, longest first. */
export type NameTable = Map<number, Spelling[]>;

/** The forms of a name that are read. */
type Accepts = "short" | "long" | "any";

/** A field with more values than this has no names. */
const MAX_NAMES = 100;

/** Gives a value's name in one style, if it has one. */
type Namer = (value: number) => string | undefined;

/** The styles to read, with those that are printed first. */
function namersOf(field: DateTimeField, tag: string, accepts: Accepts): Namer[] {
  const long: Namer = (value: number): string => field.getValueAsText(value, tag);
  const short: Namer = (value: number): string => field.getValueAsShortText(value, tag);
  const others = (field.$namesIn(tag)?.others ?? []).map(
    (names: readonly string[]): Namer =>
      (value: number): string =>
        names[value],
  );
  const elsewhere: Namer = (value: number): string | undefined => field.$namesIn(tag)?.shortElsewhere?.[value];
  const namers = { short: [short, elsewhere], long: [long], any: [long, short, ...others] }[accepts];
  // Upper case can change more than the letters' case: Greek drops its accents, and ß becomes SS.
  const respellings = [
    (name: string): string => name,
    (name: string): string => upperCaseIn(name, tag),
    (name: string): string => name.toUpperCase(),
  ];
  if (accepts === "any") {
    const withoutStop = (name: string): string => name.replace(/\.$/, "");
    const decomposed = (name: string): string => name.normalize("NFD");
    respellings.push(withoutStop, withoutDirectionMarks);
    for (const respell of [withoutAccents, decomposed])
      respellings.push(respell, (name: string): string => respell(withoutStop(name)));
  }
  return respellings.flatMap((respell: (name: string) => string): Namer[] =>
    namers.map(
      (namer: Namer): Namer =>
        (value: number): string =>
          respell(namer(value) ?? ""),
    ),
  );
}

function buildTable(field: DateTimeField, tag: string, accepts: Accepts): NameTable {
  const table: NameTable = new Map();
  const [min, max] = [field.getMinimumValue(), field.getMaximumValue()];
  for (const namer of max - min > MAX_NAMES && !field.$namesIn(tag) ? [] : namersOf(field, tag, accepts)) {
    const ofThisStyle = new Set<Spelling>();
    for (let value = min; value <= max; value++) {
      const name = namer(value);
      if (!name) continue;
      const spellings = table.get(fold(name.charCodeAt(0))) ?? [];
      const twin = spellings.find(
        (known: Spelling): boolean => known.name.length === name.length && hasWordAt(known.name, 0, name),
      );
      // An earlier style keeps its spelling; within one style, a spelling for two values is ambiguous.
      if (twin && ofThisStyle.has(twin)) twin.value = SEVERAL_VALUES;
      if (twin) continue;
      const isShort =
        name.length < field.getValueAsText(value, tag).length || name === field.getValueAsShortText(value, tag);
      const spelling = {
        name,
        value,
        isAbbreviation: accepts === "any" && isShort && isLetter(name.charCodeAt(name.length - 1)),
      };
      ofThisStyle.add(spelling);
      table.set(
        fold(name.charCodeAt(0)),
        [...spellings, spelling].sort((a: Spelling, b: Spelling): number => b.name.length - a.name.length),
      );
    }
  }
  return table;
}

const tablesOf = /* @__PURE__ */ memoizeWeakly((field: DateTimeField): ((key: string) => NameTable) =>
  memoize(200, (key: string): NameTable => {
    const [accepts, tag] = key.split(" ");
    return buildTable(field, tag, accepts as Accepts);
  }),
);

interface Lookup {
  calendar?: Chronology;
  tag?: string;
  isStrict?: boolean;
  table?: NameTable;
}

/** A step is mostly used with the settings of last time, and checking that is cheaper than finding its field. */
const lastLookupOf = /* @__PURE__ */ memoizeWeakly((_: Step): Lookup => ({}));

export function nameTable(current: Step, bucket: DateTimeParserBucket): NameTable {
  const calendar = bucket.getChronology();
  const tag = bucket.getLocale();
  const { $isStrict } = bucket;
  const last = lastLookupOf(current);
  if (last.calendar !== calendar || last.tag !== tag || last.isStrict !== $isStrict) {
    const field = fieldOf(current, calendar, tag);
    const printed = current.isFullName ? "long" : "short";
    const table = tablesOf(field)(`${$isStrict ? printed : "any"} ${tag}`);
    Object.assign(last, { calendar, tag, isStrict: $isStrict, table });
  }
  return last.table!;
}

export function parseName(
  current: Step,
  bucket: DateTimeParserBucket,
  text: string,
  start: number,
  next: Step | undefined,
): number {
  const before = bucket.$count;
  const end = parseFieldName(current, bucket, text, start, next);
  const mayBeDayPeriod = current.field === Field.HalfdayOfDay && !bucket.$isStrict && (end < 0 || end < text.length);
  const period = mayBeDayPeriod ? dayPeriodAt(text, start, bucket.getLocale()) : undefined;
  // Such a word can start like the AM or PM of its language.
  if (!period || start + period.word.length <= end) return end;
  bucket.$count = before;
  return saveDayPeriod(period, bucket, start);
}

function parseFieldName(
  current: Step,
  bucket: DateTimeParserBucket,
  text: string,
  start: number,
  next: Step | undefined,
): number {
  const table = nameTable(current, bucket);
  if (table.size === 0) return parseNumber(current, bucket, text, start, next);
  const dotFollows = next?.kind === StepKind.Literal && next.text!.charCodeAt(0) === Char.Dot;
  const spellings = table.get(fold(codeAt(text, start)));
  for (let index = 0; spellings && index < spellings.length; index++) {
    const { name, value, isAbbreviation } = spellings[index];
    if (!hasWordAt(text, start, name)) continue;
    let end = start + name.length;
    const hasDot = codeAt(text, end) === Char.Dot;
    // Where the pattern goes on with a full stop, a single one belongs to the pattern.
    if (dotFollows && !hasDot && !bucket.$isStrict && name.endsWith(".")) continue;
    if (isAbbreviation && hasDot && !dotFollows) end++;
    bucket.$save(current, value, start);
    return end;
  }
  return bucket.$mismatch(current, start);
}
