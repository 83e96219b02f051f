// Text that has the opposite of a word in the name, where the opposite name exists too.
import { type Declaration, isMethod, nameWords, words } from "../../../src/rule/api.js";
import type { Passage } from "../copies/passage.js";
import { fitsAnyMember, isDirection } from "../exceptions.js";
import { leadOf, parametersOf, valueKindOf } from "../reading/code.js";
import { areOpposites, oppositesOf } from "../reading/opposites.js";
import { inCaseOf, isFollowedByOnly, type Token } from "../reading/tokens.js";
import { hasName, isFormOf, LINKING } from "../reading/words.js";
import { claimOf, type Contradiction, MEMBERS, type Signal, WITH_PARAMETERS } from "../signal.js";

const WITHIN_PHRASE = words("of for in and on");
const NEGATING = /^(?:un|de|dis)$/;
const UNDOES = /^(?:remove|delete|undo|revert|reverse|cancel|release|strip|clear|drop|close)(?:e?s)?$/;
const OPENING_TOKENS = 9;
const MOST_TOKENS = 20;

/** The place where a passage has `opposite`, though the name has `word`. */
interface Use {
  passage: Passage;
  word: string;
  opposite: string;
  /** The words before it, and the last of those. */
  before: string[];
  last: string;
}

const isDenied = ({ before, last }: Use) =>
  last === "-" || NEGATING.test(last) || /\b(?:not|non?|never|false|\w+n ['’] t)\b/.test(before.join(" "));

/** What `unlock` takes away is "the lock", and `enable` "clears the disabled flag". */
const isUndone = ({ passage, word, opposite, before: [first = ""], last }: Use) =>
  (NEGATING.test(word.replace(opposite, "")) && /^(?:the|an?|this|its|any)$/.test(last)) ||
  (UNDOES.test(first) && !nameWords(passage.declaration.name).some((it) => UNDOES.test(it)));

/** "First waits for the lock" tells the order of its steps. */
const ordersSteps = ({ passage, opposite, before }: Use) =>
  passage.kind !== "param" &&
  isMethod(passage.declaration) &&
  passage.declaration.result === "void" &&
  before.length === 0 &&
  /^(?:first|next)$/.test(opposite);

/** The input of a process is fed through an `OutputStream`. */
const namesResult = ({ passage, opposite }: Use) =>
  passage.kind !== "param" && nameWords(passage.valueType).includes(opposite);

/** If the other "is right of this", then this is left of it. And what is received was "sent to us". */
const isSeenFromOtherSide = ({ passage: { opening }, opposite, last }: Use) =>
  (last === "is" && opening.includes(` is ${opposite} of this `)) ||
  (opposite === "sent" && / sent (?:to|by) /.test(opening));

/** "the ship the source ship hit" is about the first of the two. */
const isInRelativeClause = ({ before }: Use) =>
  /\b(?:the|an?) \w+ (?:the|an?)$/.test(before.join(" ")) && !LINKING.has(before.at(-2) ?? "");

const isEitherEnd = ({ opposite, last }: Use) => opposite === "end" && /^(?:one|either|other)$/.test(last);

/** The old state is that "before the new state", and the marker before a text is what one reads "after". */
const isPointOfReference = ({ passage, before }: Use) =>
  before.some((it) => /^(?:before|after|than)$/.test(it)) ||
  (passage.kind === "param" && / (?:before|after) (?:this|which|it)\b/.test(passage.opening));

const hasOwnWordToo = ({ passage, word }: Use) => passage.hintsAtMeaning(word);

const EXCEPTIONS = [
  hasOwnWordToo,
  isDenied,
  isUndone,
  ordersSteps,
  namesResult,
  isSeenFromOtherSide,
  isInRelativeClause,
  isEitherEnd,
  isPointOfReference,
];

/** What runs before one step runs after another, a warning tells of an error, and a week has days. */
const mayStandTogether = (opposite: string) =>
  /^(?:before|after|error|warning|(?:month|week|day|hour|minute)s?|seconds)$/.test(opposite);

/** A test of one direction needs the other to set up or check. */
const isTest = (it: Declaration) => /^test[A-Z]/.test(it.name) || leadOf(it).includes("@Test");

/** The opposite where it stands for a word of the name. A participle or a word after a preposition is about something else. */
function oppositeIn(
  passage: Passage,
  name: string[],
  place: number,
  opposite: string,
  hasTwin: boolean,
): Token | undefined {
  const tokens = passage.tokens.slice(0, MOST_TOKENS);
  const isOpposite = (it: Token) =>
    !it.isCode && isFormOf(it.lower, opposite) && (it.lower === opposite || !/(?:ed|ing)$/.test(it.lower));
  const at = tokens.findIndex((it) => isOpposite(it) && !isDirection(it, passage));
  if (at < 0 || isFollowedByOnly(tokens, at)) return undefined;
  if (!hasTwin && (mayStandTogether(opposite) || isTest(passage.declaration))) return undefined;
  const before = tokens.slice(0, at).map((it) => it.lower);
  const opensAside = (it: string) =>
    (LINKING.has(it) && !(hasTwin && WITHIN_PHRASE.has(it))) || /^(?:[,(;:]|whether)$/.test(it);
  const [word = "", next] = name.slice(place);
  // In a twin's text, "input parameters" stands for `OutputParameters` wherever it is.
  const isInPhrase = hasTwin && place > 0 && next !== undefined && isFormOf(tokens[at + 1]?.lower ?? "", next);
  if (!isInPhrase && (at >= OPENING_TOKENS || before.some(opensAside))) return undefined;
  const use = { passage, word, opposite, before, last: before.at(-1) ?? "" };
  return EXCEPTIONS.some((applies) => applies(use)) ? undefined : tokens[at];
}

/**
 * @param nameOf gives the name that a passage describes
 * @param exists whether a name of these words stands beside this one
 */
function contradictedName(passage: Passage, nameOf: (it: Passage) => string, exists: (name: string[]) => boolean) {
  const own = nameWords(nameOf(passage));
  for (const [place, word] of own.entries()) {
    for (const opposite of oppositesOf(word)) {
      if (own.includes(opposite) || !passage.lower.includes(opposite) || hasName(passage.lower, word)) continue;
      const swapped = own.with(place, opposite);
      const twin = passage.twins.find((it) => nameWords(nameOf(it)).join() === swapped.join())?.declaration;
      const token = (twin ?? exists(swapped)) && oppositeIn(passage, own, place, opposite, twin !== undefined);
      if (!token) continue;
      const ending = token.lower.slice(opposite.length);
      const rightWord = ending === "" || ending === "imum" ? inCaseOf(token, word + ending) : undefined;
      return { at: token, claim: claimOf(token, nameOf(passage)), rightWord, twin };
    }
  }
  return undefined;
}

export const opposite: Signal = {
  name: "opposite",
  description: "The summary or `@return` has the opposite of a word in the name, and the opposite member exists.",
  example: "abstract int firstStop();\n\n/** Returns the first stop. */\nabstract int lastStop();",
  on: MEMBERS,
  reads: ["summary", "return"],
  find(passage) {
    const { declaration, kind, owner } = passage;
    // What `addX` returns may well be about the opposite, but a getter's result is its name.
    if (kind === "return" && !/^(?:get|is|count)[A-Z]/.test(declaration.name)) return undefined;
    const nameOf = (it: Passage) => (it.declaration.kind === declaration.kind ? it.declaration.name : "");
    const found = contradictedName(passage, nameOf, (name) => owner.hasMember(declaration.kind, name));
    return found && !fitsAnyMember(passage) ? found : undefined;
  },
};

/** `writeShape` reads from its shape, but not from its stream. And what `read` takes in, it writes into an array. */
function isOtherEnd(token: Token, passage: Passage): boolean {
  const { declaration, valueType } = passage;
  const fillsArray = token.lower === "write" && parametersOf(declaration).some((it) => it.type.endsWith("]"));
  if (fillsArray && valueKindOf(valueType) === "number") return true;
  const isMedium = /Stream|Reader|Writer|Input|Output|Buf|Channel|File|Path|byte\[/.test(valueType);
  return !isMedium && /^(?:read from|write (?:in)?to)$/.test(`${token.lower} ${passage.wordFrom(token, 1) ?? ""}`);
}

/** "the listener to add", on `removeListener`. */
function oppositePurpose(passage: Passage): Contradiction | undefined {
  const { name } = passage.declaration;
  const verb = /^[a-z]+/.exec(name)?.[0] ?? "";
  if (oppositesOf(verb).length === 0 || !passage.isShared) return undefined;
  const isPurpose = (it: Token) =>
    passage.wordFrom(it, -1) === "be" || (passage.wordFrom(it, -1) === "to" && !it.lower.endsWith("ed"));
  const token = passage.tokens.find(
    (it) => oppositesOf(verb).some((word) => isFormOf(it.lower, word)) && isPurpose(it),
  );
  if (!token || passage.hintsAt(verb) || isOtherEnd(token, passage)) return undefined;
  const twin = passage.twinWhere((it) => {
    const [first = "", ...rest] = nameWords(it.name);
    return token.lower.startsWith(first) && rest.join() === nameWords(name).slice(1).join();
  });
  const rightWord = areOpposites(verb, token.lower) ? verb : undefined;
  return twin && { at: token, claim: claimOf(token, name), rightWord, twin };
}

export const oppositeParameter: Signal = {
  name: "oppositeParameter",
  description: "`@param` has the opposite of a word in its or its method's name, and the opposite exists.",
  example: "/** @param y the x-coordinate */\nabstract void moveTo(int x, int y);",
  on: WITH_PARAMETERS,
  reads: ["param"],
  find(passage) {
    const { declaration, argument, valueType } = passage;
    const exists = (name: string[]) =>
      parametersOf(declaration).some((it) => nameWords(it.name).join() === name.join());
    // Where there is no such parameter, it may be the name in the tag that is wrong.
    const isMisnamed = valueType === "" && !argument.startsWith("<");
    return (
      (isMisnamed ? undefined : contradictedName(passage, (it) => it.argument, exists)) ?? oppositePurpose(passage)
    );
  },
};

const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth"];

export const ordinal: Signal = {
  name: "ordinal",
  description: 'Two numbered parameters share a text such as "the second value".',
  example:
    "/**\n * @param leg1 the first leg\n * @param leg2 the first leg\n */\nabstract void sail(int leg1, int leg2);",
  on: WITH_PARAMETERS,
  reads: ["param"],
  find(passage) {
    const [, stem, digit] = /^(<?\D+)([1-9])>?$/.exec(passage.argument) ?? [];
    const token = stem === undefined ? undefined : passage.tokens.slice(0, 2).find((it) => ORDINALS.includes(it.lower));
    if (!token) return undefined;
    const fitting = `${stem ?? ""}${ORDINALS.indexOf(token.lower) + 1}`;
    const isPasted = (it: Passage) => it !== passage && it.argument.replace(">", "") === fitting && it.equals(passage);
    const claim = `says "${token.text}", as another parameter does`;
    const rightWord = inCaseOf(token, ORDINALS[Number(digit) - 1] ?? "");
    return passage.comment.some(isPasted) ? { at: token, claim, rightWord } : undefined;
  },
};
