import type { CommentSpan } from "../java/declarations.js";

// Comments that have the form of a doc comment, but are not meant as one.

/** A banner of asterisks, a ruler of slashes, or the first line of a JBang script. */
export function isDecoration(text: string, { start, end, style }: CommentSpan): boolean {
  const raw = text.slice(start, end);
  if (style === "classic") return /^\/\*\*(?:\*\*|\s*\*{4}|[ \t]*[-=]{4})/.test(raw);
  return /^\/\/\/(?:\/|[ \t]*[-=*#]{4})/.test(raw) || (start === 0 && /^\/\/\/ ?(?:usr|bin)\//.test(raw));
}

export function mentionsLicence(text: string, { start, end }: CommentSpan): boolean {
  return /copyright|licen[cs]e|all rights reserved|©/i.test(text.slice(start, end));
}
