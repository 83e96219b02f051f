import { describe, expect, test } from "vitest";
import { pom } from "../support/builds.js";
import { child, members, ruleTests } from "../support/rules.js";
import { workspace } from "../support/workspace.js";

const method = (text) => members(`/** ${text} */ public void m() {}`);
const reported = (text) => members(`/** ${text} */ public void m() {} // expect`);
const each = (texts, toCase) => Object.fromEntries(texts.map((text) => [text, toCase(text)]));
const fixes = (pairs) =>
  Object.fromEntries(pairs.map(([text, fixed]) => [text, { code: reported(text), fixed: method(fixed) }]));

ruleTests("doubled-word", {
  ...fixes([
    ["Lowers the the anchor.", "Lowers the anchor."],
    ["The the anchor drops.", "The anchor drops."],
  ]),
  ...each(["Says if if is down.", "{@return the the anchor}"], reported),
  ...each(
    [
      "Takes what is passed in in order.",
      "Is built-in in Java.",
      "Uses plan A a lot.",
      "Is <code>a a</code>.",
      "Goes to to-do lists.",
      "Has the <b>the</b> word.",
    ],
    method,
  ),
  "across lines": {
    code: members("/** Lowers the\n * the anchor. */ public void m() {} // expect"),
    fixed: method("Lowers the\n * anchor."),
  },
});

ruleTests("literal-markup", {
  ...fixes([
    ["Runs until `empty` is true.", "Runs until {@code empty} is true."],
    ["See [it](https://a.example/b).", 'See <a href="https://a.example/b">it</a>.'],
    ["Takes a {@code List&lt;T&gt;}.", "Takes a {@code List<T>}."],
  ]),
  ...each(["Opens with `{`.", "Takes {@code a/*&#47;b}."], reported),
  ...each(
    [
      "Quotes `this' and `that'.",
      "Is <code>`a`</code>.",
      "Writes {@code &lt;}.",
      "Escapes it as {@code a &lt; b}.",
      "Reads a[0](b).",
    ],
    method,
  ),
  "Markdown has backticks and entities of its own": members("/// Runs until `a &lt; b`.\npublic void m() {}"),
});

ruleTests("dropped-doc", {
  "a line in the middle of a Markdown comment": {
    code: members("/// Opens the\n// gate. // expect\n/// It is slow.\npublic void m() {}"),
    fixed: members("/// Opens the\n/// gate.\n/// It is slow.\npublic void m() {}"),
  },
  "a remark after a whole sentence": members("/// Opens it.\n// slow\npublic void m() {}"),
  "an override that keeps the inherited text": child(
    "/** Runs. */ public abstract int m();",
    "/*\n * @return it\n */ public int m() { return 0; }",
  ),
  "code that is commented out": members("/*\n * @param a it\n public void old(int a) {\n }\n */ public void m() {}"),
  "a member without a page": members("/*\n * @param a it\n */ void m(int a) {}"),
});

describe("broken-href", () => {
  const found = (comment, more = {}) =>
    workspace({
      "pom.xml": pom("a"),
      "src/main/java/p/A.java": `package p; /** Has ${comment}. */ public class A { public int size; public void run() {} }`,
      "src/main/java/q/B.java": 'package q; /** Is <b id="deep">deep</b>. */ public class B {}',
      ...more,
    }).findings({ only: ["broken-href"] });

  test.each([
    ["#size", 0],
    ["#run()", 0],
    ["#run--", 0],
    ["#run", 1],
    ["#method-summary", 0],
    ["../q/B.html#deep", 0],
    ["../q/B.html#shallow", 1],
    ["{@docRoot}/q/C.html", 1],
    ["../../other/C.html", 0],
    ["package-summary.html#any", 0],
    ["https://a.example/p/C.html", 0],
    ["doc-files/map.html", 1],
  ])("%s has %i findings", async (address, amount) => {
    expect(await found(`<a href="${address}">it</a>`)).toHaveLength(amount);
  });

  test("finds doc-files in Maven's folder for them", async () => {
    expect(await found('<img src="doc-files/a.png" alt="">', { "src/main/javadoc/p/doc-files/a.png": "" })).toEqual([]);
  });
});

describe("outdated-doc", () => {
  async function since(before, edit) {
    const project = workspace(before).commit();
    project.write(Object.fromEntries(Object.entries(before).map(([name, text]) => [name, edit(text)])));
    return project.findings({ only: ["outdated-doc"], since: "HEAD" });
  }

  test("finds a parameter's old name, unless it is a plain word or still a field", async () => {
    const source = `public class Ferry { int topSpeed;
      /** Waits for {@code delay}. */ void await(long delay) {}
      /** Loads carCount cars. */ void load(int carCount) {}
      /** Stays in port. */ void sail(String port) {}
      /** Sets {@code topSpeed}. */ void limit(long topSpeed) {} }`;
    const renamed = (text) => text.replace(/(long|int|String) \w+\)/g, "$1 other)");
    expect(await since({ "Ferry.java": source }, renamed)).toEqual([
      "Ferry.java:2 outdated-doc",
      "Ferry.java:3 outdated-doc",
    ]);
  });

  test("finds a removed name in a file that has not changed, unless some code still has it", async () => {
    const files = {
      "Plan.java": "public class Plan { void sealHold() {} int crateCount; void unload() {} }",
      "Dock.java": `public class Dock {
        /** Calls sealHold() of a Plan. */ void a() {}
        /** Tells crateCount. */ int crateCount;
        /** Lets the crew unload. */ void b() {}
        /** Was formerly sealHold(). */ void c() {} }`,
      "Far.java": "/** Has a sealHold of its own. */ public class Far {}",
    };
    const emptied = (text) => (text.startsWith("public class Plan") ? "public class Plan {}" : text);
    expect(await since(files, emptied)).toEqual(["Dock.java:2 outdated-doc"]);
  });

  test("leaves a nested type's name alone in a file that does not know the enclosing type", async () => {
    const files = {
      "Plan.java": "/** Holds a CargoList. */ public class Plan { class CargoList {} }",
      "Far.java": "/** Takes any class, such as CargoList. */ public class Far { int count; }",
    };
    const emptied = (text) => text.replace(/\{ .*\}/, "{}");
    expect(await since(files, emptied)).toEqual(["Plan.java:1 outdated-doc"]);
  });

  test("leaves a private member's name alone", async () => {
    const source = "/** Has a maxLoad.\n Has a minLoad. */ public class Plan { private int maxLoad; int minLoad; }";
    const emptied = (text) => text.replace(/\{ .*\}/, "{}");
    expect(await since({ "Plan.java": source }, emptied)).toEqual(["Plan.java:2 outdated-doc"]);
  });

  const sample = (...lines) =>
    `/** Sails.\n * <pre>{@code\n${lines.join("\n")}\n }</pre> */ public class Test { public void moor() {} }`;
  ruleTests("outdated-doc", {
    "a call on a variable, and a static one": sample(
      "Test it = Test.of(); // expect: `of`",
      "it.moor(); it.toString();",
      "it.board(); // expect: `board`",
    ),
    "a comment, a string, an unknown type and one of the JDK": sample(
      "Test it; // it.board()",
      'print("it.board()");',
      "Ticket one; one.punch();",
      "String two; two.punch();",
    ),
    "a type that the sample declares": sample("class Test { void board() {} }", "Test it; it.board();"),
  });
});
