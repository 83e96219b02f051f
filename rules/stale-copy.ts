import {
  defineRule,
  describePart,
  findCopies,
  inheritInstead,
  isMethod,
  listed,
  ownParts,
  type Part,
  type PartKey,
  rangeOfCopy,
} from "../src/rule/api.js";

export default defineRule({
  name: "stale-copy",
  severity: "error",
  effect: "meaning",
  needsRevision: true,
  docs: {
    summary:
      "A parent's text has changed since the revision given to `--since`, while an override still holds the old text.",
    why: "The correction does not reach the override's page.",
    details: "It runs only with `--since`, and reports overrides in files that have not changed too.",
    fix: "Makes the override inherit the new text.",
    whenNotToUse: "Turn it off if overrides are meant to keep their text when the parent's changes.",
    bad: `public interface Store {
  /** Counts the live items. */ // was: Counts the items.
  int count();

  interface Cache extends Store {
    /** Counts the items. */
    int count();
  }
}`,
    good: `public interface Store {
  /** Counts the live items. */
  int count();

  interface Cache extends Store {
    int count();
  }
}`,
  },
  check({ method, project: { inheritance }, earlier, report }) {
    if (!earlier || !method.doc || method.overridden.length === 0) return;
    const current = (key: PartKey) => inheritance.inherited(method, key);
    const wording = (parts: readonly Part[]) =>
      parts.map((it) => it.owner.unit.project.inheritance.render.wording.of(it)).join("\n");
    const superseded = (key: PartKey): readonly Part[] => {
      const parent = current(key)[0]?.owner;
      const old = parent && isMethod(parent) ? earlier(parent) : undefined;
      const parts = old ? (ownParts(old).get(key) ?? old.unit.project.inheritance.inherited(old, key)) : [];
      return wording(parts) === wording(current(key)) || wording(current(key)) === "" ? [] : parts;
    };
    const upToDate = findCopies(method, current);
    const stale = findCopies(method, superseded).filter(
      ({ key, opening }) => !upToDate.some((it) => it.key === key && (opening ?? !it.opening)),
    );
    const [first] = stale;
    const parent = first && current(first.key)[0]?.owner;
    if (!first || !parent) return;
    report({
      at: rangeOfCopy(first),
      message: `Still shows the old text of ${listed(stale.map((it) => describePart(it.key, method)))} that \`${parent.label}\` has since changed; write \`{@inheritDoc}\` instead.`,
      related: [parent],
      fix: {
        title: "Inherit the new text",
        edits: inheritInstead(method, method.doc, stale).edits,
        spansSections: true,
        rewraps: true,
      },
    });
  },
});
