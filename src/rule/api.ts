// All that a rule may import. Plugins get the same from the package's entry point.

export { isDecoration, mentionsLicence } from "../doc/decoration.js";
export {
  addSections,
  type Edit,
  insert,
  moveComment,
  removeInlineTags,
  removeSections,
  removeWithLine,
  replace,
} from "../doc/edits.js";
export { type FirstSentence, firstSentence } from "../doc/first-sentence.js";
export { type HtmlFault, htmlFaults } from "../doc/html/structure.js";
export { plainText } from "../doc/plain-text.js";
export {
  codeBlocksIn,
  type CodeSample,
  codeSamples,
  expressionAt,
  hasBalancedBraces,
  proseIn,
} from "../doc/html/code-samples.js";
export { findCut } from "../doc/sentence-faults.js";
export { goesOnAfterBlock, hasEndMark, isSentence, summaryEnd } from "../doc/summary-end.js";
export { describeHtmlFault } from "../doc/html/messages.js";
export { faultsOfOlderReleases, type OlderFault } from "../doc/html/older-releases.js";
export { misrankedHeadings } from "../doc/html/outline.js";
export { blockFault, endsAtAtSign, inlineFault, newerSyntax, valueReference } from "../doc/tags/syntax.js";
export { tagsInWrongBrackets } from "../doc/tags/wrong-brackets.js";
export { attributeOf } from "../doc/html/attributes.js";
export { type AddressTarget, targetOfAddress } from "../model/docs/links/addresses.js";
export { repeatedAnchors } from "../model/docs/links/anchors.js";
export { missingSnippetSources, snippetLinksIn } from "../model/docs/links/snippet-sources.js";
export * from "../doc/tree.js";
export { genericTypeAt, isPlainCharacter } from "../doc/html/unescaped.js";
export {
  defineRule,
  type Finding,
  type Fix,
  type Level,
  type Loss,
  type OptionSchema,
  type RemovedName,
  type Rule,
  type RuleDocs,
} from "./rule.js";
export { type Copy, findCopies, inheritInstead, rangeOfCopy, rendersAlike } from "../model/docs/copies.js";
export type { Declaration, Field, Method, Namespace, Type } from "../model/types/declarations.js";
export { enclosingType, isMethod, isType, nameInMessage } from "../model/types/declarations.js";
export { type ExceptionKind, exceptionKind, mayThrow } from "../model/types/exceptions.js";
export {
  type Blank,
  causeOfBlank,
  type InheritDocUse,
  type Misplacement,
  type Outcome,
  whyBlank,
} from "../model/docs/inherit-doc-uses.js";
export type { Inheritance } from "../model/docs/inheritance.js";
export { findMember, signatureInLink } from "../model/types/member-lookup.js";
export { isKnownType, nameIn, resolveType, resolveWord } from "../model/types/names.js";
export { canOverride, nearestOverridden, signatureToOverride } from "../model/types/overriding.js";
export {
  declaredExceptionKeys,
  describePart,
  exceptionKey,
  isThrowsKey,
  keyOf,
  ownParts,
  type Part,
  type PartKey,
  signatureKeys,
  subjectOf,
} from "../model/docs/parts.js";
export type { Project } from "../model/docs/project.js";
export {
  onlyPointsToParent,
  referencesIn,
  resolveReference,
  type Target,
  type WrittenReference,
} from "../model/docs/links/references.js";
export { whyUnreachable } from "../model/docs/links/unreachable.js";
export { isFirstOfEmptyModule, lombokTypesIn } from "../model/types/code-faults.js";
export { firstReleaseWith, type Release } from "../doc/releases.js";
export { hasJudgeableSummary, publishedFirstSentence } from "../model/docs/summary.js";
export type { Unit } from "../model/types/unit.js";
export { namesakesOf } from "../model/types/namesakes.js";
export { firstOf, groupBy, once } from "../base/collections.js";
export { closest, isSlipOf, likelyMeant } from "../base/closest.js";
export { count, listed, listedParts, excerpt, withoutPackage } from "../base/phrases.js";
export { parseReference, withoutTypeArguments } from "../doc/reference.js";
export type { Range } from "../text/source-text.js";
export { changedWords, nameWords, words } from "../base/words.js";
