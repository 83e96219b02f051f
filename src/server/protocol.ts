// The libraries of the language server. They load when it starts, so that the command does not pay for them.
import type * as Documents from "vscode-languageserver-textdocument";
import type * as Lsp from "vscode-languageserver/node.js";
import type { LiveProject } from "./live-project.js";
import type { Region } from "../lint/results.js";

export const lsp = () => require("vscode-languageserver/node") as typeof Lsp;
export const textDocuments = () => (require("vscode-languageserver-textdocument") as typeof Documents).TextDocument;

/** An open document that a project checks. */
export interface OpenFile {
  document: Documents.TextDocument;
  project: LiveProject;
  file: string;
}

/** A space in place of a byte-order mark keeps every position. */
export const textOf = (document: Documents.TextDocument): string => document.getText().replace(/^\ufeff/, " ");

/** Both count UTF-16 code units. */
export function rangeOf({ line, column, endLine, endColumn }: Region): Lsp.Range {
  return { start: { line: line - 1, character: column - 1 }, end: { line: endLine - 1, character: endColumn - 1 } };
}
