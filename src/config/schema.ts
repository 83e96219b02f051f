import { VISIBILITIES, type Visibility } from "../build/description.js";
import { type CheckScope, OLDEST_JAVADOC, SCOPES } from "../build/javadoc-run.js";
import { type Effect, EFFECTS, LEVELS, type Level, type OptionValue, type Rule } from "../rule/rule.js";

export type RuleSetting = Level | [Level] | [Level, Record<string, OptionValue>];
export type RuleSettings = Record<string, RuleSetting>;

/** The content of `.checkrc`. */
export interface Config {
  include?: string[];
  exclude?: string[];
  sourcepath?: string[] | string;
  classpath?: string[] | string;
  scope?: CheckScope;
  aggregate?: boolean;
  javadocVersion?: number;
  visibility?: Visibility;
  breakIterator?: boolean;
  doclint?: string;
  failOnWarnings?: boolean;
  encoding?: string;
  tags?: string[];
  effects?: Effect[];
  rules?: RuleSettings;
  overrides?: { files: string[] | string; rules: RuleSettings }[];
  plugins?: string[];
  baseline?: string;
}

const strings = (description: string) => ({ description, type: "array", items: { type: "string", minLength: 1 } });
const stringOrStrings = (description: string) => ({ ...strings(description), type: ["array", "string"] });

const DOCLINT_GROUP = "(none|-?(all|accessibility|html|missing|reference|syntax))";

export const CONFIG_KEYS = {
  $schema: { type: "string" },
  include: strings("Globs of the files to check, generated and data files too. The default is every other Java file."),
  exclude: strings("Globs of files and folders to leave out."),
  sourcepath: stringOrStrings('Folders and archives whose comments can be inherited, globs of them, or "jdk".'),
  classpath: stringOrStrings("Jars and folders of class files, or globs of them."),
  scope: {
    description:
      '"build" gives each file the role that it has in the build. "all" takes every file for published main code.',
    enum: [...SCOPES],
    default: "build",
  },
  aggregate: {
    description: "Whether one javadoc run documents all modules. The default comes from the build.",
    type: "boolean",
  },
  javadocVersion: {
    description: "The javadoc release that builds your docs. The default is the build's toolchain, else 25.",
    type: "integer",
    minimum: OLDEST_JAVADOC,
  },
  visibility: {
    description: "Which declarations javadoc publishes. The default is the build's, else protected.",
    enum: [...VISIBILITIES],
  },
  breakIterator: {
    description: "Whether javadoc runs with -breakiterator. The default comes from the build.",
    type: "boolean",
  },
  doclint: {
    description: 'The groups of -Xdoclint, such as "all,-missing" or "none". The default is the build\'s, else "all".',
    type: "string",
    pattern: String.raw`^${DOCLINT_GROUP}(,${DOCLINT_GROUP})*$`,
  },
  failOnWarnings: {
    description: "Whether a warning fails the javadoc run, as with -Werror. The default comes from the build.",
    type: "boolean",
  },
  encoding: { description: "The character set of source files.", type: "string" },
  tags: strings("Custom tags that javadoc is told of."),
  effects: { description: "Report only findings with these effects.", type: "array", items: { enum: [...EFFECTS] } },
  rules: { description: "The level and options of each rule.", type: "object" },
  overrides: {
    description: "Rule settings for some files. Later entries win.",
    type: "array",
    items: {
      type: "object",
      required: ["files", "rules"],
      properties: { files: stringOrStrings("Globs of files and folders."), rules: { type: "object" } },
    },
  },
  plugins: strings("Modules that export further rules: paths, or the names of installed packages."),
  baseline: { description: "The file of accepted findings.", type: "string", minLength: 1 },
};

function settingSchema(options: object) {
  const level = { enum: [...LEVELS] };
  return { anyOf: [level, { type: "array", items: [level, options], minItems: 1, maxItems: 2 }] };
}

/** The JSON Schema of `.checkrc`, for editors. */
export function configSchema(rules: readonly Rule[]): object {
  const ruleSchema = ({ docs, options = {} }: Rule) => ({
    description: docs.summary,
    ...settingSchema({ type: "object", properties: options, additionalProperties: false }),
  });
  const rulesReference = { $ref: "#/definitions/rules" };
  const { overrides } = CONFIG_KEYS;
  const override = {
    ...overrides.items,
    properties: { ...overrides.items.properties, rules: rulesReference },
    additionalProperties: false,
  };
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "javadoc-check configuration",
    type: "object",
    allowComments: true,
    allowTrailingCommas: true,
    properties: { ...CONFIG_KEYS, rules: rulesReference, overrides: { ...overrides, items: override } },
    additionalProperties: false,
    definitions: {
      rules: {
        ...CONFIG_KEYS.rules,
        properties: Object.fromEntries(rules.map((rule) => [rule.name, ruleSchema(rule)])),
        // Plugins add rules that this schema cannot list.
        additionalProperties: settingSchema({ type: "object" }),
      },
    },
  };
}
