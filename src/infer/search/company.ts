// What the dates of a text say about each other, before their order is judged.
import { withAsciiDigits } from "../grammar/spelling-cache.js";
import type { ReadRequest } from "../options.js";
import { Scanner } from "./scanner.js";
import { type Finding, findingsIn } from "./search.js";

/** So many different dates bear out a shape that may as well be a version or a clock. */
const SEVERAL = 3;

/** A version has no zeros in front, and its numbers vary in width. */
const isTidy = (text: string): boolean => /^\d\d\W\d\d\W\d\d$|[a-z]/i.test(text);

function withoutLoneShapes(findings: Finding[]): Finding[] {
  if (!findings.some(({ stretch }) => stretch.needsCompany)) return findings;
  const witnesses = new Map<string, Set<string>>();
  for (const {
    window,
    stretch: { shape, length, needsCompany },
  } of findings) {
    const text = window.slice(0, length);
    if (!needsCompany || isTidy(text)) witnesses.set(shape, (witnesses.get(shape) ?? new Set<string>()).add(text));
  }
  return findings.filter(
    ({ stretch }) => !stretch.needsCompany || (witnesses.get(stretch.shape)?.size ?? 0) >= SEVERAL,
  );
}

function hasDottedClock({
  window,
  neighbour,
  stretch: {
    readings: [{ pieces }],
  },
}: Finding): boolean {
  return neighbour === "time" && pieces.second === null && window[pieces.hour?.end ?? -1] === ".";
}

/** The dates of a text. Where others stand before amounts and none before a clock, a bare dotted number is an amount, and the other way round. */
export function datesIn(text: string, request: ReadRequest): Finding[] {
  const scanner = new Scanner(withAsciiDigits(text), request);
  const findings = withoutLoneShapes(findingsIn(scanner, request, true));
  if (!findings.some(({ neighbour }) => neighbour === "bare")) return findings;
  const [hasAmounts, hasClocks] = [
    findings.some(({ precedesAmount }) => precedesAmount),
    findings.some(hasDottedClock),
  ];
  if (hasAmounts === hasClocks) return findings;
  if (hasAmounts) return withoutLoneShapes(findingsIn(scanner, request, false));
  return findings.map((finding) => (finding.neighbour === "bare" ? { ...finding, neighbour: "time" } : finding));
}
