// The script of the HTML report.
import { count, number } from "../../../base/phrases.js";
import type { PageData } from "../data.js";
import { coverageChart, facetChart } from "./charts.js";
import { button, element, prose, redraw } from "./dom.js";
import { FACETS, Filter, rowsOf } from "./filter.js";
import { findingList } from "./findings.js";

const data = JSON.parse(document.getElementById("data")?.textContent ?? "") as PageData;
const rows = rowsOf(data);
const filter = new Filter();
const charts = FACETS.map((facet) => facetChart(facet, rows, filter, update));
const coverage = coverageChart(data.files, filter);
const list = findingList();
const status = element("p", { role: "status" });
const ruleSummary = element("p", { class: "muted" });
const search = element("input", {
  type: "search",
  placeholder: "Search messages, files and declarations (press /)",
  "aria-label": "Search",
});

function select(label: string, options: Record<string, string>): HTMLSelectElement {
  return element(
    "select",
    { "aria-label": label },
    Object.entries(options).map(([value, text]) => element("option", { value }, text)),
  );
}

const severity = select("Severity", { "": "Errors and warnings", error: "Errors", warning: "Warnings" });
const effect = select("Effect", {
  "": "Any effect",
  build: "Javadoc fails",
  page: "A page is garbled",
  meaning: "The text is false",
  upkeep: "Upkeep",
});
const fix = select("Fix", { "": "With or without a fix", safe: "Safe fix", unsafe: "Unsafe fix", none: "No fix" });
const clear = button({}, clearFilters, "Clear filters");

function clearFilters(): void {
  for (const control of [search, severity, effect, fix]) control.value = "";
  for (const facet of FACETS) filter.chosen[facet] = "";
  search.focus({ preventScroll: true });
  update();
}

function update(): void {
  Object.assign(filter, {
    words: search.value.toLowerCase().split(/\s+/),
    severity: severity.value,
    effect: effect.value,
    fix: fix.value,
  });
  const shown = rows.filter((it) => filter.admits(it));
  for (const chart of [...charts, coverage]) chart.update();
  list.update(shown);
  const chosen = FACETS.flatMap((it) => filter.chosen[it] || []).join(", ");
  status.textContent = `${filter.isEmpty ? "" : `${number(shown.length)} of `}${count(rows.length, "finding")}${chosen && `: ${chosen}`}`;
  redraw(ruleSummary, ...prose(data.rules.find(([name]) => name === filter.chosen.rule)?.[1] ?? ""));
  clear.disabled = filter.isEmpty;
}

function header(): HTMLElement {
  const errors = rows.filter((it) => it.finding.isError).length;
  const fixable = rows.filter((it) => it.finding.fix?.isSafe).length;
  const total = (kind: string, text: string) =>
    element("li", {}, kind !== "" && element("span", { class: `swatch ${kind}` }), text);
  const totals = [
    total("error", count(errors, "error")),
    total("warning", count(rows.length - errors, "warning")),
    total("", `${number(fixable)} fixable with --fix`),
  ];
  const notices = element(
    "ul",
    {},
    data.notices.map((it) => element("li", {}, prose(it))),
  );
  return element(
    "header",
    {},
    element("h1", {}, data.project, element("span", { class: "muted" }, " javadoc-check")),
    element("ul", { class: "legend totals" }, rows.length > 0 ? totals : total("", "No findings")),
    data.facts.map((it) => element("p", { class: "muted" }, it)),
    data.notices.length > 0 &&
      element("details", {}, element("summary", {}, count(data.notices.length, "notice")), notices),
  );
}

for (const control of [search, severity, effect, fix]) control.addEventListener("input", update);
document.addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target === search || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  search.focus();
});
const findings = [
  element(
    "div",
    { class: "charts" },
    charts.map((it) => it.node),
  ),
  element("div", { class: "controls", role: "search" }, search, severity, effect, fix, clear),
  status,
  ruleSummary,
  list.node,
];
document.body.append(header(), element("main", {}, coverage.node, rows.length > 0 ? findings : []));
update();
