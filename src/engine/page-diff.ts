import { compareText } from "../base/collections.js";
import { diffPages, type PageDiff } from "../changes/page-diff.js";
import type { CommonOptions } from "../config/settings.js";
import { isAbsent } from "../io/disk.js";
import { Session } from "./session.js";

export interface PageDiffOptions extends CommonOptions {
  /** A git revision. The working tree is compared to the commit where the current branch left it. */
  revision: string;
  /** Files, folders and globs whose pages are compared. The default is the working folder. */
  paths?: readonly string[];
}

export interface PageDiffResult extends PageDiff {
  revision: string;
  notices: string[];
  /** The repository's root. */
  root: string;
}

/**
 * Lists the text that is lost, gained or changed on the published pages, with the edit behind each.
 *
 * @throws UsageError if an option is wrong, or git cannot give the revision
 */
// eslint-disable-next-line @typescript-eslint/require-await -- asynchronous like `check`, so that callers treat both alike
export async function pageDiff(options: PageDiffOptions): Promise<PageDiffResult> {
  const { revision, paths = [] } = options;
  const session = new Session(options);
  const { files, unreadableFolders, wouldTake } = session.findFiles(paths);
  const revisions = session.revisions("--page-diff", revision, files);
  const present = new Set(files);
  // A file may also be deleted, or lie outside a sparse checkout.
  const isWanted = (file: string) => present.has(file) || (isAbsent(file) && wouldTake(file));
  const filtered = new Set(revisions.filtered.filter(isWanted));
  const { changes, skipped } = diffPages(revisions, (file) => isWanted(file) && !filtered.has(file));
  for (const file of filtered)
    skipped.push({ file, reason: "git converts it with a filter of the checkout's own, which is not run" });
  session.saveParsed();
  return {
    changes,
    skipped: [...skipped, ...unreadableFolders.map(([file, reason]) => ({ file, reason }))],
    revision,
    notices: [...session.notices].sort(compareText),
    root: session.settings.gitRoot ?? session.settings.cwd,
  };
}
