import { fail, failAs, type Failure, lastFailure } from "../../text/parse/outcome.js";
import { failWithError } from "../../text/parse/reading.js";
import type { Reading } from "../grammar/reading.js";
import { readingWithId, type Verdict } from "./evidence.js";
import { Fields, Fit, readFieldsInto } from "../fields/fields.js";
import type { Request } from "../options.js";
import { type AnyDateValue, valueOfFields } from "../fields/to-value.js";

/** Reads rows by the readings that their verdict has left. */
export class RowReader {
  /** How well the last row fitted its best reading. */
  lastFit = Fit.Valid;
  private readonly fields = new Fields();

  constructor(private readonly request: Request) {}

  /** `undefined` once a failure has been reported. */
  valueBy(reading: Reading, text: string): AnyDateValue | undefined {
    try {
      this.lastFit = readFieldsInto(this.fields, reading, text, this.request);
      return this.lastFit === Fit.Valid && !this.mayBeInOtherCalendar(reading)
        ? valueOfFields(this.fields, this.request)
        : undefined;
    } catch (error) {
      failWithError(error);
      return undefined;
    }
  }

  /** Thailand and Iran write their own years in plain numbers. */
  private mayBeInOtherCalendar({ date }: Reading): boolean {
    // These are the years 1279 to 1479, and 2443 to 2643.
    const { epochDay } = this.fields;
    const isPersian = epochDay > -252_000 && epochDay < -179_000 && date?.shape === "4/2/2";
    const isBuddhist = epochDay > 172_000 && epochDay < 246_000 && date?.shape === "2/2/4";
    if (!(isPersian || isBuddhist) || this.request.tag !== undefined || this.request.purpose === "patterns")
      return false;
    fail(
      "ambiguous",
      date!.year!.start,
      `the year may be of the ${isPersian ? "Persian" : "Buddhist"} calendar: set the option "locale"`,
    );
    return true;
  }

  /** With several readings, a row is read only if they all agree. `undefined` once a failure has been reported. */
  read(text: string, readings: readonly Reading[], { ids }: Verdict): AnyDateValue | undefined {
    if (readings.length === 1 && ids.length === 1) return this.valueBy(readings[0], text);
    let closest: Failure | undefined;
    let fit = Fit.Impossible;
    const values = readings.map((reading: Reading): AnyDateValue | undefined => {
      const value = this.valueBy(reading, text);
      if (!value && (!closest || (fit === Fit.Impossible && this.lastFit !== Fit.Impossible))) closest = lastFailure();
      if (this.lastFit !== Fit.Impossible) fit = this.lastFit;
      return value;
    });
    this.lastFit = fit;
    const first = values.find(Boolean);
    const hasAll = ids.every((id: string): boolean => readingWithId(readings, id) !== undefined);
    if (first && hasAll && values.every((value: AnyDateValue | undefined): boolean => first.equals(value)))
      return first;
    if (first) fail("ambiguous", 0, (): string => describeRivals(readings, values, ids));
    else if (closest) failAs(closest);
    else fail("mismatch", 0, `the other rows like it have the order ${ids.join(" or ")}`);
    return undefined;
  }
}

function describeRivals(readings: readonly Reading[], values: (AnyDateValue | undefined)[], ids: string[]): string {
  const byLanguage = ids.length === 1;
  const described = readings.map(
    ({ id, languages }: Reading, index: number): string =>
      `${values[index] ?? "no date"} (${byLanguage ? languages[0] : id})`,
  );
  const missing = ids
    .filter((id: string): boolean => !readingWithId(readings, id))
    .map((id: string): string => `no date (${id})`);
  const byOrder = ids.some((id: string): boolean => id.length < 3 && id.includes("Y")) ? "as" : "order";
  return `it reads as ${[...described, ...missing].join(" or as ")}: set the option "${byLanguage ? "locale" : byOrder}"`;
}
