// The abbreviations of the tz database since 1970, and what they stand for.
import { memoize } from "../internal/cache.js";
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

/** Those that the tz database has replaced by offsets. Left out are the ones with two meanings, and GET and ACT, which fill logs. */
// prettier-ignore
const FORMER: Readonly<Record<string, Meaning | undefined>> = {
  BRT: -3, BRST: -2, FNT: -2, ART: -3, ARST: -2, UYT: -3, UYST: -2, PYT: -4, PYST: -3, CLT: -4, CLST: -3, BOT: -4, PET: -5,
  COT: -5, ECT: -5, VET: "America/Caracas", GYT: -4, SRT: -3, GFT: -3, FKT: -4, FKST: -3, WGT: -3, WGST: -2, EGT: -1, EGST: 0,
  PMST: -3, PMDT: -2, AZOT: -1, AZOST: 0, CVT: -1, FET: 3, TRT: 3, SAMT: 4, AZT: 4, AZST: 5, MUT: 4, RET: 4, SCT: 4,
  IRST: 3.5, IRDT: 4.5, AFT: 4.5, UZT: 5, TJT: 5, TMT: 5, MVT: 5, YEKT: "Asia/Yekaterinburg", YEKST: 6, NPT: "Asia/Kathmandu",
  BTT: 6, BDT: 6, KGT: "Asia/Bishkek", ALMT: "Asia/Almaty", OMST: "Asia/Omsk", NOVT: "Asia/Novosibirsk", MMT: 6.5, ICT: 7,
  KRAT: "Asia/Krasnoyarsk", IRKT: "Asia/Irkutsk", SGT: "Asia/Singapore", MYT: "Asia/Kuala_Lumpur", PHT: 8, BNT: 8, ULAT: 8,
  YAKT: "Asia/Yakutsk", TLT: 9, VLAT: "Asia/Vladivostok", PGT: 10, LHST: 10.5, LHDT: 11, MAGT: "Asia/Magadan", NCT: 11, SBT: 11,
  VUT: 11, PETT: 12, FJT: 12, FJST: 13, CHAST: 12.75, CHADT: 13.75, TOT: 13, LINT: 14, TAHT: -10,
};

export function formerMeaning(name: string): Meaning | undefined {
  return Object.hasOwn(FORMER, name) ? FORMER[name] : undefined;
}

/** What some mean in certain zones. Dhaka, the Gulf and Singapore are not in the tz database, but people there write them. */
const REGIONAL: readonly [ids: RegExp, meanings: Record<string, Meaning | undefined>, example: string][] = [
  [/^(Asia\/(Shanghai|Chongqing|Chungking|Harbin|Maca[ou]|Taipei)|PRC|ROC)$/, { CST: 8, CDT: 9 }, "Asia/Shanghai"],
  [/^(America\/Havana|Cuba)$/, { CST: -5, CDT: -4 }, "America/Havana"],
  [/^Asia\/Manila$/, { PST: 8, PDT: 9 }, "Asia/Manila"],
  [/^Asia\/(Kolkata|Calcutta)$/, { IST: 5.5 }, "Asia/Kolkata"],
  [/^(Asia\/(Jerusalem|Tel_Aviv|Gaza|Hebron)|Israel)$/, { IST: 2 }, "Asia/Jerusalem"],
  [/^(Europe\/Dublin|Eire)$/, { IST: 1 }, "Europe/Dublin"],
  [/^(Europe\/(London|Belfast|Guernsey|Jersey|Isle_of_Man)|GB|GB-Eire)$/, { BST: 1 }, "Europe/London"],
  [/^(America\/(Adak|Atka|Nome)|US\/Aleutian)$/, { BST: -11 }, "America/Adak"],
  [/^Asia\/(Dhaka|Dacca)$/, { BST: 6 }, "Asia/Dhaka"],
  [/^Asia\/(Riyadh|Baghdad|Kuwait|Qatar|Bahrain|Aden)$/, { AST: 3 }, "Asia/Riyadh"],
  [/^Asia\/(Dubai|Muscat)$/, { GST: 4 }, "Asia/Dubai"],
  [/^Pacific\/(Guam|Saipan)$/, { GST: 10 }, "Pacific/Guam"],
  [/^(Asia\/)?Singapore$/, { SST: 8 }, "Asia/Singapore"],
  [/^Asia\/Pyongyang$/, { KST: "Asia/Pyongyang" }, "Asia/Pyongyang"],
];

export function usualMeaning(name: string): Meaning | undefined {
  return Object.hasOwn(USUAL, name) ? USUAL[name] : undefined;
}

export function meaningIn(zone: DateTimeZone, name: string): Meaning | undefined {
  const meanings = REGIONAL.find(([ids]) => ids.test(zone.getID()))?.[1];
  return meanings && Object.hasOwn(meanings, name) ? meanings[name] : undefined;
}

/** Each once. */
export const regionalMeanings = /* @__PURE__ */ memoize(500, (name: string): readonly Meaning[] => {
  const all = REGIONAL.flatMap(([, meanings]: (typeof REGIONAL)[number]): Meaning[] =>
    Object.hasOwn(meanings, name) ? [meanings[name]!] : [],
  );
  return [...new Set(all)];
});

/** The offset of a meaning around a wall-clock time. Intl stands in for a provider that lacks the zone. */
export function offsetOfMeaning(meaning: Meaning, local: number): number {
  if (typeof meaning === "number") return meaning * Millis.Hour;
  const zone = findZone(meaning) ?? intlZone(meaning)!;
  return zone.getStandardOffset(clampInstant(local - offsetOfLocal(zone, local)));
}

/** For each meaning of a name, the id of a zone in which it has that one. */
export function zonesOfMeanings(name: string): string[] {
  return REGIONAL.filter(([, meanings]) => Object.hasOwn(meanings, name)).map(([, , example]) => example);
}

/** For the names of a standard time, a place that has a summer time beside it. */
// prettier-ignore
const WINTER_NAMES: Readonly<Record<string, string>> = {
  WET: "Europe/Lisbon", CET: "Europe/Paris", MET: "Europe/Paris", EET: "Europe/Athens", AST: "America/Halifax",
  NST: "America/St_Johns", AKST: "America/Anchorage", ACST: "Australia/Adelaide", AEST: "Australia/Sydney", NZST: "Pacific/Auckland",
};

export function zoneOfWinterName(name: string): DateTimeZone | null {
  return Object.hasOwn(WINTER_NAMES, name) ? findZone(WINTER_NAMES[name]) : null;
}
