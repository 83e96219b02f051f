/** Bounds far above real code. Input past one is refused, so that no file can exhaust time or memory. */
export const LIMITS = {
  fileBytes: 16 * 1024 * 1024,
  baselineBytes: 128 * 1024 * 1024,
  /** Brackets in code, type arguments, and inline tags in a comment. */
  nesting: 200,
  /** Words and symbols in one declaration, without its body or initializer. */
  declarationTokens: 20_000,
  /** A longer constant expression is not evaluated. */
  constantTokens: 500,
  /** No class file can hold a longer string constant. */
  constantLength: 65_535,
  imports: 2_000,
  hierarchyDepth: 200,
  /** Characters in one part of a comment once `{@inheritDoc}` is expanded. */
  expandedText: 4_000_000,
  archiveEntries: 500_000,
  markdownCharacters: 2_000_000,
  /** Markdown delimiters (`*`, `_`, `[`, `]`, `<`, `>`, a backtick) in one paragraph. */
  markdownDelimiters: 2_000,
} as const;
