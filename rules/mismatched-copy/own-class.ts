import { type Declaration, isType, nameWords, type Type } from "../../src/rule/api.js";
import {
  codeOf,
  endsPhrase,
  hasName,
  isHumped,
  isShortFor,
  lastName,
  LINKING,
  mayBeRelated,
  namesOfKin,
  sharesWord,
  typeNamed,
} from "./evidence.js";
import { MARKUP, type Passage, type Token } from "./passage.js";
import { TYPES, type Signal } from "./signal.js";

const ARTICLE = String.raw`(?: an?| the)?(?: (?:new|empty|default|simple))*`;
const CREATES = new RegExp(
  String.raw`^(?:(?:create|construct|instantiate|build|initiali[sz]e|make)s?${ARTICLE}(?: (?:instance|object) of${ARTICLE})?|(?:default )?constructor (?:for|of)${ARTICLE}) `,
);
const BUILDS = new RegExp(
  String.raw`^(?:builds?|(?:an? |the )?builder (?:class )?(?:for|of|(?:which|that) can be used to (?:construct|build|create)))${ARTICLE} `,
);
const IS_A = /^(?:an?|this|the default|default) /;
const IMPLEMENTS = /^(?:an? |the )?(?:\w+ )?(?:implementation|subclass) of (?:the )?/;

const MAY_INTRODUCE = /^\W*(?:An?|The|This|Build|Default|Subclass)|[Ii]mplementation/;
const A_HUMPED_NAME = String.raw`(?=[\w.]*?(?:[a-z\d][A-Z]|[A-Z]{2}[a-z]))[\w.]+\b`;
const BEFORE_END_OF_PHRASE = String.raw`(?!\}? (?!(?:${[...LINKING].join("|")}|implementation|subclass)\b)[a-z])`;

function tokenAfter(passage: Passage, lead: RegExp): [Token, Token | undefined] | undefined {
  const words = lead.exec(passage.opening)?.[0].trim().split(" ").length;
  const token = words === undefined ? undefined : passage.tokens[words];
  return token && [token, passage.tokens[(words ?? 0) + 1]];
}

/** Whether a name stands for a class that `own` is not. One that no longer exists must look like the own name. */
function isOtherClass(token: Token, own: Type, context: Declaration): boolean {
  const name = lastName(token.text);
  if (!isHumped(name) || namesOfKin(own).some((it) => isShortFor(name, it) || name === `${it}s`)) return false;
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
  const [implemented, after] = tokenAfter(passage, IMPLEMENTS) ?? [];
  // A class without supertypes may implement the idea of another.
  const isSubclass = () => type.kind === "class" && type.hierarchy.ancestors.length > 1;
  if (implemented) return isSubclass() && endsPhrase(after) ? implemented : undefined;
  if (isSubclass() && /^\S+ implementation(?: \.|$)/.test(passage.opening)) return passage.tokens[0];
  const [token, next] = tokenAfter(passage, IS_A) ?? [];
  return /^(?:that|which|implementation|subclass|is)$/.test(next?.lower ?? "") ? token : undefined;
}

export const ownClass: Signal = {
  name: "ownClass",
  description: "A constructor, builder or class names another class as itself.",
  reads: {
    summary: new RegExp(String.raw`^${MARKUP}(?:[A-Za-z]+\b${MARKUP}){0,9}?${A_HUMPED_NAME}${BEFORE_END_OF_PHRASE}`),
  },
  on: ["constructor", ...TYPES],
  find(passage, { declaration, family }) {
    const outer = declaration.parent && isType(declaration.parent) ? declaration.parent : undefined;
    if (declaration.kind === "constructor") {
      const { owner } = declaration;
      if (hasName(passage.written, owner.name)) return undefined;
      const [token, next] = tokenAfter(passage, CREATES) ?? [];
      if (!token || !endsPhrase(next) || !isOtherClass(token, owner, declaration)) return undefined;
      const name = lastName(token.text);
      if (hasName(codeOf(declaration), name)) return undefined;
      // A constructor "for" an unlike class is there for it to call.
      if (passage.wordFrom(token, -1) === "for" && token.isCode && !sharesWord(name, owner.name)) return undefined;
      if (/Builder$|Factory$/.test(owner.name) && owner.unit.usesInCode(name)) return undefined;
      return { at: token, claim: `names \`${name}\`, but this constructs \`${owner.name}\``, rightWord: owner.name };
    }
    if (!isType(declaration) || !MAY_INTRODUCE.test(passage.sentence)) return undefined;
    if (declaration.name === "Builder" && outer) {
      const [token, next] = tokenAfter(passage, BUILDS) ?? [];
      const isOther =
        token &&
        endsPhrase(next) &&
        isOtherClass(token, outer, declaration) &&
        !outer.unit.usesInCode(lastName(token.text));
      return isOther
        ? { at: token, claim: `names \`${lastName(token.text)}\`, but this is the builder of \`${outer.name}\`` }
        : undefined;
    }
    const token = selfDescriptionIn(passage, declaration);
    if (!token || !isHumped(token.text) || family.hasInCode(token.text)) return undefined;
    const named = typeNamed(token.text, declaration);
    if (!named || mayBeRelated(named, declaration) || !isOtherClass(token, declaration, declaration)) return undefined;
    return { at: token, claim: `calls it \`${named.name}\`, which \`${declaration.name}\` is not` };
  },
};
