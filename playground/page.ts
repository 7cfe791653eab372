// Connects the page's controls to the worker. All text goes into the page as text, never as markup.
import type {
  Candidate,
  ColumnAnswer,
  ExportAnswer,
  LengthAnswer,
  Outcome,
  PatternAnswer,
  Question,
  RecurrenceAnswer,
  Reply,
  Row,
  Settings,
} from "./messages.js";
import { restoreVisit, saveVisit } from "./visit.js";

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
const [FIRST_DATES, MORE_DATES] = [12, 50];
let datesToList = FIRST_DATES;
const FORM_OF: Readonly<Record<string, string>> = {
  column: "options",
  length: "length-options",
  pattern: "format",
  recurrence: "rule",
};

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

function showProblems(formId: string, problems: Settings): void {
  for (const control of byId(formId).querySelectorAll<HTMLInputElement>("input")) {
    const id = `${formId}-${control.name}-problem`;
    byId(id)?.remove();
    control.ariaInvalid = String(control.name in problems);
    control.removeAttribute("aria-describedby");
    if (!(control.name in problems)) continue;
    control.after(Object.assign(element("small", problems[control.name]), { id, className: "error", role: "alert" }));
    control.setAttribute("aria-describedby", id);
  }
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

async function deliver({ to, text }: ExportAnswer): Promise<void> {
  const status = byId("exported");
  if (to === "file") {
    const href = URL.createObjectURL(new Blob([text], { type: "text/plain" }));
    Object.assign(element("a"), { href, download: "converted.txt" }).click();
    return;
  }
  try {
    await navigator.clipboard.writeText(text);
    status.textContent = "Copied. A row that failed is an empty line.";
  } catch {
    status.textContent = "The browser does not let this page copy. Download the column instead.";
  }
}

function showRecurrence({ outcome, hasMore, passedOver, code }: RecurrenceAnswer): void {
  byId("more").hidden = !hasMore;
  showList("passed-over", passedOver);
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
  byId("exported").textContent = "";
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
  byId("lost").hidden = true;
  readColumn();
}

const showPage = (wanted: number): void => ask({ kind: "page", page: wanted, onlyFailures: onlyFailures.checked });
const readLength = (): void => ask({ kind: "length", settings: settingsOf("length-options") });

const readPattern = (): void => ask({ kind: "pattern", settings: settingsOf("format") });

function readRule(count: number = FIRST_DATES): void {
  datesToList = count;
  ask({ kind: "recurrence", settings: settingsOf("rule"), count });
}

function turnPage(step: number): void {
  showPage(page + step);
  byId("table").scrollIntoView();
}

async function openCalendar(file: File | undefined): Promise<void> {
  if (!file) return;
  byId("rule").querySelector("textarea")!.value = await file.text();
  readRule();
}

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

worker.onmessage = ({ data: { answer: data, problems } }: MessageEvent<Reply>): void => {
  if (problems) showProblems(FORM_OF[data.kind], problems);
  if (data.kind === "column") showColumn(data);
  else if (data.kind === "export") void deliver(data);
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
byId("previous").onclick = (): void => turnPage(-1);
byId("next").onclick = (): void => turnPage(1);
byId("copy-values").onclick = (): void => ask({ kind: "export", to: "clipboard" });
byId("download-values").onclick = (): void => ask({ kind: "export", to: "file" });
byId("length-options").oninput = readLength;
byId("rule").oninput = (): void => readRule();
byId("more").onclick = (): void => readRule(datesToList + MORE_DATES);
byId("calendar-file").onchange = ({ target }: Event): Promise<void> =>
  openCalendar((target as HTMLInputElement).files?.[0]);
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

addEventListener("pagehide", (): void => saveVisit(heldText ?? input.value));

const lastColumn = restoreVisit();
setColumn(lastColumn === undefined ? input.value : (lastColumn ?? ""));
byId("lost").hidden = lastColumn !== null;
readLength();
readPattern();
readRule();
