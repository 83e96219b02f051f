// What a finding may depend on in a folder's Java files as a whole. The cache compares these same answers.
import { javaFilesIn } from "../io/folders.js";
import { processedTypes } from "./generated-types.js";
import type { Loader } from "./loader.js";

const SMALL_PACKAGE_FILES = 100;

export const FOLDER_FACTS = {
  files: ({ disk }: Loader, folder: string) => javaFilesIn(disk, folder),
  /** Whether the folder has few files. */
  size: ({ disk }: Loader, folder: string) => disk.list(folder).files.size <= SMALL_PACKAGE_FILES,
  processed: (loader: Loader, folder: string) =>
    javaFilesIn(loader.disk, folder).flatMap((it) => processedTypes(loader.textToIndex(it))),
};

type FolderFacts = typeof FOLDER_FACTS;

export const isFolderFact = (kind: string): kind is keyof FolderFacts => Object.hasOwn(FOLDER_FACTS, kind);

export function askFolder<Kind extends keyof FolderFacts>(loader: Loader, kind: Kind, folder: string) {
  loader.traces.of(kind, folder).use();
  return FOLDER_FACTS[kind](loader, folder) as ReturnType<FolderFacts[Kind]>;
}
