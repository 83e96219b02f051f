import type * as JsonSchema from "@cfworker/json-schema";
import { didYouMean } from "../base/closest.js";
import { UsageError } from "../base/errors.js";

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** @param what names a key in a message, such as "option of `redundant-doc`" */
export function refuseUnknownKeys(value: object, known: string[], where: string, what: string): void {
  const unknown = Object.keys(value).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  const hint =
    didYouMean(unknown, known) ||
    (known.length > 0 ? ` Known: ${known.filter((it) => it !== "$schema").join(", ")}.` : "");
  throw new UsageError(`${where}: \`${unknown}\` is an unknown ${what}.${hint}`);
}

/** Checks an object against the schemas of its properties. */
export function validateProperties(
  value: object,
  properties: Record<string, object>,
  where: string,
  what: string,
): void {
  refuseUnknownKeys(value, Object.keys(properties), where, what);
  const { Validator } = require("@cfworker/json-schema") as typeof JsonSchema;
  const schema = structuredClone({ properties }) as JsonSchema.Schema;
  const deepest = new Validator(schema, "7").validate(value).errors.at(-1);
  if (!deepest) return;
  const key = decodeURI(deepest.instanceLocation).slice(2).replaceAll("/", ".");
  throw new UsageError(
    `${where}: \`${key}\` is invalid. ${deepest.error.replace(/^Instance /, "Its ").replace(/^Its does/, "It does")}`,
  );
}
