import {
  canOverride,
  defineRule,
  describePart,
  exceptionKey,
  exceptionKind,
  type Finding,
  isMethod,
  isType,
  listed,
  type Method,
  ownParts,
  signatureKeys,
  type Type,
} from "../src/rule/api.js";

function isCanonical({ kind, owner, parameters }: Method): boolean {
  const { components } = owner;
  const isSame =
    parameters.length === components.length &&
    parameters.every((it, at) => it.name === components[at]?.name && it.type === components[at].type);
  return kind === "constructor" && owner.kind === "record" && isSame;
}

/** A getter that only returns the field of its name, or a setter that only assigns it. */
function isPlainAccessor(method: Method): boolean {
  const { name, parameters, place, unit, owner } = method;
  const body = /\{([^{}]*)\}$/.exec(unit.text.slice(place?.range.start, place?.range.end))?.[1] ?? "";
  const [, read] = /^\s*return\s+(?:this\.)?([\w$]+);\s*$/.exec(body) ?? [];
  const [, assigned, value] = /^\s*(?:this\.)?([\w$]+)\s*=\s*([\w$]+);\s*$/.exec(body) ?? [];
  const field =
    parameters.length === 0 ? read : parameters.length === 1 && value === parameters[0]?.name ? assigned : undefined;
  if (method.kind !== "method" || field === undefined || !owner.membersNamed(field).some((it) => it.kind === "field"))
    return false;
  return [name, name.replace(/^(?:get|is|set)/, "")].some((it) => it.toLowerCase() === field.toLowerCase());
}

const hasDefaultConstructor = (type: Type) =>
  type.kind === "class" &&
  type.name !== "" &&
  !type.mayGainMembers &&
  !type.members.some((it) => it.kind === "constructor");

function missingOfMethod(method: Method): string[] {
  const { inheritance } = method.unit.project;
  const checked = method.throws
    .filter((it) => exceptionKind(it, method) === "checked")
    .map((it) => exceptionKey(it, method));
  // The record's own comment describes the parameters of its canonical constructor.
  return [...(isCanonical(method) ? [] : signatureKeys(method).slice(1)), ...checked]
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
  const isCompact =
    method.kind === "constructor" &&
    method.owner.kind === "record" &&
    !ownParts(method).has("description") &&
    method.parameters === method.owner.components;
  const mayOverrideUnknown = canOverride(method) && !method.owner.hierarchy.isComplete;
  return (
    isCompact ||
    mayOverrideUnknown ||
    method.unit.project.inheritance.showsGeneratedDoc(method) ||
    method.overridden.some((it) => !it.owner.hasSource)
  );
}

export default defineRule({
  name: "missing-doc",
  severity: "off",
  failsJavadoc: true,
  on: "declaration",
  needsPage: true,
  docs: {
    summary: "A published declaration, parameter, result or checked exception has no text, own or inherited.",
    why: "Readers find a name and nothing else.",
    details:
      "A declaration gets one finding. Methods that may inherit from a supertype whose source is missing are left alone. " +
      "Where warnings fail the javadoc build, it reports what doclint calls missing, unless you turn it off yourself.",
    whenNotToUse: "Leave it off in an application. In a library with many gaps, turn it on together with a baseline.",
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
  options: {
    accessors: {
      type: "boolean",
      default: true,
      description: "Report a getter or setter with no comment that only reads or assigns the field of its name.",
    },
    defaultConstructors: {
      type: "boolean",
      default: false,
      description: "Report a class that declares no constructor, since its page lists one with no text.",
    },
  },
  check({ declaration, project, options, report }) {
    const isPackageLine = declaration.kind === "package" && !declaration.unit.path.endsWith("package-info.java");
    if (isPackageLine || !declaration.isVisible || (isMethod(declaration) && mayHaveUnseenText(declaration))) return;
    const { label, nameRange: at } = declaration;
    // Doclint asks nothing of a method that overrides another.
    const overrides = isMethod(declaration) && declaration.overridden.length > 0;
    const flag = (message: string, javadocMessage: Finding["javadocMessage"], isOnlyForBuild = false) =>
      report({
        at,
        message,
        doclintWarning: "missing",
        javadocMessage: overrides ? undefined : javadocMessage,
        isOnlyForBuild,
      });
    if (isType(declaration) && hasDefaultConstructor(declaration))
      flag(
        `The default constructor of \`${label}\` is published with no documentation; declare one with a comment.`,
        "missingSince21",
        !options.defaultConstructors,
      );
    if (!declaration.doc && !project.inheritance.shown(declaration, "description")) {
      if (options.accessors || !isMethod(declaration) || !isPlainAccessor(declaration))
        flag(`\`${label}\` is published with no documentation; write a comment.`, "missingComment");
      return;
    }
    const missing = isMethod(declaration)
      ? missingOfMethod(declaration)
      : isType(declaration)
        ? missingOfType(declaration)
        : [];
    if (missing.length > 0)
      flag(
        `\`${label}\` is published without ${listed(missing)}; add the text.`,
        isType(declaration) ? "missingSince21" : "missingTag",
      );
  },
});
