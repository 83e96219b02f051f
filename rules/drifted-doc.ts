import {
  changedWords,
  containsTag,
  defineRule,
  describePart,
  isMethod,
  type Method,
  nameWords,
  ownParts,
  excerpt,
} from "../src/rule/api.js";

const FEWEST_WORDS = 8;
const MOST_EDITS = 40;

const wordsOf = (text: string) => text.match(/[\p{L}\p{N}_$]+|[<>=!+]+/gu) ?? [];

/** `ImmutableBiMap` also gives "bimap". */
const wordsAndPairs = (name: string) =>
  nameWords(name).flatMap((word, index, all) => [word, word + (all[index + 1] ?? "")]);

/** The words with which a method's comment may speak of its own type and signature. */
function vocabularyOf({ owner, parameters, typeParameters, result }: Method): Set<string> {
  const types = [owner, owner.parent ?? owner, ...owner.hierarchy.ancestors.map((it) => it.type)];
  const names = [...types, ...parameters, ...typeParameters, ...owner.typeParameters].map((it) => it.name);
  return new Set([...names, result, ...parameters.map((it) => it.type), "this the a an"].flatMap(wordsAndPairs));
}

export default defineRule({
  name: "drifted-doc",
  severity: "off",
  docs: {
    summary: "An override's text nearly equals what it would inherit.",
    why: "It is usually a copy whose original was corrected later. The message shows the words that differ.",
    details:
      'Plain specialisation is left alone: "this list" for "this collection", and other words that come from the names of ' +
      "the method's own types and parameters. So is text that only adds to the original or drops its end.",
    whenNotToUse: "Leave it off if your overrides often adapt their parent's text on purpose.",
    bad: `public interface Store {
  /** Removes the item that is stored under the given key, if there is one. */
  void remove(String key);

  interface Cache extends Store {
    /** Removes the item that is saved under the given key, if there is one. */
    void remove(String key);
  }
}`,
    good: `public interface Store {
  /** Removes the item that is stored under the given key, if there is one. */
  void remove(String key);

  interface Cache extends Store {
    void remove(String key);
  }
}`,
  },
  options: {
    similarity: {
      type: "number",
      minimum: 0.5,
      maximum: 1,
      default: 0.9,
      description: "The share of words that the two texts must have in common.",
    },
  },
  check({ method, project: { inheritance }, options, report }) {
    if (!method.doc || method.overridden.length === 0) return;
    for (const [key, [own, ...more]] of ownParts(method)) {
      const [original] = inheritance.inherited(method, key);
      if (!own || more.length > 0 || !original || !isMethod(original.owner) || key.startsWith("tag ")) continue;
      if (containsTag(own.nodes, "inheritDoc")) continue;
      const [before, after] = [wordsOf(inheritance.render.text(original)), wordsOf(inheritance.render.text(own))];
      const limit = Math.min(MOST_EDITS, Math.floor((before.length + after.length) * (1 - options.similarity) + 1e-9));
      const isPrefix = before.every((word, index) => word === (after[index] ?? word));
      if (before.length < FEWEST_WORDS || isPrefix) continue;
      const vocabulary = vocabularyOf(method);
      const parentWords = vocabularyOf(original.owner);
      const within = (words: string[], known: Set<string>) =>
        words.flatMap(nameWords).every((word) => known.has(word) || known.has(word.replace(/s$/, "")));
      const drift = changedWords(before, after, limit)?.filter(
        ({ after: previous, added, removed }) =>
          previous.toLowerCase() !== "this" &&
          !(added.length === 0 && /\bthis\b|^optional operation$/.test(removed.join(" "))) &&
          !(added.length > 0 ? within(added, vocabulary) : within(removed, parentWords)),
      );
      if (!drift?.length) continue;
      const shown = drift.slice(0, 3).map(({ added, removed }) => {
        const [now, was] = [excerpt(added.join(" "), 30), excerpt(removed.join(" "), 30)];
        return now === "" ? `no "${was}"` : was === "" ? `an added "${now}"` : `"${now}" for "${was}"`;
      });
      report({
        at: own.section,
        message: `Nearly copies ${describePart(key, method)} from \`${original.owner.label}\`, but has ${shown.join(", ")}; inherit it, or keep the difference on purpose.`,
        related: [original.owner],
      });
    }
  },
});
