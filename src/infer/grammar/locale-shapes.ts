// The productions that a locale adds to the table: its own layouts, as Intl prints them, in the table's notation.
import { memoize } from "../../internal/cache.js";
import { anyLetter, unicodeRegExp } from "../../internal/unicode.js";
import { withoutDirectionMarks } from "../../text/characters.js";
import { endingAfter, type Part, SAMPLE_DAY, type Vocabulary, vocabularyOf } from "../words/vocabulary.js";
import type { Production, Strength } from "./production.js";

type Options = Intl.DateTimeFormatOptions;

const STYLES = ["short", "medium", "long", "full"] as const;

/** A literal's words and marks. Blanks and stops may be left out, as people do. */
function formOfLiteral(literal: string): string {
  const tokens = withoutDirectionMarks(literal).match(literalTokens()) ?? [];
  const isOnlyBlank = tokens.length === 1 && tokens[0].trim() === "";
  const formOf = (token: string, index: number): string => {
    if (token.trim() === "") return isOnlyBlank ? "gap" : "_";
    const quoted = token.includes("'") ? `"${token}"` : `'${token}'`;
    const isOptional = (token === "." && index > 0) || (/^[,،]$/.test(token) && tokens.length > 1);
    // Chinese and Japanese are often typed with blanks around their words.
    if (!/^[年月日년월일]/.test(token)) return quoted + (isOptional ? "?" : "");
    return token === "日" ? "_ ('日' | '号' | '號')" : `_ ${quoted}${token === "일" ? "" : " _"}`;
  };
  return tokens.map(formOf).join(" ");
}

const literalTokens = /* @__PURE__ */ unicodeRegExp("\\s+|[\\p{L}\\p{M}]+|.", "g");

function formOfYear(value: string, hasEra: boolean): string {
  if (value.length === 4) return "year";
  return value.length === 2 && !hasEra ? "(year | yy)" : "(year | eraYear)";
}

function formOfParts(parts: Part[]): string {
  const hasEra = parts.some(({ type }) => type === "era");
  const formOf = ({ type, value }: Part, index: number): string => {
    if (type === "literal") {
      const isAfterName =
        index > 0 && /^(month|weekday)$/.test(parts[index - 1].type) && !/\d/.test(parts[index - 1].value);
      return formOfLiteral(value.slice(isAfterName ? endingAfter(parts, index - 1).length : 0));
    }
    if (type === "year") return formOfYear(value, hasEra);
    // A month such as "tháng 8" or "8月" is a number with a word of its own.
    const [, before, digits, after] = /^(\D*)(\d*)(.*)$/.exec(value)!;
    if (type === "month") return digits ? `${formOfLiteral(before)} month ${formOfLiteral(after)}` : "monthName '.'?";
    // Taiwan's years are written without their era too.
    if (type === "era" && parts.some((part) => part.type === "year" && part.value.length === 3)) return "[era '.'?]";
    const terminal = TERMINALS[type] ?? type;
    return digits ? terminal : `${terminal} '.'?`;
  };
  // Blanks that may be left out stand for those that may not, and none is part of the end.
  return parts
    .map(formOf)
    .join(" ")
    .replace(/\b_\s+gap\b/g, "_")
    .replace(/(\s+_)+\s*$/, "");
}

const TERMINALS: Readonly<Record<string, string | undefined>> = {
  minute: "minutes",
  second: "seconds",
  dayPeriod: "partOfDay",
};

const textOf = (parts: Part[]): string => parts.map(({ value }) => value).join("");
const hasWords = (parts: Part[]): boolean => parts.some(({ type, value }) => type !== "era" && anyLetter().test(value));

function productionsOf(samples: Part[][], strengthOf: (parts: Part[]) => Strength): Production[] {
  const byForm = new Map(samples.map((parts) => [formOfParts(parts), parts]));
  return Array.from(byForm, ([form, parts]) => {
    const strength = strengthOf(parts);
    return [strength, textOf(parts), form, { isLocal: true, inText: strength === "sure" ? "always" : "borne out" }];
  });
}

function datesOf(vocabulary: Vocabulary, forms: Options[], keeps: (parts: Part[]) => boolean): Production[] {
  const samples = vocabulary.calendars().flatMap((calendar) =>
    forms.flatMap((options) => {
      const print = vocabulary.printer({ ...options, calendar });
      // A layout can change with the month, as Catalan's "de gener" and "d’abril" do.
      return [print(SAMPLE_DAY), print(SAMPLE_DAY + 100)];
    }),
  );
  return productionsOf(samples.filter(keeps), (parts) =>
    hasWords(parts) || /\d{4}/.test(textOf(parts)) ? "sure" : "likely",
  );
}

const TIME_FORMS: Options[] = [
  { timeStyle: "short" },
  { timeStyle: "medium" },
  { timeStyle: "short", hourCycle: "h12" },
];

/** What stands before, between and after a date and a time, and whether the time comes first. */
function framesOf(vocabulary: Vocabulary): { texts: string[]; isTimeFirst: boolean }[] {
  const calendar = vocabulary.calendar();
  const plain = (options: Options): string =>
    textOf(vocabulary.printer({ ...options, calendar })(SAMPLE_DAY)).replace(/\s/g, " ");
  const time = plain({ timeStyle: "short" });
  return STYLES.flatMap((dateStyle) => {
    const frame = plain({ dateStyle, timeStyle: "short" }).replace(plain({ dateStyle }), "\0d").replace(time, "\0t");
    const texts = frame.split(/\0./);
    return texts.length === 3 ? [{ texts, isTimeFirst: frame.indexOf("\0t") < frame.indexOf("\0d") }] : [];
  });
}

const distinct = (forms: string[]): Production[] => [...new Set(forms)].map((form) => ["sure", "", form]);

/** By the name of the rule that they add to. */
export const LOCALE_SHAPES: Readonly<Record<string, ((vocabulary: Vocabulary) => Production[]) | undefined>> = {
  wholeDate: (vocabulary) => datesOf(vocabulary, [...STYLES.map((dateStyle) => ({ dateStyle })), {}], () => true),
  monthDay: (vocabulary) => datesOf(vocabulary, [{ month: "long", day: "numeric" }], hasWords),
  stretch: (vocabulary) => datesOf(vocabulary, [{ year: "numeric", month: "long" }], hasWords),
  localClock: (vocabulary) =>
    productionsOf(
      TIME_FORMS.map((options) => vocabulary.printer(options)(SAMPLE_DAY)),
      () => "sure",
    ),
  localJoint: (vocabulary) =>
    distinct(
      framesOf(vocabulary).flatMap(({ texts, isTimeFirst }) =>
        !isTimeFirst && anyLetter().test(texts[1]) ? `_ ${formOfLiteral(texts[1])}` : [],
      ),
    ),
  stamp: (vocabulary) =>
    distinct(
      framesOf(vocabulary).map(({ texts, isTimeFirst }) => {
        const [before, between, after] = texts.map(formOfLiteral);
        const [first, second] = isTimeFirst ? ["datedClock zone?", "date"] : ["date", "datedClock zoneOfClock?"];
        return `${before} ${first} ${between} ${second} ${after}`;
      }),
    ),
};

/** The order of the locale's short style, such as "DMY". */
export const shortOrderOf = /* @__PURE__ */ memoize(100, (tag: string): string => {
  const parts = vocabularyOf(tag).printer({ dateStyle: "short" })(SAMPLE_DAY);
  return parts.map(({ type }) => (/^(year|month|day)$/.test(type) ? type[0].toUpperCase() : "")).join("");
});
