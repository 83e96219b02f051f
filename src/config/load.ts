import type * as Jsonc from "jsonc-parser";
import { InputError, UsageError } from "../base/errors.js";
import { Disk } from "../io/disk.js";
import { decode } from "../text/encoding.js";
import { SourceText } from "../text/source-text.js";
import { type Config, CONFIG_KEYS } from "./schema.js";
import { isObject, refuseUnknownKeys, validateProperties } from "./validate.js";

export const CONFIG_NAME = ".checkrc";

/** Reads JSON that may have comments and trailing commas, in any Unicode encoding. Undefined if it has no value. */
export function readJsonFile(file: string, what: string, mostBytes?: number): unknown {
  const { parse, printParseErrorCode } = require("jsonc-parser") as typeof Jsonc;
  let text: string;
  try {
    text = decode(new Disk().read(file, mostBytes)).text;
  } catch (error) {
    throw error instanceof InputError ? new UsageError(`Cannot read the ${what} ${file}: ${error.message}.`) : error;
  }
  const errors: Jsonc.ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (!errors[0]) return value;
  const { line, column } = new SourceText(text).writtenPosition(errors[0].offset);
  const isConflict = /^(?:<{7}|={7}|>{7})/m.test(text);
  const reason = isConflict
    ? "it has merge conflict markers"
    : printParseErrorCode(errors[0].error)
        .replace(/\B[A-Z]/g, " $&")
        .toLowerCase();
  throw new UsageError(`${file}:${line}:${column}: the ${what} is not valid JSON: ${reason}.`);
}

export function loadConfig(file: string): Config {
  const value = readJsonFile(file, "configuration") ?? {};
  if (!isObject(value)) throw new UsageError(`${file}: the configuration must be an object, as in { "rules": {} }.`);
  for (const override of Array.isArray(value.overrides) ? value.overrides : []) {
    if (isObject(override)) refuseUnknownKeys(override, ["files", "rules"], file, "key of an override");
  }
  validateProperties(value, CONFIG_KEYS, file, "key");
  return value;
}
