import type { ChainLink, ExplainedMethod, ExplainedPart } from "../explain/describe.js";
import { printable } from "./escape.js";

const WIDTH = 100;

function wrapped(text: string, indent: string): string[] {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - indent.length}}(?= |$)|\\S+`, "g")) ?? [];
  return lines.map((line) => indent + line);
}

function tree(links: ChainLink[], indent: string): string[] {
  return links.flatMap(({ method, file, line, note, overrides }, index) => {
    const isLast = index === links.length - 1;
    const details = [file === undefined ? "" : `  ${file}:${line ?? 0}`, note === undefined ? "" : `  (${note})`].join(
      "",
    );
    return [
      `${indent}${isLast ? "└─" : "├─"} ${method}${details}`,
      ...tree(overrides, indent + (isLast ? "   " : "│  ")),
    ];
  });
}

function describe(method: ExplainedMethod): string[] {
  const parts: [string, ExplainedPart | null][] = [
    ["description", method.description],
    ...Object.entries(method.params).map(([name, part]): [string, ExplainedPart | null] => [`@param ${name}`, part]),
    ["@return", method.return],
    ...method.throws.map((part): [string, ExplainedPart] => [`@throws ${part.exception}`, part]),
    ...Object.keys(method.blanks)
      .filter((name) => name.startsWith("@throws"))
      .map((name): [string, null] => [name, null]),
  ];
  const partLines = ([name, part]: (typeof parts)[number]) => {
    if (!part) return method.blanks[name] === undefined ? [] : [`  ${name}`, `    (blank: ${method.blanks[name]})`];
    return [
      `  ${name}`,
      ...wrapped(part.text, "    "),
      ...part.origins.map(({ type, file, line }) => `      from ${type}  ${file}:${line}`),
    ];
  };
  return [
    `${method.type}#${method.signature}  ${method.file}:${method.line}`,
    ...tree(method.chain, ""),
    "",
    "  summary",
    ...wrapped(method.summary || "(blank)", "    "),
    ...parts.flatMap(partLines),
  ];
}

/** The output of `explain` for a person. */
export function explanationText(methods: ExplainedMethod[]): string {
  return methods.map((method) => `${describe(method).map(printable).join("\n")}\n`).join("\n");
}
