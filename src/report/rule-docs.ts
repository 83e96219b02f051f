import { defaultLevel, type Rule } from "../rule/rule.js";

const kindOf = ({ needsPage }: Rule) =>
  needsPage ? " A page rule: it looks only at text that a published page shows." : "";

/** @param isBrief leaves out the advice on configuring it, as a SARIF report does */
function sections({ docs, options = {} }: Rule, code: (java: string) => string, isBrief: boolean): [string, string][] {
  const optionLines = Object.entries(options).map(([name, schema]) => {
    const values = schema.enum ? `${schema.enum.map((it) => `\`"${it}"\``).join(" or ")}; ` : "";
    return `- \`${name}\` (${values}default \`${JSON.stringify(schema.default)}\`): ${schema.description}`;
  });
  const examples = Object.entries(isBrief ? {} : (docs.optionExamples ?? {}));
  const all: [string, string | undefined][] = [
    ["Why it matters", docs.why],
    ["Details", docs.details],
    ["Example", docs.bad && code(docs.bad)],
    ["Use instead", docs.good && code(docs.good)],
    ["Fix", docs.fix],
    ["When not to use it", isBrief ? undefined : docs.whenNotToUse],
    ["Options", optionLines.join("\n")],
    ["What each option finds", examples.map(([name, java]) => `\`${name}\`\n\n${code(java)}`).join("\n\n")],
  ];
  return all.filter((section): section is [string, string] => Boolean(section[1]));
}

export function ruleMarkdown(rule: Rule, isBrief = false): string {
  const body = sections(rule, (java) => `\`\`\`java\n${java}\n\`\`\``, isBrief).map(
    ([title, text]) => `## ${title}\n\n${text}`,
  );
  return `${[`# ${rule.name}`, `${rule.docs.summary} Default: \`${defaultLevel(rule)}\`.${kindOf(rule)}`, ...body].join("\n\n")}\n`;
}

export function ruleText(rule: Rule, isBrief = false): string {
  const body = sections(rule, (java) => java.replace(/^(?=.)/gm, "    "), isBrief).map(
    ([title, text]) => `${title}:\n${text}`,
  );
  return `${[`${rule.name} (default: ${defaultLevel(rule)})`, rule.docs.summary + kindOf(rule), ...body].join("\n\n")}\n`;
}
