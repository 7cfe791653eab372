// Dates, times and timestamps, as Postgres writes them under DateStyle ISO.
import { Instant, LocalDate, LocalDateTime, LocalTime } from "../index.js";
import { groupsOf, refuse } from "./refusal.js";

const SET_STYLE = "SET DateStyle = ISO";
const DATE = /^(\d{4,7})(-\d\d-\d\d)( BC)?$/;
const TIME = /^(\d\d:\d\d:\d\d(?:\.\d+)?)$/;
const TIMESTAMP = /^(\d{4,6})(-\d\d-\d\d \d\d:\d\d:\d\d(?:\.\d+)?)( BC)?$/;
const TIMESTAMPTZ = /^(\d{4,6})(-\d\d-\d\d \d\d:\d\d:\d\d(?:\.\d+)?[+-]\d\d(?::\d\d){0,2})( BC)?$/;

export const isInfinite = (text: string): boolean => text === "infinity" || text === "-infinity";

function readPoint<T>(text: string, form: RegExp, type: string, parse: (iso: string) => T | null): T {
  if (isInfinite(text)) refuse(text, `no date here is ${text}`, `select NULLIF(column, '${text}')`);
  const [digits, rest, era] = groupsOf(form, text, type, SET_STYLE);
  // 1 BC is the year 0.
  const year = era ? 1 - Number(digits) : Number(digits);
  const iso = era || digits!.length > 4 ? (year < 0 ? "-" : "+") + String(Math.abs(year)).padStart(6, "0") : digits;
  return parse(`${iso}${rest}`) ?? refuse(text, "there is no such date up to 275760-09-13", "cast it with ::text");
}

export const readDate = (text: string): LocalDate => readPoint(text, DATE, "date", (iso) => LocalDate.tryParse(iso));

export const readTimestamp = (text: string): LocalDateTime =>
  readPoint(text, TIMESTAMP, "timestamp", (iso) => LocalDateTime.tryParse(iso));

export const readInstant = (text: string): Instant =>
  readPoint(text, TIMESTAMPTZ, "timestamptz", (iso) => Instant.tryParse(iso));

export function readTime(text: string): LocalTime {
  const [time] = groupsOf(TIME, text, "time");
  const value = time!.startsWith("24") ? null : LocalTime.tryParse(time);
  return (
    value ??
    refuse(text, "a time of day ends before 24:00", "select LEAST(column, '23:59:59.999'), or cast it with ::interval")
  );
}

/** Takes the text of `toJSON`. */
export function writePoint(iso: string): string {
  const [, digits, rest] = /^([+-]?\d+)(.*)$/.exec(iso)!;
  const year = Number(digits);
  const text = String(year > 0 ? year : 1 - year).padStart(4, "0") + rest.replace("T", " ").replace("Z", "+00");
  return year > 0 ? text : `${text} BC`;
}
