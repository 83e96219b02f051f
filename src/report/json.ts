import type { CheckResult } from "../engine/check.js";
import { safeJson } from "./escape.js";

export function json({ results }: CheckResult): string {
  return safeJson(results);
}
