import { count, defineRule, listedParts, type Loss, withoutPackage } from "../src/rule/api.js";

const partName = (part: string) => (part === "description" ? "the description" : `\`@${part}\``);

function describe({ parts, elsewhere }: Loss): string {
  const [first, ...others] = new Set(parts.map((it) => it.declaration));
  const what = listedParts([...new Set(parts.map((it) => partName(it.part)))]);
  const where = `\`${withoutPackage(first ?? "").replace("#", ".")}\`${others.length > 0 ? ` and ${count(others.length, "other")}` : ""}`;
  const edit = elsewhere === undefined ? "This edit" : `The edit of \`${elsewhere.split(/[\\/]/).at(-1) ?? ""}\``;
  return `${edit} leaves ${what} blank on ${where}.`;
}

export default defineRule({
  name: "lost-doc",
  severity: "warn",
  effect: "page",
  on: "declaration",
  needsRevision: true,
  docs: {
    summary: "A published declaration showed text at the revision given to `--since`, and is blank now.",
    why: "Deleting a comment, changing a signature or moving a class can blank pages whose files nobody touched.",
    details:
      "It looks at descriptions, parameters, results and declared exceptions. Each edit gets one finding, at the edited " +
      "declaration. For an edit to the build or a deleted file, it stands at the first declaration that lost text.",
    whenNotToUse: "Turn it off for a change that takes documentation out on purpose.",
    bad: `public interface Store {
  /** Removes an item. */
  void remove(long key); // was: void remove(int key);

  interface Cache extends Store {
    void remove(int key);
  }
}`,
    good: `public interface Store {
  /** Removes an item. */
  void remove(long key);

  interface Cache extends Store {
    void remove(long key);
  }
}`,
  },
  check({ declaration, revision, report }) {
    const help = "Restore the text or the inheritance. `--page-diff REV` lists every page, with the text that it had.";
    for (const loss of revision?.lossesAt(declaration) ?? [])
      report({ at: declaration.nameRange, message: describe(loss), help });
  },
});
