// Stored text and clones name their calendar by a key such as "coptic" or "lenient-gregory-mdfw2".
// Each calendar answers for its own keys, so nothing has to name them all and a bundler can drop the unused ones.
import { show } from "../internal/errors.js";
import type { DateTimeZone } from "../zone/date-time-zone.js";
import type { Chronology } from "./chronology.js";

export const ISO_KEY = "iso8601";

/** Takes the words of a key after the first. */
export type KeyReader = (words: string[], zone: DateTimeZone) => Chronology | undefined;

const readers: Map<string, KeyReader> = /* @__PURE__ */ new Map();

/**
 * Gives `instances` back. A calendar marks the call as pure and makes its instances from the result, so a bundler keeps
 * the call exactly when it keeps the calendar.
 */
export function registerCalendar<T>(firstWord: string, reader: KeyReader, instances: T): T {
  readers.set(firstWord, reader);
  return instances;
}

/** By their whole keys, the calendars that are newer than `defineCalendar`. A program may have such an id for its own. */
const laterCalendars: Map<string, (zone: DateTimeZone) => Chronology> = /* @__PURE__ */ new Map();

export function registerLaterCalendar(key: string, inZone: (zone: DateTimeZone) => Chronology): void {
  laterCalendars.set(key, inZone);
}

export function isCalendarTaken(firstWord: string): boolean {
  return readers.has(firstWord);
}

const ALIASES: Readonly<Record<string, string>> = { islamicc: "islamic-civil", "ethiopic-amete-alem": "ethioaa" };

/** The key of a calendar as text names it: Temporal takes any letter case, and two older names. */
export function canonicalCalendarKey(written: string): string {
  const key = written.toLowerCase();
  return Object.hasOwn(ALIASES, key) && !readers.has(key) ? ALIASES[key] : key;
}

export function findChronology(key: string, zone: DateTimeZone): Chronology | undefined {
  const [firstWord, ...words] = key.split("-");
  const chronology =
    readers.get(firstWord)?.(words, zone) ?? (readers.has(key) ? undefined : laterCalendars.get(key)?.(zone));
  // Comparing keys refuses surplus and malformed words, for every reader at once.
  return chronology?.$calendarKey === key ? chronology : undefined;
}

/** An instant as one word of a key. RFC 9557 allows only letters and digits there, so "m" is the minus sign. */
export function instantWord(millis: number): string {
  return String(millis).replace("-", "m");
}

/** `undefined` if the word is no instant. */
export function instantOfWord(word: string | undefined): number | undefined {
  const millis = Number(word?.replace("m", "-"));
  return Number.isInteger(millis) && Math.abs(millis) <= 8.64e15 ? millis : undefined;
}

/** The start of each class's name, by a word of its keys. */
// prettier-ignore
const BUILT_IN: Readonly<Record<string, string>> = {
  gregory: "Gregorian", julian: "Julian", gj: "GJ", buddhist: "Buddhist", coptic: "Coptic", ethiopic: "Ethiopic",
  islamic: "Islamic", persian: "Persian", lenient: "Lenient", strict: "Strict", limit: "Limit", zoned: "Zoned",
  hebrew: "Hebrew", umalqura: "UmmAlQura", chinese: "Chinese", dangi: "Dangi", japanese: "Japanese", roc: "Minguo",
  indian: "Indian", ethioaa: "Ethiopic",
};

export function describeUnknownCalendar(key: string): string {
  const isDropped = (word: string): boolean =>
    Object.hasOwn(BUILT_IN, word) &&
    !readers.has(word) &&
    ![...laterCalendars.keys()].some((later) => later.endsWith(word));
  // "islamic-indian" is a pattern of leap years, but "islamic-umalqura" a calendar of its own.
  const dropped = key
    .replace("islamic-umalqura", "umalqura")
    .replace("islamic-indian", "islamic")
    .split("-")
    .find(isDropped);
  return dropped
    ? `the calendar ${show(key)} is not in this bundle; to keep it, call ${BUILT_IN[dropped]}Chronology.getInstanceUTC anywhere in the program`
    : `the calendar ${show(key)} is unknown; if it is your own, call defineCalendar first`;
}
