import { count, number } from "../../../base/phrases.js";
import type { PageFile } from "../data.js";
import { bar, button, element, redraw } from "./dom.js";
import { type Facet, type Filter, placeOf, type Row } from "./filter.js";

const SHOWN_AT_FIRST = 8;
const TEXT_KINDS = [
  ["own", "own text"],
  ["inherited", "inherited text"],
  ["none", "no text"],
] as const;

/** Findings by one facet, as bars that are also its filter. */
export function facetChart(facet: Facet, rows: Row[], filter: Filter, onChange: () => void) {
  const node = element("section", { class: "chart", "aria-label": `Findings by ${facet}` });
  // The chart of rules shows them all, and sets the height of the others.
  const room = Math.max(SHOWN_AT_FIRST, new Set(rows.map((it) => it.rule)).size - 1);
  let showsAll = false;
  const update = () => {
    const chosen = filter.chosen[facet];
    const counts = new Map<string, { errors: number; all: number }>(
      chosen === "" ? [] : [[chosen, { errors: 0, all: 0 }]],
    );
    for (const row of rows) {
      if (!filter.admits(row, facet)) continue;
      const known = counts.get(row[facet]) ?? { errors: 0, all: 0 };
      counts.set(row[facet], { errors: known.errors + Number(row.finding.isError), all: known.all + 1 });
    }
    // Rules with errors come first, or they would be lost among the warnings.
    const rank = ({ errors }: { errors: number }) => Number(facet === "rule" && errors > 0);
    const sorted = [...counts].sort(([, a], [, b]) => rank(b) - rank(a) || b.all - a.all);
    const largest = sorted.reduce((most, [, it]) => Math.max(most, it.all), 1);
    const limit = facet === "rule" || sorted.length <= room + 1 ? Infinity : room;
    const items = sorted
      .filter(([name], index) => showsAll || index < limit || name === chosen)
      .map(([name, { errors, all }]) => {
        const label = `${name}: ${count(errors, "error")}, ${count(all - errors, "warning")}`;
        const choose = () => {
          filter.chosen[facet] = name === chosen ? "" : name;
          onChange();
        };
        return button(
          { "data-key": `=${name}`, "aria-pressed": String(name === chosen), "aria-label": label, title: label },
          choose,
          element("span", { class: `name ${facet}` }, element("bdi", {}, name)),
          bar(
            [
              ["error", errors],
              ["warning", all - errors],
            ],
            largest,
          ),
          element("span", { class: "amount" }, number(all)),
        );
      });
    const toggle = () => {
      showsAll = !showsAll;
      update();
    };
    const more =
      sorted.length > limit &&
      button(
        { class: "link", "data-key": "more" },
        toggle,
        showsAll ? "Show fewer" : `Show all ${number(sorted.length)}`,
      );
    redraw(
      node,
      element("h2", {}, `By ${facet}`),
      element("div", { class: showsAll ? "bars long" : "bars" }, items),
      more,
    );
  };
  return { node, update };
}

/** Where the descriptions of published declarations come from, in the chosen module and package. */
export function coverageChart(files: PageFile[], filter: Filter) {
  const node = element("section", { class: "chart coverage", "aria-label": "Published declarations" });
  const update = () => {
    const { module, package: packageName } = filter.chosen;
    const within = files.filter(
      (it) => ["", placeOf(it).module].includes(module) && ["", placeOf(it).package].includes(packageName),
    );
    const parts = TEXT_KINDS.map(([kind, label], index) => ({
      kind,
      label,
      amount: within.reduce((sum, it) => sum + (it.coverage?.[index] ?? 0), 0),
    }));
    const whole = parts.reduce((sum, it) => sum + it.amount, 0);
    const legend = parts.map(({ kind, label, amount }) =>
      element(
        "li",
        {},
        element("span", { class: `swatch ${kind}` }),
        `${number(amount)} with ${label} (${Math.round((100 * amount) / (whole || 1))}%)`,
      ),
    );
    const place = packageName || module;
    redraw(
      node,
      element("h2", {}, `${count(whole, "published declaration")}${place && ` in ${place}`}, by their description`),
      bar(
        parts.map((it) => [it.kind, it.amount]),
        whole,
      ),
      element("ul", { class: "legend" }, legend),
    );
  };
  node.hidden = files.every((it) => !it.coverage);
  return { node, update };
}
