// Reads a column by one call of `readDates`, and puts what that says in terms of flags.
import {
  type Assumption,
  MonthDay,
  Partial,
  type ReadDateError,
  type ReadDateOptions,
  readDates,
  type RequestedDateValue,
} from "../index.js";
import { Failure } from "./errors.js";
import type { Flags } from "./flags.js";
import { FLAG_OF_OPTION } from "./read-options.js";

export interface ReadColumn {
  patterns: string[];
  assumptions: string[];
  /** Gives the rows in turn. A blank one is `null`. */
  next: () => RequestedDateValue | Failure | null;
}

/** Such as "--order DMY or --order MDY". It is empty if no flag would help. */
function flagsToSettle({ settledBy = [], orders = [] }: Assumption | ReadDateError<RequestedDateValue>): string {
  return settledBy
    .flatMap((option) => {
      if (option === "order" && orders.length > 0) return orders.map((order) => `--order ${order}`);
      return option in FLAG_OF_OPTION ? `--${FLAG_OF_OPTION[option]}` : [];
    })
    .join(" or ");
}

function describe(assumption: Assumption, given: Flags): string {
  if (assumption.settledBy!.length === 0) return assumption.message;
  const settledBy = assumption.settledBy!.filter((option) => !given[FLAG_OF_OPTION[option]]);
  const flags = flagsToSettle({ ...assumption, settledBy });
  return flags ? `${assumption.guess} To be sure, give ${flags}.` : assumption.guess!;
}

/** A cell may be a whole document. */
const LONGEST_SHOWN = 100;
const shown = (text: string): string =>
  JSON.stringify(text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text);

function adviceFor(error: ReadDateError<RequestedDateValue>, { patterns }: ReadDateOptions): string {
  const flags = flagsToSettle(error);
  if (flags) return `: give ${flags}`;
  return error.reason === "mismatch" && !patterns ? "; if you know its format, give --pattern" : "";
}

const NO_YEAR: Failure = new Failure("refused", "it has no year: give one with --year");

export function readColumn(texts: string[], options: ReadDateOptions, flags: Flags): ReadColumn {
  const { values, failures, patterns, assumptions } = readDates(texts, options);
  let row = -1;
  let failed = 0;

  function next(): RequestedDateValue | Failure | null {
    const value = values[++row];
    if (value !== null) return !options.as && (value instanceof MonthDay || value instanceof Partial) ? NO_YEAR : value;
    const refused = failures[failed++];
    if (texts[row] === "") return null;
    const { error } = refused;
    // An error that was read is kept, and a million would fill the heap.
    Object.assign(refused, { error: null });
    return new Failure(error.reason, `${shown(texts[row])}: ${error.problem}${adviceFor(error, options)}`);
  }

  return { patterns, assumptions: assumptions.map((each) => describe(each, flags)), next };
}
