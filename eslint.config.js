import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** Each folder imports only from those before it. */
const LAYERS = `src/base src/text src/io src/java src/classes src/doc src/build src/sourcepath src/model/types
  src/model/docs src/rule rules src/config src/lint src/fix src/changes src/explain src/stubs src/cache src/engine src/report
  src/server src/cli`.split(/\s+/);

const forbid = (regex, message) => ({ "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] });

function importsOnlyFromAbove(folder, index) {
  const below = LAYERS.slice(index + 1).map((it) => it.replace(/^src\//, "").replace("model/", "(?:model/)?"));
  return {
    files: [`${folder}/**/*.ts`],
    ignores: ["src/model/types/doc-layer.ts"],
    rules: forbid(
      String.raw`^(?:\.\./)+(?:src/)?(?:${[...below.map((it) => `${it}/`), String.raw`index\.js`].join("|")})`,
      `${folder} may import only from the folders before it in eslint.config.js.`,
    ),
  };
}

/** The cache knows what was read because these files tell it. The rest of the model cannot go round them. */
const TRACING_FILES = ["src/model/types/{unit,declarations,scope}.ts", "src/model/docs/{codebase,project}.ts"];
/** Ways to remember a value, after which its second user would seem to have read nothing. */
const UNTRACED_MEMORY = [
  "ImportSpecifier[imported.name=/^(memo|once|onceEach)$/]",
  "AssignmentExpression[operator='??=']:not(CallExpression[callee.property.name='record'] *)",
];
const RULE_STATE = [
  "Program > VariableDeclaration[kind='let']",
  "Program > VariableDeclaration > VariableDeclarator > CallExpression[callee.name='once']",
  "NewExpression[callee.name=/^Weak/]",
];
const KEEP_NO_STATE =
  "A rule keeps nothing between calls, since the cache would not know what a later call depends on.";
const USE_MEMORY = "Remember a value through `unit.memory`, so that the cache knows what its later users depend on.";

export default defineConfig(
  { ignores: ["dist", ".work"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.ts"], extends: [tseslint.configs.recommended] },
  {
    files: ["src/**/*.ts", "rules/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // Heavy packages are loaded on first use, from synchronous code.
      "@typescript-eslint/no-require-imports": "off",
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": "off",
      "@typescript-eslint/no-meaningless-void-operator": "off",
    },
  },
  {
    files: ["src/model/**/*.ts", "rules/**/*.ts"],
    ignores: TRACING_FILES,
    rules: {
      "no-restricted-properties": [
        "error",
        ...["loader", "facts", "list", "readSource"].map((property) => ({
          property,
          message: "Read other files through `Unit` and its declarations, which tell the cache.",
        })),
      ],
    },
  },
  {
    files: ["src/model/**/*.ts"],
    ignores: TRACING_FILES,
    rules: {
      "no-restricted-syntax": ["error", ...UNTRACED_MEMORY.map((selector) => ({ selector, message: USE_MEMORY }))],
    },
  },
  ...LAYERS.map(importsOnlyFromAbove),
  {
    files: ["rules/**/*.ts"],
    ignores: ["rules/index.ts"],
    rules: {
      ...forbid(String.raw`^(?!\.)|/src/(?!rule/api\.js$)`, "Rules import only the rule API."),
      "no-restricted-syntax": ["error", ...RULE_STATE.map((selector) => ({ selector, message: KEEP_NO_STATE }))],
    },
  },
);
