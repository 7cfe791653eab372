// Prints and parses with a typed pattern.
import {
  checkPattern,
  DateTime,
  DateTimeFormat,
  DateTimeFormatter,
  type PatternDialect,
  type PatternWarning,
} from "kalends";
import { outcomeOf, type PatternAnswer, type Settings } from "./messages.js";

export function tryPattern({ pattern, dialect, zone, locale, instant, text }: Settings): PatternAnswer {
  const isJoda = dialect === "joda";
  const formatOf = (): DateTimeFormatter =>
    (isJoda ? DateTimeFormat.forPattern(pattern) : DateTimeFormatter.ofPattern(pattern))
      .withZone(zone)
      .withLocale(locale);
  const printed = outcomeOf((): string => formatOf().print(new DateTime(instant, zone)));
  // Without a text of its own, the pattern reads what it has printed.
  const source = text || (printed.isError ? "" : printed.text);
  const warnings = checkPattern(pattern, { dialect: dialect as PatternDialect });
  const [type, method] = isJoda ? ["DateTimeFormat", "forPattern"] : ["DateTimeFormatter", "ofPattern"];
  const quote = JSON.stringify;
  return {
    kind: "pattern",
    printed,
    parsed: outcomeOf((): string => formatOf().parseDateTime(source).toZonedString()),
    advice: warnings.map(({ message }: PatternWarning): string => message),
    suggestion: warnings[0]?.suggestion ?? "",
    code: [
      `import { DateTime, ${type} } from "kalends";\n`,
      `const format = ${type}.${method}(${quote(pattern)}).withZone(${quote(zone)}).withLocale(${quote(locale)});`,
      `format.print(new DateTime(${quote(instant)}, ${quote(zone)}));`,
      `format.parseDateTime(${quote(source)});`,
    ].join("\n"),
  };
}
