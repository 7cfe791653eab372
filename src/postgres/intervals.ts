// An interval, in each of the four styles of IntervalStyle. They can be told apart by their text.
import { Duration, Period, type ReadablePeriod } from "../index.js";
import { isInfinite } from "./points.js";
import { groupsOf, refuse } from "./refusal.js";

const CLOCK = "(\\d+):(\\d\\d):(\\d\\d)(?:\\.(\\d+))?";
const SECONDS = "([+-]?)(\\d+)(?:\\.(\\d+))?";
const amountOf = (unit: string): string => `(?:([+-]?\\d+) ${unit}s?(?: |$))?`;
const DATE_WORDS = /* @__PURE__ */ ["year", "mon", "day"].map(amountOf);

interface Style {
  form: RegExp;
  /** From years to milliseconds, without weeks. */
  amountsOf(groups: (string | undefined)[]): number[];
}

const numberOf = (digits: string | undefined): number => Number(digits ?? 0);
const millisOf = (decimals: string = ""): number => Number(decimals.padEnd(3, "0").slice(0, 3));
const signed = (sign: string | undefined, amounts: number[]): number[] =>
  sign === "-" ? amounts.map((amount) => -amount) : amounts;

function clockOf(sign: string | undefined, [hours, minutes, seconds, decimals]: (string | undefined)[]): number[] {
  return signed(sign, [...[hours, minutes, seconds].map(numberOf), millisOf(decimals)]);
}

function makeStyles(): Style[] {
  const words = DATE_WORDS.join("");
  return [
    {
      // postgres: 1 year 2 mons -3 days +04:05:06
      form: new RegExp(`^(?=.)${words}(?:([+-]?)${CLOCK})?$`),
      amountsOf: ([years, months, days, sign, ...clock]) => [
        ...[years, months, days].map(numberOf),
        ...clockOf(sign, clock),
      ],
    },
    {
      // postgres_verbose: @ 1 year 2 mons -3 days 4 hours 5 mins 6.5 secs ago
      form: new RegExp(
        `^@ (?=.)(?:0$)?${words}${amountOf("hour")}${amountOf("min")}(?:${SECONDS} secs?(?: |$))?(ago)?$`,
      ),
      amountsOf(groups): number[] {
        const [sign, seconds, decimals, ago] = groups.slice(5);
        return signed(ago && "-", [
          ...groups.slice(0, 5).map(numberOf),
          ...signed(sign, [numberOf(seconds), millisOf(decimals)]),
        ]);
      },
    },
    {
      // sql_standard, with one sign for all: -1-2, or -3 4:05:06
      form: new RegExp(`^(-?)(?:0|(\\d+)-(\\d+)|(\\d+) ${CLOCK})$`),
      amountsOf: ([sign, years, months, days, ...clock]) =>
        signed(sign, [...[years, months, days].map(numberOf), ...clockOf("+", clock)]),
    },
    {
      // sql_standard, with a sign for each part: +1-2 -3 +4:05:06
      form: new RegExp(`^([+-])(\\d+)-(\\d+) ([+-]\\d+) ([+-])${CLOCK}$`),
      amountsOf: ([sign, years, months, days, clockSign, ...clock]) => [
        ...signed(sign, [years, months].map(numberOf)),
        numberOf(days),
        ...clockOf(clockSign, clock),
      ],
    },
  ];
}

let styles: Style[] | undefined;

export function readInterval(text: string): Period {
  const [whole] = groupsOf(/^(.+)$/, text, "interval");
  if (isInfinite(text)) refuse(text, "no period is infinite", `select NULLIF(column, '${text}')`);
  // iso_8601: P1Y2M-3DT4H5M6.5S
  if (/^P./.test(text)) return Period.parse(text);
  styles ??= makeStyles();
  const { form, amountsOf } = styles.find((style) => style.form.test(whole!)) ?? styles[0];
  const [years, months, days, hours, minutes, seconds, millis] = amountsOf(groupsOf(form, text, "interval")).map(
    (amount) => amount + 0,
  );
  return new Period(years, months, 0, days, hours, minutes, seconds, millis);
}

const [MINUTE, HOUR] = [60_000, 3_600_000];

/** Postgres reads ISO text with a sign on each amount, under every style. */
export function writeInterval(length: ReadablePeriod | Duration): string {
  if (!(length instanceof Duration)) return new Period(length).withPeriodType(null).toString();
  const millis = length.getMillis();
  return new Period(
    Math.trunc(millis / HOUR) + 0,
    Math.trunc((millis % HOUR) / MINUTE) + 0,
    0,
    (millis % MINUTE) + 0,
  ).toString();
}
