import type { Failure } from "../../text/parse/outcome.js";
import { Fields, Fit } from "../fields/fields.js";
import { readFieldsInto } from "../fields/read-fields.js";
import { valueOfFields } from "../fields/to-value.js";
import { fieldsOf, isPartOf, type Reading, type Rival } from "../grammar/reading.js";
import { fail, failAs, failWithError, lastFailure } from "../last-failure.js";
import type { DateOrder, ReadDateOptions, ReadRequest, RequestedDateValue } from "../options.js";
import { readingsOfRival } from "./evidence.js";
import type { Verdict } from "./rules.js";

const NO_REMEDIES: readonly ReadDateOptions[] = [];

/** Reads rows by the readings that their verdict has left. */
export class RowReader {
  readonly fields: Fields = new Fields();
  /** How well the last row fitted its best reading. */
  lastFit: Fit = Fit.Valid;
  /** The reading that gave the last value. */
  lastReading: Reading | undefined;
  /** Options of which each would settle the last failure, if that was an ambiguity. */
  remedies: readonly ReadDateOptions[] = [];

  constructor(private readonly request: ReadRequest) {}

  /** `undefined` once a failure has been reported. The value of a range is that of its start. */
  valueBy(reading: Reading, text: string): RequestedDateValue | undefined {
    this.lastReading = reading;
    try {
      this.lastFit = readFieldsInto(this.fields, reading, text, this.request);
      const value = this.lastFit === Fit.Valid ? valueOfFields(this.fields, this.request) : undefined;
      this.remedies = this.fields.remedies ?? NO_REMEDIES;
      return value;
    } catch (error) {
      failWithError(error);
      this.lastFit = Fit.BadRow;
      return undefined;
    }
  }

  /** With several readings, a row is read only if they all agree. `undefined` once a failure has been reported. */
  read(text: string, readings: readonly Reading[], { rivals }: Verdict): RequestedDateValue | undefined {
    if (readings.length === 1 && rivals.length === 1) return this.valueBy(readings[0], text);
    const all = readings.map((reading) => this.attempt(reading, text));
    // A weekday that does not fit shows that its language is the wrong one.
    const isWrongLanguage = ({ fit, reading }: Attempt): boolean =>
      fit === Fit.WrongWeekday && all.some((other) => other.value && other.reading.rival.key === reading.rival.key);
    const attempts = all.filter((each) => !isWrongLanguage(each));
    const first = attempts.find(({ value }) => value);
    if (!first) return this.failLike(attempts.find(({ fit }) => fit !== Fit.Impossible) ?? attempts[0], rivals);
    const absent = rivals.filter((rival) => readingsOfRival(readings, rival).length === 0);
    const agrees = ({ value, reading }: Attempt): boolean =>
      first.value!.equals(value) && !reading.rangeEnd === !first.reading.rangeEnd;
    if (absent.length === 0 && attempts.every(agrees)) return this.valueBy(first.reading, text);
    const remedies = attempts.map((each) => remedyFor(each, attempts, text));
    const isInWords = first.reading.pieces.relative !== null;
    const option = Object.keys(remedies.find((each) => Object.keys(each).length > 0) ?? { order: true })[0];
    fail(
      "ambiguous",
      0,
      () =>
        `it reads as ${[...attempts.map((each) => describe(each, rivals)), ...absent.map(({ key }) => `no date (${key})`)].join(" or as ")}: ${isInWords ? "the language has one word for both" : `set the option "${option}"`}`,
    );
    this.lastFit = Fit.Valid;
    this.remedies = remedies;
    return undefined;
  }

  private attempt(reading: Reading, text: string): Attempt {
    const value = this.valueBy(reading, text);
    return { reading, value, fit: this.lastFit, failure: value ? undefined : lastFailure(), remedies: this.remedies };
  }

  private failLike(closest: Attempt | undefined, rivals: Rival[]): undefined {
    if (closest) failAs(closest.failure!);
    else fail("mismatch", 0, `the other rows like it have the order ${rivals.map(({ key }) => key).join(" or ")}`);
    this.lastFit = closest?.fit ?? Fit.Impossible;
    this.remedies = closest?.remedies ?? [];
    return undefined;
  }
}

interface Attempt {
  reading: Reading;
  value: RequestedDateValue | undefined;
  fit: Fit;
  failure: Failure | undefined;
  remedies: readonly ReadDateOptions[];
}

function describe({ reading, value }: Attempt, rivals: Rival[]): string {
  if (reading.rangeEnd) return "a range";
  return `${value ?? "no date"} (${rivals.length === 1 ? reading.languages[0] : reading.rival.key})`;
}

const ORDERS: readonly DateOrder[] = ["DMY", "MDY", "YMD"];

/** The option that tells a reading from the others. */
function remedyFor({ reading, value }: Attempt, attempts: Attempt[], text: string): ReadDateOptions {
  const { rival, pieces, languages } = reading;
  const others = attempts.map((each) => each.reading).filter((other) => other !== reading);
  if (others.some((other) => other.rival.key === rival.key)) return { locale: languages[0] };
  if (pieces.offset && others.some(({ rangeEnd }) => rangeEnd))
    return { zone: text.slice(pieces.offset.start, pieces.offset.end) };
  if (value && others.some((other) => fieldsOf(other.rival) !== fieldsOf(rival)))
    return { as: value.constructor as ReadDateOptions["as"] };
  const order =
    others.some((other) => other.rival.order !== rival.order) || others.length === 0
      ? ORDERS.find((each) => isPartOf(rival.order, each))
      : undefined;
  return order ? { order } : {};
}
