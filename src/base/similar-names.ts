import { groupBy } from "./collections.js";
import { nameWords } from "./words.js";

/** With more such names than this, they are a series, and the word that differs says little. */
const MOST_ALIKE = 40;

const withGap = (words: string[], gap: number) => words.with(gap, "*").join(" ");

/** Finds the names that differ from a given one in one word. */
export class SimilarNames {
  private readonly byPattern: Map<string, { name: string; word: string }[]>;

  constructor(names: readonly string[]) {
    const entries = names.flatMap((name) =>
      nameWords(name).map((word, gap, words) => ({ name, word, pattern: withGap(words, gap) })),
    );
    this.byPattern = groupBy(entries, (it) => it.pattern);
  }

  of(ownName: string): { name: string; word: string; ownWord: string }[] {
    return nameWords(ownName).flatMap((ownWord, gap, words) => {
      // The name itself is one of them.
      const alike = this.byPattern.get(withGap(words, gap)) ?? [];
      if (alike.length > MOST_ALIKE + 1) return [];
      return alike.filter((it) => it.word !== ownWord).map(({ name, word }) => ({ name, word, ownWord }));
    });
  }
}
