import type { DefinedCalendar } from "./define-calendar.js";
import { hostedCalendar, type HostedDefinition } from "./host-calendar.js";
import { lunarDefinition } from "./lunar-table.js";
import { CHINESE_TABLE } from "./lunar-tables.js";

/** 初一 to 初十, 十一 to 二十, 廿一 to 三十. */
function dayName(day: number): string {
  if (day > 10 && day % 10 === 0) return day === 20 ? "二十" : "三十";
  return "初十廿"[Math.floor((day - 1) / 10)] + "一二三四五六七八九十"[(day - 1) % 10];
}

/** In Chinese, the date styles name the day after a month's name. JavaScriptCore gives its number there. */
function withDayNames(text: string, tag: string, { dateStyle }: Intl.DateTimeFormatOptions): string {
  return dateStyle && /^zh\b/.test(tag) ? text.replace(/(?<=月)\d\d?(?![\d日])/g, (day) => dayName(Number(day))) : text;
}

export const CHINESE: HostedDefinition = /* @__PURE__ */ lunarDefinition(
  { id: "chinese", name: "ChineseChronology", respelt: withDayNames },
  CHINESE_TABLE,
);

/**
 * The Chinese lunisolar calendar, for the ISO years 1900 to 2100. A year has the number of the ISO year in which it starts.
 *
 * @example
 * new LocalDate(2027, 1, 1, ChineseChronology.getInstanceUTC()).toJSON(); // "2027-02-06"
 */
export const ChineseChronology: DefinedCalendar = /* @__PURE__ */ hostedCalendar(CHINESE);
