// Text that has the opposite of a word in the name, where the opposite name exists too.
import { type Declaration, isMethod, nameWords, words } from "../../src/rule/api.js";
import {
  claimOf,
  fitsAnyMember,
  hasName,
  hasOtherTwins,
  hintsAt,
  hintsAtMeaning,
  inCaseOf,
  isDirection,
  isFormOf,
  leadOf,
  LINKING,
  twinsOf,
} from "./evidence.js";
import type { Passage, Token } from "./passage.js";
import { OPPOSABLE } from "./roles.js";
import { areRivals, mayStandTogether, rivalsOf } from "./rivals.js";
import { ANY, MEMBERS, type Signal, WITH_PARAMETERS } from "./signal.js";
import type { Subject } from "./subject.js";
import { NUMBER } from "./values.js";

const WITHIN_PHRASE = words("of for in and on");
const MEDIUM = /Stream|Reader|Writer|Input|Output|Buf|Channel|File|Path|byte\[/;
const NEGATING = /^(?:un|de|dis)$/;
const DENIAL = /\b(?:not|non?|never|false|\w+n ['’] t)\b/;
const UNDOES = /^(?:remove|delete|undo|revert|reverse|cancel|release|strip|clear|drop|close)(?:e?s)?$/;
const OPENING_TOKENS = 9;
const MOST_TOKENS = 20;

/** Whether the rival, after these words, says what the name does after all. */
function agrees(passage: Passage, before: string[], word: string, rival: string): boolean {
  const { declaration } = passage.subject;
  const [first = "", last = ""] = [before[0], before.at(-1)];
  if (last === "-" || NEGATING.test(last) || DENIAL.test(before.join(" "))) return true;
  // What `unlock` takes away is "the lock", and `enable` "clears the disabled flag".
  if (NEGATING.test(word.replace(rival, "")) && /^(?:the|an?|this|its|any)$/.test(last)) return true;
  if (UNDOES.test(first) && !nameWords(declaration.name).some((it) => UNDOES.test(it))) return true;
  const result = passage.kind !== "param" && isMethod(declaration) ? declaration.result : "";
  // "First waits for the lock" tells the order of its steps.
  if (result === "void" && before.length === 0 && /^(?:first|next)$/.test(rival)) return true;
  // The input of a process is fed through an `OutputStream`.
  if (nameWords(result).includes(rival)) return true;
  // If the other "is right of this", then this is left of it.
  if (last === "is" && passage.opening.includes(` is ${rival} of this `)) return true;
  // "the ship the source ship hit" is about the first of the two.
  if (/\b(?:the|an?) \w+ (?:the|an?)$/.test(before.join(" ")) && !LINKING.has(before.at(-2) ?? "")) return true;
  // A range has two ends.
  if (rival === "end" && /^(?:one|either|other)$/.test(last)) return true;
  // The marker that stands before a text is what one reads "after".
  if (passage.kind === "param" && / (?:before|after) (?:this|which|it)\b/.test(passage.opening)) return true;
  // The old state is that "before the new state", and what is received was "sent to us".
  return (
    before.some((it) => /^(?:before|after|than)$/.test(it)) ||
    (rival === "sent" && / sent (?:to|by) /.test(passage.opening))
  );
}

/** A test of one direction takes the other to set up or check. */
const isTest = (it: Declaration) => /^test[A-Z]/.test(it.name) || leadOf(it).includes("@Test");

/** The rival where it stands for the word of the name. A participle or a word after a preposition is about something else. */
function rivalIn(passage: Passage, own: string[], place: number, rival: string, hasTwin: boolean): Token | undefined {
  const tokens = passage.tokens.slice(0, MOST_TOKENS);
  const isRival = (it: Token) =>
    !it.isCode && isFormOf(it.lower, rival) && (it.lower === rival || !/(?:ed|ing)$/.test(it.lower));
  const index = tokens.findIndex((it) => isRival(it) && !isDirection(it, passage));
  if (index < 0 || tokens[index + 2]?.lower === "only") return undefined;
  const before = tokens.slice(0, index);
  if (!hasTwin && (mayStandTogether(rival) || isTest(passage.subject.declaration))) return undefined;
  const isAside = (it: Token) =>
    (LINKING.has(it.lower) && !(hasTwin && WITHIN_PHRASE.has(it.lower))) || /^(?:[,(;:]|whether)$/.test(it.lower);
  // In a twin's text, "input parameters" stands for `OutputParameters` wherever it is.
  const next = own[place + 1];
  const isInPhrase = hasTwin && place > 0 && next !== undefined && isFormOf(tokens[index + 1]?.lower ?? "", next);
  if (!isInPhrase && (index >= OPENING_TOKENS || before.some(isAside))) return undefined;
  const word = own[place] ?? "";
  const lead = before.map((it) => it.lower);
  return hintsAtMeaning(passage, word) || agrees(passage, lead, word, rival) ? undefined : tokens[index];
}

/** @param othersOf the names that stand beside this one, each with its declaration if that has the same text */
function contradiction(passage: Passage, name: string, othersOf: () => { name: string; twin?: Declaration }[]) {
  const own = passage.subject.family.wordsOf(name);
  for (let index = 0; index < own.length; index++) {
    const word = own[index] ?? "";
    if (rivalsOf(word).length === 0 || hasName(passage.lower, word)) continue;
    for (const rival of rivalsOf(word)) {
      if (own.includes(rival) || !passage.lower.includes(rival) || !rivalIn(passage, own, index, rival, true)) continue;
      const swapped = own.with(index, rival).join();
      const matching = othersOf().filter((it) => nameWords(it.name).join() === swapped);
      const twin = matching.find((it) => it.twin)?.twin;
      const token = matching.length > 0 ? rivalIn(passage, own, index, rival, twin !== undefined) : undefined;
      if (!token) continue;
      const ending = token.lower.slice(rival.length);
      const rightWord = ending === "" || ending === "imum" ? inCaseOf(token, word + ending) : undefined;
      return { at: token, claim: claimOf(token, name), rightWord, twin };
    }
  }
  return undefined;
}

function hasAny(passage: Passage, words: readonly string[]): boolean {
  for (let at = 0; at < words.length; at++) if (passage.lower.includes(words[at] as string)) return true;
  return false;
}

export const opposite: Signal = {
  name: "opposite",
  description: "The summary or `@return` has the opposite of a word in the name, and the opposite member exists.",
  reads: { summary: ANY, return: ANY },
  on: MEMBERS,
  roles: OPPOSABLE,
  // What `addX` returns may well be about the opposite, but a getter's result is its name.
  suits: ({ declaration, rivals }, passage) =>
    (passage.kind === "summary" || /^(?:get|is|count)[A-Z]/.test(declaration.name)) && hasAny(passage, rivals),
  find(passage, { declaration, family }) {
    const found = contradiction(passage, declaration.name, () => {
      const twins = new Set<Declaration>(twinsOf(passage).map((it) => it.declaration));
      return family.type.members
        .filter((it) => it.kind === declaration.kind)
        .map((it) => ({ name: it.name, twin: twins.has(it) ? it : undefined }));
    });
    return found && !fitsAnyMember(passage) ? found : undefined;
  },
};

/** `writeShape` reads from its shape, but not from its stream. */
function isOtherEnd(token: Token, passage: Passage): boolean {
  const phrase = `${token.lower} ${passage.wordFrom(token, 1) ?? ""}`;
  // What `read` takes in, it writes into the caller's array.
  const fillsArray = token.lower === "write" && passage.subject.parameters.some((it) => it.type.endsWith("]"));
  if (fillsArray && passage.sort === NUMBER) return true;
  return /^(?:read from|write (?:in)?to)$/.test(phrase) && !MEDIUM.test(passage.type);
}

export const oppositeParameter: Signal = {
  name: "oppositeParameter",
  description: "`@param` has the opposite of a word in its or its method's name, and the opposite exists.",
  reads: { param: ANY },
  on: WITH_PARAMETERS,
  suits: ({ parameters, family }, passage) =>
    (parameters.length > 1 || passage.group?.otherArgument === true) &&
    hasAny(passage, family.rivalsIn(passage.argument)),
  find(passage, { parameters }) {
    // Where there is no such parameter, it may be the name in the tag that is wrong.
    if (passage.type === "" && !passage.argument.startsWith("<")) return undefined;
    return contradiction(passage, passage.argument, () => [
      ...parameters,
      ...twinsOf(passage).flatMap(({ declaration: twin, passages }) =>
        passages.filter((it) => it.equals(passage)).map((it) => ({ name: it.argument, twin })),
      ),
    ]);
  },
};

/** The same in `removeListener`: "the listener to add". */
export const oppositePurpose: Signal = {
  name: oppositeParameter.name,
  description: oppositeParameter.description,
  reads: { param: ANY },
  on: WITH_PARAMETERS,
  roles: OPPOSABLE,
  needs: hasOtherTwins,
  find(passage, { declaration: { name }, family }) {
    const verb = /^[a-z]+/.exec(name)?.[0] ?? "";
    if (!rivalsOf(verb).some((it) => passage.sentence.includes(it.slice(0, -1)))) return undefined;
    const rest = family.wordsOf(name).slice(1);
    const isPurpose = (it: Token) =>
      passage.wordFrom(it, -1) === "be" || (passage.wordFrom(it, -1) === "to" && !it.lower.endsWith("ed"));
    const token = passage.tokens.find(
      (it) => rivalsOf(verb).some((rival) => isFormOf(it.lower, rival)) && isPurpose(it),
    );
    if (!token || hintsAt(passage, verb) || isOtherEnd(token, passage)) return undefined;
    const isOpposite = ({ declaration }: Subject) => {
      const [first = "", ...others] = nameWords(declaration.name);
      return token.lower.startsWith(first) && others.join() === rest.join();
    };
    const twin = twinsOf(passage).find(isOpposite)?.declaration;
    const rightWord = areRivals(verb, token.lower) ? verb : undefined;
    return twin && { at: token, claim: claimOf(token, name), rightWord, twin };
  },
};

const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth"];
const AN_ORDINAL = new RegExp(ORDINALS.map((it) => it.slice(1)).join("|"));

export const ordinal: Signal = {
  name: "ordinal",
  description: 'Two numbered parameters share a text such as "the second value".',
  reads: { param: ANY },
  on: WITH_PARAMETERS,
  needs: ({ otherArgument }, { sentence }) => otherArgument && AN_ORDINAL.test(sentence),
  find(passage, { passages }) {
    const [, stem, digit] = /^(<?\D+)([1-9])>?$/.exec(passage.argument) ?? [];
    const token = stem === undefined ? undefined : passage.tokens.slice(0, 2).find((it) => ORDINALS.includes(it.lower));
    if (!token) return undefined;
    const fitting = `${stem ?? ""}${ORDINALS.indexOf(token.lower) + 1}`;
    const isPasted = passages.some(
      (it) => it !== passage && it.argument.replace(">", "") === fitting && it.equals(passage),
    );
    const rightWord = ORDINALS[Number(digit) - 1];
    return isPasted
      ? {
          at: token,
          claim: `says "${token.text}", as another parameter does`,
          rightWord: rightWord && inCaseOf(token, rightWord),
        }
      : undefined;
  },
};
