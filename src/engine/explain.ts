import path from "node:path";
import { unlessRefused } from "../base/errors.js";
import type { CommonOptions } from "../config/settings.js";
import { parseReference } from "../doc/reference.js";
import { Describer, type ExplainedMethod } from "../explain/describe.js";
import { TargetFinder } from "../explain/targets.js";
import { statOf } from "../io/disk.js";
import { Session } from "./session.js";

export interface ExplainOptions extends CommonOptions {
  /** Paths, globs, `Type`, `Type#method` or `Type#method(Parameter)`. The default is the working folder. */
  targets?: readonly string[];
}

export interface ExplainResult {
  methods: ExplainedMethod[];
  /** The files that could not be explained, each with the reason. */
  errors: string[];
  notices: string[];
}

/** `Type.method` means `Type#method`, since a type's name starts with a capital and a method's does not. */
export const withHash = (target: string): string =>
  target.replace(/^((?:[\w$]+\.)*[A-Z][\w$]*)\.(?!java$)([a-z][\w$]*(?:\(.*)?)$/, "$1#$2");

/**
 * Works out what javadoc would show for methods, and where each part comes from.
 *
 * @throws UsageError if an option, the configuration or a target is wrong
 */
// eslint-disable-next-line @typescript-eslint/require-await -- asynchronous like `check`, so that callers treat both alike
export async function explain(options: ExplainOptions = {}): Promise<ExplainResult> {
  const session = new Session(options);
  const { cwd } = session.settings;
  const finder = new TargetFinder(session);
  const targets = (options.targets ?? []).map((text) => {
    const isPath = statOf(path.resolve(cwd, text)) !== undefined || /[/\\]|\.java$/.test(text);
    const reference = isPath ? undefined : parseReference(withHash(text));
    return { text, reference: reference?.qualifier ? reference : undefined };
  });
  const paths = targets.filter((it) => !it.reference).map((it) => it.text);
  const found = [
    ...(paths.length > 0 || targets.length === 0 ? finder.inPaths(paths) : []),
    ...targets.flatMap(({ reference }) => (reference ? finder.named(reference) : [])),
  ];
  const describer = new Describer(cwd);
  const methods = found.flatMap(
    (method) =>
      unlessRefused(
        () => describer.describe(method),
        (reason) => finder.errors.push(`${method.unit.path}: ${reason}.`),
      ) ?? [],
  );
  session.saveParsed();
  return { methods, errors: [...new Set(finder.errors)], notices: [...session.notices] };
}
