import { expect, test } from "vitest";
import { readClassFile } from "../../src/classes/class-file.js";
import { classFile } from "../support/class-files.js";

const constructorOf = (nestedFlags, method) =>
  readClassFile(
    classFile({
      name: "lib/Outer$Inner",
      nested: [["lib/Outer$Inner", "lib/Outer", "Inner", nestedFlags]],
      methods: [{ name: "<init>", descriptor: "(Llib/Outer;Ljava/util/List;)V", ...method }],
    }),
  ).members[0].parameters.map((it) => it.type);

test("the outer instance is no parameter of an inner class's constructor", () => {
  expect(constructorOf(0x1)).toEqual(["java.util.List"]);
  expect(constructorOf(0x1, { signature: "(Ljava/util/List<Ljava/lang/String;>;)V" })).toEqual(["java.util.List"]);
  expect(constructorOf(0x9)).toEqual(["lib.Outer", "java.util.List"]);
});

test("names are in modified UTF-8", () => {
  const methods = [{ name: "größe𠮷", descriptor: "()V" }];
  expect(readClassFile(classFile({ name: "lib/Box", methods })).members[0].name).toBe("größe𠮷");
});
