// Two jobs side by side: inputs, warnings, figures with their differences, and diagrams.

import { fetchJson, jobPath } from "../api.js";
import { figureGroups, paired, warningPairs } from "../compare/figures.js";
import { inputEntries } from "../compare/inputs.js";
import { checkbox, el, fill, table } from "../dom.js";
import { reportElement, reportQuery, unitChoice } from "../job/report.js";
import { jobFacts, jobName, statusTag } from "../job/wording.js";
import { number, say } from "../language.js";

const NO_REPORT = { tables: [], warnings: [] };
// A share of these would depend on where their scale begins.
const NO_SHARE = ["°C", "%"];
let onlyDifferences = true;

async function side(id, signal) {
  const read = (below, query) => fetchJson(jobPath(id, below), { query, signal });
  const [job, data] = await Promise.all([read(""), read("/case", { resolved: true })]);
  const done = job.status === "succeeded";
  const [report, result, drawn] = await Promise.all([
    done ? read("/report", reportQuery("json")) : NO_REPORT,
    done && job.kind !== "study" && read("/result"),
    done && reportElement(id, signal),
  ]);
  const diagrams = drawn ? [...drawn.querySelectorAll("figure[data-key]")] : [];
  return { job, report, diagrams, inputs: await inputEntries(data, result?.assumptions ?? []) };
}

export async function comparePage({ signal, refresh }, ...ids) {
  const sides = await Promise.all(ids.map((id) => side(id, signal)));
  const reports = sides.map(({ report }) => report);
  const [summary, ...others] = figureGroups(reports);
  const groups = [
    { title: say("Inputs", "Исходные данные"), pairs: paired(...sides.map(({ inputs }) => inputs.entries)), note: inputNote(sides) },
    summary && { ...summary, whole: true },
    { title: say("Warnings", "Предупреждения"), pairs: warningPairs(reports), wordy: true },
    ...others,
  ].filter(Boolean);
  const tables = el("div", { class: "comparison" });
  const draw = (only) => {
    onlyDifferences = only;
    fill(tables, groups.map(groupTable));
  };
  draw(onlyDifferences);
  return [
    el("h1", {}, say("Comparison", "Сравнение")),
    el("div", { class: "pair" }, sides.map(({ job }, index) => jobCard(job, "AB"[index]))),
    el(
      "div",
      { class: "bar" },
      checkbox(say("Only what differs", "Только различия"), onlyDifferences, draw, "only-differences"),
      el("div", { class: "actions" }, el("a", { class: "button", href: `#/compare/${ids[1]}/${ids[0]}` }, say("Swap A and B", "Поменять местами")), unitChoice(refresh)),
    ),
    tables,
    diagramPairs(sides),
  ];
}

function inputNote(sides) {
  const text = say("As written; italics mark a default.", "Как заданы; курсивом — принятые по умолчанию.");
  const cut = say(" A large table is compared only in its beginning.", " У большой таблицы сравнивается только начало.");
  return sides.every(({ inputs }) => inputs.complete) ? text : text + cut;
}

function jobCard(job, letter) {
  const title = el("h2", {}, `${letter}: `, el("a", { href: `#/jobs/${job.id}` }, jobName(job)));
  return el("section", { class: "card" }, title, el("p", { class: "muted" }, statusTag(job), ` ${jobFacts(job)}`));
}

function groupTable({ title, pairs, note, whole, wordy }) {
  const listed = pairs.filter(({ differs }) => differs || whole || !onlyDifferences);
  if (!listed.length) return note && el("section", {}, el("h2", {}, title), el("p", { class: "muted" }, say("They are the same.", "Совпадают.")));
  const figures = ["A", "B", "B − A"].map((text) => [text, "figure"]);
  const headings = wordy ? ["", "A", "B"] : [say("Quantity", "Величина"), ...figures, [say("Change", "Изменение"), "figure minor"]];
  const rows = listed.map(wordy ? wordyRow : figureRow);
  return el("section", { class: wordy && "wordy" }, el("h2", {}, title), note && el("p", { class: "muted" }, note), table(headings, rows, title));
}

function wordyRow({ label, sides }) {
  return el("tr", {}, el("th", { scope: "row" }, el("code", {}, label)), sides.map((cell) => el("td", {}, cell?.text ?? "–")));
}

function figureRow({ label, detail, unit, sides, differs }) {
  const [first, second] = sides.map((cell) => cell?.value);
  const change = differs && second - first;
  const signed = (value, digits) => number(value, digits, { signDisplay: "exceptZero" }).replace("-", "−");
  const share = Boolean(change && first) && !NO_SHARE.includes(unit) && `${signed((100 * change) / Math.abs(first), 2)}\u00a0%`;
  const value = (cell) => el("td", { class: cell?.value === undefined ? "figure words" : "figure" }, cell?.assumed ? el("i", {}, cell.text) : (cell?.text ?? "–"));
  return el(
    "tr",
    { class: differs && "differs" },
    el("th", { scope: "row" }, label, unit && `, ${unit}`, " ", el("span", { class: "muted" }, detail)),
    sides.map(value),
    el("td", { class: "figure change" }, Boolean(change) && signed(change, 3)),
    el("td", { class: "figure minor" }, share),
  );
}

function diagramPairs(sides) {
  const keys = [...new Set(sides.flatMap(({ diagrams }) => diagrams.map(({ dataset }) => dataset.key)))];
  const cell = (key) => ({ diagrams }, index) =>
    el("div", { class: "report" }, el("b", {}, "AB"[index]), diagrams.find(({ dataset }) => dataset.key === key));
  return keys.length > 0 && [el("h2", {}, say("Diagrams", "Схемы и графики")), keys.map((key) => el("div", { class: "pair" }, sides.map(cell(key))))];
}
