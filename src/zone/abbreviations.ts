// The abbreviations of the tz database since 1970, and what they stand for.
import { clampInstant, Millis } from "../internal/integers.js";
import { type DateTimeZone, findZone, intlZone } from "./date-time-zone.js";
import { offsetOfLocal } from "./wall-clock.js";

/** Hours east of UTC, or the id of the zone whose standard time it is, where that has changed. */
export type Meaning = number | string;

/** What each means wherever it is written. Of those with a rival in `REGIONAL`, this is the tz database's only or usual meaning. */
// prettier-ignore
const USUAL: Readonly<Record<string, Meaning | undefined>> = {
  WET: 0, WEST: 1, CET: 1, CEST: 2, MET: 1, MEST: 2, EET: 2, EEST: 3, MSK: "Europe/Moscow", MSD: 4,
  WAT: 1, WAST: 2, CAT: 2, SAST: 2, EAT: 3, IDT: 3, PKT: 5, PKST: 6, WIB: 7, WITA: 8, WIT: 9,
  HKT: 8, HKST: 9, JST: 9, KST: 9, KDT: 10, CHST: 10, SST: -11, NZST: 12, NZDT: 13,
  AWST: 8, AWDT: 9, ACST: 9.5, ACDT: 10.5, AEST: 10, AEDT: 11,
  HST: -10, HDT: -9, AKST: -9, AKDT: -8, AST: -4, ADT: -3, NST: -3.5, NDT: -2.5,
};

/** What some mean in certain zones. Dhaka, the Gulf and Singapore are not in the tz database, but people there write them. */
const REGIONAL: readonly [ids: RegExp, meanings: Record<string, Meaning | undefined>][] = [
  [/^(Asia\/(Shanghai|Chongqing|Chungking|Harbin|Maca[ou]|Taipei)|PRC|ROC)$/, { CST: 8, CDT: 9 }],
  [/^(America\/Havana|Cuba)$/, { CST: -5, CDT: -4 }],
  [/^Asia\/Manila$/, { PST: 8, PDT: 9 }],
  [/^Asia\/(Kolkata|Calcutta)$/, { IST: 5.5 }],
  [/^(Asia\/(Jerusalem|Tel_Aviv|Gaza|Hebron)|Israel)$/, { IST: 2 }],
  [/^(Europe\/Dublin|Eire)$/, { IST: 1 }],
  [/^(Europe\/(London|Belfast|Guernsey|Jersey|Isle_of_Man)|GB|GB-Eire)$/, { BST: 1 }],
  [/^(America\/(Adak|Atka|Nome)|US\/Aleutian)$/, { BST: -11 }],
  [/^Asia\/(Dhaka|Dacca)$/, { BST: 6 }],
  [/^Asia\/(Riyadh|Baghdad|Kuwait|Qatar|Bahrain|Aden)$/, { AST: 3 }],
  [/^Asia\/(Dubai|Muscat)$/, { GST: 4 }],
  [/^Pacific\/(Guam|Saipan)$/, { GST: 10 }],
  [/^(Asia\/)?Singapore$/, { SST: 8 }],
  [/^Asia\/Pyongyang$/, { KST: "Asia/Pyongyang" }],
];

export function usualMeaning(name: string): Meaning | undefined {
  return Object.hasOwn(USUAL, name) ? USUAL[name] : undefined;
}

export function meaningIn(zone: DateTimeZone, name: string): Meaning | undefined {
  const meanings = REGIONAL.find(([ids]: [RegExp, unknown]): boolean => ids.test(zone.getID()))?.[1];
  return meanings && Object.hasOwn(meanings, name) ? meanings[name] : undefined;
}

/** Each once. */
export function regionalMeanings(name: string): Meaning[] {
  const all = REGIONAL.flatMap(([, meanings]: (typeof REGIONAL)[number]): Meaning[] =>
    Object.hasOwn(meanings, name) ? [meanings[name]!] : [],
  );
  return [...new Set(all)];
}

/** The offset of a meaning around a wall-clock reading. Intl stands in for a provider that lacks the zone. */
export function offsetOfMeaning(meaning: Meaning, local: number): number {
  if (typeof meaning === "number") return meaning * Millis.Hour;
  const zone = findZone(meaning) ?? intlZone(meaning)!;
  return zone.getStandardOffset(clampInstant(local - offsetOfLocal(zone, local)));
}
