import { test } from "node:test";
import { testRule } from "javadoc-check";
import rule from "./require-since.mjs";

test("adds @since to a published type", () => {
  testRule(rule, {
    code: "/** Keeps items. */\npublic interface Store {} // expect: add `@since`",
    options: { version: "2.1" },
    unsafe: true,
    fixed: "/**\n * Keeps items.\n *\n * @since 2.1\n */\npublic interface Store {}",
  });
});

test("leaves an unpublished type alone", () => {
  testRule(rule, { code: "/** Keeps items. */\ninterface Store {}" });
});
