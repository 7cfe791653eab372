// A pattern can hold any punctuation as a literal. So for a column that is named to `inferPatterns` and has none of the
// grammar's shapes, any marks may stand between the fields. production.ts explains the notation.
import type { Rules } from "./production.js";

// prettier-ignore
export const LOOSE_SHAPES: Rules = {
  looseCell: [
    ["weak", "<2022;08;17 ~ 07:45>", "marks? [weekday marks?] (looseStamp | looseClock) marks?"],
    ["weak", "17;Aug;98", "marks? [weekday marks?] yy marks? monthName marks? day [marks? looseClock] marks?", { isUnusual: true }],
  ],
  /** For `holdsDates`, only those that no count, code or lap time looks like: a short year needs a name, or one mark twice. */
  markedCell: [
    ["weak", "#17;08;2022 ~ 07:45", "marks? [weekday marks?] markedStamp marks?", { vouchers: ["holdsDates"] }],
  ],
  markedStamp: `(
    markedDay [marks? weekday] [marks? (looseClock | looseWeakClock)] | looseClock marks? [weekday marks?] markedDay [marks? weekday] |
    (day marks? monthName | monthName marks? (day | year) | year marks? monthName) [marks? weekday] [marks clockOfPart] |
    (monthName marks? day | day marks? monthName) marks looseClock marks? __ year)`,
  markedDay: `(
    (day marks month | month marks day) marks year | (day marks? monthName | monthName marks? day) marks? (year | yy notHour) |
    (day <oneMark> month again yy | month <oneMark> day again yy | yy <oneMark> month again day) notHour |
    year marks month marks day | year marks? monthName marks? day | YYYY MM DD | (DD MM | MM DD) YYYY)`,
  oneMark: "(' ' | '/' | '-' | '.' | '_' | ';' | '|' | '\\' | '. ' | ' / ' | ' - ')",
  looseStamp: `(
    looseDay [marks? weekday] [marks? (looseClock | looseWeakClock)] | loosePart [marks? weekday] [marks? clockOfPart] |
    looseClock marks? [weekday marks?] (looseDay | loosePart) [marks? weekday] |
    (monthName marks? day | day marks? monthName) marks looseClock marks? __ year)`,
  looseDay: `(
    (day marks month | month marks day | day marks? monthName | monthName marks? day) marks? (year | yy notHour) |
    (year | yy) marks month marks day | year marks? monthName marks? day | YYYY MM DD | (DD MM | MM DD) YYYY)`,
  loosePart: "(day marks? monthName | monthName marks? (day | year) | year [marks? monthName | marks month] | month marks year)",
  looseClock: "[partOfDay '.'? _] colonTime [_ partOfDay '.'?] looseZone?",
  /** In "2001/04 05:10:24:30", the third colon suggests that the first number is the day. */
  clockOfPart: [
    ["sure", "05:10:24.5",  "[partOfDay '.'? _] hour ':' minutes [':' seconds decimalFraction?] [_ partOfDay '.'?] looseZone?"],
    ["sure", "05:10:24:30", "[partOfDay '.'? _] hour ':' minutes ':' seconds ':' countedMillis [_ partOfDay '.'?] looseZone?", { isFarFetched: true }],
  ],
  /** After a bare comma, "10.50" is the next cell. */
  looseWeakClock: "notAfterComma [partOfDay '.'? _] (dottedTime | compactTime) [_ partOfDay '.'?] looseZone?",
  looseZone: "(zone | marks (zoneName | zoneId | offset))",
};
