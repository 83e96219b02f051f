import { type Declaration, firstOf, nameWords } from "../../../src/rule/api.js";
import type { Passage } from "../copies/passage.js";
import { isNamedAfter, isUsedInCode } from "../exceptions.js";
import { codeOf, elementOf, parametersOf, PRIMITIVES, resultOf } from "../reading/code.js";
import { endsPhrase, type Token } from "../reading/tokens.js";
import { hasName, lastName, sharesWord } from "../reading/words.js";
import type { Signal } from "../signal.js";
import { isOtherType } from "./other-type.js";

/** A capital that does not merely open the sentence, or a primitive type. */
const A_TYPE = /(?:[a-z] |@\w+ |>)[A-Z]\w|^[A-Z][a-z]*[A-Z]|\b(?:boolean|byte|char|short|int|long|float|double)\b/;

/** The types that a passage may speak of, each with the type in the same place of the twin's signature. */
function typePairs({ declaration, kind, argument }: Passage, twin: Declaration): [own: string, other: string][] {
  const [own, other] = [parametersOf(declaration), parametersOf(twin)];
  const pairs = (kind !== "return" && own.length === other.length ? own : []).flatMap(
    ({ name, type }, at): [string, string][] =>
      kind === "param" && name !== argument ? [] : [[type, other[at]?.type ?? ""]],
  );
  if (kind !== "param") pairs.push([resultOf(declaration), resultOf(twin)]);
  return pairs.filter(([a, b]) => a !== "void" && b !== "" && elementOf(a) !== elementOf(b));
}

const namesAValue = (tokens: Token[], at: number) =>
  at > 0 &&
  tokens[at - 1]?.lower !== "underlying" &&
  (endsPhrase(tokens[at + 1]) || /^(?:-|arrays?|values?|implementation)$/.test(tokens[at + 1]?.lower ?? ""));

/** `short[] bytes` holds bytes, though `points` are no ints. */
const holds = (parameter: string, type: string) =>
  PRIMITIVES.has(type) ? nameWords(parameter).includes(`${type}s`) : isNamedAfter(parameter, type);

/** A class may speak of a type that it is named after, and an overload may make the twin's type from its own. */
function isExcused(name: string, own: string, twin: Declaration, passage: Passage): boolean {
  const { declaration: method, owner } = passage;
  if (isUsedInCode(name, method) || hasName(owner.type.label, name)) return true;
  if (parametersOf(method).some((it) => it.type === own && holds(it.name, name))) return true;
  return PRIMITIVES.has(name)
    ? passage.hintsAt(nameWords(lastName(own)).at(-1) ?? "")
    : hasName(codeOf(method).replace(/^[^{]*/, ""), twin.name);
}

export const twinType: Signal = {
  name: "twinType",
  description: "A text equals a sibling's, and names the type that the sibling takes or returns in place of its own.",
  example:
    "/** Rounds a double value. */\nabstract void round(double it);\n\n/** Rounds a double value. */\nabstract void round(float it);",
  on: ["method"],
  reads: ["summary", "param", "return"],
  find(passage) {
    const { declaration: method, kind, sentence } = passage;
    return firstOf(passage.twins, ({ declaration: twin }) =>
      firstOf(typePairs(passage, twin), ([own, other]) => {
        const name = elementOf(other);
        // A summary that unlike methods share is about none of their types.
        if (
          !hasName(sentence, name) ||
          !A_TYPE.test(sentence) ||
          (kind === "summary" && !sharesWord(method.name, twin.name))
        )
          return undefined;
        const token = passage.tokens.find((it, at, all) => it.text === name && namesAValue(all, at));
        const element = other.endsWith("[]") ? own.replaceAll("[]", "") : own;
        if (!token || isExcused(name, own, twin, passage) || !isOtherType(token, element, passage, true))
          return undefined;
        return { at: token, claim: `names \`${name}\`, but this method has \`${own}\``, twin };
      }),
    );
  },
};
