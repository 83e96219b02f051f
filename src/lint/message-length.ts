import { shorten } from "../base/phrases.js";

const LONGEST_MESSAGE = 160;
/** A name or quotation that is cut down to this is still recognised. */
const SHORTEST_SPAN = 16;
const SPAN = /`[^`]+`|"[^"]+"/g;
/** What the reader is told to write. It is cut last, since it must be exact. */
const REMEDY = /(?:; |\. |[Dd]id you mean )[^`"]*`[^`]+`[^`"]*$/;

const isLong = (span: string) => span.length - 2 > SHORTEST_SPAN;

/** Brings a message within the limit by shortening what it quotes, the longest first. */
export function withinMessageLimit(message: string): string {
  let text = message;
  while (text.length > LONGEST_MESSAGE) {
    const spans = text.match(SPAN) ?? [];
    const others = (REMEDY.test(text) ? spans.slice(0, -1) : spans).filter(isLong);
    const [longest, next = ""] = (others.length > 0 ? others : spans.filter(isLong)).sort(
      (a, b) => b.length - a.length,
    );
    if (longest === undefined) return shorten(text, LONGEST_MESSAGE);
    const inner = longest.slice(1, -1);
    // Several long ones share the cut.
    const room = Math.max(SHORTEST_SPAN, inner.length - (text.length - LONGEST_MESSAGE), next.length - 10);
    const withoutParameters = inner.replace(/\([^()]{12,}\)$/, "(…)");
    const short = withoutParameters === inner ? shorten(inner, Math.min(room, inner.length - 1)) : withoutParameters;
    text = text.replace(longest, () => longest.charAt(0) + short + longest.charAt(0));
  }
  return text;
}
