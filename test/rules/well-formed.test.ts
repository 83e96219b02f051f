import { child, members, ruleTests } from "../support/rules.js";

const method = (text) => members(`/** ${text} */ public <T> int m(int key, String name) throws java.io.IOException {}`);
const reported = (text, part = "") => method(text).replace("{}", `{} // expect${part && `: ${part}`}`);
const fixes = (before, after, unsafe = false) => ({ code: reported(before), fixed: method(after), unsafe });
const each = (texts, toCase) => Object.fromEntries(texts.map((text) => [text, toCase(text)]));

ruleTests("invalid-param", {
  "suggests a name, and renames only when asked to": {
    code: reported("@param nmae x", "Did you mean `name`?"),
    fixed: method("@param nmae x"),
  },
  renames: fixes("@param nmae x", "@param name x", true),
  "adds angle brackets": fixes("@param T x", "@param <T> x"),
  twice: method("@param key a\n@param key b // expect: twice\n"),
  "no name": reported("@param", "no name"),
  records:
    "/** R.\n@param <T> t\n@param x x\n@param y y */ record Test<T>(T x) { // expect\n/** @param x x */ Test {} }",
  "a field": members("/** @param a a */ int a; // expect"),
  "not Lombok's fields": "@lombok.Data class Test { /** @param a a */ int a; }",
});

ruleTests("invalid-return", {
  "void, constructor and field": members(
    "/** @return a */ void m() {} // expect\n/** {@return a} */ Test() {} // expect\n/** @return a */ int a; // expect",
  ),
  twice: method("{@return a}\n@return b // expect: twice\n"),
  "not at the start": reported("Text. {@return a}", "must open"),
  "not Lombok's fields": "import lombok.*; class Test { /** @return a */ @Getter int a; }",
});

ruleTests("invalid-throws", {
  ...each(["java.io.EOFException", "IllegalStateException", "AssertionError", "x.Unknown"], (name) =>
    method(`@throws ${name} if so`),
  ),
  ...each(["InterruptedException", "Exception", "String", "{@link Error}"], (name) =>
    reported(`@throws ${name} if so`),
  ),
  "a type variable": members("/** @throws X if so */ <X extends Exception> void m() throws X {}"),
  "an unknown declared exception": members("/** @throws java.io.IOException if so */ void m() throws x.Y {}"),
});

ruleTests("unresolved-reference", {
  ...each(
    [
      "#m",
      "#m(int, String)",
      "#m(int key, java.lang.String name)",
      "m(int, String)",
      "Test#Test()",
      "#toString()",
      "T",
      "String#CASE_INSENSITIVE_ORDER",
      "String#valueOf(char[])",
      "String#format(String, Object...)",
      "java.util.Map.Entry#getKey()",
      "java.util.List<String>",
      "java.util.List#add(Object)",
      "StringBuilder#length()",
      "java.util.concurrent.TimeUnit#values()",
      "java.util",
      "java.base/java.lang.String",
      "java.sql/",
      "##section the section",
      "String#value",
      "x.y.Z#any()",
      "String#equals(NotImported)",
    ],
    (reference) => method(`{@link ${reference}}`),
  ),
  ...each(
    [
      "#n",
      "#m(int)",
      "List",
      "String#lenght()",
      "java.util.Lisst",
      "java.util.Map.Entri",
      "java.utl",
      "http://example.com",
      "null",
    ],
    (reference) => reported(`{@link ${reference}}`),
  ),
  "@see, @throws and {@value}": method(
    "{@value #m} // expect: not a constant\n@see #n // expect\n@throws NoSuchException x // expect\n",
  ),
  "suggests a member": fixes("{@link String#lenght() size}", "{@link String#length() size}", true),
  Markdown: members("/// [String], `[x]`, [a b], [link](x), \\[y]\n/// [label][String#nope] // expect\nvoid m() {}"),
  "members of outer classes and records":
    "record Test(int x) { /** {@link #x()} {@link #x} {@link Test#Test(int)} */ class Inner {} }",
  "not with an unknown on-demand import": "import x.*; /** {@link Y} */ class Test {}",
  "not with an unknown supertype": "/** {@link #y} {@link Inner} */ class Test extends x.Y {}",
  "not with Lombok": "/** {@link #getA()} {@link TestBuilder} */ @lombok.Data class Test { int a; }",
  "not a type that the code gives in full, in a package that a library shares": `package p;
/** {@link p.Bytes} */ class Test implements Comparable<p.Bytes> {
/** {@link p.Bits} */ int a; // expect
}`,
  "not a type of a package from which the code imports an unknown one":
    "package p; import p.Bytes; /** {@link p.Bits} */ class Test {}",
  "not a type that the code uses": "/** {@link Generated} */ class Test { Generated g; }",
  "not beside Kotlin": { files: { "Other.kt": "" }, code: "/** {@link Other} */ class Test {}" },
  "not a JDK member of another release": {
    javadocVersion: 11,
    code: "/** {@link Thread#suspend()} {@link java.lang.Compiler} */ class Test {}",
  },
});

ruleTests("unknown-tag", {
  ...each(
    [
      "@apiNote x",
      "@implSpec x",
      "@jls 1",
      "Mail a@b.c.",
      "{@code\n@Override}",
      '@see "A book"',
      '@see <a href="x">y</a>',
      "{@snippet lang=java :\nx }",
      '{@snippet file="a:b.java"}',
      "{@inheritdoc}",
      "@@at",
    ],
    method,
  ),
  ...each(
    [
      "@todo x",
      "{@foo}",
      "@link String",
      "{@see String}",
      "{@code open",
      "{@link}",
      "{@ code x}",
      "@ param",
      "@see {@link String}",
      "{@snippet x + y}",
    ],
    reported,
  ),
  "fixes a plural": fixes("@returns x", "@return x"),
  "does not guess": fixes("@parm key x", "@parm key x"),
  "tags of a pom": {
    files: {
      "pom.xml":
        "<project><build><plugins><plugin><artifactId>maven-javadoc-plugin</artifactId><configuration><tags><tag><name>todo</name></tag></tags></configuration></plugin></plugins></build></project>",
    },
    code: method("@todo x"),
  },
  "tags of a Gradle script": {
    files: { "build.gradle": "javadoc { options.tags = ['todo:a:To do:'] }" },
    code: method("@todo x"),
  },
});

ruleTests("malformed-html", {
  ...each(
    [
      "<p>a<p>b<br>c<br/>",
      "<ul><li>a<li><p>b</ul>",
      '<table><caption>c</caption><tr><th scope="col"colspan=2>a<td>b</table>',
      "{@code a < b} &lt; &#60; a > b",
      '<a href="{@docRoot}/a%20b">x</a>',
      "<dl><dt>a<dd>b</dl>",
      '<a id="x"></a>',
    ],
    method,
  ),
  ...each(
    [
      "<b>a",
      "a</b>",
      "<foo>a</foo>",
      "<tt>a</tt>",
      "a<p/>b",
      "<li>a<li>b",
      "<ul>a<li>b</ul>",
      "<b><p>a</b>",
      "<code>a<code>",
      "&nope;",
      '<a name="x">a</a>',
      '<a href="a b">x</a>',
      "a<p>",
      '<a id="x">a</a><a id="x">b</a>',
    ],
    reported,
  ),
  "fixes a generic type": fixes("A Map<K, List<V>> here.", "A {@code Map<K, List<V>>} here."),
  "fixes a generic type that looks like HTML": fixes("A Box<B>.", "A {@code Box<B>}."),
  "fixes <": fixes("If a < b.", "If a &lt; b."),
  "fixes &": fixes("R&D.", "R&amp;D."),
  "does not escape a broken entity or tag": {
    code: method('a&nbsp b // expect\n<a href="x" // expect\n'),
    fixed: method('a&nbsp b\n<a href="x"\n'),
  },
  Markdown: {
    code: members("/// A List<String>, a < b & `<c>`. // expect\npublic void m() {}"),
    fixed: members("/// A `List<String>`, a < b & `<c>`.\npublic void m() {}"),
  },
});

ruleTests("empty-tag", {
  ...each(["@param key", "@return", "@throws Error", "@since", "@deprecated", "@see"], reported),
  ...each(["@hidden", "@serial", "@see String", "@param nope"], method),
  "names the text that it hides": child(
    "/** @return a */ public abstract int m();",
    "/** @return */ public abstract int m(); // expect: hides the text",
  ),
});

ruleTests("missing-doc", {
  "lists the parts": `/** T. */ ${method("Text.\n@param key k")}`.replace(
    "{}",
    "{} // expect: `@param <T>`, `@param name`, `@return` and `@throws IOException`",
  ),
  "counts inherited text, and spares missing sources":
    "/** T. */ public interface Test { /** M.\n@param a a */ void m(int a);\n/** U. */ interface U extends Test { void m(int b); int hashCode(); } }",
  "record components": "/** R. */ public record Test(int x) {} // expect: `@param x`",
});
