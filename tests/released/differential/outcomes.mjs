// Evaluates an expression in one build, and describes the result so that builds can be compared.
import { Temporal } from "@js-temporal/polyfill";

export const NOW = 1_718_454_896_789;

function attempt(work) {
  try {
    return work();
  } catch (error) {
    return `refuses with ${error.name}`;
  }
}

function describerFor(lib) {
  const sampleTime = () => new lib.DateTime(2021, 3, 4, 15, 6, 7, 89, lib.DateTimeZone.UTC);
  const samplePeriod = () => new lib.Period(1, 2, 3, 4, 5, 6, 7, 8);
  const printAndParse = (format, value, parse) => {
    const text = attempt(() => format.print(value));
    return [text, attempt(() => `${format[parse](text)}`)];
  };
  /** What a program can tell of an object that has no text of its own. */
  const PROBES = [
    [lib.DateTimeFormatterBuilder, (it) => attempt(() => describe(it.toFormatter()))],
    [lib.PeriodFormatterBuilder, (it) => attempt(() => describe(it.toFormatter()))],
    [lib.DateTimeFormatter, (it) => printAndParse(it, sampleTime(), "parseDateTime")],
    [lib.PeriodFormatter, (it) => printAndParse(it, samplePeriod(), "parsePeriod")],
    ...(lib.BusinessCalendar ? [[lib.BusinessCalendar, (it) => it.plusDays(sampleTime().toLocalDate(), 1000)]] : []),
    [lib.DateTimeParserBucket, (it) => attempt(() => it.computeMillis())],
    [Error, (it) => [it.name, it.reason, it.position, it.text, it.value]],
  ];

  function describe(value) {
    if (typeof value === "function") return "a function";
    if (value === null || typeof value !== "object")
      return typeof value === "string" ? JSON.stringify(value) : String(value);
    const probe = PROBES.find(([type]) => value instanceof type)?.[1];
    if (probe) return `${probe(value)}`;
    if (value instanceof Date) return `Date ${value.getTime()}`;
    if (value.next && value[Symbol.iterator])
      return Array.from({ length: 4 }, () => describe(value.next().value)).join();
    if (value[Symbol.iterator]) return `[${Array.from(value, describe).join(", ")}]`;
    if (value.constructor === Object || "row" in value)
      return `{${Object.entries(value).map(([key, each]) => `${key}: ${describe(each)}`)}}`;
    if (value.getAsText && value.getField) return `${value.getName()}=${value.get()}`;
    const type = value.toJSON && value.constructor.name;
    return [type, value, value.getChronology?.(), value.getPeriodType?.()].join(" ").trim();
  }
  return describe;
}

export function evaluatorFor(lib) {
  const describe = describerFor(lib);
  const usualNames = lib.DateTimeUtils.getDefaultTimeZoneNames();
  let receiver;
  const scope = { ...lib, Temporal, receiver: (value) => (receiver = value) };

  function reset() {
    lib.DateTimeUtils.setCurrentMillisFixed(NOW);
    lib.DateTimeZone.setDefault(lib.DateTimeZone.forID("America/New_York"));
    lib.DateTimeUtils.setDefaultLocale("en-US");
  }

  function run(code) {
    reset();
    receiver = undefined;
    try {
      return new Function("scope", `with (scope) return ${code}`)(scope);
    } finally {
      if (code.includes("setDefaultTimeZoneNames")) lib.DateTimeUtils.setDefaultTimeZoneNames(usualNames);
    }
  }

  return {
    /** The plain result, or `undefined` if there is none. */
    valueOf(code) {
      try {
        return run(code);
      } catch {
        return undefined;
      }
    },
    /** `isValue` is false for an error, and for a result that only reports one. */
    outcomeOf(code) {
      try {
        const result = run(code);
        // A mutator's result is its target.
        const text = describe(
          result === undefined || /Mutable.*Property|parseInto/.test(code) ? [result, receiver] : result,
        );
        const isRefusal = result?.success === false || (result === null && /\btryParse/.test(code));
        return { isValue: !isRefusal, text };
      } catch (error) {
        if (error instanceof SyntaxError) throw error;
        return { isValue: false, text: `throws ${error.name}: ${error.message.split("\n")[0]}` };
      }
    },
  };
}
