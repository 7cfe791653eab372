// Words that people put in dates but Intl does not print everywhere: articles, ordinal endings, spoken clocks, and loose
// abbreviations. Alternatives are parted by bars.

/** Words without a value of their own, by the place that the grammar has for them. */
export const PARTICLES = [
  /** Before a day: "the 17th". */
  "article",
  /** After a day: "17th". */
  "ordinal",
  /** Between the parts of a date: "17th of August". */
  "of",
  /** After a year: "2022 года". */
  "yearWord",
  /** Between a date and its time. */
  "at",
  /** Between a time and the date that follows it. */
  "on",
  /** Between the ends of a range. */
  "to",
  /** After the hour or the whole time: "7h45", "07:45 Uhr". */
  "hourWord",
  "minuteWord",
  "secondWord",
] as const;

export type Particle = (typeof PARTICLES)[number];

export interface ExtraWords extends Partial<Record<Particle, string>> {
  months?: Record<number, string>;
  weekdays?: Record<number, string>;
  /** By the hour that the word names. */
  namedHours?: Record<number, string>;
  /** By the minutes that the words move the hour after them. */
  shifts?: Record<number, string>;
  /** By the direction in which the era's years run. */
  eras?: Record<number, string>;
}

const CJK_CLOCK: ExtraWords = { hourWord: "時|时|点|點", minuteWord: "分", secondWord: "秒" };

const EXTRA_WORDS: Readonly<Record<string, ExtraWords | undefined>> = {
  en: {
    article: "the|on|on the",
    ordinal: "st|nd|rd|th",
    of: "of",
    at: "at|from",
    on: "on",
    to: "to|until|till|through|thru",
    hourWord: "h|hrs|hours",
    minuteWord: "m|min",
    secondWord: "s",
    months: { 6: "jun", 7: "jul", 9: "sep|sept" },
    weekdays: { 2: "tues", 3: "weds", 4: "thur|thurs" },
    namedHours: { 0: "midnight", 12: "noon|midday" },
    shifts: { 15: "quarter past|a quarter past", 30: "half past", "-15": "quarter to|a quarter to" },
    eras: { 1: "c.e.|a.d.", "-1": "b.c.e.|b.c." },
  },
  fr: {
    article: "le",
    ordinal: "er",
    at: "à|de",
    on: "le",
    to: "au|à",
    hourWord: "h|heure|heures",
    minuteWord: "min",
    secondWord: "s",
    namedHours: { 0: "minuit", 12: "midi" },
  },
  de: {
    article: "am|den|der",
    at: "um|von",
    on: "am",
    to: "bis",
    hourWord: "h|uhr",
    months: { 1: "jänner", 3: "mrz" },
  },
  es: {
    article: "el",
    ordinal: "º|°",
    of: "de|del",
    at: "a la|a las",
    to: "al|a",
    hourWord: "h|horas",
    months: { 9: "sep|sept|setiembre" },
  },
  pt: { ordinal: "º|°", of: "de", at: "às|à", to: "a|às", hourWord: "h|horas", minuteWord: "min" },
  it: { article: "il", ordinal: "º|°", at: "alle|ore|alle ore", to: "al|alle" },
  nl: { at: "om", to: "tot|t/m", hourWord: "uur|u" },
  sv: { article: "den", at: "kl", to: "till" },
  da: { article: "den|d", at: "kl", to: "til" },
  nb: { article: "den", at: "kl", to: "til" },
  fi: { at: "klo" },
  pl: { yearWord: "r|roku", at: "o|godz|o godz|o godzinie" },
  cs: { at: "v|ve" },
  ru: { yearWord: "г|года", at: "в" },
  uk: { yearWord: "р|року", at: "о|об" },
  vi: { article: "ngày", at: "lúc" },
  ja: CJK_CLOCK,
  zh: CJK_CLOCK,
  ko: { hourWord: "시", minuteWord: "분", secondWord: "초" },
};

export function extraWordsIn(tag: string): ExtraWords {
  return EXTRA_WORDS[tag.split("-")[0]] ?? {};
}

/** Each word of such a table, with its number. */
export function numberedWords(table: Record<number, string> = {}): [word: string, value: number][] {
  return Object.entries(table).flatMap(([value, words]) =>
    words.split("|").map((word): [string, number] => [word, Number(value)]),
  );
}
