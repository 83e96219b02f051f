import { stripVTControlCharacters } from "node:util";
import { save } from "../io/save.js";
import { note } from "./terminal.js";

/** The formats for a terminal lose their colours. */
export async function saveReport(file: string, report: string, format: string): Promise<void> {
  const text = format === "pretty" || format === "full" ? stripVTControlCharacters(report) : report;
  await save("the report to", file, text, { mayOverwrite: true, onInterrupt: note });
}
