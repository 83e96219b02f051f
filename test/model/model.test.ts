import { describe, expect, test } from "vitest";
import { workspace } from "../support/workspace.js";

async function lastMethod(files, options = {}) {
  const project = workspace(typeof files === "string" ? { "Z.java": files } : files);
  return (
    await project.explain({
      targets: [Object.keys(typeof files === "string" ? { "Z.java": 0 } : files).at(-1)],
      ...options,
    })
  ).at(-1);
}

describe("overriding", () => {
  test.each([
    [
      "type arguments through two levels",
      "class A<T> { void m(T[] t) {} } class B<U> extends A<java.util.List<U>> {} class C extends B<String> { void m(java.util.List<String>... t) {} }",
      ["A#m(T[])"],
    ],
    ["another type argument", "class A<T> { void m(T t) {} } class B extends A<String> { void m(Integer t) {} }", []],
    [
      "a raw supertype",
      "class A<T extends Number> { void m(T t) {} } class B extends A { void m(Number t) {} }",
      ["A#m(T)"],
    ],
    [
      "the supertypes of a raw type",
      "class A<T> { void m(T t) {} } class B<U> extends A<String> {} class C extends B { void m(String t) {} }",
      [],
    ],
    [
      "the erasure of a generic method",
      "class A { <T extends Number> void m(T t) {} } class B extends A { void m(Number t) {} }",
      ["A#m(T)"],
    ],
    [
      "a bound that is the class's variable",
      "class A<T> { <U extends T> void m(U t) {} } class B extends A<String> { <V extends String> void m(V t) {} }",
      ["A#m(U)"],
    ],
    [
      "the variable of an outer class",
      "class A<T> { class I { void m(T t) {} } } class B extends A<String> { class J extends I { void m(String t) {} } }",
      ["A.I#m(T)"],
    ],
    [
      "arguments on the outer class",
      "class A<T> { class I { void m(T t) {} } } class J extends A<Long>.I { void m(Long t) {} }",
      ["A.I#m(T)"],
    ],
    ["a private method", "class A { private void m() {} } class B extends A { void m() {} }", []],
    ["a static interface method", "interface A { static void m() {} } class B implements A { public void m() {} }", []],
    ["Object's protected methods, from an interface", "interface A { Object clone(); }", []],
    [
      "an enum's implicit supertype",
      "enum E { A; public String toString() { return null; } }",
      ["java.lang.Enum#toString()", "java.lang.Object#toString()"],
    ],
    [
      "a nested JDK type",
      "import java.util.Map.*; abstract class A implements Entry<Long, String> { public abstract String setValue(String v); }",
      ["java.util.Map.Entry#setValue(V)"],
    ],
    [
      "types of one simple name",
      "class A { void m(java.util.Date d) {} } class B extends A { void m(java.sql.Date d) {} }",
      [],
    ],
    [
      "an inherited member type",
      "class A { interface I { void m(); } } class B extends A { interface J extends I { void m(); } }",
      ["A.I#m()"],
    ],
    [
      "a type that is not found",
      "import x.Y; class A { void m(Y y) {} } class B extends A { void m(x.Y y) {} }",
      ["A#m(Y)"],
    ],
    [
      "a module import",
      "import module java.sql; interface A extends Wrapper, XMLReader { void parse(String s); }",
      ["org.xml.sax.XMLReader#parse(String)"],
    ],
    ["a cycle", "class A extends B { void m() {} } class B extends A { void m() {} }", []],
    ["a cycle through member types", "class A extends B.X { } class B extends A.Y { void m() {} }", []],
  ])("%s", async (_, code, expected) => {
    expect((await lastMethod(code)).overrides).toEqual(expected);
  });

  test("a package-private method is not overridden from another package", async () => {
    const files = {
      "a/A.java": "package a; public class A { void m() {} }",
      "b/B.java": "package b; class B extends a.A { void m() {} }",
    };
    expect((await lastMethod(files)).overrides).toEqual([]);
  });

  test("one of many overloads", async () => {
    const overloads = Array.from({ length: 30 }, (_, index) => `void m(int${"[]".repeat(index)} a) {}`).join(" ");
    expect(
      (await lastMethod(`class A<T> { ${overloads} void m(T t) {} } class B extends A<Long> { void m(Long t) {} }`))
        .overrides,
    ).toEqual(["A#m(T)"]);
  });
});

describe("name resolution", () => {
  const base = (name) => `package ${name}; public interface Base { void m(); }`;
  const packages = { "a/Base.java": base("a"), "b/Base.java": base("b") };

  test.each([
    ["a single import before the package", { "p/Base.java": base("p") }, "import a.Base;", "a.Base"],
    ["the package before an on-demand import", { "p/Base.java": base("p") }, "import a.*;", "p.Base"],
    [
      "a type in another's file before an on-demand import",
      { "p/Other.java": "package p; interface Base { void m(); }" },
      "import a.*;",
      "p.Base",
    ],
    ["an on-demand import", {}, "import b.*;", "b.Base"],
    [
      "a static import",
      { "s/S.java": "package s; public class S { public interface Base { void m(); } }" },
      "import static s.S.Base;",
      "s.S.Base",
    ],
  ])("%s", async (_, files, imports, expected) => {
    const method = await lastMethod({
      ...packages,
      ...files,
      "p/Z.java": `package p; ${imports} interface Z extends Base { void m(); }`,
    });
    expect(method.overrides).toEqual([`${expected}#m()`]);
  });
});

describe("inheritance", () => {
  const DIAMOND = `public class Z {
    public interface Top { /** Top. */ void m(); }
    public interface Left extends Top {}
    public interface Right { /** Right. */ void m(); }
    public interface Low extends Left, Right, Top { void m(); } }`;

  test.each([
    [25, "Right."],
    [17, "Top."],
  ])("javadoc %i searches in its own order", async (javadocVersion, text) => {
    expect((await lastMethod(DIAMOND, { javadocVersion })).description.text).toBe(text);
  });

  test("each part has its origin", async () => {
    const method = await lastMethod(
      `interface A<K> {
      /** Finds it.
       * @param key the key
       * @throws java.io.IOException if reading fails
       * @throws ArithmeticException never */
      <T> T find(K key) throws java.io.IOException; }
      interface B extends A<String> { /** {@inheritDoc} It is slow. */ <U> U find(String name) throws java.io.IOException; }`,
      { visibility: "private" },
    );
    expect(method).toMatchObject({
      summary: "Finds it.",
      description: { text: "Finds it. It is slow.", from: ["A", "B"] },
      params: { "<U>": null, name: { text: "the key", from: ["A"], origins: [{ file: "Z.java", line: 3 }] } },
      return: null,
      throws: [{ exception: "java.io.IOException", text: "if reading fails", from: ["A"] }],
    });
  });

  test.each([
    [
      "a package-private interface",
      "interface A { /** Text. */ void m(); } public class Z implements A { public void m() {} }",
      null,
    ],
    [
      "a package-private class",
      "class A { /** Text. */ public void m() {} } public class Z extends A { public void m() {} }",
      "Text.",
    ],
    [
      "a package-private method",
      "class A { /** Text. */ void m() {} } public class Z extends A { public void m() {} }",
      null,
    ],
    [
      "a hidden method",
      "class A { /** Text.\n@hidden */ public void m() {} } public class Z extends A { public void m() {} }",
      null,
    ],
    [
      "a record's own text",
      "public class Z { public interface A { /** Text. */ int x(); } public record R(int x) implements A { public int x() { return x; } } }",
      null,
    ],
  ])("%s, at the default visibility", async (_, code, expected) => {
    expect((await lastMethod(code)).description?.text ?? null).toBe(expected);
    if (!code.includes("@hidden"))
      expect((await lastMethod(code, { javadocVersion: 17 })).description?.text ?? null).toBe(expected);
  });

  test.each([
    [25, "Interface."],
    [17, "Object."],
  ])("javadoc %i gives Object its own place", async (javadocVersion, text) => {
    const files = {
      "java/lang/Object.java":
        "package java.lang; public class Object { /** Object. */ public int hashCode() { return 0; } }",
      "Z.java": "public interface Z { /** Interface. */ int hashCode(); interface J extends Z { int hashCode(); } }",
    };
    expect((await lastMethod(files, { javadocVersion })).summary).toBe(text);
  });

  test("an interface that its module does not export gives nothing", async () => {
    const files = {
      "module-info.java": "module m { exports api; }",
      "impl/A.java": "package impl; public interface A { /** Text. */ void m(); }",
      "api/Z.java": "package api; public class Z implements impl.A { public void m() {} }",
    };
    expect((await lastMethod(files)).blanks.description).toContain("impl.A#m()");
  });

  test("/// is no doc comment before javadoc 23", async () => {
    expect((await lastMethod("class Z {\n/// Text.\nvoid m() {} }", { javadocVersion: 22 })).description).toBeNull();
  });
});

describe("summaries, as javadoc 25 shows them", () => {
  test.each([
    ["Uses a cache, e.g. a map.", "Uses a cache, e.g."],
    ["Uses e.g.&nbsp;a map. More.", "Uses e.g. a map."],
    ["Uses {@code a. b} here. More.", "Uses a. b here."],
    ["Version 1.2 is fine.Next one. More.", "Version 1.2 is fine.Next one."],
    ["Is it? Yes it is. More.", "Is it? Yes it is."],
    ["First para <p>second.", "First para"],
    ["<p>Lead. More.", "Lead."],
    ["Text <pre>one. two</pre>", "Text"],
    ["Text.<br>More. x", "Text. More."],
    ["Text <!-- a. b --> more. x", "Text more."],
    ["<b>Bold. Still bold</b> end.", "Bold."],
    ["Pre {@summary One. Two.} Three.", "Pre One. Two."],
    ["{@return the size} Extra.", "Returns the size."],
    ["{@inheritDoc} Own first.", "Parent one."],
    ["Prefix, {@inheritDoc} tail.", "Prefix, Parent one."],
    [
      "{@link java.util.Map#put} and {@link java.util.Map.Entry} and {@linkplain #m() this}.",
      "Map.put(K, V) and Map.Entry and this.",
    ],
    [
      "{@link java.util.Map.Entry#getKey()} or {@link java.util.Map#put( Object , Object )}.",
      "Map.Entry.getKey() or Map.put(Object, Object).",
    ],
    ['@@a {@index "two words" more} {@value #K}.', "@a two words 7."],
  ])("%s", async (text, summary) => {
    const code = `class A { /** Parent one. Parent two. */ int m() {} } class Z extends A { static final int K = 7; /** ${text} */ int m() {} }`;
    expect((await lastMethod(code)).summary).toBe(summary);
  });

  test.each([
    ["Uses `a. b` here. More.", "Uses a. b here."],
    ["First para\n\nsecond.", "First para"],
    ["List of:\n- one. x", "List of:"],
    [
      "See [String], [a label][String#length()], [x](http://a.b), *this* \\* a < b. More.",
      "See String, a label, x, this * a < b.",
    ],
  ])("Markdown: %j", async (text, summary) => {
    expect((await lastMethod(`class Z {\n${text.replace(/^/gm, "/// ")}\nvoid m() {} }`)).summary).toBe(summary);
  });

  test("a tag in a Markdown code block is code", async () => {
    const method = await lastMethod(
      "class Z {\n/// Use it.\n/// ```\n/// @return {@inheritDoc}\n/// ```\n/// @return real\nint m() {} }",
    );
    expect([method.description.text, method.return.text]).toEqual(["Use it. @return {@inheritDoc}", "real"]);
  });
});

test.each([
  [17, "Text."],
  [25, undefined],
])("javadoc %i inherits from a @hidden method: %s", async (javadocVersion, text) => {
  const code =
    "public class A { /** Text.\n@hidden */ public void m() {} public static class Z extends A { public void m() {} } }";
  const [method] = await workspace({ "A.java": code }).explain({ targets: ["Z#m"], javadocVersion });
  expect(method.description?.text).toBe(text);
});
