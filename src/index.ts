export type { Config, RuleSetting, RuleSettings } from "./config/schema.js";
export type { Role } from "./sourcepath/roles.js";
export type { CommonOptions } from "./config/settings.js";
export { UsageError } from "./base/errors.js";
export type { ChainLink, ExplainedMethod, ExplainedPart, Origin } from "./explain/describe.js";
export { explain, type ExplainOptions, type ExplainResult } from "./engine/explain.js";
export { check, type CheckOptions, type CheckResult } from "./engine/check.js";
export type { Verdict } from "./engine/verdict.js";
export type { Effect } from "./rule/rule.js";
export type { Coverage, FileDetails } from "./lint/file-details.js";
export type { Counts, FileResult, Message, Region, TextFix } from "./lint/results.js";
export { type RuleTest, testRule } from "./engine/rule-tester.js";
export { type Format, formatResult } from "./report/formats.js";
export type { PageChange } from "./changes/page-diff.js";
export { pageDiff, type PageDiffOptions, type PageDiffResult } from "./engine/page-diff.js";
export { formatPageDiff, type PageDiffFormat } from "./report/page-diff/formats.js";
export type { View } from "./report/text/layout.js";

// For plugins. Every name here is kept for good, so the helpers of single built-in rules stay out.
export {
  addSections,
  type BlockTag,
  type Declaration,
  defineRule,
  type DocComment,
  type DocNode,
  type Edit,
  type Field,
  type Finding,
  firstSentence,
  type Fix,
  type InheritDocUse,
  type InlineTag,
  insert,
  isMethod,
  isType,
  type Method,
  ownParts,
  type Part,
  type PartKey,
  plainText,
  type Range,
  removeSections,
  replace,
  resolveReference,
  type Rule,
  type Section,
  type Type,
  walk,
} from "./rule/api.js";
