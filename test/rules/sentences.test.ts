import { child, members, ruleTests } from "../support/rules.js";

const method = (text) => members(`/** ${text} */ public void m() {}`);
const reported = (text, part = "") => members(`/** ${text} */ public void m() {} // expect${part && `: ${part}`}`);
const each = (texts, toCase) => Object.fromEntries(texts.map((text) => [text, toCase(text)]));

ruleTests("first-sentence-cut", {
  ...each(
    [
      "Uses a map, i.e. {@code HashMap}.",
      "Compares this vs. That.",
      "Asks Dr. Lint.",
      "Follows Donald E. Knuth closely.",
      "Cuts commas, etc. from text.",
      "Uses U.S. spelling.",
      "See No. 5 there.",
      "Reads (one. two) values.",
      "Reads <i>one. two</i> values.",
    ],
    reported,
  ),
  ...each(
    [
      "Reads commas, etc. The rest is skipped.",
      "Returns the value of X. Callers must not change it.",
      "Follows Appendix A. Values are rounded.",
      "Waits 5 ms. Then it stops.",
      "Covers [0, 1). More.",
      "<b>Careful. Slow.</b> Use it once.",
      "<p>First. Second.</p>",
      "Sorts it (stable). More (text).",
      "Ends with e.g.",
      "Returns this. {@code null} is refused.",
    ],
    method,
  ),
  "fixes a cut": {
    code: reported("Reads a unit, e.g. feet, i.e. not metres.", "`e.g.&nbsp;`"),
    fixed: method("Reads a unit, e.g.&nbsp;feet, i.e.&nbsp;not metres."),
  },
  "fixes a cut at a line end": {
    code: method("Reads, e.g. // expect\n * feet."),
    fixed: method("Reads, e.g.&nbsp;\n * feet."),
  },
  "only what is published": members("/** A, e.g. b. */ void m() {} /** A, e.g. b.\n@hidden */ public int n;"),
  "follows the visibility": { visibility: "private", code: members("/** A, e.g. b. */ private int n; // expect") },
});

ruleTests("first-sentence-unterminated", {
  ...each(
    [
      "Really?",
      "Stop!",
      "読みます。",
      "Says (in short.)",
      "One of: <ul><li>a</li></ul>",
      "As in: <pre>x</pre>",
      "{@summary Short}",
      "<b>Bold.</b>",
      "{@inheritDoc}",
      "See https://example.com/x",
      "Constructor",
      "RFC 2616",
      "{@link String}",
      "x = y + 1",
      "int a = f(b);",
      "Modes <ul><li>fast</li></ul>",
      "Redis 连接id",
      "ファイルを開く",
    ],
    method,
  ),
  ...Object.fromEntries(
    ["Reads it", "Reads {@code it}", "Reads <b>it</b>"].map((text) => [
      `fixes ${text}`,
      { code: reported(text), fixed: method(`${text}.`) },
    ]),
  ),
  "fixes before a paragraph": { code: reported("Reads it <p>More."), fixed: method("Reads it. <p>More.") },
  ...each(
    [
      "Computes the <pre>a + b</pre> quickly.",
      "Note this:",
      "Reads the",
      "Reads it (or not",
      "Reads it\n * Returns null at the end",
    ],
    (text) => ({
      code: text.includes("\n") ? `${method(text)}`.replace("*/", "*/ // expect\n") : reported(text),
      fixed: text.includes("\n") ? method(text).replace("*/", "*/\n") : method(text),
    }),
  ),
  "not a file header": "/** Copyright 2020 */ package p; class Test {}",
  "not a JBang line": "///usr/bin/env jbang\npublic class Test {}",
});

ruleTests("first-sentence-spliced", {
  "not after a whole sentence": child("/** One. */ public void m() {}", "/** Own. {@inheritDoc} */ public void m() {}"),
  "not after bare markup": child("/** One. */ public void m() {}", "/** <p>{@inheritDoc} */ public void m() {}"),
  "shows the summary": child(
    "/** One. Two. */ public void m() {}",
    '/** Own, {@inheritDoc} lost. */ public void m() {} // expect: "Own, One."',
  ),
});

ruleTests("first-sentence-missing", {
  "no {@return} while an older javadoc may run": {
    code: members("/** @return the size */ public abstract int m(); // expect"),
    unsafe: true,
    fixed: members("/** @return the size */ public abstract int m();"),
  },
  "a lone @return": {
    javadocVersion: 17,
    code: members("/** @return The size. */ public abstract int m(); // expect"),
    unsafe: true,
    fixed: members("/** {@return the size} */ public abstract int m();"),
  },
  "an empty comment, and a type": "/** @author me */ public class Test { // expect\n/** */ public int a; } // expect",
  "not with an unknown ancestor": "public class Test extends x.Y { /** @return a */ public int m() { return 0; } }",
  "not again on the child": child(
    "/** @return a */ public abstract int m(); // expect",
    "/** @return b */ public abstract int m();",
  ),
});
