import { groupBy } from "../../base/collections.js";
import type { ChainLink, ExplainedMethod, ExplainedPart } from "../../explain/describe.js";
import { simpleNameOf } from "../../model/types/unit.js";
import { printable } from "../escape.js";
import { asLines, bold, clipped, dim, hanging, type View, yellow } from "./layout.js";
import { widthOf } from "./width.js";

/** For running text where there is no terminal. */
const USUAL_WIDTH = 100;

/** A place stands beside its text if there is room, and else below it. */
function withPlace(text: string, place: string | undefined, indent: string, columns = Infinity): string[] {
  if (place === undefined) return [text];
  return widthOf(`${text}  ${place}`) <= columns ? [`${text}  ${place}`] : [text, indent + place];
}

function tree(links: ChainLink[], indent: string, columns?: number): string[] {
  return links.flatMap(({ method, file, line, note, overrides }, index) => {
    const isLast = index === links.length - 1;
    const below = indent + (isLast ? "   " : "│  ");
    const details = [file === undefined ? [] : `${file}:${line ?? 0}`, note === undefined ? [] : `(${note})`].flat();
    return [
      ...withPlace(`${indent}${isLast ? "└─" : "├─"} ${method}`, details.join("  ") || undefined, below, columns),
      ...tree(overrides, below, columns),
    ];
  });
}

function describe(method: ExplainedMethod, columns?: number): string[] {
  const wrapped = (text: string, indent: string) =>
    hanging(indent, printable(text), columns ?? USUAL_WIDTH).split("\n");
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
    if (!part)
      return method.blanks[name] === undefined
        ? []
        : [`  ${name}`, ...wrapped(`(blank: ${method.blanks[name]})`, "    ")];
    return [
      `  ${name}`,
      ...wrapped(part.text, "    "),
      ...part.origins.flatMap(({ type, file, line }) =>
        withPlace(`      from ${type}`, `${file}:${line}`, "      ", columns),
      ),
    ];
  };
  return [
    ...withPlace(`${method.type}#${method.signature}`, `${method.file}:${method.line}`, "", columns),
    ...tree(method.chain, "", columns),
    "",
    "  summary",
    ...wrapped(method.summary || "(blank)", "    "),
    ...parts.flatMap(partLines),
  ];
}

/** All parts of each method. */
export function explanationText(methods: ExplainedMethod[], { columns }: View): string {
  return methods.map((method) => asLines(describe(method, columns).map(printable))).join("\n");
}

function sourceOf({ type, description }: ExplainedMethod): string {
  const others = (description?.from ?? []).filter((it) => it !== type).map(simpleNameOf);
  if (!description) return "blank";
  return others.length === 0 ? "own" : `${description.from.includes(type) ? "own +" : "from"} ${others.join(", ")}`;
}

function shortReason(reason: string): string {
  const missing = /^the source of (\S+)/.exec(reason)?.[1];
  if (missing !== undefined) return `no source of ${simpleNameOf(missing)}`;
  return /^(?:it is not documented|neither)/.test(reason) ? "not documented" : reason;
}

function briefLines(methods: ExplainedMethod[], columns = Infinity): string[] {
  const rows = methods.map((it) => ({
    signature: clipped(printable(it.signature), Math.floor(columns * 0.38)),
    source: clipped(printable(sourceOf(it)), Math.floor(columns * 0.2)),
    text: printable(it.description ? it.summary : shortReason(it.blanks.description ?? "")),
    isBlank: !it.description,
  }));
  const widest = (key: "signature" | "source") => rows.reduce((most, it) => Math.max(most, widthOf(it[key])), 0);
  const [first, second] = [Math.min(60, widest("signature")), widest("source")];
  const padded = (text: string, width: number) => text + " ".repeat(Math.max(0, width - widthOf(text)));
  return rows.map(({ signature, source, text, isBlank }) => {
    const rest = clipped(isBlank ? `(${text})` : text, columns - first - second - 6);
    return `  ${padded(signature, first)}  ${(isBlank ? yellow : dim)(padded(source, second))}  ${isBlank ? dim(rest) : rest}`.trimEnd();
  });
}

/** One line for each method: where its description comes from, and its summary. */
export function overviewText(methods: ExplainedMethod[], { columns }: View): string {
  const byType = groupBy(methods, (it) =>
    withPlace(bold(printable(it.type)), printable(it.file), "", columns).join("\n"),
  );
  const [first] = methods;
  const hint =
    first && printable(`All parts and their origins: --full, or explain '${simpleNameOf(first.type)}#${first.name}'`);
  return (
    [...byType].map(([title, list]) => `${asLines([title, ...briefLines(list, columns)])}\n`).join("") +
    asLines(hint ? [hanging("", hint, columns)] : [])
  );
}
