import path from "node:path";
import { type Build, type BuildModule, noJavadocOptions, sourced } from "./description.js";

// What folder names mean where no build file says otherwise. Paths have forward slashes.

/** Javadoc only quotes or copies the files in the last two. */
export const DATA_FOLDER = /(?:^|\/)(?:src\/[^/]+\/resources[^/]*|doc-files|snippet-files)(?=\/|$)/g;
export const GENERATED_FOLDER = /(?:^|\/)generated[^/]*(?=\/|$)/g;
const TESTS = String.raw`tests?|javatests|generated-test-sources|src\/(?:it|test\w+|\w+Tests?|[\w-]+-tests?)`;
export const TEST_FOLDER = new RegExp(String.raw`(?:^|\/)(?:${TESTS})(?=\/|$)`, "g");
/** Tests, and other code that has no pages. */
export const SIDE_FOLDER = new RegExp(
  String.raw`(?:^|\/)(?:${TESTS}|examples?|samples?|benchmarks?|buildSrc|build-logic|src\/(?:jmh|jcstress))(?=\/|$)`,
  "g",
);
/** A manual keeps excerpts there, which need not parse. */
export const MANUAL_FOLDER = /(?:^|\/)(?:docs?|documentation|manual|asciidoc|antora|src\/site)(?=\/|$)/g;
/** `src/main` holds main sources, whatever its module is called. */
export const MAIN_ROOT = /(?:^|\/)src\/main\/[^/]+$/;
/** Main code that javadoc is not given: that of a multi-release jar, or what another language's compiler builds. */
export const UNDOCUMENTED_ROOT = /^src\/main\/(?:java-?\d+|groovy|kotlin|scala)(?:\/|$)/;

export function isTestRoot(relativeRoot: string): boolean {
  return !MAIN_ROOT.test(relativeRoot) && relativeRoot.search(TEST_FOLDER) >= 0;
}

/**
 * A module of which nothing is known but its folder.
 *
 * @param unreadFile a build file that cannot be understood
 */
export function conventionalModule(folder: string, build: () => Build, unreadFile?: string): BuildModule {
  const origin = { key: "the conventional layout" };
  const javadoc = {
    ...noJavadocOptions(),
    uncertainSettings: unreadFile === undefined ? undefined : { file: unreadFile, key: "the file" },
    unknownTags:
      unreadFile === undefined ? undefined : sourced("unread" as const, { file: unreadFile, key: "the file" }),
  };
  return {
    name: path.basename(folder),
    folder,
    file: unreadFile,
    build,
    roots: (["main", "test"] as const).map((kind) =>
      sourced({ folder: path.join(folder, "src", kind, "java"), kind }, origin),
    ),
    mayHaveOtherRoots: true,
    javadoc: () => javadoc,
    dependencies: () => undefined,
    jars: () => [],
  };
}
