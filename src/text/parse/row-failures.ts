import { lazy, memoizeWeakly } from "../../internal/cache.js";
import type { DateTimeParseError } from "../../internal/errors.js";

/** A row that could not be read. */
export interface RowFailure {
  /** The index of the row, from 0. */
  row: number;
  /** Where and why. It has no stack trace, and is built when it is read. */
  error: DateTimeParseError;
}

const EXPLAIN: unique symbol = /* @__PURE__ */ Symbol("explain");

type Pending = RowFailure & { [EXPLAIN]: (failure: RowFailure) => DateTimeParseError };

function errorOf(this: Pending): DateTimeParseError {
  return this[EXPLAIN](this);
}

/** An own property, so that its holder can be spread, cloned, compared and changed like plain data. */
function onDemand(name: string, get: () => unknown): PropertyDescriptor {
  function set(this: object, value: unknown): void {
    Object.defineProperty(this, name, { value, writable: true });
  }
  return { enumerable: true, configurable: true, get, set };
}

/**
 * Collects the failures of a column. An error takes ten times the memory of its row, so only the text is kept. The list
 * is built when someone asks for it, and each error when someone reads it.
 */
export class RowFailures {
  private readonly rows: number[] = [];
  private texts: unknown[] = [];

  constructor(
    private readonly rowCount: number,
    private readonly explain: (text: unknown, row: number) => DateTimeParseError,
  ) {}

  add(row: number, text: unknown): void {
    if (this.rows.push(row) === 1) this.texts = new Array(this.rowCount);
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
    // An error that was read is kept, so that an edit to it lasts. The failure itself may be frozen.
    const column = Object.defineProperty({}, EXPLAIN, {
      value: memoizeWeakly(({ row }: RowFailure) => explain(texts[row], row)),
    });
    const error = onDemand("error", errorOf);
    return this.rows.map((row: number): RowFailure => {
      const failure = Object.create(column);
      failure.row = row;
      return Object.defineProperty(failure, "error", error);
    });
  }
}
