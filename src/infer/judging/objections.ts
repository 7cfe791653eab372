// What the rest of a column can have against rows that are valid one by one. A sure shape is read in any company.
import { numberIn } from "../fields/fields.js";
import { Fit, mismatch, type Refusal } from "../fields/refusal.js";
import { isWholeDate, type Reading, widthOf } from "../grammar/reading.js";
import { isVouchedFor } from "../grammar/selection.js";
import type { ReadRequest } from "../options.js";
import type { Batch } from "./evidence.js";
import { VOUCHER_OPTIONS } from "./vouchers.js";
import type { Group, ReadColumn, ReadGroup } from "./survey.js";

interface Objection {
  name: string;
  /** The readings that it can be raised against. */
  concerns(reading: Reading, request: ReadRequest): boolean;
  /** Why the rows of a group are no dates, if so. */
  raise(group: ReadGroup, column: ReadColumn): string | false;
  /** It stands even where the caller has said what the column holds. */
  isFirm?: boolean;
  /** Under the option `holdsDates`, the rows are read, and it is only reported. */
  isDoubt?: boolean;
}

const countOf = ({ groups }: ReadColumn, name: keyof ReadGroup["counts"]): number =>
  groups.reduce((sum, { counts }) => sum + counts[name], 0);

const isLikely = ({ strength }: Reading): boolean => strength === "likely";

/** Where this share of a shape's rows, and more than one, have no possible reading, the shape is no date. */
const MANY = 0.2;

const manyAreImpossible: Objection = {
  name: "manyAreImpossible",
  isDoubt: true,
  concerns: isLikely,
  raise: ({ counts: { impossible }, size }) =>
    impossible > 1 &&
    impossible > MANY * size &&
    `${impossible} rows that look like it are no dates, so it is none either`,
};

const mostAreOtherThings: Objection = {
  name: "mostAreOtherThings",
  isDoubt: true,
  concerns: isLikely,
  raise(_, column) {
    const withDigits = column.withDigits - countOf(column, "placeholders");
    return (
      countOf(column, "fitting") * 2 <= withDigits &&
      withDigits > 0 &&
      "most cells with digits are no dates, so it is none either"
    );
  },
};

const timeAmongDates: Objection = {
  name: "timeAmongDates",
  concerns: ({ pieces }) => pieces.hour !== null && (pieces.month ?? pieces.year ?? pieces.relative) === null,
  raise: ({ size }, { groups }) =>
    groups.reduce((sum, group) => sum + group.size, -size) > size && "it is only a time, in a column of dates",
};

/** The two numbers of each row, if the shape is a year and then a month in numbers. */
function yearsAndMonths({ batches }: Group, texts: readonly string[]): [year: number, month: number][] {
  return batches.flatMap(({ readings: [{ pieces }], rows }) =>
    rows.map((row): [number, number] => [numberIn(texts[row], pieces.year!), numberIn(texts[row], pieces.month!)]),
  );
}

const isYearAndNumber = ({ strength, rival, pieces }: Reading): boolean =>
  strength === "likely" && rival.order === "YM" && !rival.hasMonthName && widthOf(pieces.year!) === 4;

/** 2009-10, 2010-11. */
const seasons: Objection = {
  name: "seasons",
  concerns: isYearAndNumber,
  raise(group, { texts }) {
    const pairs = yearsAndMonths(group, texts);
    const areSeasons =
      pairs.every(([year, next]) => (year + 1) % 100 === next) && pairs.some(([year]) => year !== pairs[0][0]);
    return areSeasons && "every row has two years in a row, as a season does";
  },
};

/** 2016-1, 2016-2, 2017-1. */
const termsOfYears: Objection = {
  name: "termsOfYears",
  isDoubt: true,
  concerns: (reading) => isYearAndNumber(reading) && widthOf(reading.pieces.month!) === 1,
  raise: (group, { texts }) =>
    yearsAndMonths(group, texts).every(([, term]) => term <= 4) && "the number may be a half or a quarter of the year",
};

/** A column bears out a language by having this many of its months. */
const CONVINCING_MONTHS = 3;

const unconfirmedLanguage: Objection = {
  name: "unconfirmedLanguage",
  isFirm: true,
  concerns: ({ isHearsay }) => isHearsay,
  raise({ batches }) {
    const months = new Set(batches.map(({ readings: [{ pieces }] }) => pieces.month?.meaning?.month));
    return months.size < CONVINCING_MONTHS && "its word is a month only in a language that nothing bears out";
  },
};

const rangeInCell: Objection = {
  name: "rangeInCell",
  isFirm: true,
  concerns: ({ rangeEnd }) => rangeEnd !== null,
  raise: () => "it is a range: findDates gives both of its ends",
};

const restsOnHoldsDates = (reading: Reading, request: ReadRequest): boolean => !isVouchedFor(reading, request, false);

const isSpeltOut = ({ pieces, rival }: Reading): boolean =>
  rival.hasMonthName || (isWholeDate(pieces) && widthOf(pieces.year!) === 4);

/** Five digits are read only by the option `order`, and may as well be a spreadsheet's serial. */
const mayBeSerial = ({ strength, vouchers, pieces }: Reading, { source }: ReadRequest): boolean =>
  source.holdsDates && strength === "weak" && !vouchers.includes("holdsDates") && pieces.count === null;

/** A count or a code among the dates. */
const strayWeakShape: Objection = {
  name: "strayWeakShape",
  concerns: (reading, request) =>
    (restsOnHoldsDates(reading, request) || mayBeSerial(reading, request)) && !isSpeltOut(reading),
  raise: ({ size }, column) =>
    size * 2 <= column.withDigits - countOf(column, "placeholders") &&
    "few other rows have this shape, which is a date only if you say so",
};

const weakShape: Objection = {
  name: "weakShape",
  isDoubt: true,
  concerns: restsOnHoldsDates,
  raise: () => "this shape is a date only if you say so",
};

export const OBJECTIONS: readonly Objection[] = [
  unconfirmedLanguage,
  manyAreImpossible,
  mostAreOtherThings,
  timeAmongDates,
  seasons,
  termsOfYears,
  rangeInCell,
  strayWeakShape,
  weakShape,
];

export interface Objections {
  /** Why none of a batch's rows is read, though they are valid. */
  objections: Map<Batch, Refusal>;
  /** Those that are read only because the column holds dates. */
  doubted: Set<Batch>;
}

/** `as` says what the column holds, and so does handing it to `inferPatterns`. Neither names a language. */
export function objectionsIn(column: ReadColumn): Objections {
  const { request } = column;
  const { wanted, source } = request;
  const [objections, doubted] = [new Map<Batch, Refusal>(), new Set<Batch>()];
  for (const { name, concerns, raise, isFirm, isDoubt } of source.isCell ? OBJECTIONS : []) {
    for (const group of isFirm || !(wanted || source.seeksPatterns) ? column.groups : []) {
      const open = group.batches.filter(
        (batch) =>
          batch.inUse.length > 0 && batch.inUse.every((each) => concerns(each, request)) && !objections.has(batch),
      );
      const problem = open.length > 0 && raise(group, column);
      for (const batch of problem ? open : []) {
        const remedies = isFirm ? [{ locale: batch.inUse[0].languages[0] }] : VOUCHER_OPTIONS.as();
        if (isDoubt && source.holdsDates) doubted.add(batch);
        else objections.set(batch, mismatch(name, Fit.Valid, 0, problem as string, remedies));
      }
    }
  }
  return { objections, doubted };
}
