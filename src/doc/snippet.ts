// The content of `{@snippet attributes : body}`.

const ATTRIBUTES = /^(?:\s*[\w-]+(?![\w-])(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"':]+(?![^\s"':])))?)*\s*/;

export function isWellFormedSnippet(content: string): boolean {
  return /^(?:$|:[ \t]*[\r\n])/.test(content.replace(ATTRIBUTES, ""));
}

/** The code that readers see, without its markup comments. */
export function snippetBody(content: string): string {
  const colon = /:[ \t]*[\r\n]/.exec(content);
  return colon ? content.slice(colon.index + 1).replace(/\/\/ *@(?:highlight|link|replace|start|end)\b.*/g, "") : "";
}
