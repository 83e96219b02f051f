import { builtInRules } from "../rules/index.js";
import { FACTS_SCHEMA } from "../src/build/facts/schema.js";
import { configSchema } from "../src/config/schema.js";
import { ruleMarkdown } from "../src/report/rule-docs.js";
import { defaultLevel } from "../src/rule/rule.js";

const NOTICE = "<!-- Generated from rules/ by `npm run docs`. -->\n\n";

/** The files that follow from the source, by path. */
export function generatedDocs(): Record<string, string> {
  const rows = builtInRules.map((rule) => {
    const fix = rule.docs.fix === undefined ? "" : rule.docs.fix.startsWith("Unsafe") ? "unsafe" : "yes";
    return `| [${rule.name}](${rule.name}.md) | ${defaultLevel(rule)} | ${fix} | ${rule.docs.summary} |\n`;
  });
  const introduction =
    "A [page rule](../builds.md#roles) looks only at what a published page shows. The other rules look at every doc " +
    "comment, those in local and anonymous classes too.";
  return {
    "checkrc.schema.json": `${JSON.stringify(configSchema(builtInRules), undefined, 2)}\n`,
    "build-facts.schema.json": `${JSON.stringify(FACTS_SCHEMA, undefined, 2)}\n`,
    "docs/rules/README.md": `${NOTICE}# Rules\n\n${introduction}\n\n| Rule | Default | Fix | Reports |\n| --- | --- | --- | --- |\n${rows.join("")}`,
    ...Object.fromEntries(builtInRules.map((rule) => [`docs/rules/${rule.name}.md`, NOTICE + ruleMarkdown(rule)])),
  };
}
