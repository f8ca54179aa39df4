// The page's entry: it joins the editors, the runner and the panes.
import type { Completion } from "@codemirror/autocomplete";
import { EXAMPLES, type Example } from "../examples.js";
import type { Answer, SchemaMode, Source, Views } from "../exchange.js";
import { byId, element, fill, note } from "./dom.js";
import { changeFor } from "./edit-value.js";
import { Editor, rulesLanguage, valueLanguage } from "./editor.js";
import { Form } from "./panes/form.js";
import { drawReport } from "./panes/report.js";
import { drawLogs, drawResult } from "./panes/result.js";
import { drawSchema } from "./panes/schema.js";
import { drawProblem, drawVerdict } from "./panes/status.js";
import { Runner } from "./runner.js";
import { load, save } from "./saved.js";

/** The build writes this in. */
declare const BUILT: { workerCode: string; completions: Completion[]; locales: string[] };

const SOURCES: readonly Source[] = ["rules", "value"];
const TYPING_PAUSE_MS = 120;
const SLOW_MS = 600;

const { workerCode, completions, locales } = BUILT;
const main = byId("main");
const localeMenu = byId<HTMLSelectElement>("locale");
const schemaMenu = byId<HTMLSelectElement>("schema-mode");
const stopButton = byId("stop");

const runner = new Runner(workerCode, draw);
const editors = {
  rules: new Editor(byId("rules"), "Rules", rulesLanguage(completions), edited),
  value: new Editor(byId("value"), "Value", valueLanguage, edited),
};
const form = new Form(byId("form"), (edit) => editors.value.change(changeFor(editors.value.text, edit)));

let example = EXAMPLES.find(({ id }) => id === load("example")) ?? EXAMPLES[0]!;
let lastViews: Views | undefined;
let timer: number | undefined;

function edited(): void {
  for (const source of SOURCES) {
    const { text } = editors[source];
    save(`${example.id}:${source}`, text === example[source] ? undefined : text);
  }
  runAfter(TYPING_PAUSE_MS);
}

function runAfter(delay: number): void {
  runner.cancel();
  clearTimeout(timer);
  main.ariaBusy = "true";
  timer = setTimeout(() => {
    save("running", "yes");
    runner.run({ rules: editors.rules.text, value: editors.value.text, locale: localeMenu.value });
    timer = setTimeout(() => (stopButton.hidden = false), SLOW_MS);
  }, delay);
}

function draw(answer: Answer): void {
  const { views, problem, logs } = answer;
  clearTimeout(timer);
  save("running", undefined);
  main.ariaBusy = "false";
  if (document.activeElement === stopButton) byId("result-body").focus();
  stopButton.hidden = true;

  drawVerdict(answer);
  drawProblem(problem, (place) => editors[place.source].goTo(place));
  drawLogs(logs);
  for (const source of SOURCES) editors[source].mark(problem?.place?.source === source ? problem : undefined);
  // After a problem the last views stay, faded, so that the page does not jump while a line is half written.
  main.classList.toggle("is-stale", !!problem);
  if (views) drawViews(views);
  else if (problem) fill(byId("result"));
  else clearViews(note('Write "export default" before the rules, and the value is checked against them.'));
}

function drawViews(views: Views): void {
  lastViews = views;
  drawResult(views.result, localeMenu.value);
  form.draw(views.form, localeMenu.value);
  drawReport(views.report);
  drawSchema(views.schemas[schemaMenu.value as SchemaMode]);
}

function clearViews(hint?: HTMLElement): void {
  lastViews = undefined;
  for (const id of ["form", "report", "schema"]) fill(byId(id));
  fill(byId("result"), hint);
}

function open(chosen: Example): void {
  example = chosen;
  save("example", example.id);
  fill(byId("about"), example.about);
  for (const source of SOURCES) editors[source].open(load(`${example.id}:${source}`) ?? example[source]);
  clearViews();
}

function exampleChoice(choice: Example): HTMLElement {
  const radio = element("input", { type: "radio", name: "example" });
  radio.checked = choice === example;
  radio.addEventListener("change", () => {
    open(choice);
    runAfter(0);
  });
  return element("label", {}, radio, element("span", {}, choice.title));
}

function localeOption(code: string): HTMLElement {
  const name = new Intl.DisplayNames(code, { type: "language" }).of(code) ?? code;
  return element("option", { value: code, lang: code }, name[0]!.toUpperCase() + name.slice(1));
}

fill(byId("examples"), ...EXAMPLES.map(exampleChoice));
fill(localeMenu, ...locales.map(localeOption));
localeMenu.value = locales.find((code) => code === load("locale")) ?? "en";

localeMenu.addEventListener("change", () => {
  save("locale", localeMenu.value);
  runAfter(0);
});
schemaMenu.addEventListener("change", () => lastViews && drawViews(lastViews));
stopButton.addEventListener("click", () => runner.stop());
byId("reset").addEventListener("click", () => SOURCES.forEach((source) => editors[source].replace(example[source])));
addEventListener("pagehide", () => save("running", undefined));

open(example);
// Code that uses up all memory takes the tab with it, and would do so again at each reload.
if (!load("running")) runAfter(0);
else
  draw({ logs: [], problem: { title: "Not run", message: "The last run never ended. Any edit runs the code again." } });
