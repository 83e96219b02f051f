import { describe, expect, test } from "vitest";
import { OutlineCache } from "../../src/cache/outline-cache.js";
import { readJava } from "../../src/java/read.js";
import { workspace } from "../support/workspace.js";

const outline = (member) => {
  const inner = [...(member.members ?? []), ...member.place.localTypes].map(outline);
  const parameters = member.parameters ? `(${member.parameters.map((it) => `${it.type} ${it.name}`).join()})` : "";
  return `${member.name || member.superclass?.name || "-"}${parameters}${inner.length > 0 ? `{${inner.join(" ")}}` : ""}`;
};
const declarations = (code) => readJava(code, "Main").types.map(outline).join(" ");

describe("declarations", () => {
  test.each([
    ["record R<T>(@A(x = {1, 2}) T a, int... b) implements I { R {} R() { this(null); } }", "R{R(T a,int[] b) R()}"],
    ["sealed interface S permits A, B { non-sealed class A implements S {} }", "S{A}"],
    ["enum E { A(1) { /** D. */ void m() {} }, @X B, ; int f; }", "E{A{-{m()}} B f}"],
    ["enum E { , }", "E"],
    [
      "class A { record P(int x) { void m() {} } interface I { public record Q() { void n() {} } } }",
      "A{P{m()} I{Q{n()}}}",
    ],
    ['@interface N { String[] v() default {"a", ";"}; int K = 1; }', "N{v() K}"],
    ["int n; void main() { }", "Main{n main()}"],
    ['class A { String s = """\n } /** x */ \\""" {\n """; char c = \'{\'; }', "A{s c}"],
    ["class A { Map<K, V> a = new HashMap<K, V>(), b, c[] = {x < y, z}, d = X.<P, Q, R>f(); }", "A{a b c d}"],
    ["class A { boolean a = x < y, b = y > z; }", "A{a b}"],
    [
      "class A { <T extends B & C> T[] m(@X A this, final Map<? super T, int[]> a[], T @Y ... b)[] throws E {} }",
      "A{m(Map[] a,T[] b)}",
    ],
    [
      "class A { int record, sealed, permits; void record(int with) {} to open(module to) {} }",
      "A{record sealed permits record(int with) open(module to)}",
    ],
    [
      "class A { void m() { var c = A.class; f(B::new); final class L { } record P(int x) {} new Q<>(1) { /** D. */ int q; }; new Z() {}; } }",
      "A{m(){L P Q{q}}}",
    ],
    ["class A { static { new B() { /** D. */ void m() {} }; } { } }", "A{-{B{m()}}}"],
    [
      "class A { A(int x) { if (x < 0) throw null; super(); switch (x) { case int _ when x > 1 -> {} } } }",
      "A{A(int x)}",
    ],
    [
      "class A { a.record.T m() {} <T extends record.B> record.T[] record(record.T record) {} }",
      "A{m() record(record.T record)}",
    ],
    ["class Größe { int 𝒜, 数; }", "Größe{𝒜 数}"],
    ["#!/usr/bin/env java\nclass A {};;", "A"],
  ])("%s", (code, expected) => {
    expect(declarations(code)).toBe(expected);
  });

  test("packages, imports and modules", () => {
    const unit = readJava(
      "@A package a.to; import module java.sql; import module.X; import static b.C.*; import d.E;",
      "X",
    );
    expect(unit.packageName).toBe("a.to");
    expect(unit.imports.map((it) => `${it.kind} ${it.name}`)).toEqual([
      "module java.sql",
      "single module.X",
      "on-demand b.C",
      "single d.E",
    ]);
    const { module } = readJava(
      "open module a.b { requires transitive c.d; requires static e; exports f.g; exports h to i; provides J with K, L; }",
      "X",
    );
    expect(module).toMatchObject({ name: "a.b", exports: ["f.g"], requiresTransitive: ["c.d"] });
  });
});

describe("a file that does not parse", () => {
  test.each([
    ["class A {\n  void m( {}\n}", "2:11 `)` is missing before this"],
    ["class A {\n  int a\n  int b;\n}", "3:3 `int` is not expected here"],
    ["class A {\n  int a = 1\n  public int b;\n}", "2:12 `;` is missing after this value"],
    ["class A {\n  void m(int) {}\n}", "2:10 something is missing after `int`"],
    ["class A {\n  void m() {\n}", "1:9 this `{` is never closed"],
    ["class A {\n  void m() { f(1; }\n}", "2:19 `)` is missing before this `}`"],
    ["class A {}\n}", "2:1 this `}` closes nothing"],
    ["class A {\n  /** x\n}", "2:3 this comment is never closed"],
    ['class A {\n  String s = "x;\n}', "2:14 this string is never closed"],
    ["class A extends {}", "1:17 `{` is not expected here"],
    ["<<<<<<< HEAD\nclass A {}", "1:1 it has merge conflict markers"],
  ])("%j", async (code, expected) => {
    const messages = await workspace({ "A.java": code, "B.java": "/** No end */ public class B {}" }).messages();
    const [position, reason] = expected.split(/ (.*)/);
    expect(messages.map((it) => it.ruleId)).toEqual(["parse-error", "first-sentence-unterminated"]);
    expect(`${messages[0].line}:${messages[0].column} ${messages[0].message}`).toBe(
      `${position} Cannot parse this file: ${reason}.`,
    );
  });

  test("leaves its subtypes without findings, and is named", async () => {
    const project = workspace({
      "A.java": "public class A { void m( }",
      "B.java": "class B extends A { /** {@inheritDoc} {@link A#x} */ void m() {} }",
    });
    const { results, notices } = await project.check({ paths: ["B.java"] });
    expect(results[0].messages).toEqual([]);
    expect(notices.join()).toContain("A.java:1");
  });
});

test("the shipped outlines cover common headers, so the parser is not needed", () => {
  const outlines = new OutlineCache(false);
  const { types } = readJava(
    `package a.b;
    import java.util.*;
    public abstract class Shelf<K extends Comparable<? super K>, V> extends a.Base<Map<K, V>, int[]> implements Set<V>, Cloneable {
      final private static Map<String, List<? extends Number>> PRICES = null;
      synchronized public <T> java.util.List<T>[] find(final K key, T... more) throws java.io.IOException, Error {}
    }`,
    "Shelf",
    outlines,
  );
  expect(outlines.added.size).toBe(0);
  expect(types[0]).toMatchObject({
    typeParameters: [{ name: "K", bound: "Comparable" }, { name: "V" }],
    superclass: { name: "a.Base", args: ["Map", "int[]"] },
    interfaces: [{ name: "Set", args: ["V"] }, { name: "Cloneable" }],
    members: [
      { name: "PRICES", modifiers: ["final", "private", "static"] },
      { name: "find", result: "java.util.List[]", throws: ["java.io.IOException", "Error"] },
    ],
  });
});

test.each([
  "int a.b;",
  "transient void a() {}",
  "List<> a;",
  "Map<K,> a;",
  "void a() throws {}",
  "class B extends C, D {}",
  "void a(int b.c) {}",
])("parsing in pieces still refuses %s", (member) =>
  expect(() => readJava(`class A { ${member} }`, "A")).toThrow(/is not expected here/),
);

test("dimensions after a method's parameters belong to its result", () => {
  const code = "class A { char a()[] {} int[] b(int c[])[][] throws E {} } @interface N { String v()[] default {}; }";
  const results = readJava(code, "Main").types.flatMap((type) => type.members.map((it) => it.result));
  expect(results).toEqual(["char[]", "int[][][]", "String[]"]);
});
