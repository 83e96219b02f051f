// Tells whether a word names a type that a declared one cannot be.
import { type Declaration, nameWords, type Type, words } from "../../../src/rule/api.js";
import type { Passage } from "../copies/passage.js";
import { codeOf, mayBeRelated, namesOfSupertypes, PRIMITIVES, typeNamed, valueKindOf } from "../reading/code.js";
import type { Token } from "../reading/tokens.js";
import { hasName, isHumped, isShortFor, lastName, sharesWord } from "../reading/words.js";

const WHOLE_NUMBERS = words("byte short int long");

function isOtherPrimitive(token: Token, said: string, actual: string, hasTwin: boolean): boolean {
  // An int often carries a narrower value, and "integer" and "character" are plain words.
  const isCarried = (actual === "int" || actual === "long") && !/^(?:double|float|boolean)$/.test(said);
  const isPastedInt = token.text === "int" && actual === "short" && hasTwin;
  const isPlainWord = token.lower === "character" || (said === "int" && WHOLE_NUMBERS.has(actual) && !isPastedInt);
  return said !== actual && actual !== "byte" && !isCarried && !isPlainWord;
}

const speaksOf = ({ written }: Passage, word: string) =>
  hasName(written.toLowerCase(), word) || nameWords(written).includes(word);

/** An `Info` is called by the name of what it describes, though not by that of another `Info`. */
function standsForAnother(declared: string, named: string): boolean {
  const ending = /(?:Info|Desc|Descriptor|Wrapper|Holder|Handle|Ref|Reference|Proxy)$/.exec(declared)?.[0];
  return ending !== undefined && !named.endsWith(ending);
}

/** A plain word with a capital counts only if it does not open the sentence, and the package has such a type. */
const mayBePlainWord = (token: Token, name: string, passage: Passage) =>
  !token.isCode &&
  !isHumped(name) &&
  !PRIMITIVES.has(token.lower) &&
  (token === passage.tokens[0] || !passage.declaration.unit.typeInPackage(name));

/** What a class hands out as itself is pasted with that class, and keeps a name that is unknown here. */
const isFormerOwner = (name: string, type: Type, { owner, declaration, kind }: Passage) =>
  type === owner.type &&
  declaration.isStatic &&
  kind !== "param" &&
  isHumped(name) &&
  nameWords(name).at(-1) === nameWords(type.name).at(-1) &&
  !isShortFor(type.name, name) &&
  !namesOfSupertypes(type).includes(name);

/** A raw `List` may hold the type that is named. */
const mayHoldIt = (named: Type, type: Type, member: Declaration) =>
  type.typeParameters.length > 0 && named.typeParameters.length === 0 && !codeOf(member).includes(`${type.name}<`);

/** @param hasTwin whether the same text stands on a member that has the named type */
export function isOtherType(token: Token, declared: string, passage: Passage, hasTwin: boolean): boolean {
  const { declaration: member } = passage;
  const [name, own] = [lastName(token.text), lastName(declared)];
  if (valueKindOf(own) === "general" || declared.endsWith("[]") || speaksOf(passage, own.toLowerCase())) return false;
  const [said, actual] = [PRIMITIVES.get(token.lower), PRIMITIVES.get(own.toLowerCase())];
  if (actual) return said !== undefined && isOtherPrimitive(token, said, actual, hasTwin);
  if (!/^[A-Z]/.test(name) || valueKindOf(name) === "general" || isShortFor(name, own)) return false;
  if ((standsForAnother(own, name) && !hasTwin) || mayBePlainWord(token, name, passage)) return false;
  const [named, type] = [typeNamed(token.text, member), typeNamed(declared, member)];
  // Two types of a library that we cannot see may be related, but a twin shows where the name came from.
  if (!type) return !named && hasTwin && isHumped(name) && nameWords(name)[0] === nameWords(own)[0];
  if (!named) return isFormerOwner(name, type, passage);
  if (mayBeRelated(named, type) || mayHoldIt(named, type, member)) return false;
  // One object may be both of two interfaces, so their names must be alike too.
  return hasTwin || sharesWord(name, own) || (!named.isInterface && !type.isInterface);
}
