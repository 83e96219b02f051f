// A comment that says which class it is about, and names another one.
import { type Declaration, isType, nameWords, type Type } from "../../../src/rule/api.js";
import type { Passage } from "../copies/passage.js";
import { isNameOfKin, isUsedByOwner, isUsedInCode, namesOwner } from "../exceptions.js";
import { mayBeRelated, namesOfKin, typeNamed } from "../reading/code.js";
import { endsPhrase, type Token } from "../reading/tokens.js";
import { hasName, isHumped, isProduct, isShortFor, lastName, sharesWord } from "../reading/words.js";
import { type Contradiction, type Signal, TYPES } from "../signal.js";

const ARTICLE = String.raw`(?: an?| the)?(?: (?:new|empty|default|simple))*`;
const CREATES = new RegExp(
  String.raw`^(?:(?:create|construct|instantiate|build|initiali[sz]e|make)s?${ARTICLE}(?: (?:instance|object) of${ARTICLE})?|(?:default )?constructor (?:for|of)${ARTICLE}) `,
);
const BUILDS = new RegExp(
  String.raw`^(?:builds?|(?:an? |the )?builder (?:class )?(?:for|of|(?:which|that) can be used to (?:construct|build|create)))${ARTICLE} `,
);
const IS_A = /^(?:an?|this|the default|default) /;
const IMPLEMENTS = /^(?:an? |the )?(?:\w+ )?(?:implementation|subclass) of (?:the )?/;

/** The token after some words, and the one after that. */
function tokensAfter(passage: Passage, lead: RegExp): (Token | undefined)[] {
  const at = passage.indexAfter(lead);
  return at === undefined ? [] : passage.tokens.slice(at, at + 2);
}

/** Whether a name stands for a class that `own` is not. One that no longer exists must look like the own name. */
function isOtherClass(token: Token, own: Type, context: Declaration): boolean {
  const name = lastName(token.text);
  if (!isHumped(name) || isNameOfKin(name, own) || namesOfKin(own).includes(name.replace(/s$/, ""))) return false;
  const named = typeNamed(token.text, context);
  if (named)
    return !own.hierarchy.isSubtypeOf(named.qualifiedName) && (own.hierarchy.isComplete || named.kind === "class");
  const [ownWords, words] = [nameWords(own.name), nameWords(name)];
  return ownWords.at(-1) === words.at(-1) || ownWords[0] === words[0];
}

/** The type in "A Barge that ..." or "Implementation of Barge". */
function selfDescriptionIn(passage: Passage, type: Type): Token | undefined {
  // An interface may describe what its implementations are.
  if (type.isInterface) return undefined;
  const [implemented, after] = tokensAfter(passage, IMPLEMENTS);
  // A class without supertypes may implement the idea of another.
  const isSubclass = () => type.kind === "class" && type.hierarchy.ancestors.length > 1;
  if (implemented) return isSubclass() && endsPhrase(after) ? implemented : undefined;
  if (isSubclass() && /^\S+ implementation(?: \.|$)/.test(passage.opening)) return passage.tokens[0];
  const [token, next] = tokensAfter(passage, IS_A);
  return /^(?:that|which|implementation|subclass|is)$/.test(next?.lower ?? "") ? token : undefined;
}

function otherConstructed(passage: Passage): Contradiction | undefined {
  const {
    declaration,
    owner: { type },
  } = passage;
  const [token, next] = namesOwner(passage) ? [] : tokensAfter(passage, CREATES);
  if (!token || !endsPhrase(next) || !isOtherClass(token, type, declaration)) return undefined;
  const name = lastName(token.text);
  // A constructor "for" an unlike class is there for that class to call.
  const isForCaller = passage.wordFrom(token, -1) === "for" && token.isCode && !sharesWord(name, type.name);
  const makesIt = /Builder$|Factory$/.test(type.name) && type.unit.usesInCode(name);
  if (isUsedInCode(name, declaration) || isForCaller || makesIt) return undefined;
  return { at: token, claim: `names \`${name}\`, but this constructs \`${type.name}\``, rightWord: type.name };
}

function otherBuilt(passage: Passage, outer: Type): Contradiction | undefined {
  const [token, next] = tokensAfter(passage, BUILDS);
  if (!token || !endsPhrase(next) || !isOtherClass(token, outer, passage.declaration)) return undefined;
  const name = lastName(token.text);
  const claim = `names \`${name}\`, but this is the builder of \`${outer.name}\``;
  return outer.unit.usesInCode(name) ? undefined : { at: token, claim };
}

function otherSelf(passage: Passage): Contradiction | undefined {
  const { type } = passage.owner;
  const token = selfDescriptionIn(passage, type);
  const named = token && isHumped(token.text) && !isUsedByOwner(token.text, passage) && typeNamed(token.text, type);
  if (!named || mayBeRelated(named, type) || !isOtherClass(token, type, type)) return undefined;
  return { at: token, claim: `calls it \`${named.name}\`, which \`${type.name}\` is not` };
}

export const ownClass: Signal = {
  name: "ownClass",
  description: "A constructor, builder or class names another class as itself.",
  example: "class OakBarge {}\n\nclass IronFerry {\n  /** Creates a new OakBarge. */\n  IronFerry() {}\n}",
  on: ["constructor", ...TYPES],
  reads: ["summary"],
  find(passage) {
    const { kind, name, parent } = passage.declaration;
    if (kind === "constructor") return otherConstructed(passage);
    return name === "Builder" && parent && isType(parent) ? otherBuilt(passage, parent) : otherSelf(passage);
  },
};

const TEST_NAME = /^(?:Test([A-Z]\w+)|(\w+?)(?:Tests?|TestCase|IT))$/;
const TESTS =
  /^(?:an? |this )?(?:(?:j?unit|integration) )?tests?(?: (?:class|cases?|suite))?(?: (?:for|of))?(?: the)?(?: class)? /;

/** The class in "Tests for Barge" or "Barge test class". */
function testedIn(passage: Passage): Token | undefined {
  const { tokens, opening } = passage;
  const at = passage.indexAfter(TESTS) ?? 0;
  const next = tokens[at + 1];
  const isWhole =
    at > 0
      ? endsPhrase(next) || next?.lower === "class"
      : /^\S+ (?:unit )?tests?(?: class| cases?)?(?: \.|$)/.test(opening);
  return isWhole ? tokens[at] : undefined;
}

export const testedClass: Signal = {
  name: "testedClass",
  description: "A test is named after one class, and says that it tests another, which it does not use.",
  example:
    "class OakBarge {}\n\nclass IronFerry {}\n\n/** Tests {@link OakBarge}. */\nclass IronFerryTest { IronFerry ferry; }",
  on: ["class"],
  reads: ["summary"],
  find(passage) {
    const { declaration: test, written } = passage;
    const [, prefixed, own = prefixed] = TEST_NAME.exec(test.name) ?? [];
    const token = own === undefined || hasName(written, own) ? undefined : testedIn(passage);
    if (!token || own === undefined) return undefined;
    const reference = token.text.replace(/#.*/, "");
    const name = lastName(reference);
    const looksLikeClass = !isProduct(name) && (isHumped(name) || (token.isCode && /^[A-Z]/.test(name)));
    if (!looksLikeClass || isShortFor(name, test.name) || isShortFor(own, name)) return undefined;
    if (isUsedByOwner(name, passage) || !isUsedByOwner(own, passage)) return undefined;
    const [named, tested] = [typeNamed(reference, test), typeNamed(own, test)];
    if (!tested || (named && mayBeRelated(named, tested)) || isUsedInCode(name, tested)) return undefined;
    const rightWord = token.text === name ? own : undefined;
    return { at: token, claim: `names \`${name}\`, but this tests \`${own}\``, rightWord };
  },
};
