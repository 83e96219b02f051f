import { type Declaration, defineRule, isMethod, isType, likelyMeant, replace } from "../src/rule/api.js";

function parameterNames(declaration: Declaration): string[] {
  if (!isMethod(declaration) && !isType(declaration)) return [];
  const values = isType(declaration) ? declaration.components : declaration.parameters;
  return [...declaration.typeParameters.map((it) => `<${it.name}>`), ...values.map((it) => it.name)];
}

const bare = (name: string) => name.replace(/[<>]/g, "").toLowerCase();

export default defineRule({
  name: "invalid-param",
  severity: "error",
  effect: "page",
  failsJavadoc: true,
  on: "comment",
  docs: {
    summary: "`@param` names no parameter, type parameter or record component, or names one twice.",
    why: "The text is attached to nothing, and the real parameter stays undocumented.",
    details: "Lombok moves `@param` from a field to its setter, so such comments are left alone.",
    fix: "Corrects a name that differs only in case or angle brackets. Any other rename is unsafe.",
    whenNotToUse: "Turn it off if another tool reads `@param` tags that name no Java parameter.",
    bad: `public interface Store {
  /**
   * Removes an item.
   * @param kye the item's key
   */
  void remove(String key);
}`,
    good: `public interface Store {
  /**
   * Removes an item.
   * @param key the item's key
   */
  void remove(String key);
}`,
  },
  check({ declaration, doc, report }) {
    const tags = doc.tags.filter((tag) => tag.name === "param");
    if (tags.length === 0 || (declaration.kind === "field" && declaration.owner.mayGainMembers)) return;
    const names = parameterNames(declaration);
    const undocumented = names.filter((name) => !tags.some((tag) => tag.argument === name));
    const seen = new Set<string>();
    for (const tag of tags) {
      const { argument, argumentRange } = tag;
      const written = `\`@param ${argument}\``;
      if (argument === "") {
        report({
          at: tag,
          message: "`@param` has no name, so its text is not shown; name the parameter first.",
          javadocMessage: "malformedTag",
        });
      } else if (!names.includes(argument)) {
        const certain = undocumented.find((name) => bare(name) === bare(argument));
        const isOnlyGap = undocumented.length === 1 && tags.length === names.length && tag.nodes.length > 0;
        const meant =
          certain ??
          likelyMeant(argument, undocumented) ??
          (isOnlyGap && undocumented[0]?.startsWith("<") === argument.startsWith("<") ? undocumented[0] : undefined);
        report({
          at: argumentRange,
          javadocMessage: "tagNotApplicable",
          message: `${written} names no parameter of this ${declaration.kind}${meant === undefined ? "; correct or delete it." : `. Did you mean \`${meant}\`?`}`,
          fix:
            meant === undefined
              ? undefined
              : {
                  title: `Change to \`${meant}\``,
                  edits: [replace(argumentRange, meant)],
                  unsafe: certain === undefined,
                  rewraps: true,
                },
        });
      } else if (seen.has(argument)) {
        const hint = undocumented.length !== 1 ? "; merge the two." : `. Did you mean \`${undocumented.join()}\`?`;
        report({
          at: argumentRange,
          message: `${written} is given twice${hint}`,
          doclintWarning: "reference",
          javadocMessage: "repeatedParam",
        });
      }
      seen.add(argument);
    }
  },
});
