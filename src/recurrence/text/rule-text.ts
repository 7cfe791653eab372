import { DateTime, LocalDate } from "../../index.js";
import { canonicalRule, type NumberedWeekday, type Occurrence, PART_NAMES, type RecurrenceRule } from "../rule.js";
import { expected, Length, Most, refuse } from "../support.js";
import { millisOf, type TimeLine } from "../time-line.js";
import { printStamp, readStamp, type Surroundings, valueOfStamp } from "./stamps.js";

// The text of an RRULE. Its checks are those of the object.

export const WEEKDAYS: readonly string[] = ["MO", "TU", "WE", "TH", "FR", "SA", "SU"];

const integerOf = (text: string, name: string): number =>
  /^[+-]?\d+$/.test(text) ? Number(text) : expected(`a whole number for ${name}`, text);

function weekdayNamed(text: string, name: string): number {
  return WEEKDAYS.indexOf(text) + 1 || expected(`one of ${WEEKDAYS.join(", ")} for ${name}`, text);
}

function readItem(key: keyof RecurrenceRule, text: string): unknown {
  const name = PART_NAMES[key];
  if (key === "byMonth" && text.endsWith("L")) return text;
  if (key !== "byDay") return integerOf(text, name);
  const [, nth, weekday] = /^([+-]?\d+)?(.*)$/s.exec(text)!;
  return nth ? { day: weekdayNamed(weekday, name), nth: Number(nth) } : weekdayNamed(weekday, name);
}

function readPart(key: keyof RecurrenceRule, text: string, line: TimeLine, around: Surroundings | undefined): unknown {
  if (key.startsWith("by")) return text.split(",").map((item) => readItem(key, item.trim()));
  if (key === "count" || key === "interval") return integerOf(text, PART_NAMES[key]);
  if (key === "weekStart") return weekdayNamed(text, PART_NAMES[key]);
  // It holds all of its second.
  return key === "until" ? valueOfStamp(readStamp(text, null, Length.Second - 1), line, around) : text.toLowerCase();
}

/** It takes any letter case, the name of the property before it, and a semicolon after it. */
export function readRule(text: string, line: TimeLine, around?: Surroundings): RecurrenceRule {
  if (text.length > Most.Characters) refuse(`The text of a rule may have ${Most.Characters} characters at most`);
  const keys = Object.keys(PART_NAMES) as (keyof RecurrenceRule)[];
  const rule: Partial<Record<keyof RecurrenceRule, unknown>> = {};
  for (const part of text
    .trim()
    .toUpperCase()
    .replace(/^RRULE:/, "")
    .split(";")
    .filter((each) => each.trim())) {
    const [name, value, surplus] = part.split("=", 3).map((each) => each.trim());
    const key = keys.find((each) => PART_NAMES[each] === name);
    if (!key || value === undefined || surplus !== undefined)
      expected("a part of a rule, such as FREQ=DAILY or BYDAY=MO", part);
    if (key in rule) refuse(`The rule has ${name} twice`);
    rule[key] = readPart(key, value, line, around);
  }
  return canonicalRule(rule as RecurrenceRule, line);
}

function printPart(key: keyof RecurrenceRule, value: unknown): string {
  if (Array.isArray(value)) return value.map((item) => printPart(key, item)).join(",");
  if (key === "until")
    return (
      printStamp(millisOf(value as Occurrence), !(value instanceof LocalDate)) + (value instanceof DateTime ? "Z" : "")
    );
  if (key !== "byDay" && key !== "weekStart") return String(value).toUpperCase();
  const { day, nth } = typeof value === "number" ? { day: value, nth: "" } : (value as NumberedWeekday);
  return nth + WEEKDAYS[day - 1];
}

export function printRule(rule: RecurrenceRule): string {
  const keys = (Object.keys(PART_NAMES) as (keyof RecurrenceRule)[]).filter((key) => rule[key] !== undefined);
  return keys.map((key) => `${PART_NAMES[key]}=${printPart(key, rule[key])}`).join(";");
}
