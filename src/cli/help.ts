import { asLines, bold, hanging } from "../report/text/layout.js";
import { CHECK_FLAGS, CONFIG_FLAGS, EXPLAIN_FLAGS, type Flag } from "./flags.js";

interface Topic {
  usage: string[];
  about: string;
  flags: Record<string, Flag>;
  /** Each with what it does. */
  examples: [string, string][];
}

const TOPICS = {
  check: {
    usage: ["[flags] [paths or globs...]", "explain [flags] <paths... | Type | Type#method>", "rules [rule]", "init"],
    about:
      "Checks Java doc comments as javadoc would resolve them. Exits with 0, with 1 if there are errors, and with 2 if it cannot run.",
    flags: CHECK_FLAGS,
    examples: [
      ["--fix", "Apply the safe fixes in this folder"],
      ["--since origin/main --format github", "Annotate what a pull request changed"],
      ["--format html --output-file report.html", "Plan a clean-up in the browser"],
    ],
  },
  explain: {
    usage: ["explain [flags] <paths... | Type | Type#method>"],
    about: "Shows what javadoc would publish for each method, and where it comes from.",
    flags: EXPLAIN_FLAGS,
    examples: [
      ["explain FileStore", "One line for each method"],
      ["explain 'FileStore#remove(int)'", "All parts of one method"],
      ["explain --format json src/main/java", "Every method, for a program"],
    ],
  },
  rules: { usage: ["rules [rule]"], about: "Lists the rules, or shows one.", flags: CONFIG_FLAGS, examples: [] },
  init: { usage: ["init"], about: "Writes a .checkrc with what the build says.", flags: {}, examples: [] },
} satisfies Record<string, Topic>;

export const COMMANDS = Object.keys(TOPICS).filter((it) => it !== "check");
const GROUPS = ["Output", "Rules", "Fixes and baselines", "Your javadoc run", "Other"];
const NAME_WIDTH = 28;

export function helpText(command: string | undefined, columns: number): string {
  const { usage, about, flags, examples }: Topic =
    TOPICS[(COMMANDS.find((it) => it === command) ?? "check") as keyof typeof TOPICS];
  const row = (name: string, text: string) => hanging(`  ${name} `.padEnd(NAME_WIDTH), text, columns);
  const rows = Object.entries(flags).map(([name, flag]) => ({
    group: flag.group,
    line: row(`--${flag.isNegated ? "no-" : ""}${name} ${flag.value ?? ""}`, flag.describe),
  }));
  rows.push(
    { group: "Other", line: row("-h, --help", "Show this, or the flags of a command") },
    { group: "Other", line: row("--version", "Show the version") },
  );
  const section = (title: string, lines: string[]) => (lines.length > 0 ? ["", bold(`${title}:`), ...lines] : []);
  return asLines([
    hanging("", about, columns),
    ...section(
      "Usage",
      usage.map((it) => `  javadoc-check ${it}`),
    ),
    ...GROUPS.flatMap((group) =>
      section(
        group,
        rows.filter((it) => it.group === group).map((it) => it.line),
      ),
    ),
    ...section(
      "Examples",
      examples.flatMap(([args, text]) => [`  javadoc-check ${args}`, `      ${text}`]),
    ),
  ]);
}
