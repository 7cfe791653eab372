// The engine: sorts the rows by shape, has each shape's readings weighed, and reads every row by its verdict.
import type { DateTimeParseError } from "../../internal/errors.js";
import { fail, lastFailure } from "../../text/parse/outcome.js";
import { refuseUnreadable, stacklessError } from "../../text/parse/reading.js";
import type { Reading } from "../grammar/reading.js";
import { type Rows, type Verdict, weigh } from "./evidence.js";
import { Fit } from "../fields/fields.js";
import { ENGLISH } from "../words/languages.js";
import { objectionTo } from "./objections.js";
import type { Request } from "../options.js";
import { RowReader } from "./row-reader.js";
import { LONGEST_DATE, type Spellings, spellingsFor, withAsciiDigits } from "../grammar/spellings.js";
import type { AnyDateValue } from "../fields/to-value.js";

export interface Group extends Rows {
  shape: string;
  verdict: Verdict;
  /** Why none of its rows is read. */
  refusal?: string;
}

/** How many rows a reading has read, and the first of them. */
export interface Use {
  count: number;
  row: number;
}

/** How the rows of one spelling are read. */
interface Plan extends Use {
  all: readonly Reading[];
  inUse: Reading[];
}

function leftBy({ ids }: Verdict, readings: readonly Reading[]): Reading[] {
  return readings.filter(({ id }: Reading): boolean => ids.includes(id));
}

/** Databases write zeros for a missing date. */
const isPlaceholder = (text: string): boolean => !/[1-9]/.test(text);

const NO_READINGS: readonly Reading[] = [];

export class Survey {
  /** The cells, with ASCII digits. Only a row with readings is sure to be a string. */
  readonly texts: string[];
  readonly readings: (readonly Reading[])[];
  readonly groups = new Map<string, Group>();
  readonly uses = new Map<Reading, Use>();

  private readonly spellings: Spellings;
  private readonly reader: RowReader;

  constructor(
    cells: ArrayLike<unknown>,
    readonly request: Request,
  ) {
    this.texts = Array.prototype.slice.call(cells);
    this.readings = new Array(cells.length);

    this.spellings = spellingsFor(request);
    this.reader = new RowReader(request);
    this.sortRows();
    if (cells.length > 1) this.settleLanguage();
    for (const group of this.groups.values()) group.verdict = weigh(group.shape, group, request);
  }

  private sortRows(): void {
    const { texts, readings, spellings, groups } = this;
    let group: Group | undefined;
    for (let row = 0; row < texts.length; row++) {
      const cell: unknown = texts[row];
      readings[row] = NO_READINGS;
      if (typeof cell !== "string" || cell.length > LONGEST_DATE) continue;
      const known = spellings.known(cell);
      if (!known) texts[row] = withAsciiDigits(cell);
      const { shape, readings: own } = known ?? spellings.of(texts[row]);
      if (own.length === 0) continue;
      readings[row] = own;
      if (group?.shape !== shape) group = groups.get(shape);
      if (!group) {
        group = { shape, indexes: [], texts, readings, verdict: { ids: [] } };
        groups.set(shape, group);
      }
      group.indexes.push(row);
    }
  }

  /** Where languages disagree over a name, the other rows' names may tell which one it is. */
  private settleLanguage(): void {
    if (!this.request.findsLanguage) return;
    const named = [...this.groups.values()].filter(({ shape }: Group): boolean => shape.includes("name"));
    const spellings = new Set<readonly Reading[]>();
    for (const { indexes } of named) for (const row of indexes) spellings.add(this.readings[row]);
    const languagesOf = (readings: readonly Reading[]): string[] =>
      readings.flatMap(({ languages }: Reading): string[] => languages);
    // English reads its own names without asking the others, so such a row rules none out.
    const foreign = [...spellings]
      .map(languagesOf)
      .filter((languages: string[]): boolean => !languages.includes(ENGLISH));
    const shared =
      foreign[0]?.filter((tag: string): boolean =>
        foreign.every((languages: string[]): boolean => languages.includes(tag)),
      ) ?? [];
    if (shared.length === 0) return;
    const narrowed = new Map<readonly Reading[], readonly Reading[]>();
    for (const readings of spellings) {
      const kept = readings.filter(({ languages }: Reading): boolean =>
        languages.some((tag: string): boolean => shared.includes(tag)),
      );
      narrowed.set(readings, kept.length > 0 ? kept : readings);
    }
    for (const { indexes } of named) for (const row of indexes) this.readings[row] = narrowed.get(this.readings[row])!;
  }

  /** The value of each row, or `null`. */
  readAll(): (AnyDateValue | null)[] {
    const values = new Array<AnyDateValue | null>(this.texts.length).fill(null);
    for (const group of this.groups.values()) {
      const plans = this.readGroup(group, values);
      if (group.refusal) for (const row of group.indexes) values[row] = null;
      else for (const plan of plans) if (plan.count > 0) for (const reading of plan.inUse) this.uses.set(reading, plan);
    }
    return values;
  }

  private readGroup(group: Group, values: (AnyDateValue | null)[]): Iterable<Plan> {
    const { texts, readings, reader } = this;
    const { indexes, verdict } = group;
    const plans = new Map<readonly Reading[], Plan>();
    let plan: Plan | undefined;
    let impossible = 0;
    for (let place = 0; place < indexes.length; place++) {
      const row = indexes[place];
      if (plan?.all !== readings[row]) plan = plans.get(readings[row]);
      if (!plan) {
        plan = { all: readings[row], inUse: leftBy(verdict, readings[row]), count: 0, row };
        plans.set(plan.all, plan);
      }
      const value = reader.read(texts[row], plan.inUse, verdict);
      if (value) {
        values[row] = value;
        if (plan.count++ === 0) plan.row = row;
      } else if (reader.lastFit === Fit.Impossible && !isPlaceholder(texts[row])) impossible++;
    }
    group.refusal = objectionTo(group, impossible, this);
    return plans.values();
  }

  /** The error of a row that has no value. `cell` is what the caller gave. */
  errorOf(row: number, cell: unknown): DateTimeParseError {
    if (typeof cell === "string" && cell.length > LONGEST_DATE)
      fail("too-long", LONGEST_DATE, `no date has more than ${LONGEST_DATE} characters`);
    else if (!refuseUnreadable(cell)) {
      const { shape, position, problem } = this.spellings.of(this.texts[row]);
      const group = this.readings[row].length > 0 ? this.groups.get(shape) : undefined;
      if (!group) fail("mismatch", position, problem);
      else if (this.reader.read(this.texts[row], leftBy(group.verdict, this.readings[row]), group.verdict))
        fail("mismatch", 0, group.refusal!);
    }
    return stacklessError(cell, lastFailure());
  }
}
