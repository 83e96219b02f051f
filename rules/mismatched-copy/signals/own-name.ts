// A comment that opens with the name of its declaration, and has another name there.
import { words } from "../../../src/rule/api.js";
import { counterpartIn } from "../copies/comments.js";
import type { Passage } from "../copies/passage.js";
import { isNameOfKin, isUsedByOwner, namesOwner } from "../exceptions.js";
import { codeOf, typeNamed } from "../reading/code.js";
import { endsPhrase, type Token } from "../reading/tokens.js";
import { hasName, isHumped, isProduct, isShortFor, sharesWord } from "../reading/words.js";
import { type Contradiction, type Signal, TYPES } from "../signal.js";

const TYPE_WORDS = words("class interface enum");
/** What a type says of itself after its name. */
const VERBS = words("provides represents implements extends handles holds contains defines describes manages allows");

interface Naming {
  token: Token;
  /** Whether the words around it say that it is the own name. Otherwise it must look like that name. */
  isOutright: boolean;
}

const opensPredicate = ([verb, next]: Token[]) =>
  VERBS.has(verb?.lower ?? "") || (verb?.lower === "is" && /^(?:an?|the|responsible|used)$/.test(next?.lower ?? ""));

/** "The class Barge", "The Barge class holds" or "Barge is a". */
function namingOfType({ tokens }: Passage): Naming | undefined {
  const hasArticle = /^(?:the|this)$/.test(tokens[0]?.lower ?? "");
  const [first, ...rest] = tokens.slice(Number(hasArticle));
  const [second, ...after] = rest;
  if (!first) return undefined;
  if (TYPE_WORDS.has(first.lower))
    return second && { token: second, isOutright: endsPhrase(after[0]) || opensPredicate(after) };
  const hasKind = TYPE_WORDS.has(second?.lower ?? "");
  const predicate = hasKind ? after : rest;
  const isAlone = hasKind && (predicate[0]?.text ?? ".") === ".";
  return isAlone || opensPredicate(predicate) ? { token: first, isOutright: hasArticle && hasKind } : undefined;
}

/** "Barge constructor" or "Constructor Barge". */
function namingOfConstructor({ tokens }: Passage): Naming | undefined {
  const [first, second, third] = tokens.slice(Number(tokens[0]?.lower === "the"));
  if (first?.lower === "constructor") return second && { token: second, isOutright: endsPhrase(third) };
  return first && second?.lower === "constructor" ? { token: first, isOutright: false } : undefined;
}

function otherName(passage: Passage, naming: Naming | undefined): Contradiction | undefined {
  const { type } = passage.owner;
  const name = naming?.token.text ?? "";
  if (!naming || !isHumped(name) || isProduct(name) || !(naming.isOutright || sharesWord(name, type.name)))
    return undefined;
  if (namesOwner(passage) || isUsedByOwner(name, passage) || isNameOfKin(name, type)) return undefined;
  const named = typeNamed(name, passage.declaration);
  const claim = `calls it \`${name}\`, but this is \`${type.name}\``;
  return { at: naming.token, claim, rightWord: type.name, twin: named && counterpartIn(named, passage) };
}

/** The stock text that editors write for a constant. */
function otherConstant(passage: Passage): Contradiction | undefined {
  const { declaration: field, sentence } = passage;
  const name = /^The [Cc]onstant ([A-Z][A-Z\d_]+)$/.exec(sentence)?.[1];
  // It may stand for the value, as in "The constant PI".
  if (!name || hasName(codeOf(field).toUpperCase(), name) || isShortFor(name, field.name)) return undefined;
  const token = passage.tokens.find((it) => it.text === name);
  const twin = passage.twinWhere((it) => it.name === name);
  const claim = `calls it \`${name}\`, but this is \`${field.name}\``;
  return token && (twin || name.includes("_")) ? { at: token, claim, rightWord: field.name, twin } : undefined;
}

export const ownName: Signal = {
  name: "ownName",
  description: 'A type, constructor or constant opens with a name that it does not have, as in "The class Barge".',
  example: "/** The class OakBarge. */\nclass IronFerry {}",
  on: ["constructor", "field", ...TYPES],
  reads: ["summary"],
  find(passage) {
    const { kind } = passage.declaration;
    if (kind === "field") return otherConstant(passage);
    return otherName(passage, (kind === "constructor" ? namingOfConstructor : namingOfType)(passage));
  },
};

/** The name may be that in a schema or a native library. */
export const bareName: Signal = {
  name: "bareName",
  description: "A type's summary is nothing but a name, which is like its own and not the same.",
  example: "/** CargoKinds */\nenum CargoType {}",
  isOptIn: true,
  on: TYPES,
  reads: ["summary"],
  find(passage) {
    const [token, next] = passage.tokens;
    return token && (next?.text ?? ".") === "." ? otherName(passage, { token, isOutright: false }) : undefined;
  },
};
