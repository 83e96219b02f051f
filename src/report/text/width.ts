// The bundle also gives this to eslint-formatter-pretty, in place of a package that is slow to load.
import { stripVTControlCharacters } from "node:util";
import type stringWidth from "string-width";

/** Latin letters, dashes, quotes and the ellipsis. */
const ONE_COLUMN_EACH = /^[ -~À-ɏ–—‘-”…]*$/;

/** How many columns a text takes on a terminal. */
export function widthOf(shown: string): number {
  // Terminals give our symbols one column, though they also exist as emoji.
  const text = (shown.includes("\x1b") ? stripVTControlCharacters(shown) : shown).replace(/[⚠✖✔]/g, " ");
  return ONE_COLUMN_EACH.test(text)
    ? text.length
    : (require("string-width") as { default: typeof stringWidth }).default(text);
}
