// From a match to a reading. This looks at no digit's value.
import { GREGORIAN } from "../../intl/calendar-support.js";
import { hasGregorianMonths, writtenCalendar } from "../words/calendars.js";
import { foldText } from "../words/lexicon.js";
import { creditOf } from "./credit.js";
import type { Match } from "./grammar.js";
import type { Scene, Trail } from "./matcher.js";
import type { Production, Strength } from "./production.js";
import {
  isWholeDate,
  noPieces,
  type Piece,
  type Pieces,
  type RangeEnd,
  type Reading,
  type Span,
  widthOf,
} from "./reading.js";

const weakestOf = (strengths: Strength[]): Strength =>
  (["weak", "likely"] as const).find((each) => strengths.includes(each)) ?? "sure";

/** `null` if a role is played twice, as by a zone on both sides of the year. */
function piecesOf(trail: Trail[]): Pieces | null {
  const pieces: Record<string, Piece | null | undefined> = noPieces();
  for (const { kind, start, end, meaning } of trail) {
    if (pieces[kind]) return null;
    if (pieces[kind] === null) pieces[kind] = { start, end, meaning };
  }
  return pieces as Pieces;
}

/** Each end of a range has its own pieces and all that stand outside the two. */
function endsOf(trail: Trail[]): [pieces: Pieces | null, rangeEnd: RangeEnd | null] {
  const [first, until, from, last] = ["first", "until", "from", "last"].map((kind) =>
    trail.findIndex((each) => each.kind === kind),
  );
  if (first < 0) return [piecesOf(trail), null];
  const without = (start: number, end: number): Pieces | null =>
    piecesOf(trail.filter((_, index) => index < start || index > end));
  const pieces = without(first, until);
  return [
    pieces && without(from, last),
    pieces && { pieces, joint: { start: trail[until].start, end: trail[from].start } },
  ];
}

interface DatePart extends Span {
  letter: string;
}

function datePartsOf({ year, month, day, week, dayOfYear }: Pieces): DatePart[] {
  const parts: DatePart[] = [];
  [year, month, day, week, dayOfYear].forEach((piece, index) => {
    if (piece) parts.push({ start: piece.start, end: piece.end, letter: "YMDWO"[index] });
  });
  return parts.sort((a, b) => a.start - b.start);
}

/** The date without its digits and names, and without its order, which the column has yet to decide. */
function shapeOf(text: string, pieces: Pieces): string {
  const parts = datePartsOf(pieces);
  if (pieces.relative) return "relative";
  if (parts.length === 0) return pieces.count ? "number" : "time";
  const isName = (part: Span): boolean => part.start === pieces.month?.start && pieces.month.meaning !== null;
  const [first, second] = parts;
  if (first.end === second?.start && !parts.some(isName))
    return `run of ${parts.length} with a year of ${widthOf(pieces.year ?? first)}`;
  const separator = foldText(text.slice(first.end, second?.start ?? first.end)).replace(/[^-/._:]/g, "");
  return parts.map((part) => (isName(part) ? "name" : String(widthOf(part) > 2 ? 4 : 2))).join(separator);
}

/** Turkish has "Nisan" for a Gregorian month and for a Hebrew one, and the era tells which. */
function mixesCalendars({ month, era }: Pieces): boolean {
  if (!month?.meaning || !era) return false;
  return month.meaning.calendar !== (hasGregorianMonths(era.meaning.calendar) ? GREGORIAN : era.meaning.calendar);
}

/** A month's name or an era can say which calendar is meant. Otherwise the locale's is a candidate. */
function calendarOfNames(
  { month, era, week, dayOfYear, calendarKey }: Pieces,
  { vocabulary, text }: Scene,
  layouts: (string | undefined)[],
): Pick<Reading, "calendar" | "isCalendarCertain"> {
  if (week ?? dayOfYear ?? calendarKey) return { calendar: null, isCalendarCertain: calendarKey !== null };
  const own = vocabulary.calendar();
  const ofMonth = month?.meaning?.calendar;
  // Thai and Japanese years go with the Gregorian months.
  const named = ofMonth === GREGORIAN && hasGregorianMonths(own) ? undefined : ofMonth;
  // A Chinese year has the number of a Gregorian one, so only the calendar's own layout tells them apart. An ISO stamp
  // may happen to start in that layout.
  const isForeign = !!writtenCalendar(own).sharesYears && (!layouts.includes(own) || /\dT\d/.test(text));
  const id = named ?? era?.meaning.calendar ?? (isForeign ? GREGORIAN : own);
  return {
    calendar: id === GREGORIAN ? null : writtenCalendar(id),
    isCalendarCertain: era !== null || (named ?? GREGORIAN) !== GREGORIAN,
  };
}

/** `undefined` if the match makes no sense. */
export function readingOf({ end, trail }: Match, scene: Scene): Reading | undefined {
  const [pieces, rangeEnd] = endsOf(trail);
  const credit = pieces && creditOf(pieces, scene);
  if (!pieces || credit === "none" || mixesCalendars(pieces)) return undefined;
  const productions = trail.flatMap(({ kind, meaning }) => (kind === "production" ? [meaning as Production] : []));
  const traits = productions.map(([, , , own = {}]) => own);
  const weak = productions.filter(([strength]) => strength === "weak").map(([, , , own]) => own?.vouchers ?? []);
  const strength = weakestOf(productions.map(([own]) => own));
  const isConfirmed = traits.some(({ confirms }) => confirms) && isWholeDate(pieces);
  const order = datePartsOf(pieces)
    .map(({ letter }) => letter)
    .join("");
  const inText = [...traits.map((own) => own.inText), credit === "sound" ? "always" : "never"];
  const isDateAtOffset = pieces.offset !== null && pieces.hour === null;
  return {
    start: 0,
    end,
    pieces,
    rangeEnd,
    rival: {
      key: [order || shapeOf(scene.text, pieces), rangeEnd && "range", isDateAtOffset && "offset"]
        .filter(Boolean)
        .join(" "),
      order,
      hasMonthName: !!pieces.month?.meaning,
      isUnusual: traits.some(({ isUnusual }) => isUnusual),
      isFarFetched: traits.some(({ isFarFetched }) => isFarFetched),
    },
    shape: shapeOf(scene.text, pieces),
    strength: strength === "likely" && isConfirmed ? "sure" : strength,
    vouchers: weak[0]?.filter((voucher) => weak.every((list) => list.includes(voucher))) ?? [],
    inText: (["never", "borne out"] as const).find((each) => inText.includes(each)) ?? "always",
    isLocal: scene.vocabulary.tag === scene.dialect.tag && trail.some((each) => isLocalDate(each, pieces)),
    isHearsay: credit === "hearsay",
    languages: [scene.vocabulary.tag],
    ...calendarOfNames(
      pieces,
      scene,
      traits.map(({ calendar }) => calendar),
    ),
  };
}

function isLocalDate({ kind, meaning, start, end }: Trail, { month }: Pieces): boolean {
  return (
    kind === "production" &&
    !!(meaning as Production)[3]?.isLocal &&
    month !== null &&
    month.start >= start &&
    month.end <= end
  );
}
