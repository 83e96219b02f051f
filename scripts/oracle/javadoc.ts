// Runs the real javadoc, and reads its pages.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { type HTMLElement, parse } from "node-html-parser";
import { keyed } from "../../test/support/recorded/pages.js";
import { argumentFile, javaFiles, jdkTool } from "../corpora.js";

const textOf = (element?: HTMLElement | null) => element?.text.replace(/[\s\u200b]+/g, " ").trim() ?? "";

/** One method on a page, whatever the layout of its release. */
interface Entry {
  name: string;
  anchor: string;
  /** Holds the description's blocks, and the list of tags. */
  body: HTMLElement;
  /** From `(` to `)`. */
  parameters: string;
}

const anchorOf = (link?: HTMLElement | null) => decodeURIComponent(link?.getAttribute("href")?.split("#")[1] ?? "");

/** The layout of javadoc 17 and later. */
const SECTIONS = {
  packageName: /content="declaration: (?:module: [^,]*, )?package: ([^,]*), /,
  summaries: (page: HTMLElement) =>
    page
      .querySelectorAll("#method-summary-table .col-second")
      .map((cell) => [anchorOf(cell.querySelector("a.member-name-link")), cell.nextElementSibling] as const),
  entries: (page: HTMLElement): Entry[] =>
    page.querySelectorAll("#method-detail section.detail").map((detail) => ({
      name: detail.id.split("(")[0],
      anchor: detail.id,
      body: detail.querySelector(".member-signature")?.parentNode ?? detail,
      parameters: textOf(detail.querySelector(".member-signature .parameters")),
    })),
};

const sectionNamed = (page: HTMLElement, name: string) =>
  page.querySelector(`a[name="${name}"], a[id="${name}"]`)?.parentNode;

/** The layout of javadoc 8 and 11. */
const LISTS = {
  packageName: /<div class="subTitle">(?:.*<a [^>]*>)?([\w.]+)<.*\s*<h2 title=/,
  summaries: (page: HTMLElement) =>
    (sectionNamed(page, "method.summary")?.querySelectorAll("tr[id]") ?? []).map(
      (row) => [anchorOf(row.querySelector(".memberNameLink a")), row.querySelector(".colLast .block")] as const,
    ),
  entries: (page: HTMLElement): Entry[] =>
    (sectionNamed(page, "method.detail")?.children ?? [])
      .filter((it) => it.tagName === "UL")
      .map(({ previousElementSibling: anchor, children: [body] }) => ({
        name: textOf(body.querySelector("h4")),
        anchor: anchor?.getAttribute("id") ?? anchor?.getAttribute("name") ?? "",
        body,
        parameters: /\(.*\)/.exec(textOf(body.querySelector("pre")))?.[0] ?? "",
      })),
};

/** The rows under each label, such as "Throws:". */
function notesOf(body: HTMLElement): Map<string, string[]> {
  const notes = new Map<string, string[]>();
  let label = "";
  for (const row of body.children.findLast((it) => it.tagName === "DL")?.children ?? []) {
    if (row.tagName === "DT") label = textOf(row);
    // Javadoc 17 and older may leave out the label "Parameters:".
    const isParameter =
      !/^(?:Throws|Returns):/.test(label) && row.firstChild?.rawTagName !== "a" && / - /.test(textOf(row));
    const kind = isParameter && !/^(?:Type Parameters|See Also|Since)/.test(label) ? "Parameters:" : label;
    if (row.tagName === "DD") notes.set(kind, [...(notes.get(kind) ?? []), textOf(row)]);
  }
  return notes;
}

function parameterNames(list: string): string[] {
  while (/<[^<>]*>/.test(list)) list = list.replace(/<[^<>]*>/g, "");
  return Array.from(list.matchAll(/([\w$]+)\s*(?:,|\)$)/g), ([, name = ""]) => name);
}

function methodsOn(html: string, type: string, layout: typeof SECTIONS) {
  const page = parse(html.replace(/<\/?p\b[^>]*>/g, " "), { blockTextElements: { script: true } });
  for (const label of page.querySelectorAll(
    "sup.preview-mark, sup.restricted-mark, .description-from-type-label, .descfrm-type-label, .descfrmTypeLabel",
  ))
    label.remove();
  const entries = layout.entries(page);
  // Older releases give some generic overloads one anchor, so their summaries cannot be told apart.
  const summaries = new Map(
    layout
      .summaries(page)
      .filter(([anchor]) => entries.filter((it) => it.anchor === anchor).length === 1)
      .filter(([, cell]) => !cell?.querySelector(".deprecated-label, .deprecatedLabel"))
      .map(([anchor, cell]) => [anchor, textOf(cell)]),
  );
  return entries.map(({ name, anchor, body, parameters }) => {
    const notes = notesOf(body);
    const names = parameterNames(parameters);
    const rows = (...labels: string[]) =>
      labels
        .flatMap((label) => notes.get(label) ?? [])
        .map((row) => /^(\S+) - (.+)/.exec(row))
        .filter((it) => it !== null);
    const isTypeParameter = (name: string) => /^[A-Z]/.test(name) && !names.includes(name);
    return {
      type,
      name,
      parameterNames: names,
      summary: summaries.get(anchor),
      description: body.children
        .filter((it) => it.classNames === "block" && !it.querySelector(".deprecatedLabel"))
        .map(textOf)
        .join(" ")
        .trim(),
      params: rows("Type Parameters:", "Parameters:")
        .map(([, name = "", text]) => `${isTypeParameter(name) ? `<${name}>` : name} ${text}`)
        .sort(),
      return: (notes.get("Returns:") ?? []).join(" "),
      throws: rows("Throws:")
        .map(([, name = "", text]) => `${name.split(".").at(-1)} ${text}`)
        .sort(),
    };
  });
}

export function renderWithJavadoc(release: number, folder: string, options: string[]) {
  const site = fs.mkdtempSync(path.join(os.tmpdir(), "javadoc-site-"));
  const layout = release < 17 ? LISTS : SECTIONS;
  const flags = [
    "-quiet",
    "-encoding",
    "UTF-8",
    "-Xdoclint:none",
    "-noindex",
    "-notree",
    "-docencoding",
    "UTF-8",
    ...(layout === SECTIONS ? ["--no-platform-links"] : []),
    "-d",
    site,
  ];
  const run = spawnSync(jdkTool("javadoc", release), [...flags, ...options, argumentFile(javaFiles(folder))], {
    encoding: "utf8",
  });
  const methods = fs
    .readdirSync(site, { recursive: true, encoding: "utf8" })
    .sort()
    .flatMap((name) => {
      const html = name.endsWith(".html") ? fs.readFileSync(path.join(site, name), "utf8") : "";
      const packageName = layout.packageName.exec(html)?.[1];
      return packageName === undefined ? [] : methodsOn(html, `${packageName}.${path.basename(name, ".html")}`, layout);
    });
  fs.rmSync(site, { recursive: true });
  if (methods.length === 0) throw new Error(`javadoc rendered no method:\n${run.stderr.slice(-2000)}`);
  return keyed(methods);
}
