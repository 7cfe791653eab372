// The library runs here, so that a long column never holds up the page.
import { Column } from "./column.js";
import { problemsIn } from "./fields.js";
import { tryLength } from "./length.js";
import type { Answer, Question } from "./messages.js";
import { tryPattern } from "./pattern.js";
import { tryRecurrence } from "./recurrence.js";

let column = new Column("", {});

function answerTo(question: Question): Answer {
  if (question.kind === "pattern") return tryPattern(question.settings);
  if (question.kind === "length") return tryLength(question.settings);
  if (question.kind === "recurrence") return tryRecurrence(question.settings, question.count);
  if (question.kind === "export") return { ...question, text: column.converted() };
  if (question.kind === "column") column = new Column(question.text, question.settings);
  return column.pageAt(question.kind === "page" ? question.page : 0, question.onlyFailures);
}

onmessage = ({ data }: MessageEvent<Question>): void =>
  postMessage({ answer: answerTo(data), problems: "settings" in data ? problemsIn(data.settings) : undefined });
