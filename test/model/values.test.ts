// What javadoc 25 prints for each.
import { expect, test } from "vitest";
import { workspace } from "../support/workspace.js";

async function shown(declaration, format = "", options = {}) {
  const source = `import static p.Base.*; public class A { static final ${declaration};
    /** [{@value ${format} #X}] */ public void m() {} }`;
  const base = "package p; public interface Base { int KIB = 1 << 10; }";
  const [method] = await workspace({ "A.java": source, "p/Base.java": base }).explain({
    targets: ["A.java"],
    ...options,
  });
  return method.description.text.slice(1, -1);
}

test.each([
  ["byte X = -1", "0xff"],
  ["short X = 0x10", "16"],
  ["int X = 1_000", "1000"],
  ["int W = 1, X = 017, Y = 2", "15"],
  ["int X = 0xFFFFFFFF", "-1"],
  ["int X = -2147483648", "-2147483648"],
  ["int X = 'a'", "97"],
  ["long X = 10", "10L"],
  ["long X = 0xFFFFFFFFL", "4294967295L"],
  ["float X = .75f", "0.75f"],
  ["float X = 0.1f", "0.10000000149011612f"],
  ["float X = 1e10f", "1.0E10f"],
  ["float X = 0f / 0", "0f/0f"],
  ["double X = 1e3", "1000.0"],
  ["double X = 0.0001", "1.0E-4"],
  ["double X = 0x1.8p1", "3.0"],
  ["double X = -0.0", "-0.0"],
  ["double X = -1d / 0", "-1d/0d"],
  ["char X = 65", "'A'"],
  [String.raw`char X = '\n'`, String.raw`'\n'`],
  [String.raw`String X = "\t\"é'\101"`, String.raw`"\t\"\u00e9\'A"`],
  ['String X = """\n  a\n   b\n  """', String.raw`"a\n b\n"`],
  ["String X = \"a\" + 1 + 'c' + 0.1f", '"a1c0.1"'],
  ["boolean X = true", "true"],
  ["int X = (1 + 2) * 3 /* nine */ - 7 / 2 % 2", "8"],
  ["int X = -1 >>> 28 | (byte) 0x180 & ~0x7f", "-113"],
  ["long X = 4L * KIB * p.Base.KIB", "4194304L"],
])("%s shows as %s", async (declaration, text) => {
  expect(await shown(declaration)).toBe(text);
});

test.each([
  ["int X = 255", '"0x%04X"', "0x00FF"],
  ["int X = -1", "%x", "ffffffff"],
  ["int X = 1234567", "%,d", "1,234,567"],
  ["double X = 2.5", '"%+.2f ms"', "+2.50 ms"],
  ['String X = "a"', "%s", "a"],
])("%s shows with %s as %s", async (declaration, format, text) => {
  expect(await shown(declaration, format)).toBe(text);
});

test("javadoc 11 shows a char as its number", async () => {
  expect(await shown("char X = 'a'", "", { javadocVersion: 11 })).toBe("97");
});

test.each([
  ["int X = Integer.MAX_VALUE-1", "Integer.MAX_VALUE - 1"],
  ["int X = X + X", "X + X"],
])("the initializer stands in for a value that cannot be computed: %s", async (declaration, text) => {
  expect(await shown(declaration)).toBe(text);
});
