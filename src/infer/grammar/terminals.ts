// The terminals of the grammar: numbers, words from a vocabulary, zones, and conditions that take no text.
import { DATE_UNITS } from "../../chrono/unit-bounds.js";
import { unicodeRegExp } from "../../internal/unicode.js";
import { codeAt, isDigitAt, isLetter, skipBlanks, skipDirectionMarks } from "../../text/characters.js";
import { type Particle, PARTICLES } from "../words/extra-words.js";
import { HEBREW_YEAR, hebrewYearOf } from "../words/hebrew-numerals.js";
import { hasOwnScript } from "../words/languages.js";
import { foldText, type Lexicon } from "../words/lexicon.js";
import { type Distance, NEXT_WEEKDAY, relativePhrasesAt } from "../words/relative-words.js";
import { AFTERNOON, ENGLISH, MORNING, type Vocabulary } from "../words/vocabulary.js";
import { ALSO_WORDS, endOfZoneId, matchAt, namedZoneAt } from "../words/zone-words.js";
import { anyBlanks, blanks, endOfLiteral, latest, noted, type Scene, type Term, type Trail } from "./matcher.js";
import type { Meanings, OffsetText, Role, Span } from "./reading.js";

function endOfDigits(text: string, position: number): number {
  while (isDigitAt(text, position)) position++;
  return position;
}

/** A whole run of digits. */
function number<R extends Role>(role: R, least: number, most: number, meaning: Meanings[R]): Term {
  return ({ text }, position, trail, next) => {
    const start = skipDirectionMarks(text, position);
    const end = endOfDigits(text, start);
    if (end - start >= least && end - start <= most && !isDigitAt(text, start - 1))
      next(end, noted(trail, role, start, end, meaning));
  };
}

/** So many digits of a run, as in 20220817. */
function digits<R extends Role>(role: R, count: number, meaning: Meanings[R]): Term {
  return ({ text }, start, trail, next) => {
    if (endOfDigits(text, start) >= start + count)
      next(start + count, noted(trail, role, start, start + count, meaning));
  };
}

/** A word without a role has its place in a production, but no value. */
function word<R extends Role>(
  role: R | null,
  lexiconOf: (vocabulary: Vocabulary) => Pick<Lexicon<Meanings[R]>, "wordsAt">,
): Term {
  return ({ text, vocabulary }, position, trail, next) => {
    const start = skipDirectionMarks(text, position);
    if (!isLetter(codeAt(text, start)) && text[start] !== "°") return;
    for (const { end, meaning } of lexiconOf(vocabulary).wordsAt(text, start))
      next(end, role ? noted(trail, role, start, end, meaning) : trail);
  };
}

const particle = (name: Particle): Term => word<"ordinal">(null, (vocabulary) => vocabulary.particles(name));

function spelt<R extends Role>(
  role: R | null,
  pattern: RegExp,
  meaningOf: (written: string, start: number) => Meanings[R],
): Term {
  return ({ text }, position, trail, next) => {
    const start = skipDirectionMarks(text, position);
    const written = matchAt(pattern, text, start);
    if (written === undefined) return;
    const end = start + written.length;
    next(end, role ? noted(trail, role, start, end, meaningOf(written, start)) : trail);
  };
}

const skipped = (pattern: RegExp): Term => spelt<"day">(null, pattern, () => null);

/** Matches where the term does and the condition holds of what it took. */
function where(term: Term, holds: (scene: Scene, taken: Span, trail: Trail | null) => boolean): Term {
  return (scene, start, trail, next) =>
    term(scene, start, trail, (end, longer) => {
      if (holds(scene, { start, end }, longer)) next(end, longer);
    });
}

function condition(holds: (text: string, position: number, trail: Trail | null) => boolean): Term {
  return ({ text }, position, trail, next) => {
    if (holds(text, position, trail)) next(position, trail);
  };
}

const marker =
  (kind: Trail["kind"]): Term =>
  (_, position, trail, next) =>
    next(position, noted(trail, kind, position, position, null));

/** The text from the first field of the date to its last. */
function textOfDate(text: string, trail: Trail | null): string {
  let [start, end] = [text.length, 0];
  for (; trail; trail = trail.before) {
    if (trail.kind !== "year" && trail.kind !== "month" && trail.kind !== "day") continue;
    start = Math.min(start, trail.start);
    end = Math.max(end, trail.end);
  }
  return text.slice(start, end);
}

/** A word of a few Latin letters is something else in the next language. */
export function isShortLatin(written: string): boolean {
  return foldText(written).replace(/[.\s]/g, "").length <= 3 && !hasOwnScript(written);
}

export const isNamed = ({ vocabulary: { tag }, dialect }: Scene): boolean => tag === ENGLISH || tag === dialect.tag;

const AM_BEFORE_CLOCK = /AM\s*\d\d?:\d\d/y;

/** The German "am" before a number is no AM, unless it is in capitals and the number a time. */
function isPreposition({ text, vocabulary }: Scene, { start, end }: Span): boolean {
  const isWord = vocabulary
    .particles("on")
    .wordsAt(text, start)
    .some((word) => word.end === end);
  return isWord && isDigitAt(text, skipBlanks(text, end)) && !matchAt(AM_BEFORE_CLOCK, text, start);
}

function offsetOf(written: string, start: number): OffsetText {
  const sign = written.search(/[+\-−–]/);
  const runs = Array.from(written.matchAll(/\d+/g), ({ 0: run, index }) => ({
    start: start + index,
    end: start + index + run.length,
  }));
  const [{ start: first, end }] = runs;
  // Without colons, the minutes and the seconds take two digits each.
  const hoursEnd = first + 2 - ((end - first) % 2);
  const pair = (from: number): Span | undefined => (from < end ? { start: from, end: from + 2 } : undefined);
  return {
    sign: written[sign] === "+" ? 1 : -1,
    hours: { start: first, end: hoursEnd },
    minutes: runs[1] ?? pair(hoursEnd) ?? null,
    seconds: runs[2] ?? pair(hoursEnd + 2) ?? null,
  };
}

const FULL_OFFSET = /[+\-−](?:\d\d?:\d\d(?::\d\d)?|\d{4}(?:\d\d)?)(?!\d)/y;
const SHORT_OFFSET = /[+\-−]\d\d(?!\d|:\d)/y;
/** Two digits alone are an offset only where they touch the time. */
const ANY_OFFSET = /[+\-−](?:\d\d?:\d\d(?::\d\d)?|\d{4}(?:\d\d)?|(?<=\S.)\d\d(?!:\d))(?!\d)/y;
const UTC_OFFSET = /(?:GMT|UTC?)\s?[\u200e\u200f]?[+\-−–](?:\d\d?(?:[:.]\d\d(?::\d\d)?)?|\d{3,4})(?!\d|:\d)/iy;

const zoneName: Term = (scene, position, trail, next) => {
  const { text, vocabulary, dialect } = scene;
  const start = skipDirectionMarks(text, position);
  // In "GMT-0400" the name is a part of the offset.
  if (matchAt(UTC_OFFSET, text, start)) return;
  const named = namedZoneAt(
    text,
    start,
    vocabulary.tag,
    dialect.zone,
    isNamed(scene) && dialect.source.isCell && !dialect.source.seeksPatterns,
  );
  if (named) next(start + named.name.length, noted(trail, "zoneName", start, start + named.name.length, named));
};

const zoneId: Term = ({ text }, start, trail, next) => {
  const end = endOfZoneId(text, start);
  if (end !== undefined) next(end, noted(trail, "zoneId", start, end, null));
};

/** Relative dates are read only in English and in the named locale, since their words are everyday ones. */
function relative(takes: (unit: Distance["unit"]) => boolean): Term {
  return (scene, start, trail, next) => {
    if (!scene.dialect.readsRelative || !isNamed(scene)) return;
    for (const { end, meaning } of relativePhrasesAt(scene.vocabulary.tag, scene.text, start))
      if (takes(meaning.unit)) next(end, noted(trail, "relative", start, end, meaning));
  };
}

/** Repeats the last separator. */
const again: Term = ({ text }, position, trail, next) => {
  const { start, end } = latest(trail, "separator")!;
  const separator = foldText(text.slice(start, end));
  const after = separator.trim() ? endOfLiteral(text, position, separator) : skipBlanks(text, position);
  if (after > position) next(after, trail);
};

/** Any run of punctuation, with a few joining words. */
const marks: Term = (scene, position, trail, next) => {
  const mark = matchAt(looseMark(), scene.text, position);
  if (mark === undefined) return;
  next(position + mark.length, trail);
  marks(scene, position + mark.length, trail, next);
};
const looseMark = /* @__PURE__ */ unicodeRegExp(
  "\\s+|[^\\p{L}\\p{M}\\d]|(?:T|at|de|um|à|г|Uhr)(?!\\p{L})|(?<=\\d\\s?)[年月日년월일]",
  "iy",
);

export function terminals(): Record<string, Term | undefined> {
  const monthName = word("month", (vocabulary) => vocabulary.months());
  const weekday = word("weekday", (vocabulary) => vocabulary.weekdays());
  const anyPartOfDay = word("partOfDay", (vocabulary) => vocabulary.partsOfDay());
  // The sign for "month" or "year" after a number leaves no doubt.
  const day = where(number("day", 1, 2, null), ({ text }, { end }) => !/[月월年년]/.test(text.charAt(end)));
  const written = ({ text }: Scene, { start, end }: Span): string => text.slice(start, end);
  return {
    _: anyBlanks,
    __: blanks,
    gap: where(anyBlanks, ({ text }, { start, end }) => end > start || hasOwnScript(text.slice(start - 1, start + 1))),
    again,
    marks,

    year: number("year", 4, 4, "any"),
    plausibleYear: number("year", 4, 4, "plausible"),
    bareYear: where(number("year", 4, 4, "no time"), ({ text }, { start }) => !/,\s*$/.test(text.slice(0, start))),
    longYear: number("year", 4, 6, "any"),
    fiveDigitYear: number("year", 5, 6, "any"),
    eraYear: number("year", 1, 3, "of era"),
    yy: number("year", 2, 2, "any"),
    firstYear: spelt("year", /元/y, () => ({ value: 1, isCyclic: false })),
    hebrewYear: spelt("year", HEBREW_YEAR, (letters) => ({ value: hebrewYearOf(letters), isCyclic: false })),
    yearInCycle: number("year", 1, 2, { value: null, isCyclic: true }),
    cyclicYear: word("year", (vocabulary) => ({
      wordsAt: (text, start) =>
        vocabulary
          .cyclicYears()
          .wordsAt(text, start)
          .map(({ end, meaning }) => ({ end, meaning: { value: meaning, isCyclic: true } })),
    })),
    yearName: word("yearName", (vocabulary) => vocabulary.cyclicYears()),
    leapMonth: marker("leapMonth"),
    dayName: word("day", (vocabulary) => vocabulary.days()),
    yearSign: spelt("yearSign", /[+\-−]/y, (sign) => (sign === "+" ? 1 : -1)),
    month: number("month", 1, 2, null),
    mm: number("month", 2, 2, null),
    day,

    dd: number("day", 2, 2, null),
    week: number("week", 1, 2, null),
    quarter: number("quarter", 1, 1, null),
    weekdayDigit: digits("weekday", 1, null),
    dayOfYear: number("dayOfYear", 3, 3, null),
    hour: number("hour", 1, 2, null),
    minute: number("minute", 1, 2, null),
    minutes: number("minute", 2, 2, null),
    second: number("second", 1, 2, null),
    seconds: number("second", 2, 2, null),
    decimals: number("fraction", 1, 12, "decimal"),
    thousandths: spelt("fraction", /(?:\d{3}){1,3}(?!\d)/y, () => "decimal"),
    countedMillis: spelt("fraction", /(?:\d{9}|\d{6}|\d{1,3})(?!\d)/y, (run) => (run.length > 3 ? "decimal" : "count")),
    number: spelt("count", /[+-]?\d+(?:\.\d+)?/y, () => "by option"),
    epochMillis: spelt("count", /-?\d{1,15}/y, () => "millis"),

    YYYY: digits("year", 4, "plausible"),
    YY: digits("year", 2, "any"),
    MM: digits("month", 2, null),
    M: digits("month", 1, null),
    DD: digits("day", 2, null),
    D: digits("day", 1, null),
    DDD: digits("dayOfYear", 3, null),
    WW: digits("week", 2, null),
    HH: digits("hour", 2, null),
    H: digits("hour", 1, null),
    MI: digits("minute", 2, null),
    SS: digits("second", 2, null),
    SSS: digits("fraction", 3, "decimal"),

    monthName,
    capitalMonth: where(
      monthName,
      ({ text, vocabulary }, { start }) => vocabulary.tag !== ENGLISH || text[start] < "a",
    ),
    weekday,
    trustedWeekday: where(weekday, (scene, span) => isNamed(scene) || !isShortLatin(written(scene, span))),
    era: word("era", (vocabulary) => vocabulary.eras()),
    ordinal: word("ordinal", (vocabulary) => vocabulary.particles("ordinal")),
    partOfDay: where(anyPartOfDay, (scene, span) => !isPreposition(scene, span)),
    letterOfDay: spelt("partOfDay", /[ap](?![a-z.])/iy, (letter) => (/a/i.test(letter) ? MORNING : AFTERNOON)),
    namedHour: word("hour", (vocabulary) => vocabulary.namedHours()),
    shift: word("shift", (vocabulary) => vocabulary.shifts()),
    ...Object.fromEntries(
      PARTICLES.filter((name) => name !== "ordinal").map((name) => [
        name,
        where(particle(name), ({ text }, { start }) => !matchAt(AM_BEFORE_CLOCK, text, start)),
      ]),
    ),

    distance: relative((unit) => unit !== "weekday"),
    distanceToDay: where(
      relative((unit) => (DATE_UNITS as readonly string[]).includes(unit)),
      (_, __, trail) => {
        const { unit, namesUnit } = trail!.meaning as Distance;
        return unit === "day" || !namesUnit;
      },
    ),
    lastThisOrNext: relative((unit) => unit === "weekday"),
    unsaidNext(scene, start, trail, next): void {
      if (scene.dialect.readsRelative && isNamed(scene))
        next(start, noted(trail, "relative", start, start, NEXT_WEEKDAY));
    },
    offset: spelt("offset", ANY_OFFSET, offsetOf),
    fullOffset: spelt("offset", FULL_OFFSET, offsetOf),
    shortOffset: spelt("offset", SHORT_OFFSET, offsetOf),
    utcOffset: spelt("offset", UTC_OFFSET, offsetOf),
    spacedUtcOffset: spelt("offset", /(?:GMT|UTC?) ?[+\-−–] \d\d?(?::\d\d)?(?!\d)/iy, offsetOf),
    secondOffset: spelt("secondOffset", /[+-]\d\d(?:\d\d)?(?!\d)/y, offsetOf),
    secondUtcOffset: spelt("secondOffset", UTC_OFFSET, offsetOf),
    zulu: spelt("zoneName", /z(?![a-z])/iy, () => ({ name: "UTC", zones: [], meanings: [0] })),
    zoneName,
    plainZoneName: where(zoneName, (scene, span) => !ALSO_WORDS.test(written(scene, span))),
    zoneId,
    calendarKey: spelt("calendarKey", /[a-z\d-]+/iy, () => null),
    // Beside an offset, a zone's long name says nothing more. A word in capitals would be an abbreviation, which must agree.
    longZoneName: skipped(/[A-Z][\w .&'-]* Time/y),
    comment: skipped(new RegExp("(?![A-Z]+\\))[\\p{L}\\p{M} .&'’-]+", "uy")),
    // Go prints its monotonic clock too.
    monotonic: skipped(/m=[+-]\d+\.\d+/y),

    first: marker("first"),
    until: marker("until"),
    from: marker("from"),
    last: marker("last"),

    // In other text, a stop at the end may be the sentence's.
    abbreviationStop: where(
      skipped(/\./y),
      ({ text, dialect }, { end }) => dialect.source.isCell || /^,? (?:at )?\d/.test(text.slice(end)),
    ),
    // Scripts without spaces need none between the parts.
    ownScript: condition(
      (text, position) =>
        hasOwnScript(text.slice(Math.max(0, position - 1), position + 1)) || /[)）]/.test(text[position - 1]),
    ),
    unspaced: condition((text, _, trail) => !/\s/.test(textOfDate(text, trail))),
    afterStops: condition((text, _, trail) => /^\d+\.\s?\d+\./.test(textOfDate(text, trail))),
    afterIsoDate: condition((text, _, trail) => /^\d{4}-\d\d-\d\d$/.test(textOfDate(text, trail))),
    afterComma: condition((text, position) => /,\s*$/.test(text.slice(0, position))),
    spaced: condition((text, _, trail) => /\s/.test(textOfDate(text, trail))),
    notMinutes: condition((text, position) => endOfDigits(text, position) !== position + 2),
    notAfterComma: condition((text, position) => text[position - 1] !== ","),
    notHour: condition((text, position) => !matchAt(/:\d\d:\d\d(?!:)/y, text, position)),
    noRangeEnd: condition(
      (text, position, trail) => latest(trail, "second") !== null || !matchAt(/-\d\d?:\d\d/y, text, position),
    ),
  };
}
