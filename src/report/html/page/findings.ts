import { number } from "../../../base/phrases.js";
import type { PageFinding, SourceLine } from "../data.js";
import { button, element, prose } from "./dom.js";
import type { Row } from "./filter.js";

/** Only this many are in the page at first, which keeps it quick however many there are. */
const PAGE_SIZE = 100;
/** Up to this many findings start out expanded. */
const OPEN_UP_TO = 10;

const codeBlock = (lines: HTMLElement[]) => element("div", { class: "source" }, lines);
const codeLine = (kind: string, gutter: string, ...text: (Node | string)[]) =>
  element("div", { class: `line ${kind}` }, element("span", { class: "gutter" }, gutter), element("span", {}, text));

function excerpt(lines: SourceLine[]): HTMLElement {
  const rows = lines.flatMap(([at, text, start, end], index) => {
    const hasGap = index > 0 && at > (lines[index - 1]?.[0] ?? 0) + 1;
    const pieces =
      start === undefined
        ? [text]
        : [text.slice(0, start), element("mark", {}, text.slice(start, end)), text.slice(end)];
    return [...(hasGap ? [codeLine("", "⋮")] : []), codeLine("", String(at), ...pieces)];
  });
  return codeBlock(rows);
}

const figure = (caption: (Node | string)[], content: HTMLElement) =>
  element("figure", {}, element("figcaption", {}, caption), content);

function diff({ isSafe, removed, added }: NonNullable<PageFinding["fix"]>): HTMLElement {
  const lines = [
    ...removed.map((it) => codeLine("removed", "−", it)),
    ...added.map((it) => codeLine("added", "+", it)),
  ];
  return figure(["With ", element("code", {}, isSafe ? "--fix" : "--fix-unsafe")], codeBlock(lines));
}

function body({ finding, path }: Row): HTMLElement {
  const { related = [], help, fix, line } = finding;
  const places = [
    figure([`${path}:${line}`], excerpt(finding.excerpt)),
    ...related.map((it) => figure([element("code", {}, it.label), element("br"), it.place], excerpt(it.excerpt))),
  ];
  return element(
    "div",
    { class: "body" },
    element("div", { class: "places" }, places),
    help !== undefined && element("p", {}, prose(help)),
    fix && diff(fix),
  );
}

function item(row: Row, isOpen: boolean): HTMLElement {
  const { isError, message, rule, line, fix } = row.finding;
  const severity = isError ? "error" : "warning";
  const where = [
    `${row.path.slice(row.path.lastIndexOf("/") + 1)}:${line}`,
    rule,
    ...(fix ? [fix.isSafe ? "safe fix" : "unsafe fix"] : []),
  ];
  const details = element(
    "details",
    {},
    element(
      "summary",
      {},
      element("span", { class: `severity ${severity}` }, severity),
      element("span", { class: "message" }, prose(message)),
      element("span", { class: "where" }, where.join(" · ")),
    ),
  );
  const fill = () => {
    if (details.childElementCount === 1) details.append(body(row));
  };
  details.addEventListener("toggle", fill);
  details.open = isOpen;
  if (isOpen) fill();
  return element("li", {}, details);
}

export function findingList() {
  const list = element("ol", { class: "findings", "aria-label": "Findings" });
  let rows: Row[] = [];
  const extend = () => {
    const from = list.childElementCount;
    const items = rows.slice(from, from + PAGE_SIZE).map((it) => item(it, rows.length <= OPEN_UP_TO));
    list.append(...items);
    const left = rows.length - list.childElementCount;
    more.hidden = left === 0;
    more.textContent = `Show ${Math.min(PAGE_SIZE, left)} more of ${number(left)}`;
    return items[0];
  };
  const more = button({ class: "more" }, () => extend()?.querySelector("summary")?.focus());
  const update = (shown: Row[]) => {
    rows = shown;
    list.replaceChildren();
    extend();
  };
  return { node: element("div", {}, list, more), update };
}
