import { lazy } from "../../internal/cache.js";
import type { DateTimeParseError } from "../../internal/errors.js";
import { onDemand } from "../../internal/on-demand.js";

/** A row that could not be read. */
export interface RowFailure {
  /** The index of the row, from 0. */
  row: number;
  /** Where and why. It has no stack trace, and is built when it is read. */
  error: DateTimeParseError;
}

const ERRORS: unique symbol = /* @__PURE__ */ Symbol("errors");

/** The errors of one column. One that was read is kept, so that an edit to it lasts, also if its failure is frozen. */
interface Errors {
  of(row: number): DateTimeParseError;
  forget(row: number): void;
}

type Pending = RowFailure & { [ERRORS]: Errors };

const ERROR: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  get(this: Pending): DateTimeParseError {
    return this[ERRORS].of(this.row);
  },
  set(this: Pending, value: unknown): void {
    Object.defineProperty(this, "error", { value, writable: true });
    this[ERRORS].forget(this.row);
  },
};

/**
 * Collects the failures of a column. An error takes ten times the memory of its row, so only the text is kept. The list
 * is built when someone asks for it, and each error when someone reads it.
 */
export class RowFailures {
  private readonly rows: number[] = [];
  /** By row. It is sparse, so that a few failures in a long column cost little. */
  private readonly texts: unknown[] = [];

  constructor(private readonly explain: (text: unknown, row: number) => DateTimeParseError) {}

  add(row: number, text: unknown): void {
    this.rows.push(row);
    this.texts[row] = text;
  }

  /** Gives the result its `failures`. */
  attachTo<T extends object>(result: T): T & { failures: RowFailure[] } {
    if (this.rows.length === 0) return Object.assign(result, { failures: [] });
    return Object.defineProperty(
      result,
      "failures",
      onDemand(
        "failures",
        lazy((): RowFailure[] => this.toList()),
      ),
    ) as T & { failures: RowFailure[] };
  }

  private toList(): RowFailure[] {
    const { texts, explain } = this;
    const known: (DateTimeParseError | undefined)[] = [];
    const errors: Errors = {
      of(row: number): DateTimeParseError {
        known[row] ??= explain(texts[row], row);
        return known[row];
      },
      forget(row: number): void {
        known[row] = undefined;
      },
    };
    const column = Object.defineProperty({}, ERRORS, { value: errors });
    return this.rows.map((row: number): RowFailure => {
      const failure = Object.create(column);
      failure.row = row;
      return Object.defineProperty(failure, "error", ERROR);
    });
  }
}
