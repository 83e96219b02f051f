import fc from "fast-check";
import { parse } from "java-parser";
import { expect, test } from "vitest";
import { readJava } from "../../src/java/read.js";
import { JAVA_PIECES, mutated, readsOrRefuses, SAMPLES, seeded } from "../support/arbitraries.js";

test("mutated Java is read or refused", () => {
  const outlines = new Map();
  fc.assert(
    fc.property(mutated(SAMPLES, JAVA_PIECES), (text) => readsOrRefuses(() => readJava(text, "A", outlines))),
    seeded(1000),
  );
});

test("emptying bodies yields the same declarations as parsing whole files", () => {
  const { code } = fc.letrec((tie) => {
    const type = fc.constantFrom("int", "String[]", "Map<K, List<? extends V>>", "a.b.C<D>.E");
    const name = fc.constantFrom("a", "b", "with", "open");
    const value = fc.constantFrom(
      "1",
      '"};/**"',
      "'{'",
      "x < y",
      "new HashMap<K, V>()",
      "Util.<A, B, C>f(1, 2)",
      "() -> { return A.class; }",
      "new int[] {1, 2}",
      "B::new",
      '"""\n}"\n"""',
    );
    const body = fc
      .array(
        value.map((it) => `if (x) { f(${it}); /* } */ }`),
        { maxLength: 2 },
      )
      .map((it) => `{ ${it.join(" ")} }`);
    const member = fc.oneof(
      { maxDepth: 2 },
      fc
        .tuple(type, fc.array(fc.tuple(name, fc.option(value)), { minLength: 1, maxLength: 3 }))
        .map(([t, list]) => `${t} ${list.map(([n, v]) => (v ? `${n} = ${v}` : n)).join(", ")};`),
      fc
        .tuple(type, name, fc.array(type, { maxLength: 3 }), body)
        .map(
          ([t, n, list, b]) =>
            `@A(x = {1}) public <T> ${t} ${n}(${list.map((it, i) => `final ${it} p${i}`).join(", ")}) throws E ${b}`,
        ),
      body.map((it) => `static ${it}`),
      tie("code"),
    );
    const header = fc.constantFrom(
      "class C<T extends A & B> extends D<T> {",
      "enum E { X(1, 2), Y;",
      "record R(int r) implements I {",
    );
    return {
      code: fc
        .tuple(header, fc.array(member, { maxLength: 4 }))
        .map(([head, members]) => `${head} ${members.join("\n")} }`),
    };
  });
  const fromTree = (node, parent) => {
    const isName =
      ["typeIdentifier", "methodDeclarator", "enumConstant", "variableDeclaratorId"].includes(node.name) &&
      parent !== "typeParameter";
    if (["block", "variableInitializer", "argumentList"].includes(node.name)) return [];
    const inner = Object.values(node.children)
      .flat()
      .filter((it) => it.children)
      .flatMap((it) => fromTree(it, node.name));
    return isName ? [node.children.Identifier[0], ...inner] : inner;
  };
  const fromScan = (it) => [
    `${it.name}@${it.place.nameRange.start}`,
    ...(it.parameters ?? []).map((p) => p.name),
    ...(it.members ?? []).flatMap(fromScan),
  ];
  const holds = (text) => {
    const whole = fromTree(parse(text)).sort((a, b) => a.startOffset - b.startOffset);
    expect(readJava(text, "A").types.flatMap(fromScan)).toEqual(
      whole.map((it) => (/^p\d/.test(it.image) ? it.image : `${it.image}@${it.startOffset}`)),
    );
  };
  fc.assert(fc.property(code, holds), seeded(150));
});
