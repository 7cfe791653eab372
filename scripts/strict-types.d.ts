// What strict-types.mjs puts before the declarations.

/** Strict mode is on once `kalends/strict` has added to the interface. */
type IfStrict<Then, Else> = [keyof StrictMode] extends [never] ? Else : Then;

/** No value has this type. It is there for the compiler to quote. */
interface Instead<Remedy> {
  readonly strictMode: Remedy & symbol;
}

/** No call has these arguments. Beside them, the compiler names what is missing, and does not only count. */
type PassAZone = [missing: Instead<"pass a zone">];

/** The amounts that a date has. */
interface AmountsOfDate extends Pick<Amounts, "years" | "quarters" | "months" | "weeks" | "days"> {}
/** The amounts that a time of day has. */
interface AmountsOfTime extends Pick<Amounts, "hours" | "minutes" | "seconds" | "milliseconds"> {}
/** The amounts that a year and a month have. */
interface AmountsOfYearMonth extends Pick<Amounts, "years" | "quarters" | "months"> {}
/** The amounts that a month and a day have. */
interface AmountsOfMonthDay extends Pick<Amounts, "quarters" | "months" | "days"> {}
/** The amounts that have one length, where a day has 24 hours. */
interface AmountsOfFixedLength extends Omit<Amounts, "years" | "quarters" | "months"> {}
