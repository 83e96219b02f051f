import {
  type Declaration,
  defineRule,
  type Finding,
  isMethod,
  isType,
  memo,
  namesakesOf,
  replace,
} from "../../src/rule/api.js";
import { accessor } from "./accessor.js";
import { constantValue, foreignClass, foreignParameter } from "./foreign-names.js";
import { opposite, oppositeParameter, ordinal } from "./opposites.js";
import { ownClass } from "./own-class.js";
import { passagesOf } from "./passage.js";
import { siblingClass } from "./sibling-class.js";
import { siblingParameter, siblingText } from "./sibling-text.js";
import type { Contradiction, Family } from "./signal.js";
import { booleanResult, parameterType, resultType, twinType } from "./types.js";

/** A passage gets the finding of the first that applies. */
const SIGNALS = [
  ownClass,
  resultType,
  booleanResult,
  parameterType,
  opposite,
  oppositeParameter,
  ordinal,
  accessor,
  constantValue,
  siblingText,
  siblingParameter,
  twinType,
  foreignParameter,
  foreignClass,
  siblingClass,
];

function findingOf({ passage, at, claim, rightWord, twin }: Contradiction, about: Declaration): Finding {
  const nameOf = (it: Declaration) => (it.parent !== about.parent ? it.label : isMethod(it) ? it.signature : it.name);
  const origin = twin && twin !== about ? `; it looks pasted from \`${nameOf(twin)}\`` : "; correct it";
  const range = { start: at.start, end: at.end };
  return {
    at: range,
    about,
    message: `${passage.label} ${claim}${origin}.`,
    related: twin === about ? [] : [twin],
    fix: rightWord === undefined ? undefined : { edits: [replace(range, rightWord)], unsafe: true },
  };
}

export default defineRule({
  name: "mismatched-copy",
  severity: "warn",
  on: "declaration",
  docs: {
    summary: "A description or tag contradicts its declaration, as one does that was pasted from a neighbour.",
    why: "The page tells readers something false about the member.",
    details:
      "Each option turns off one signal. They read English, and look at how a sentence opens. A message says that text was " +
      "pasted only if another declaration has the same text. Supertypes, aliases and text that many members share are left alone.",
    fix: "Unsafe: writes the right word, where one word is wrong and the declaration tells which it should be.",
    bad: `public interface Range {
  /** Returns the minimum value. */
  int getMinimumValue();

  /** Returns the minimum value. */
  int getMaximumValue();
}`,
    good: `public interface Range {
  /** Returns the minimum value. */
  int getMinimumValue();

  /** Returns the maximum value. */
  int getMaximumValue();
}`,
  },
  options: Object.fromEntries(
    SIGNALS.map(({ name, description }) => [name, { type: "boolean", default: true, description } as const]),
  ),
  check({ declaration: type, options, report }) {
    if (!isType(type)) return;
    const signals = SIGNALS.filter((it) => options[it.name]);
    const family: Family = { type, holders: new Map(), namesakes: namesakesOf(type) };
    const subjects = [type, ...type.members.filter((it) => !isType(it))].flatMap((declaration) =>
      declaration.doc ? { declaration, passages: passagesOf(declaration.doc, type.unit.text), family } : [],
    );
    for (const subject of subjects.filter((it) => it.declaration !== type))
      for (const { key } of subject.passages) memo(family.holders, key, () => []).push(subject);
    for (const subject of subjects) {
      for (const passage of subject.passages) {
        for (const signal of signals) {
          const found = signal.find(passage, subject);
          if (!found) continue;
          report(findingOf({ ...found, passage }, subject.declaration));
          break;
        }
      }
    }
  },
});
