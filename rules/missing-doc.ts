import {
  canOverride,
  defineRule,
  describePart,
  exceptionKey,
  exceptionKind,
  isMethod,
  isType,
  listed,
  type Method,
  ownParts,
  signatureKeys,
  type Type,
} from "../src/rule/api.js";

function missingOfMethod(method: Method): string[] {
  const { inheritance } = method.unit.project;
  const checked = method.throws
    .filter((it) => exceptionKind(it, method) === "checked")
    .map((it) => exceptionKey(it, method));
  return [...signatureKeys(method).slice(1), ...checked]
    .filter((key) => !inheritance.shown(method, key))
    .map((key) => describePart(key, method));
}

function missingOfType({ typeParameters, components, doc }: Type): string[] {
  const documented = new Set(doc?.tags.filter((tag) => tag.name === "param").map((tag) => tag.argument));
  const names = [...typeParameters.map((it) => `<${it.name}>`), ...components.map((it) => it.name)];
  return names.filter((name) => !documented.has(name)).map((name) => `\`@param ${name}\``);
}

/** Its text may come from a source that we do not have, or from javadoc itself. */
function mayHaveUnseenText(method: Method): boolean {
  const isCanonical =
    method.kind === "constructor" &&
    method.owner.kind === "record" &&
    !ownParts(method).has("description") &&
    method.parameters === method.owner.components;
  const mayOverrideUnknown = canOverride(method) && !method.owner.hierarchy.isComplete;
  return (
    isCanonical ||
    mayOverrideUnknown ||
    method.unit.project.inheritance.showsGeneratedDoc(method) ||
    method.overridden.some((it) => !it.owner.hasSource)
  );
}

export default defineRule({
  name: "missing-doc",
  severity: "off",
  on: "declaration",
  needsPage: true,
  docs: {
    summary: "A published declaration, parameter, result or checked exception has no text, own or inherited.",
    why: "Readers find a name and nothing else.",
    details:
      "A declaration gets one finding. Methods that may inherit from a supertype whose source is missing are left alone.",
    bad: `/** Keeps items. */
public interface Store {
  void clear();
}`,
    good: `/** Keeps items. */
public interface Store {
  /** Removes all items. */
  void clear();
}`,
  },
  check({ declaration, project, report }) {
    const isPackageLine = declaration.kind === "package" && !declaration.unit.path.endsWith("package-info.java");
    if (isPackageLine || !declaration.isVisible || (isMethod(declaration) && mayHaveUnseenText(declaration))) return;
    const { label, nameRange: at } = declaration;
    if (!declaration.doc && !project.inheritance.shown(declaration, "description")) {
      report({ at, message: `\`${label}\` is published with no documentation; write a comment.` });
      return;
    }
    const missing = isMethod(declaration)
      ? missingOfMethod(declaration)
      : isType(declaration)
        ? missingOfType(declaration)
        : [];
    if (missing.length > 0)
      report({ at, message: `\`${label}\` is published without ${listed(missing)}; add the text.` });
  },
});
