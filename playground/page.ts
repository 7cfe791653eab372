// Connects the page's controls to the worker. All text goes into the page as text, never as markup.
import type {
  Answer,
  Candidate,
  ColumnAnswer,
  LengthAnswer,
  Outcome,
  PatternAnswer,
  Question,
  RecurrenceAnswer,
  Row,
  Settings,
} from "./messages.js";

/** scripts/build-site.mjs fills this in. A worker from a Blob also starts in a page that was opened as a file. */
declare const WORKER_SOURCE: string;

/** A text area with more characters than this makes every keystroke slow. */
const MOST_EDITABLE = 30_000;

const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;
const [input, onlyFailures] = [byId<HTMLTextAreaElement>("texts"), byId<HTMLInputElement>("only-failures")];
const worker = new Worker(URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" })));

/** The whole of a long column, of which the text area shows only the start. */
let heldText: string | undefined;
let page = 0;
let suggestion = "";

/** The worker gets one question at a time. Of those that wait, only the newest of each kind counts. */
const waiting = new Map<Question["kind"], Question>();
let isBusy = false;

function ask(question: Question): void {
  waiting.set(question.kind, question);
  if (!isBusy) askNext();
}

function askNext(): void {
  const [next] = waiting.values();
  isBusy = next !== undefined;
  document.body.ariaBusy = String(isBusy);
  if (!next) return;
  waiting.delete(next.kind);
  worker.postMessage(next);
}

function settingsOf(formId: string): Settings {
  return Object.fromEntries(new FormData(byId<HTMLFormElement>(formId))) as Settings;
}

function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function withOutcome(target: HTMLElement, { text, isError }: Outcome): HTMLElement {
  target.textContent = text;
  target.classList.toggle("error", isError);
  return target;
}

function showList(id: string, items: string[]): void {
  byId(id).replaceChildren(
    ...(items.length > 0 ? items : ["None"]).map((item: string): HTMLElement => element("li", item)),
  );
}

/** A button that puts a candidate's settings into its form. */
function buttonOf({ value, settings }: Candidate, formId: string): HTMLElement {
  const entries = Object.entries(settings);
  const button = element("button", `${value} (${entries.map((entry) => entry.join(": ")).join(", ")})`);
  button.onclick = (): void => {
    const form = byId<HTMLFormElement>(formId);
    for (const [name, setting] of entries) {
      const control = form.elements.namedItem(name) as HTMLInputElement;
      control.value = setting;
      // The button is about to go.
      control.focus();
    }
    form.dispatchEvent(new Event("input"));
  };
  return button;
}

function rowOf({ number, text, type, outcome, assumed, candidates }: Row): HTMLElement {
  // An error's sentence may wrap, but the quoted text must stay above its caret.
  const [first, ...rest] = outcome.text.split("\n");
  const [head, quote] = [first, rest.join("\n")].map((part: string): HTMLElement =>
    withOutcome(element("pre"), { ...outcome, text: part }),
  );
  head.classList.toggle("sentence", outcome.isError);
  const cells = [
    String(number),
    element("pre", text),
    element("div", head, quote, ...candidates.map((each) => buttonOf(each, "options"))),
    assumed.length > 0 ? `${type}; assumed: ${assumed.join(", ")}` : type,
  ];
  return element("tr", ...cells.map((cell: Node | string): HTMLElement => element("td", cell)));
}

function showColumn(answer: ColumnAnswer): void {
  page = answer.page;
  withOutcome(byId("summary"), answer.summary);
  showList("patterns", answer.patterns);
  showList("assumptions", answer.assumptions);
  byId("rows").replaceChildren(...answer.rows.map(rowOf));
  byId("page").textContent = `Page ${page + 1} of ${answer.pages}`;
  // A disabled button would lose the keyboard's focus.
  byId("previous").ariaDisabled = String(page === 0);
  byId("next").ariaDisabled = String(page === answer.pages - 1);
  byId("column-code").textContent = answer.code;
}

function showLength(answer: LengthAnswer): void {
  withOutcome(byId("length-value"), answer.outcome);
  byId("length-candidates").replaceChildren(...answer.candidates.map((each) => buttonOf(each, "length-options")));
  showList("length-assumptions", answer.assumptions);
  byId("length-code").textContent = answer.code;
}

function showRecurrence({ outcome, code }: RecurrenceAnswer): void {
  withOutcome(byId("occurrences"), outcome);
  byId("rule-code").textContent = code;
}

function showPattern(answer: PatternAnswer): void {
  suggestion = answer.suggestion;
  withOutcome(byId("printed"), answer.printed);
  withOutcome(byId("parsed"), answer.parsed);
  showList("advice", answer.advice);
  byId("mend").hidden = suggestion === "";
  byId("mend").textContent = `Use ${suggestion}`;
  byId("pattern-code").textContent = answer.code;
}

function readColumn(): void {
  ask({
    kind: "column",
    text: heldText ?? input.value,
    settings: settingsOf("options"),
    onlyFailures: onlyFailures.checked,
  });
}

function setColumn(text: string): void {
  heldText = text.length > MOST_EDITABLE ? text : undefined;
  input.value = heldText ? text.slice(0, 3000).replace(/\n[^\n]*$/, "") : text;
  input.readOnly = heldText !== undefined;
  byId("held").hidden = !input.readOnly;
  readColumn();
}

const showPage = (wanted: number): void => ask({ kind: "page", page: wanted, onlyFailures: onlyFailures.checked });
const readLength = (): void => ask({ kind: "length", settings: settingsOf("length-options") });
const readRule = (): void => ask({ kind: "recurrence", settings: settingsOf("rule") });
const readPattern = (): void => ask({ kind: "pattern", settings: settingsOf("format") });

async function copyCode(button: HTMLElement): Promise<void> {
  const code = byId(button.dataset.copies!);
  getSelection()?.selectAllChildren(code);
  try {
    await navigator.clipboard.writeText(code.textContent!);
    button.nextElementSibling!.textContent = "Copied.";
  } catch {
    button.nextElementSibling!.textContent = "Selected. Copy it from there.";
  }
}

worker.onmessage = ({ data }: MessageEvent<Answer>): void => {
  if (data.kind === "column") showColumn(data);
  else if (data.kind === "length") showLength(data);
  else if (data.kind === "recurrence") showRecurrence(data);
  else showPattern(data);
  askNext();
};
worker.onerror = ({ message }: ErrorEvent): void => {
  withOutcome(byId("summary"), { text: message, isError: true });
  askNext();
};

input.oninput = (): void => (input.value.length > MOST_EDITABLE ? setColumn(input.value) : readColumn());
input.onpaste = (event: ClipboardEvent): void => {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  if (text.length <= MOST_EDITABLE && !heldText) return;
  event.preventDefault();
  setColumn(
    heldText ? text : input.value.slice(0, input.selectionStart) + text + input.value.slice(input.selectionEnd),
  );
};
byId("clear").onclick = (): void => {
  setColumn("");
  input.focus();
};
byId("options").oninput = readColumn;
onlyFailures.onchange = (): void => showPage(0);
byId("previous").onclick = (): void => showPage(page - 1);
byId("next").onclick = (): void => showPage(page + 1);
byId("length-options").oninput = readLength;
byId("rule").oninput = readRule;
byId("format").oninput = readPattern;
byId("mend").onclick = (): void => {
  byId<HTMLInputElement>("pattern").value = suggestion;
  byId("pattern").focus();
  readPattern();
};
for (const form of document.forms) form.onsubmit = (event: SubmitEvent): void => event.preventDefault();
for (const button of document.querySelectorAll<HTMLElement>("[data-copies]"))
  button.onclick = (): Promise<void> => copyCode(button);
byId("zones").append(
  ...["UTC", ...Intl.supportedValuesOf("timeZone")].map((id: string): HTMLElement => new Option(id)),
);

readColumn();
readLength();
readPattern();
readRule();
