import {
  type Declaration,
  type DocNode,
  type Field,
  firstSentence,
  isTag,
  type Method,
  type Type,
} from "../../../src/rule/api.js";
import { parametersOf, resultOf } from "../reading/code.js";
import { withSynonyms } from "../reading/opposites.js";
import { sentenceOf, textOf, type Token, tokensOf } from "../reading/tokens.js";
import { hintsAt } from "../reading/words.js";

export type PassageKind = "summary" | "param" | "return" | "throws" | "see" | "deprecated";

/** The type whose comments are being read. */
export interface Owner {
  type: Type;
  /** Without its members' doc comments. */
  code: () => string;
  /** Whether it has a member of this kind whose name has just these words. */
  hasMember: (kind: Declaration["kind"], words: string[]) => boolean;
}

/** Text that more passages than this share is boilerplate, and says nothing. */
const MOST_TWINS = 12;

/** The summary of a comment, or the text of one tag. */
export class Passage {
  /** As it stands in the file. For a summary, that is the whole description. */
  readonly written: string;
  /** Its first sentence on one line. */
  readonly sentence: string;
  readonly lower: string;
  /** The passages in its type that are of its kind and have its sentence. It is one of them. */
  sameText: readonly Passage[] = [];
  private knownTokens?: Token[];

  constructor(
    readonly declaration: Type | Method | Field,
    readonly owner: Owner,
    /** All passages of its comment. */
    readonly comment: readonly Passage[],
    readonly kind: PassageKind,
    /** The parameter or exception. */
    readonly argument: string,
    readonly nodes: DocNode[],
  ) {
    const [first] = nodes;
    const { text } = declaration.unit;
    this.written = text.slice(first?.start, nodes.at(-1)?.end);
    this.sentence = isTag(first, "return")
      ? `Returns ${sentenceOf(text.slice(first.children[0]?.start ?? first.end, first.end - 1))}`
      : sentenceOf(this.written);
    this.lower = this.sentence.toLowerCase();
  }

  get label(): string {
    return this.kind === "summary" ? "Summary" : `\`@${`${this.kind} ${this.argument}`.trim()}\``;
  }

  /** The type of its parameter, or else of the result. Empty if there is neither. */
  get valueType(): string {
    if (this.kind !== "param") return resultOf(this.declaration);
    return parametersOf(this.declaration).find((it) => it.name === this.argument)?.type ?? "";
  }

  get twins(): Passage[] {
    return this.sameText.length > MOST_TWINS ? [] : this.sameText.filter((it) => it.declaration !== this.declaration);
  }

  /** Whether a member of another name has the same text. */
  get isShared(): boolean {
    return this.sameText.some((it) => it.declaration.name !== this.declaration.name);
  }

  /** Those of the first sentence. */
  get tokens(): Token[] {
    return (this.knownTokens ??= tokensOf(firstSentence(this.nodes).nodes, this.declaration.unit.text));
  }

  /** The tokens in lower case, with one space between them. */
  get opening(): string {
    return textOf(this.tokens);
  }

  /** Where the tokens go on after the words that a pattern matches in `opening`. */
  indexAfter(lead: RegExp): number | undefined {
    return lead.exec(this.opening)?.[0].match(/\S+/g)?.length;
  }

  /** The word so many places after a token, or before it, in lower case. */
  wordFrom(token: Token, distance: number): string | undefined {
    return this.tokens[this.tokens.indexOf(token) + distance]?.lower;
  }

  hintsAt(word: string, inFirstSentence = false): boolean {
    return hintsAt(this.sentence, word) || (!inFirstSentence && hintsAt(this.written, word));
  }

  /** The same, for a word or any of its synonyms. */
  hintsAtMeaning(word: string, inFirstSentence = false): boolean {
    return withSynonyms(word).some((it) => this.hintsAt(it, inFirstSentence));
  }

  /** The first declaration with the same text that passes a test. */
  twinWhere(test: (twin: Declaration) => boolean): Declaration | undefined {
    return this.twins.find((it) => test(it.declaration))?.declaration;
  }

  equals({ kind, sentence }: Passage): boolean {
    return kind === this.kind && sentence === this.sentence;
  }
}
