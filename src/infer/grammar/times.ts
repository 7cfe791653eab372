// The shapes of times and zones. production.ts explains the notation.
import type { Rules } from "./production.js";

// prettier-ignore
export const TIMES: Rules = {
  /** A time that needs no date. */
  clock: [
    ["likely", "07:45:10.5",           "colonTime"],
    ["sure",   "7:45 PM",              "(colonTime | dottedTime) _ partOfDay '.'?"],
    ["sure",   "PM 7:45",              "partOfDay '.'? _ (colonTime | dottedTime | unitTime)"],
    ["likely", "4pm",                  `hour [__ "o'clock"] _ partOfDay '.'?`],
    ["sure",   "half past 4 pm",       "shift __ hour _ partOfDay '.'?"],
    ["likely", "7:45p",                "colonTime letterOfDay"],
    ["likely", "noon",                 "namedHour"],
    ["likely", "7時45分",              "hour ownScript hourWord _ minute minuteWord [_ second secondWord]"],
    ["weak",   "7.45 (in Finnish)",    "localClock", { vouchers: ["locale", "holdsDates"] }],
    ["weak",   "4p",                   "hour letterOfDay", { vouchers: ["as", "holdsDates"] }],
    ["weak",   "7h45",                 "(unitTime | (colonTime | dottedTime) _ hourWord)", { vouchers: ["as", "holdsDates"] }],
    ["weak",   "07.45",                "dottedTime", { vouchers: ["as", "holdsDates"] }],
    ["weak",   "074510",               "compactTime",             { vouchers: ["as", "holdsDates"], isUnusual: true }],
    ["weak",   "74510",                "H MI SS",                 { vouchers: ["as"], isUnusual: true }],
  ],
  colonTime: "hour ':' minutes [':' seconds fraction?]",
  dottedTime: "hour '.' minutes ['.' seconds decimalFraction?]",
  compactTime: "HH MI [SS fraction?]",
  unitTime: "hour _ hourWord [_ minutes | _ minute _ minuteWord [_ second _ secondWord]]",
  /** locale-shapes.ts fills this. */
  localClock: [],
  fraction: "(decimalFraction | ':' countedMillis)",
  decimalFraction: [
    ["sure",   ".5",                   "'.' decimals"],
    ["sure",   ",500",                 "',' thousandths"],
    ["sure",   ",5",                   "',' decimals", { inText: "never" }],
  ],

  /** A time that any date leaves no doubt about. */
  datedClock: [
    ["sure",   "7:5",                  "hour ':' minute [_ partOfDay '.'? | letterOfDay]", { confirms: true, inText: "never" }],
    ["sure",   "7:45:1",               "hour ':' (minutes | minute ':' second fraction?) [_ partOfDay '.'? | letterOfDay]", { confirms: true }],
    ["sure",   "07:45 Uhr",            "(colonTime | dottedTime) _ hourWord [__ partOfDay]", { confirms: true }],
    ["sure",   "7.45 PM",              "dottedTime _ partOfDay '.'?", { confirms: true }],
    ["sure",   "PM 7:45",              "partOfDay '.'? _ (colonTime | dottedTime | unitTime)", { confirms: true }],
    ["sure",   "4pm",                  `[shift __] hour [__ "o'clock" | _ hourWord] _ partOfDay '.'?`, { confirms: true }],
    ["sure",   "noon",                 "namedHour"],
    ["sure",   "7.45 (in Finnish)",    "localClock", { confirms: true }],
    ["sure",   "7時",                  "hour ownScript hourWord [_ minute minuteWord? [_ second secondWord]]"],
    ["weak",   "4p",                   "hour letterOfDay", { vouchers: ["as", "holdsDates"] }],
  ],

  /** A time that could as well be a price, a length or a count. */
  doubtfulClock: "(dottedTime | compactTime [_ hourWord] | unitTime)",

  /** What ISO 8601 allows after a T. */
  isoClock: "((hour ':' minute [':' second] | HH MI SS?) [('.' | ',') decimals] | hour [',' decimals | '.' notMinutes decimals])",

  zone: [
    ["sure",   "+02:00",               "_ (offset | utcOffset) [zoneNote | __ secondOffset [__ monotonic]]"],
    ["sure",   " +02",                 "__ shortOffset zoneNote?"],
    ["sure",   "CEST",                 "_ (zoneName | zulu) [_ offset | _ '[' zoneId ']' | __ '(' zoneId ')']"],
    ["sure",   "Europe/Oslo",          "(__ zoneId | _ '[' zoneId ']' | _ '(' zoneId ')')"],
    ["sure",   ", GMT+8",          "',' _ (utcOffset | plainZoneName | zoneId)"],
    ["sure",   "GMT - 5",          "','? _ spacedUtcOffset", { inText: "never" }],
    ["sure",   "(PST)",                "_ ('(' (zoneName | utcOffset) ')' | '[' (zoneName | utcOffset) ']')"],
  ],
  /** What mail, Go, `Date` and RFC 9557 add to an offset. */
  zoneNote: [
    ["sure",   " CEST",                "__ (zoneName | zoneId) [__ monotonic]"],
    ["sure",   " (CEST)",              "_ ('(' (zoneName | zoneId) ')' | '[' (zoneName | zoneId) ']' | '(' longZoneName ')')"],
    ["sure",   " (GMT+2)",             "(__ secondUtcOffset | _ '(' secondUtcOffset ')')"],
    ["sure",   " (heure d'été)",       "_ '(' comment ')'", { inText: "never" }],
  ],
};
