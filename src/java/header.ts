import type { Range } from "../text/source-text.js";
import type { Annotation, CommentSpan, TypeKind } from "./declarations.js";

/** What a header stands inside, which decides the grammar that it must fit. */
export type HeaderContext = TypeKind | "file" | "module" | "constants";

export class Tokens {
  readonly tokens: string[] = [];
  readonly starts: number[] = [];

  push(token: string, start: number): void {
    this.tokens.push(token);
    this.starts.push(start);
  }
}

/** One declaration as the scan leaves it. Its tokens lack annotations, parameters, initializer and body. */
export class Header extends Tokens implements Range {
  /** Also a record's components. Absent where there are no parentheses. */
  parameters?: Tokens[];
  readonly annotations: Annotation[] = [];
  readonly innerComments: CommentSpan[] = [];
  /** The declarations in the body of a type or module. */
  members: Header[] = [];
  /** What its body is, if it has one of declarations. */
  opens?: HeaderContext;
  /** The classes in a method body or initializer. */
  locals: Header[] = [];
  /** Set on a class that the scan made up from `new Type() {`, or from an enum constant with a body. */
  anonymous?: "explicit" | "diamond" | "qualified";
  literal?: string;
  /** Whether it has an initializer, and one that neither calls nor creates anything. */
  hasPlainValue = false;
  end: number;

  constructor(
    readonly context: HeaderContext,
    readonly start: number,
    readonly comments: readonly CommentSpan[],
  ) {
    super();
    this.end = start;
  }

  get holdsDocComment(): boolean {
    return (
      this.comments.length > 0 ||
      this.innerComments.length > 0 ||
      this.locals.length > 0 ||
      this.members.some((member) => member.holdsDocComment)
    );
  }
}
