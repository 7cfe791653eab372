import { DATE_AND_TIME_UNITS, type DateUnit, type TimeUnit } from "../../chrono/unit-bounds.js";
import { memoize } from "../../internal/cache.js";
import { relativeTimeFormat } from "../../intl/amounts.js";
import { unlessHostLacks } from "../../intl/host.js";
import { isEnglish } from "../../intl/locale.js";
import { numeralReaderOf, sampleCountsOf } from "./numerals.js";
import { Phrasebook } from "./phrasebook.js";

// What Intl.RelativeTimeFormat prints in a language, and the few more that people write in English.

/** How far a phrase leads from its base. */
export interface Distance {
  /** With `"weekday"`, the amount is 1 for "next", -1 for "last" and 0 for "this". */
  unit: DateUnit | TimeUnit | "weekday";
  /** For a phrase with a number, only its sign. */
  amount: number;
  /** "Last month" names all of a month, where "a month ago" counts back to a date. */
  namesUnit: boolean;
}

const isSameDistance = (a: Distance, b: Distance): boolean =>
  a.unit === b.unit && a.amount === b.amount && (a.namesUnit === b.namesUnit || a.unit === "day");

function learnFromIntl(phrases: Phrasebook<Distance>, tag: string): void {
  const counts = sampleCountsOf(tag).flatMap((count) => [count, -count]);
  for (const style of ["long", "short", "narrow"] as const) {
    const [always, auto] = (["always", "auto"] as const).map((numeric) => relativeTimeFormat(tag, numeric, style));
    for (const unit of DATE_AND_TIME_UNITS) {
      for (const count of counts) {
        const counted = { unit, amount: count < 0 || Object.is(count, -0) ? -1 : 1, namesUnit: false };
        const spelt = { unit, amount: count + 0, namesUnit: false };
        phrases.addPrinted(always.formatToParts(count, unit), counted, spelt);
        if (Math.abs(count) <= 3 && auto.format(count, unit) !== always.format(count, unit))
          phrases.addWhole(auto.format(count, unit), { ...spelt, namesUnit: true });
      }
    }
  }
}

function learnEnglish(phrases: Phrasebook<Distance>): void {
  for (const unit of DATE_AND_TIME_UNITS) {
    const one = `${unit === "hour" ? "an" : "a"} ${unit}`;
    phrases.addWhole(`${one} ago`, { unit, amount: -1, namesUnit: false });
    phrases.addWhole(`in ${one}`, { unit, amount: 1, namesUnit: false });
    // Intl has these too, where the host has RelativeTimeFormat.
    for (const word of [unit, `${unit}s`]) {
      phrases.addCounted("", `${word} ago`, { unit, amount: -1, namesUnit: false });
      phrases.addCounted("in", word, { unit, amount: 1, namesUnit: false });
    }
  }
  for (const [word, unit] of Object.entries({
    secs: "second",
    mins: "minute",
    hrs: "hour",
    wks: "week",
    yrs: "year",
  } as const)) {
    phrases.addCounted("", `${word} ago`, { unit, amount: -1, namesUnit: false });
    phrases.addCounted("in", word, { unit, amount: 1, namesUnit: false });
  }
  ["last", "this", "next"].forEach((word, index) => {
    phrases.addWhole(word, { unit: "weekday", amount: index - 1, namesUnit: false });
    for (const unit of ["week", "month", "quarter", "year"] as const)
      phrases.addWhole(`${word} ${unit}`, { unit, amount: index - 1, namesUnit: true });
  });
  ["yesterday", "today", "tomorrow"].forEach((word, index) =>
    phrases.addWhole(word, { unit: "day", amount: index - 1, namesUnit: true }),
  );
  phrases.addWhole("now", { unit: "second", amount: 0, namesUnit: true });
}

export const relativePhrasesOf = /* @__PURE__ */ memoize(50, (tag: string): Phrasebook<Distance> => {
  const phrases = new Phrasebook(numeralReaderOf(tag), isSameDistance);
  for (const each of new Set([tag, isEnglish(tag) ? "en" : tag])) unlessHostLacks(() => learnFromIntl(phrases, each));
  if (isEnglish(tag)) learnEnglish(phrases);
  return phrases;
});
