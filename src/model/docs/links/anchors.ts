import { anchorsIn } from "../../../doc/html/outline.js";
import type { DocComment, HtmlNode } from "../../../doc/tree.js";
import { type Declaration, enclosingType, isType } from "../../types/declarations.js";

const firstOffsets = new WeakMap<Declaration, Map<string, number>>();

/** Where each `id` on a page first stands. */
function anchorsOnPage(page: Declaration): Map<string, number> {
  const offsets = new Map<string, number>();
  const members = isType(page) ? page.members.filter((it) => !isType(it) && it.isVisible === page.isVisible) : [];
  for (const { doc } of [page, ...members])
    for (const { id, node } of doc ? anchorsIn(doc) : []) if (!offsets.has(id)) offsets.set(id, node.start);
  return offsets;
}

/** The elements of a comment whose `id` is taken on its page. */
export function repeatedAnchors(declaration: Declaration, doc: DocComment): HtmlNode[] {
  const page = enclosingType(declaration) ?? declaration;
  const offsets = () => page.unit.memory.docs.memo(firstOffsets, page, () => anchorsOnPage(page));
  return anchorsIn(doc)
    .filter(({ id, node }) => (offsets().get(id) ?? Infinity) < node.start)
    .map((it) => it.node);
}
