import { attributeOf, defineRule, sectionsOf, targetOfAddress, type Type, walk } from "../src/rule/api.js";

/** Javadoc makes these itself: the parts of a page, a heading's anchor, and the browser's own `top`. */
const MADE_BY_JAVADOC = /summary$|detail$|description$|inherited|navbar|-heading$|^top$|^type-param-|%/;

function hasAnchor(type: Type, anchor: string): boolean {
  const [, name = "", parameters] = /^([\w$]+|<init>)([(-].*)?$/.exec(anchor) ?? [];
  // Each javadoc release spells a method's parameters in its own way, so they are not compared.
  const isMember = name === "<init>" || type.membersNamed(name).some((it) => (it.kind === "field") === !parameters);
  if (isMember || MADE_BY_JAVADOC.test(anchor)) return true;
  // An inherited comment brings its anchors along.
  const texts = [type, ...type.hierarchy.ancestors.map((it) => it.type).filter((it) => it.hasSource)].map(
    (it) => it.unit.text,
  );
  const declared = new RegExp(
    String.raw`(?:(?:id|name)\s*=|\{@index|\{@systemProperty)[\s*]*["']?${anchor.replace(/\W/g, "\\W")}["'\s>}]`,
    "i",
  );
  return texts.some((it) => declared.test(it));
}

export default defineRule({
  name: "broken-href",
  severity: "warn",
  effect: "page",
  on: "comment",
  needsPage: true,
  docs: {
    summary: "An image or link leads to a file, page or anchor of the project's own docs that does not exist.",
    why: "The page shows a broken picture or a dead link, and javadoc checks neither.",
    details:
      "It follows relative addresses to `doc-files`, to the pages of types, and to their anchors. It looks for `doc-files` in the source roots, " +
      "`src/main/javadoc`, `src/main/resources` and `src/javadoc`. It never uses the network.",
    whenNotToUse: "Turn it off if your build copies `doc-files` from other folders, or adds pages of its own.",
    bad: `/** Carries barges of <a href="#width">some width</a>. */
public class Canal {}`,
    good: `/** Carries barges of <a href="#width">some width</a>. <p id="width">That is five metres. */
public class Canal {}`,
  },
  check({ declaration, doc, report }) {
    for (const { nodes } of sectionsOf(doc))
      walk(nodes, (at) => {
        const address = at.kind === "html" ? attributeOf(at, at.name === "img" ? "src" : "href") : undefined;
        const target = address === undefined ? undefined : targetOfAddress(address, declaration);
        if (target?.kind === "missing")
          report({ at, message: `\`${target.name}\` does not exist in the docs; correct the address.` });
        else if (target && !hasAnchor(target.type, target.anchor))
          report({
            at,
            message: `The page of \`${target.type.label}\` has no anchor \`${target.anchor}\`; correct the address, or add that \`id\`.`,
          });
      });
  },
});
