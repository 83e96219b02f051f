// The recorded verdicts are those of the real javadoc: `npm run doclint -- --comments 2000 --seed 2 --record`.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { MEASURED_RELEASES } from "../../src/doc/releases.js";
import { explain } from "../../src/index.js";
import { byComment, randomComments, SILENT_LOSS, WELL_FORMEDNESS } from "../support/recorded/random-comments.js";
import { members, ruleTests } from "../support/rules.js";
import { ROOT, workspace } from "../support/workspace.js";

const findings = async (files, ...args) => {
  const { stdout } = await workspace(files).command(["--format", "json", ...args]);
  return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map((it) => ({ ...it, file: `p/${path.basename(filePath)}` })),
  );
};

/** Javadoc 8 warns of this, and makes the link all the same. */
const METHOD_WITHOUT_HASH = / run\(\)/;

test.each(MEASURED_RELEASES)("random comments get the verdicts of doclint %i", async (release) => {
  const recording = path.join(ROOT, `test/fixtures/recorded/doclint-${release}.json`);
  const { seed, verdicts } = JSON.parse(fs.readFileSync(recording, "utf8"));
  const { files, comments } = randomComments(seed, verdicts.length, release);
  const ours = byComment(comments, await findings(files, "--only", WELL_FORMEDNESS, "--javadoc-version", `${release}`));
  const isWrong = ({ text }, index) =>
    verdicts[index] === "x"
      ? ours[index].length === 0 && !(release === 8 && METHOD_WITHOUT_HASH.test(text))
      : ours[index].some((it) => it.severity === 2) && !SILENT_LOSS.test(text);
  expect(verdicts).toMatch(/x\./);
  expect(comments.filter(isWrong).map((it) => it.text)).toEqual([]);
});

test("explain shows faulty comments as javadoc 25 does", async () => {
  const cwd = path.join(ROOT, "test/fixtures/cases/truth-explain");
  const { methods } = await explain({ cwd, targets: ["Tank.java"] });
  const of = (type, name) => methods.find((it) => it.type === type && it.name === name);
  expect(of("Tank.Late", "size").return.text).toBe("the count");
  expect(of("Tank.Twice", "fill").params.litres.text).toBe("the amount never negative");
  expect(of("Tank", "wipe").throws).toEqual([]);
  expect(of("Tank", "rate").summary).toBe("Follows the [guide].");
  expect(of("Tank", "rate").description.text).toBe("Follows the guide.");
  expect(of("Tank.Label", "size").description.text).toBe("Object");
});

const pomWith = (configuration) => `<project><groupId>g</groupId><artifactId>a</artifactId><version>1</version>
<build><plugins><plugin><artifactId>maven-javadoc-plugin</artifactId><configuration>${configuration}</configuration>
</plugin></plugins></build></project>`;
const rulesIn = async (configuration, comment) => {
  const files = {
    "pom.xml": pomWith(configuration),
    "src/main/java/p/A.java": `package p;\n/** Is it. ${comment} */\npublic class A {}`,
  };
  return (await findings(files)).map((it) => it.ruleId);
};

test("the build's doclint groups decide whether accessibility is checked", async () => {
  expect(await rulesIn("", '<img src="a.png">')).toEqual(["malformed-html"]);
  expect(await rulesIn("<doclint>all,-accessibility</doclint>", '<img src="a.png">')).toEqual([]);
});

test("a snippet file may lie on the build's snippet path", async () => {
  const snippet = '{@snippet class="Demo"}';
  expect(await rulesIn("", snippet)).toEqual(["unresolved-reference"]);
  expect(await rulesIn("<additionalOptions>--snippet-path ${demos}</additionalOptions>", snippet)).toEqual([]);
});

ruleTests("malformed-html", {
  "an id is taken for the whole page": members(`/** Is <b id="a">one</b>. */ public int a;
/** Is <b id="a">two</b>. */ public int b; // expect
/** Is <b id="a">on its own page</b>. */ public class Other {}`),
  "doclint's groups silence its warnings, and not its errors": `@SuppressWarnings("doclint:missing,html")
${members(`/** Is <b></b> empty. */ public int a;
/** Is <b>open. */ public int b; // expect`)}`,
  "another group silences nothing": members(`/** Is <b></b> empty. */ // expect
@SuppressWarnings("doclint:syntax") public int a;`),
});

ruleTests("missing-doc", {
  "plain accessors can be passed over": {
    options: { accessors: false },
    code: `/** Is it. */ ${members(`private int size;
public int getSize() { return size; }
public void setSize(int size) { this.size = size; }
public int getLength() { return size; } // expect
public int size() { return size + 1; } // expect`)}`,
  },
  "default constructors can be reported": {
    options: { defaultConstructors: true },
    code: `/** Is it. */ public class Test { // expect
/** Is it. */ public static class Made { private Made() {} }
/** Is it. */ public interface Face {}
}`,
  },
});

ruleTests("unpublished-reference", {
  "links to what has no page": `class Base { public void shared() {} }
public class Test extends Base {
private int secret;
/** @hidden */ public void gone() {}
/** Uses {@link #secret}. */ public void a() {} // expect: \`Test.secret\` is private
/** Uses {@link #gone()}. */ public void b() {} // expect: is \`@hidden\`
/** Uses {@link Base#shared()}. */ public void c() {} // expect: \`Base\` is package-private
/** Uses {@link #shared()}, {@link #a()} and {@link String}. */ public void d() {}
/** Uses {@link #secret}. */ private void e() {}
}`,
});

ruleTests("unpaired-deprecation", {
  "each without the other": members(`/** @deprecated Use c. */ public void a() {} // expect: add the annotation
@Deprecated public void b() {} // expect: no reason
/** @deprecated Use a. */ @Deprecated public void c() {}
@Deprecated private void d() {}
/** @deprecated Use Test. */ @Deprecated public class Old { @Deprecated public void e() {} }`),
});
