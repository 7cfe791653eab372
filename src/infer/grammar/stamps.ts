// How dates, times and zones make up a text. production.ts explains the notation.
import type { Rules } from "./production.js";

// prettier-ignore
export const STAMPS: Rules = {
  cell: "_ (opening stamp ('.' | ',')? | '[' stamp ']' | '(' stamp ')' | '\"' stamp '\"' | \"'\" stamp \"'\") _",
  opening: "[(article | at) __]",

  stamp: [
    ["sure",   "Wed, 17 Aug 2022",           "(date | yearless | stretch | range | relativeStamp)"],
    ["sure",   "7:45 PM CEST",               "clock zone?"],
    ["likely", "T07:45",                     "'T' hour ':' minutes [':' seconds fraction?] zone?"],
    ["sure",   "17 Aug 2022, 7:45 PM CEST",  "(date | yearless) joint datedClock zoneOfClock?"],
    ["sure",   "2022-08-17T07:45:10+02:00",  "date 'T' isoClock zone? calendarNote?", { confirms: true }],
    ["sure",   "2022-08-17T7:45 PM",         "date _ 'T' _ datedClock zone?"],
    ["weak",   "2022-08-17T07.45",           "date 'T' hour '.' minutes zone?", { vouchers: ["as", "holdsDates"] }],
    ["sure",   "0044-03-15 12:00:00 BC",    "year '-' mm '-' dd [__ colonTime zone?] __ era", { inText: "never" }],
    ["sure",   "2022229T0745",               "YYYY DDD 'T' isoClock zone? calendarNote?"],
    ["sure",   "2022-08-17[u-ca=coptic]",    "(wholeDate [__ colonTime zone?] | wholeDate '[' zoneId ']') calendarNote"],
    ["sure",   "17 Aug 2022 at 7.45",        "date atJoint doubtfulClock zone?", { confirms: true }],
    ["likely", "17 August at 7h45",          "yearless atJoint (dottedTime | unitTime) zone?"],
    ["sure",   "17.08.2022 07.45",           "date afterStops ','? __ dottedTime zone?", { confirms: true }],
    ["likely", "2022-08-17 07.45",           "date joint doubtfulClock zone?", { inText: "never" }],
    ["sure",   "2022-08-17 0745 UTC",        "date __ (compactTime | dottedTime) (_ (zoneName | zulu | utcOffset) | offset)"],
    ["likely", "2022-08-17 07h45",           "date ','? __ HH hourWord MI zone?"],
    ["sure",   "17/Aug/2022:07:45:10",       "date unspaced (':' | '_' | '.' | '/' | ',') datedClock zoneOfClock?"],
    ["sure",   "2022-08-17-07:45:10",        "date unspaced '-' hour ':' minute ':' second fraction? zone?", { confirms: true }],
    ["likely", "2022-08-17-14:47",           "date unspaced '-' hour ':' minutes", { isUnusual: true }],
    ["sure",   "2022-08-17_07-45-10",        "date (unspaced ('_' | '-' | 'T') | __) hour <'-' | '_'> minutes again seconds ['.' decimals] zone?", { confirms: true }],
    ["sure",   "2022-08-17-07.45.10",        "date unspaced ('_' | '-' | 'T') hour '.' minutes '.' seconds fraction? zone?", { confirms: true }],
    ["likely", "2022-08-17_07-45",           "date unspaced ('_' hour ('-' | '.') | 'T' hour '-') minutes"],
    ["likely", "20220817_074510",            "date unspaced (('_' | '-' | '.') HH MI SS fraction? | '_' HH MI) zone?"],
    ["likely", "20220817 074510",            "YYYY MM DD ((__ | '-')? HH MI SS (fraction | SSS)? | '-'? HH MI) zone?"],
    ["likely", "2022-08-17 07",              "plausibleYear '-' mm '-' dd (__ | '-' | '_') HH", { inText: "never" }],
    ["likely", "08-17 07:45:10.123",         "[weekday ','? __] (month ('-' | '/') day | day ('-' | '/' | '.') month '.'?) __ datedClock zone?", { inText: "never" }],
    ["sure",   "Wed Aug 17 07:45:10 2022",   "leadingWeekday (monthAndDay | dayAndMonth) ','? __ datedClock zone? ','? __ year zone?"],
    ["likely", "Aug 17 07:45:10 2022",       "(monthAndDay | dayAndMonth) ','? __ withSeconds zone? __ plausibleYear zone?"],
    ["sure",   "2:30 PM May 19, 2023 EDT",   "datedClock zone? (',' _ | __ [('-' | '–' | on) __]) (date | yearless) [','? zoneOfDate]"],
    ["sure",   "2022年8月17日 UTC 07:45:10", "date __ (zoneName | utcOffset) __ datedClock"],
    ["sure",   "17 Aug 2022 UTC",            "date (zoneOfDate | zulu | '[' zoneId ']')"],
    ["sure",   "2022-08-17-05:00",           "year '-' mm '-' dd fullOffset"],
    ["sure",   "/Date(1660722310000)/",      "'\\'? '/Date(' epochMillis offset? ')' '\\'? '/'"],
    ["weak",   "1660722310",                 "number", { vouchers: ["numbers"], inText: "never" }],
  ],
  date: "(leadingWeekday? wholeDate | wholeDate (_ '(' weekday ')' | (','? __ | ownScript) trustedWeekday '.'?))",
  yearless: "(leadingWeekday? monthDay | monthDay _ '(' weekday ')')",
  leadingWeekday: "weekday '.'? (',' | __ '-')? _ [article __]",
  joint: "('.'? ','? __ | ownScript | spaced ',' | _ ('@' | '|' | '·') _ | __ ('-' | '–' | '—' | '/') __ | ';' __ | atJoint)",
  atJoint: "('.'? ','? __ at '.'? _ | localJoint)",
  /** locale-shapes.ts fills this. */
  localJoint: [],
  withSeconds: "hour ':' minutes ':' seconds fraction? [_ partOfDay]",
  calendarNote: "'[' '!'? 'u-ca=' calendarKey ']'",
  zoneOfDate: "(__ (zoneName | utcOffset | zoneId | fullOffset zoneNote?) | _ '(' zoneName ')')",

  /** After "10:00", "-11:00" is the end of a range, unless the date is ISO's. */
  zoneOfClock: [
    ["sure",   "+02:00",                     "noRangeEnd zone"],
    ["sure",   "-05:00",                     "afterIsoDate zone"],
    ["weak",   "-05:00",                     "zone"],
  ],

  range: [
    ["sure",   "19-21 May 2023",             "first day ordinal? '.'? through day ordinal? '.'? last _ [of __] monthName '.'? (_ of | ',')? _ year"],
    ["sure",   "May 19-21, 2023",            "monthName '.'? _ first day ordinal? through day ordinal? last ','? _ year"],
    ["sure",   "19 May - 2 June 2023",       "first leadingWeekday? (dayAndMonth through leadingWeekday? dayAndMonth | monthAndDay through leadingWeekday? monthAndDay) last ','? _ year"],
    ["sure",   "19.-21.05.2023",             "first (day '.'? through day last <'.' | '/'> month | day <'.' | '/'> month '.'? through day again month last) again (year | yy)"],
    ["sure",   "19 May 2023, 3:00-4:30 PM",  "date joint clocks [__ (zoneName | utcOffset | zoneId) | _ '(' zoneName ')']"],
    ["sure",   "3:00-4:30 PM, 19 May 2023",  "clocks [__ zoneName] (',' _ | __ [on __]) date"],
  ],
  clocks: `first (
    hour ':' minutes endOfTime? through hour ':' minutes endOfTime? | withSeconds through withSeconds |
    hour [(':' | '.') minutes] [_ partOfDay '.'?] through hour [(':' | '.') minutes] _ partOfDay '.'? |
    (hour ['.' minutes] | hour ':' minutes) through hour [('.' | ':') minutes] __ hourWord) last`,
  endOfTime: "(_ partOfDay '.'? | _ hourWord)",
  through: "until ('-' | __ '-' __ | _ ('–' | '—' | '~' | '〜' | '～') _ | __ to __) from",
};
