import { pathToFileURL } from "node:url";
import type * as Sarif from "sarif";
import { packageVersion } from "../base/installation.js";
import { count, listed, excerpt } from "../base/phrases.js";
import type { CheckResult } from "../engine/check.js";
import { isInside, relativePosix } from "../io/disk.js";
import type { Region } from "../lint/results.js";
import { defaultLevel, type Rule } from "../rule/rule.js";
import { percentEncoded, printable, safeJson, withoutLinks } from "./escape.js";
import { type LocatedMessage, locatedMessages, withHelp } from "./located.js";
import { ruleMarkdown, ruleText } from "./rule-docs.js";

// GitHub's limits.
const MOST_RESULTS = 25_000;
const MOST_SHOWN_RESULTS = 5_000;
const LONGEST_DESCRIPTION = 1024;

function descriptor(rule: Rule): Sarif.ReportingDescriptor {
  const { summary, why } = rule.docs;
  const level = defaultLevel(rule);
  return {
    id: rule.name,
    shortDescription: { text: excerpt(summary, LONGEST_DESCRIPTION) },
    fullDescription: { text: excerpt(`${summary} ${why}`, LONGEST_DESCRIPTION) },
    help: { text: ruleText(rule, true), markdown: ruleMarkdown(rule, true) },
    defaultConfiguration: { enabled: level !== "off", level: level === "error" ? "error" : "warning" },
    properties: { tags: ["documentation"] },
  };
}

/** SARIF wants literal braces doubled. Code scanning shows a related location only if the message links to its id. */
function messageOf(text: string, related: { message: string }[] = []): Sarif.Message {
  const links = related.map((it, index) => `[${printable(it.message).replace(/[\\[\]]/g, "\\$&")}](${index + 1})`);
  const whole = withoutLinks(printable(text)) + (links.length > 0 ? ` See ${listed(links)}.` : "");
  return { text: whole.replace(/[{}]/g, "$&$&") };
}

function regionOf({ line, column, endLine, endColumn }: Region): Sarif.Region {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

/** GitHub ignores `uriBaseId`, so paths start at the repository's root. */
function artifactOf(file: string, root: string): Sarif.ArtifactLocation {
  if (!isInside(root, file)) return { uri: pathToFileURL(file).href };
  const encode = (segment: string) => encodeURIComponent(segment).replace(/[!'()*]/g, percentEncoded);
  return { uri: relativePosix(root, file).split("/").map(encode).join("/") };
}

function resultOf(message: LocatedMessage, { root, rules }: CheckResult): Sarif.Result {
  const artifactLocation = artifactOf(message.filePath, root);
  const related = message.related?.filter((it) => isInside(root, it.filePath) && it.archive === undefined);
  const fix = message.fix ?? message.suggestions?.[0]?.fix;
  return {
    ruleId: message.ruleId,
    ruleIndex: rules.findIndex((rule) => rule.name === message.ruleId),
    level: message.severity === 2 ? "error" : "warning",
    message: messageOf(withHelp(message), related),
    locations: [{ physicalLocation: { artifactLocation, region: regionOf(smallRegion(message)) } }],
    relatedLocations: related?.map((it, index) => ({
      id: index + 1,
      message: messageOf(it.message),
      physicalLocation: { artifactLocation: artifactOf(it.filePath, root), region: regionOf(it) },
    })),
    // The upload action computes primaryLocationLineHash itself.
    partialFingerprints: { "javadocCheck/v1": message.fingerprint },
    properties: { effect: message.effect },
    fixes: fix && [
      {
        description: { text: message.fix ? "Apply the safe fix." : "Apply the unsafe fix, and review the result." },
        artifactChanges: [
          {
            artifactLocation,
            replacements: [{ deletedRegion: regionOf(fix.region), insertedContent: { text: fix.text } }],
          },
        ],
      },
    ],
  };
}

/** An alert over a long comment would bury the code around it. */
function smallRegion(region: Region): Region {
  return region.endLine - region.line < 4 ? region : { ...region, endLine: region.line + 1, endColumn: 1 };
}

export function sarif(result: CheckResult, notify: (notice: string) => void): string {
  const all = locatedMessages(result);
  const isTooMany = all.length > MOST_SHOWN_RESULTS;
  const kept = isTooMany ? all.toSorted((a, b) => b.severity - a.severity).slice(0, MOST_RESULTS) : all;
  const notices = [...result.notices];
  if (isTooMany) {
    const leftOut = ` It accepts ${count(MOST_RESULTS, "result")}, so the report leaves out ${count(all.length - kept.length, "finding")}.`;
    const notice = `Of these ${count(all.length, "finding")}, GitHub code scanning keeps ${count(MOST_SHOWN_RESULTS, "result")}, the most severe first.${kept.length < all.length ? leftOut : ""}`;
    notices.push(notice);
    notify(notice);
  }
  const run: Sarif.Run = {
    tool: { driver: { name: "javadoc-check", semanticVersion: packageVersion(), rules: result.rules.map(descriptor) } },
    invocations: [
      {
        executionSuccessful: true,
        toolExecutionNotifications: notices.map((text) => ({ level: "warning", message: messageOf(text) })),
      },
    ],
    columnKind: "utf16CodeUnits",
    results: kept.map((message) => resultOf(message, result)),
  };
  // Code scanning takes the reports of several modules only if each has a category of its own.
  const [module, ...others] = result.reportedModules ?? [];
  if (module !== undefined && others.length === 0) run.automationDetails = { id: `javadoc-check/${module}/` };
  return safeJson({
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [run],
  } satisfies Sarif.Log);
}
