// What the page asks of the worker, which holds the library and the rows, and what it gets back.

/** The values of a form's controls, by name. */
export type Settings = Record<string, string>;

export type Question =
  | { kind: "column"; text: string; settings: Settings; onlyFailures: boolean }
  | { kind: "page"; page: number; onlyFailures: boolean }
  | { kind: "pattern"; settings: Settings }
  | { kind: "length"; settings: Settings }
  | { kind: "recurrence"; settings: Settings; count: number }
  | { kind: "export"; to: "clipboard" | "file" };

export interface Outcome {
  text: string;
  isError: boolean;
}

/** A value that an ambiguous text may have, and the settings that select it. */
export interface Candidate {
  value: string;
  settings: Settings;
}

export interface LengthAnswer {
  kind: "length";
  outcome: Outcome;
  assumptions: string[];
  candidates: Candidate[];
  code: string;
}

export interface RecurrenceAnswer {
  kind: "recurrence";
  outcome: Outcome;
  hasMore: boolean;
  passedOver: string[];
  code: string;
}

export interface Row {
  number: number;
  text: string;
  type: string;
  outcome: Outcome;
  /** The codes of the assumptions that its value rests on. */
  assumed: string[];
  candidates: Candidate[];
}

export interface ColumnAnswer {
  kind: "column";
  summary: Outcome;
  patterns: string[];
  assumptions: string[];
  code: string;
  rows: Row[];
  page: number;
  pages: number;
}

export interface PatternAnswer {
  kind: "pattern";
  printed: Outcome;
  parsed: Outcome;
  advice: string[];
  suggestion: string;
  code: string;
}

export interface ExportAnswer {
  kind: "export";
  to: "clipboard" | "file";
  text: string;
}

export type Answer = ColumnAnswer | ExportAnswer | LengthAnswer | PatternAnswer | RecurrenceAnswer;

export interface Reply {
  answer: Answer;
  /** What is wrong with the question's settings, by the name of the field. */
  problems?: Settings;
}

export function outcomeOf(action: () => string): Outcome {
  try {
    return { text: action(), isError: false };
  } catch (error) {
    return { text: (error as Error).message, isError: true };
  }
}
