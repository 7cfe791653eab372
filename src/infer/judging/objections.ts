// What the rest of a column can have against rows that are valid one by one. A sure shape is read in any company.
import { memoize } from "../../internal/cache.js";
import { numberIn } from "../fields/fields.js";
import { type Reading, widthOf } from "../grammar/reading.js";
import type { ReadRequest } from "../options.js";
import type { Group } from "./survey.js";

/** What is known of a column once each row has been read by itself. */
export interface Company {
  request: ReadRequest;
  texts: readonly string[];
  groups: readonly Group[];
  /** The cells that hold digits, and those of them that fit some reading. */
  withDigits: number;
  fitting: number;
}

interface Objection {
  /** The readings that it can be raised against. */
  concerns(reading: Reading): boolean;
  /** Why the rows of a group are no dates, if so. */
  raise(group: Group, company: Company): string | false;
}

const isLikely = ({ strength }: Reading): boolean => strength === "likely";

/** Where this share of a shape's rows, and more than one, have no possible reading, the shape is no date. */
const MANY = 0.2;

const manyAreImpossible: Objection = {
  concerns: isLikely,
  raise: ({ impossible, size }) =>
    impossible > 1 &&
    impossible > MANY * size &&
    `${impossible} rows that look like it are no dates, so it is none either`,
};

const mostAreOtherThings: Objection = {
  concerns: isLikely,
  raise: (_, { withDigits, fitting }) =>
    fitting * 2 <= withDigits &&
    withDigits > 0 &&
    'most cells with digits are no dates, so it is none either: to read it all the same, set the option "as"',
};

const timeAmongDates: Objection = {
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
  concerns: isYearAndNumber,
  raise(group, { texts }) {
    const pairs = yearsAndMonths(group, texts);
    const areSeasons =
      pairs.every(([year, next]) => (year + 1) % 100 === next) && pairs.some(([year]) => year !== pairs[0][0]);
    return areSeasons && 'every row has two years in a row, as a season does: for months, set the option "as"';
  },
};

/** 2016-1, 2016-2, 2017-1. */
const termsOfYears: Objection = {
  concerns: (reading) => isYearAndNumber(reading) && widthOf(reading.pieces.month!) === 1,
  raise: (group, { texts }) =>
    yearsAndMonths(group, texts).every(([, term]) => term <= 4) &&
    'the number may be a half or a quarter of the year: for months, set the option "as"',
};

/** A column bears out a language by having this many of its months. */
const CONVINCING_MONTHS = 3;

const unconfirmedLanguage: Objection = {
  concerns: ({ isHearsay }) => isHearsay,
  raise({ batches }) {
    const months = new Set(batches.map(({ readings: [{ pieces }] }) => pieces.month?.meaning?.month));
    return (
      months.size < CONVINCING_MONTHS &&
      'its word is a month only in a language that nothing bears out: set the option "locale"'
    );
  },
};

const OBJECTIONS = [unconfirmedLanguage, manyAreImpossible, mostAreOtherThings, timeAmongDates, seasons, termsOfYears];

/** `as` says that the column holds dates, and so does handing it to `inferPatterns`. Neither names a language. */
export function objectionsTo(group: Group, company: Company): (readings: readonly Reading[]) => string | undefined {
  const { wanted, source } = company.request;
  const heard = wanted || source === "named column" ? [unconfirmedLanguage] : OBJECTIONS;
  const raised = memoize(heard.length, (objection: Objection) => objection.raise(group, company));
  return (readings) => {
    const objection = heard.find((each) => readings.length > 0 && readings.every(each.concerns) && raised(each));
    return objection && (raised(objection) as string);
  };
}
