import type { Rule } from "../src/rule/api.js";
import ambiguousInheritance from "./ambiguous-inheritance.js";
import bareInheritdoc from "./bare-inheritdoc.js";
import brokenHref from "./broken-href.js";
import danglingDoc from "./dangling-doc.js";
import doubledWord from "./doubled-word.js";
import driftedDoc from "./drifted-doc.js";
import droppedDoc from "./dropped-doc.js";
import emptyInheritdoc from "./empty-inheritdoc.js";
import emptyTag from "./empty-tag.js";
import firstSentenceCut from "./first-sentence-cut.js";
import firstSentenceMissing from "./first-sentence-missing.js";
import firstSentenceSpliced from "./first-sentence-spliced.js";
import firstSentenceUnterminated from "./first-sentence-unterminated.js";
import invalidParam from "./invalid-param.js";
import invalidReturn from "./invalid-return.js";
import invalidThrows from "./invalid-throws.js";
import javadocFails from "./javadoc-fails.js";
import literalMarkup from "./literal-markup.js";
import lostDoc from "./lost-doc.js";
import lostThrowsDoc from "./lost-throws-doc.js";
import malformedHtml from "./malformed-html.js";
import malformedInheritdoc from "./malformed-inheritdoc.js";
import mismatchedCopy from "./mismatched-copy/index.js";
import misplacedInheritdoc from "./misplaced-inheritdoc.js";
import missingDoc from "./missing-doc.js";
import missingSince from "./missing-since.js";
import missingSource from "./missing-source.js";
import outdatedDoc from "./outdated-doc.js";
import parseError from "./parse-error.js";
import redundantDoc from "./redundant-doc.js";
import staleCopy from "./stale-copy.js";
import throwsInheritanceGap from "./throws-inheritance-gap.js";
import unknownTag from "./unknown-tag.js";
import unpairedDeprecation from "./unpaired-deprecation.js";
import unpublishedReference from "./unpublished-reference.js";
import unresolvedReference from "./unresolved-reference.js";
import unusedSuppression from "./unused-suppression.js";

export const builtInRules: readonly Rule[] = [
  redundantDoc,
  misplacedInheritdoc,
  malformedInheritdoc,
  emptyInheritdoc,
  throwsInheritanceGap,
  danglingDoc,
  missingSource,
  firstSentenceCut,
  firstSentenceSpliced,
  firstSentenceUnterminated,
  firstSentenceMissing,
  parseError,
  mismatchedCopy,
  driftedDoc,
  staleCopy,
  lostDoc,
  ambiguousInheritance,
  lostThrowsDoc,
  bareInheritdoc,
  invalidParam,
  invalidReturn,
  invalidThrows,
  unresolvedReference,
  unknownTag,
  malformedHtml,
  javadocFails,
  emptyTag,
  missingDoc,
  missingSince,
  unpublishedReference,
  unpairedDeprecation,
  unusedSuppression,
  droppedDoc,
  literalMarkup,
  brokenHref,
  doubledWord,
  outdatedDoc,
];
