// Runs the real javadoc, and reads its pages.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { type HTMLElement, parse } from "node-html-parser";
import { keyed } from "../../test/support/pages.js";
import { argumentFile, javaFiles, jdkTool } from "../corpora.js";

const textOf = (element?: HTMLElement | null) => element?.text.replace(/\s+/g, " ").trim() ?? "";

/** The rows under each label, such as "Throws:". */
function notesOf(detail: HTMLElement): Map<string, string[]> {
  const notes = new Map<string, string[]>();
  let label = "";
  for (const row of detail.querySelector("dl.notes")?.children ?? []) {
    if (row.tagName === "DT") label = textOf(row);
    // Javadoc 17 may leave out the label "Parameters:".
    const isParameter =
      !/^(?:Throws|Returns):/.test(label) && row.firstChild?.rawTagName !== "a" && / - /.test(textOf(row));
    const kind = isParameter && !/^(?:Type Parameters|See Also|Since)/.test(label) ? "Parameters:" : label;
    if (row.tagName === "DD") notes.set(kind, [...(notes.get(kind) ?? []), textOf(row)]);
  }
  return notes;
}

function parameterNames(detail: HTMLElement): string[] {
  let list = textOf(detail.querySelector(".member-signature .parameters"));
  while (/<[^<>]*>/.test(list)) list = list.replace(/<[^<>]*>/g, "");
  return Array.from(list.matchAll(/([\w$]+)\s*(?:,|\)$)/g), ([, name = ""]) => name);
}

function methodsOn(html: string, type: string) {
  const page = parse(html.replace(/<\/?p\b[^>]*>/g, " "), { blockTextElements: { script: true } });
  for (const label of page.querySelectorAll(
    "sup.preview-mark, sup.restricted-mark, .description-from-type-label, .descfrm-type-label",
  ))
    label.remove();
  const cells = page.querySelectorAll("#method-summary-table .col-second").map((cell) => {
    const anchor = decodeURIComponent(cell.querySelector("a.member-name-link")?.getAttribute("href") ?? "").slice(1);
    const summary = cell.nextElementSibling;
    return [anchor, summary?.querySelector(".deprecated-label") ? undefined : textOf(summary)] as const;
  });
  const details = page.querySelectorAll("#method-detail section.detail");
  // Javadoc 17 gives some generic overloads one anchor, so their summaries cannot be told apart.
  const summaries = new Map(cells.filter(([anchor]) => details.filter((it) => it.id === anchor).length === 1));
  return details.map((detail) => {
    const notes = notesOf(detail);
    const names = parameterNames(detail);
    const rows = (...labels: string[]) =>
      labels
        .flatMap((label) => notes.get(label) ?? [])
        .map((row) => /^(\S+) - (.+)/.exec(row))
        .filter((it) => it !== null);
    const isTypeParameter = (name: string) => /^[A-Z]/.test(name) && !names.includes(name);
    const anchor = detail.getAttribute("id") ?? "";
    return {
      type,
      name: anchor.split("(")[0],
      parameterNames: names,
      summary: summaries.get(anchor),
      description: (detail.querySelector(".member-signature")?.parentNode.children ?? [])
        .filter((it) => it.classNames === "block")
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
  const flags = [
    "-quiet",
    "-encoding",
    "UTF-8",
    "-Xdoclint:none",
    "-noindex",
    "-notree",
    "--no-platform-links",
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
      const packageName = /content="declaration: (?:module: [^,]*, )?package: ([^,]*), /.exec(html)?.[1];
      return packageName === undefined ? [] : methodsOn(html, `${packageName}.${path.basename(name, ".html")}`);
    });
  fs.rmSync(site, { recursive: true });
  if (methods.length === 0) throw new Error(`javadoc rendered no method:\n${run.stderr.slice(-2000)}`);
  return keyed(methods);
}
