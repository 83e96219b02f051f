// Random type hierarchies that compile. Every sentence is a unique word, which shows where rendered text came from.

export function seededRandom(seed) {
  let state = Math.imul(seed, 2654435761) >>> 0;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const between = (low, high) => low + Math.floor(next() * (high - low + 1));
  const shuffled = (items) =>
    items
      .map((item) => [next(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  return { chance: (odds) => next() < odds, between, pick: (items) => items[between(0, items.length - 1)], shuffled };
}

// In a signature, % is the type's variable.
const SIGNATURES = [
  { name: "take", result: "%", parameters: ["long"] },
  { name: "give", result: "void", parameters: ["%", "int"] },
  { name: "give", result: "boolean", parameters: ["%[]"] },
  { name: "fold", result: "M", parameters: ["java.util.Set<? super %>", "M..."], variable: "M" },
  { name: "hashCode", result: "int", parameters: [], neverThrows: true },
];
const CHECKED = ["java.io.IOException", "java.util.concurrent.TimeoutException"];
const UNCHECKED = ["ArithmeticException", "SecurityException"];

const ancestorsOf = (type) => [...new Set(type.parents.flatMap((parent) => [parent, ...ancestorsOf(parent)]))];

/** @param modern adds `{@inheritDoc Type}` and `///` comments */
export function generateHierarchies(seed, count, { modern = false } = {}) {
  const random = seededRandom(seed);
  let words = 0;
  const sentence = () => `S${++words}.`;

  function text(overridden, mayMix = true) {
    if (overridden.length === 0 || random.chance(0.6)) return `${sentence()} ${sentence()}`;
    const tag = modern && random.chance(0.3) ? `{@inheritDoc ${random.pick(overridden).name}}` : "{@inheritDoc}";
    return mayMix ? random.pick([tag, `${tag} ${sentence()}`, `${sentence()} ${tag}`, `S${++words}, ${tag}`]) : tag;
  }

  function comment(signature, names, thrown, overridden) {
    const tags = [
      ...[...(signature.variable ? ["<M>"] : []), ...names].map((name) => `@param ${name}`),
      ...(signature.result === "void" ? [] : ["@return"]),
    ];
    const lines = [
      ...(random.chance(0.7) ? [text(overridden)] : []),
      ...tags.filter(() => random.chance(0.5)).map((tag) => (random.chance(0.04) ? tag : `${tag} ${text(overridden)}`)),
      ...[...thrown, ...UNCHECKED]
        .filter(() => random.chance(0.3))
        .map((name) => `@throws ${name} ${text(overridden, false)}`),
    ];
    if (lines.length === 0 || random.chance(0.3)) return [];
    return modern && random.chance(0.3)
      ? lines.map((line) => `/// ${line}`)
      : ["/**", ...lines.map((line) => ` * ${line}`), " */"];
  }

  function method(type, signature) {
    const overridden = ancestorsOf(type).filter((it) => it.thrown.has(signature));
    const allowed = CHECKED.filter((name) => overridden.every((it) => it.thrown.get(signature).includes(name)));
    const thrown = signature.neverThrows ? [] : allowed.filter(() => random.chance(0.8));
    type.thrown.set(signature, thrown);
    const names = random.shuffled(["p", "q", "r"]).slice(0, signature.parameters.length);
    const parameters = signature.parameters.map((it, index) => `${it} ${names[index]}`).join(", ");
    const head = `${type.isInterface ? "" : "public abstract "}${signature.variable ? "<M> " : ""}${signature.result} ${signature.name}`;
    const declaration = `${head}(${parameters})${thrown.length > 0 ? ` throws ${thrown.join(", ")}` : ""};`;
    return [
      ...comment(signature, names, thrown, overridden),
      declaration.replaceAll("%", type.variable ?? "Number"),
      "",
    ];
  }

  function declare(types, isInterface) {
    const superclass = isInterface ? [] : random.shuffled(types.filter((it) => !it.isInterface)).slice(0, 1);
    const interfaces = random.shuffled(types.filter((it) => it.isInterface)).slice(0, random.between(0, 3));
    const parents = [...superclass, ...interfaces];
    const variable = parents.every((it) => it.variable) && random.chance(0.85) ? random.pick(["A", "B"]) : undefined;
    // Javadoc 8 sorts some interfaces by name, so names must not follow the order of declaration.
    const type = {
      name: `${random.pick([..."PQRT"])}${types.length}`,
      isInterface,
      parents,
      variable,
      thrown: new Map(),
    };
    types.push(type);
    const clause = (keyword, list) =>
      list.length === 0
        ? ""
        : ` ${keyword} ${list.map((it) => it.name + (it.variable ? `<${variable ?? "Number"}>` : "")).join(", ")}`;
    const kind = `${random.chance(0.8) ? "public " : ""}${isInterface ? "interface" : "abstract static class"}`;
    const supertypes = isInterface
      ? clause("extends", interfaces)
      : clause("extends", superclass) + clause("implements", interfaces);
    const body = SIGNATURES.filter(() => random.chance(0.55)).flatMap((signature) => method(type, signature));
    return [
      `${kind} ${type.name}${variable ? `<${variable}>` : ""}${supertypes} {`,
      ...body.map((line) => line && `  ${line}`),
      "}",
      "",
    ];
  }

  const files = {};
  for (let index = 0; index < count; index++) {
    const types = [];
    const kinds = [...Array(random.between(2, 5)).fill(true), ...Array(random.between(2, 4)).fill(false)];
    const lines = kinds.flatMap((isInterface) => declare(types, isInterface)).map((line) => line && `  ${line}`);
    files[`p${index}/Holder.java`] = [`package p${index};`, "", "public class Holder {", ...lines, "}", ""].join("\n");
  }
  return files;
}
