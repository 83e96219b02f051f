import path from "node:path";
import { relativePosix } from "./disk.js";
import { micromatch } from "./micromatch.js";

/** A backslash separates folders, unless it escapes a bracket or brace. */
export function withForwardSlashes(glob: string): string {
  return glob.replace(/\\(?![[\]{}()!])/g, "/");
}

/** The folder that holds all that a glob can match, and the rest of the glob. */
export function splitGlob(glob: string, base: string): { top: string; pattern: string } {
  const parts = micromatch().scan(glob, { unescape: true });
  return { top: path.resolve(base, parts.base), pattern: parts.glob };
}

/** Tests absolute paths against globs that are relative to `base`. A glob that names a folder covers all in it; `!glob` takes files out again. */
export function globMatcher(globs: readonly string[], base: string): (file: string) => boolean {
  const matchers = globs.map((written) => {
    const isNegated = written.startsWith("!") && !written.startsWith("!(");
    const glob = withForwardSlashes(isNegated ? written.slice(1) : written).replace(/^\.\/|\/$/g, "") || ".";
    const patterns = glob === "." ? ["**"] : [glob, `${glob}/**`];
    return { isNegated, tests: patterns.map((pattern) => micromatch().matcher(pattern, { dot: true })) };
  });
  return (file) => {
    const relative = relativePosix(base, file);
    const last = matchers.findLast(({ tests }) => tests.some((test) => test(relative) || test(file)));
    return last ? !last.isNegated : false;
  };
}
