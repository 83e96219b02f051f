import { child, members, ruleTests } from "../support/rules.js";

const FIND = `/**
 * Finds it.
 *
 * @param key the key
 * @return the item
 * @throws java.io.IOException if reading fails
 * @throws IllegalStateException if closed
 */
public abstract int find(int key) throws java.io.IOException;`;
const find = (comment) =>
  `${comment}${comment && "\n"}@Override public abstract int find(int id) throws java.io.IOException;`;
const fixes = (parent, before, after, more = {}) => ({
  code: child(parent, before),
  fixed: child(parent, after),
  ...more,
});
const RUN = "/** Runs it. */\npublic void run() {}";
const run = (comment) => `${comment}${comment && "\n"}public void run() {}`;

ruleTests("redundant-doc", {
  "deletes a whole copy, however it is wrapped": fixes(
    FIND,
    find("/** Finds // expect: inherits from `Test.Parent`\n   it.\n @param id the\n key */"),
    find(""),
  ),
  "keeps other tags": fixes(
    FIND,
    find("/**\n * Finds it. // expect\n *\n * @param id the key\n * @since 2\n * @return the item\n */"),
    find("/**\n * {@inheritDoc}\n *\n * @since 2\n */"),
  ),
  "keeps an undeclared exception": fixes(
    FIND,
    find("/**\n * Finds it. // expect\n * @throws IllegalStateException if closed\n */"),
    find("/**\n * {@inheritDoc}\n * @throws IllegalStateException {@inheritDoc}\n */"),
  ),
  "replaces a copied opening": fixes(
    RUN,
    run("/** Runs\n * it. Slowly. */").replace("Runs", "Runs // expect: the start of the description"),
    run("/** {@inheritDoc} Slowly. */"),
  ),
  "reports copied tags without a description": fixes(FIND, find("/** @return the item */ // expect"), find("")),
  "reports copied tags beside a lone {@inheritDoc}": fixes(
    FIND,
    find("/** {@inheritDoc}\n * @return the item */ // expect"),
    find("/** {@inheritDoc} */"),
  ),
  "leaves copied tags beside an own description": child(FIND, find("/** Looks.\n * @return the item */")),
  "option tags": fixes(FIND, find("/** Looks.\n * @return the item */ // expect"), find("/** Looks. */"), {
    options: { tags: true },
  }),
  "option style": fixes(
    FIND,
    find("/** Finds it. // expect\n * @return the item */"),
    find("/** {@inheritDoc}\n * @return {@inheritDoc} */"),
    { options: { style: "inheritDoc" } },
  ),
  "fixes Markdown": fixes(
    RUN,
    run("/// Runs it. // expect\n///\n/// @since 2"),
    run("/// {@inheritDoc}\n///\n/// @since 2"),
  ),
  "sees through markup": child(
    "/** Gives <code>null</code> &amp; more. */ public void run() {}",
    run("/// Gives `null` & more. // expect"),
  ),
  "leaves a sentence that goes on": child("/** Runs it */ public void run() {}", run("/** Runs it twice. */")),
  "leaves a version number that goes on": child(
    "/** Needs 1. */ public void run() {}",
    run("/** Needs 1.5 or later. */"),
  ),
  "leaves a copy of a grandparent that the parent replaces": `${child(RUN, run("/** Other. */"))} class Low extends Test.Child { ${RUN} }`,
  "leaves a link that means another type": {
    files: {
      "a/P.java":
        "package a; import java.util.Date; public class P { /** Takes a {@link Date}. */ public void m() {} }",
    },
    code: "import java.sql.Date; public class Test extends a.P { /** Takes a {@link Date}. */ public void m() {} }",
  },
  "leaves a relative address": child(
    '/** See <a href="#x">this</a>. */ public void run() {}',
    run('/** See <a href="#x">this</a>. */'),
  ),
  "does not fix a link that would lead to the parent": fixes(
    "/** Undoes {@link #a()}. */ public void run() {} public void a() {}",
    "/** Undoes {@link #a()}. */ public void run() {} public void a() {} // expect: links",
    "/** Undoes {@link #a()}. */ public void run() {} public void a() {}",
  ),
  "keeps a record's accessor from javadoc's own text": {
    code: "public interface Test { /** The x. */ int x();\nrecord R(int x) implements Test { /** The x. */ public int x() { return x; } } } // expect",
    fixed:
      "public interface Test { /** The x. */ int x();\nrecord R(int x) implements Test { /** {@inheritDoc} */ public int x() { return x; } } }",
  },
  "looks at package-private methods":
    "class A { /** Runs. */ void m() {} }\nclass B extends A { /** Runs. */ void m() {} } // expect",
  "looks into anonymous classes": {
    code: "public interface Test<T> { /** Takes it. */ void m(T t);\nTest<String> X = new Test<>() { /** Takes it. */ @Override public void m(String s) {} }; } // expect",
    fixed:
      "public interface Test<T> { /** Takes it. */ void m(T t);\nTest<String> X = new Test<>() { @Override public void m(String s) {} }; }",
  },
});

ruleTests("misplaced-inheritdoc", {
  "names a near miss": child(
    "public void scale(double f) {}",
    "/** {@inheritDoc} */ public void scale(float f) {} // expect: override `scale(double)`?",
  ),
  "names a misspelled method": members(
    "/** {@inheritDoc} */ public int hashcode() { return 0; } // expect: `hashCode()`",
  ),
  "fills type arguments in":
    "class Test implements Comparable<Long> {\n/** {@inheritDoc} */ public int compareTo(Integer o) { return 0; } } // expect: `compareTo(Long)`",
  "reports one cause once, and removes every tag": {
    code: members("/** {@inheritDoc} Own. // expect: static\n * @param a {@inheritDoc} */ static void m(int a) {}"),
    unsafe: true,
    fixed: members("/** Own. */ static void m(int a) {}"),
  },
  "in tags that cannot inherit": child(
    RUN,
    run('/** {@link String {@inheritDoc}} // expect: `@link`\n * @see "x" {@inheritDoc} // expect: `@see`\n */'),
  ),
  "on a package": { fileName: "p/package-info.java", code: "/** {@inheritDoc} */ package p; // expect: package" },
  "on a module": { fileName: "module-info.java", code: "/** {@inheritDoc} */ module m {} // expect: module" },
  "allows a type before javadoc 20": {
    javadocVersion: 17,
    code: "/** A. */ class A {} /** {@inheritDoc} */ class B extends A {}",
  },
  "a named type before javadoc 20": {
    javadocVersion: 17,
    code: child(RUN, run("/** {@inheritDoc Parent} */ // expect: before javadoc 22")),
  },
  "a supertype without the method": `class P { ${RUN} } class Test extends P implements Cloneable {\n/** {@inheritDoc Cloneable} */ public void run() {} } // expect: has no method`,
  "not with an unknown supertype": "class Test extends x.Y { /** {@inheritDoc} */ void m() {} }",
  "not with Lombok":
    "import lombok.Getter; class P { @Getter int size; } class Test extends P { /** {@inheritDoc} */ int getSize() { return 0; } }",
  "not in an enum constant's body": "enum Test { A { /** {@inheritDoc} */ void m() {} }; /** M. */ void m() {} }",
  "not in a local subclass":
    "class Test { void f() { class A { /** M. */ void m() {} } class B extends A { /** {@inheritDoc} */ void m() {} } } }",
});

const SPELLINGS = [
  "@inheritDoc",
  "{@inheritdoc}",
  "{inheritDoc}",
  "@{inheritDoc}",
  "{ @inheritDoc }",
  "<@inheritDoc>",
  "{@inheritDoc",
  "{@inherit}",
  "{@InheritDoc}",
  "{@inheritDocs}",
  "{@ inheritDoc}",
  "(@inheritDoc)",
  "{@inheritDoc)",
];
ruleTests("malformed-inheritdoc", {
  ...Object.fromEntries(
    SPELLINGS.map((it) => [it, fixes(RUN, run(`/** ${it} */ // expect`), run("/** {@inheritDoc} */"))]),
  ),
  "in a tag, and in Markdown": fixes(
    FIND,
    find("/// @return @inheritDoc // expect"),
    find("/// @return {@inheritDoc}"),
  ),
  "no fix where the tag would be misplaced": {
    code: members("/** {@inheritdoc} */ void m() {} // expect"),
    fixed: members("/** {@inheritdoc} */ void m() {}"),
  },
  "quotations and prose": members(
    "/** Use {@code @inheritDoc}, <code>{@inheritdoc}</code> or the @inheritDoc tag; see {@link Inherited}.\n@Inherited */ void m() {}",
  ),
});

ruleTests("empty-inheritdoc", {
  "reports the parent, not its child": `${child("public void run() {}", run("/** {@inheritDoc} */ // expect"))} class Low extends Test.Child { /** {@inheritDoc} */ public void run() {} }`,
  "an exception": fixes(
    RUN,
    run("/** Own.\n * @throws Error {@inheritDoc} */ // expect: whole Throws section"),
    run("/** Own. */"),
    { unsafe: true },
  ),
  "a hidden interface":
    "interface A { /** M. */ void m(); }\npublic class Test implements A { /** {@inheritDoc} */ public void m() {} } // expect: unpublished",
  "not where nothing is published":
    "interface A { /** M. */ void m(); } class Test implements A { /** {@inheritDoc} */ public void m() {} }",
  "not without the source": members("/** {@inheritDoc} */ public String toString() { return null; }"),
});

ruleTests("throws-inheritance-gap", {
  "not when the documenting type is a direct supertype too": `public class Test {
    public interface Top { /** M.\n@throws Error never */ void m(); }
    public interface Mid extends Top { void m(); }
    public interface Low extends Mid, Top { /** @throws Error {@inheritDoc} */ void m(); } }`,
});

ruleTests("missing-source", {
  "once for a comment, with the remedy": members(
    "/** {@inheritDoc} // expect: --write-sourcepath\n@return {@inheritDoc} */ public String toString() { return null; }",
  ),
  "through a parent that only passes it on": child(
    "/** {@inheritDoc} */ public abstract int hashCode(); // expect",
    "/** {@inheritDoc} */ public abstract int hashCode(); // expect",
  ),
  "not when another supertype has the text":
    "public class Test { public interface A { /** Runs. */ void run(); } class B implements Runnable, A { /** {@inheritDoc} */ public void run() {} } }",
  "option implicit": {
    options: { implicit: true },
    code: "public abstract class Test implements Runnable { // expect: 2 uncommented overrides\npublic void run() {} public abstract int hashCode(); }",
  },
});

ruleTests("dangling-doc", {
  "moves a comment up": {
    code: members("  @Deprecated\n  /** Text. */ // expect\n  void m() {}"),
    fixed: members("  /** Text. */\n  @Deprecated\n  void m() {}"),
  },
  "moves Markdown from behind a modifier": {
    code: members("  public /// Text. // expect\n  void m() {}"),
    fixed: members("  /// Text.\n  public\n  void m() {}"),
  },
  "keeps both of two comments": {
    code: members("/** A. */ @Deprecated /** B. */ void m() {} // expect: Merge"),
    fixed: members("/** A. */ @Deprecated /** B. */ void m() {}"),
  },
  "followed by another": members("/** Old. */ // expect\n/** New. */ int a, b;"),
  "hidden by a ruler": members("/** Text. */ // expect: Write `//` there\n//////////\nint a;"),
  "hidden by an old line comment": members("/** Text. */ // expect: Javadoc 23 and later\n/// @Generated\nint a;"),
  "Markdown above a classic comment": members("/// Old. // expect: another doc comment\n/** New. */ int a;"),
  "headers, banners and statements":
    "///usr/bin/env jbang\n/** Copyright 2020 */\n/** Text. */ class Test {\n/***** Fields *****/\n/** A. */ int a;\n//////\n/** M. */ void m() { /** x */ /** y */ int b; } }",
});

const TWO =
  "public interface Test {\ninterface A { /** One.\n@return a */ int m(); }\ninterface B { /** Two.\n@return b */ int m(); }\n";
ruleTests("ambiguous-inheritance", {
  "not between unrelated supertypes, unless asked": `${TWO}interface C extends A, B { int m(); } }`,
  "once, where the supertypes meet": {
    javadocVersion: 25,
    options: { unrelated: true },
    code: `${TWO}interface C extends A, B {\n  int m(); // expect: the description and \`@return\`\n}\ninterface D extends C { int m(); } }`,
    fixed: `${TWO}interface C extends A, B {\n  /**\n   * {@inheritDoc A}\n   *\n   * @return {@inheritDoc A}\n   */\n  int m();\n}\ninterface D extends C { int m(); } }`,
  },
  "adds to a comment": {
    javadocVersion: 25,
    options: { unrelated: true },
    code: `${TWO}interface C extends A, B {\n/** @return {@inheritDoc} x */ int m(); // expect\n} }`,
    fixed: `${TWO}interface C extends A, B {\n/**\n * {@inheritDoc A}\n *\n * @return {@inheritDoc A} x\n */ int m();\n} }`,
  },
  "no fix while javadoc 17 may run": {
    options: { unrelated: true },
    code: `${TWO}interface C extends A, B { int m(); } } // expect`,
    fixed: `${TWO}interface C extends A, B { int m(); } }`,
  },
  "not when the texts agree": `${TWO.replace("Two", "One").replace("return b", "return a")}interface C extends A, B { int m(); } }`,
  "not when one overrides the other": `${TWO.replace("interface B", "interface B extends A")}interface C extends B { int m(); } }`,
  "when the versions differ": `${TWO}interface L extends A {} interface C extends L, B, A { int m(); } } // expect: javadoc 17 takes`,
});

ruleTests("lost-throws-doc", {
  "writes a comment": fixes(
    FIND,
    `${find("")} // expect: \`IllegalStateException\``,
    find("/** @throws IllegalStateException {@inheritDoc} */"),
  ),
  "adds to Markdown": fixes(
    FIND,
    `${find("/// Looks.")} // expect`,
    find("/// Looks.\n///\n/// @throws IllegalStateException {@inheritDoc}"),
  ),
  "not for a checked exception that is narrowed away": child(
    FIND,
    "/** @throws IllegalStateException never */ public abstract int find(int id);",
  ),
});

ruleTests("bare-inheritdoc", {
  "deletes the comment": fixes(RUN, run("/**\n * {@inheritDoc} // expect\n */"), run("")),
  "leaves a directed tag, and more text": child(
    `${RUN} /** B. */ public void b() {}`,
    `${run("/** {@inheritDoc Parent} */")} /** {@inheritDoc} More. */ public void b() {}`,
  ),
});

const REMOVE =
  "/** Removes all of the stored items from this parent, unless it is closed for writing. */ public void m() {}";
ruleTests("drifted-doc", {
  "shows the words": child(REMOVE, `${REMOVE.replace("closed", "locked")} // expect: "locked" for "closed"`),
  "leaves specialisation": child(REMOVE, REMOVE.replace("this parent", "this list")),
  "leaves other text": child(
    REMOVE,
    "/** Does nothing at all, since there are never any items in here. */ public void m() {}",
  ),
});

ruleTests("mismatched-copy", {
  "a getter": members(
    "/** Returns the minimum. */ abstract int getMinimum();\n/** Returns the minimum. */ abstract int getMaximum(); // expect: `getMinimum()`",
  ),
  "a field": members("/** The width. */ int width;\n/** The width. */ int height; // expect"),
  "overloads, aliases, deprecated twins and accessors": members(`
    /** Returns the size. */ int getSize() { return 1; } /** Returns the size. */ int getSize(int a) { return a; }
    /** Returns the size. */ int getCount() { return getSize(); } /** Returns the size. */ @Deprecated int getLength() { return 2; }
    /** Get or change the name. */ abstract int getName(); /** Get or change the name. */ abstract void setName();`),
  "a word inside another": members(
    "/** Writes into it. */ abstract void setInt(); /** Writes into it. */ abstract void setLong();",
  ),
});
