import {
  type Declaration,
  defineRule,
  type DocComment,
  type Finding,
  isMethod,
  isType,
  memo,
  replace,
  type Type,
} from "../../src/rule/api.js";
import { accessor } from "./accessor.js";
import { constantValue, foreignClass, foreignParameter, missingParameter } from "./foreign-names.js";
import { nullPrimitive } from "./null-primitive.js";
import { opposite, oppositeParameter, ordinal } from "./opposites.js";
import { ownClass } from "./own-class.js";
import { type Kind, passagesOf } from "./passage.js";
import { selfLink } from "./self-link.js";
import { siblingClass } from "./sibling-class.js";
import { siblingParameter, siblingText } from "./sibling-text.js";
import { type Contradiction, Family, type Signal, type Subject } from "./signal.js";
import { booleanResult, parameterType, resultType } from "./types.js";
import { twinType } from "./twin-type.js";

/** A passage gets the finding of the first that applies. */
const SIGNALS = [
  ownClass,
  resultType,
  booleanResult,
  parameterType,
  nullPrimitive,
  opposite,
  oppositeParameter,
  ordinal,
  accessor,
  constantValue,
  siblingText,
  siblingParameter,
  twinType,
  foreignParameter,
  missingParameter,
  foreignClass,
  selfLink,
  siblingClass,
];

function subjectsOf(type: Type): Subject[] {
  const commented = [type, ...type.members.filter((it) => !isType(it))].filter((it) => it.doc);
  if (commented.length === 0) return [];
  const family = new Family(type);
  const holders = new Map<string, Subject[]>();
  return commented.map((declaration) => {
    const subject = { declaration, passages: passagesOf(declaration.doc as DocComment, type.unit.text), family };
    for (const passage of subject.passages) (passage.holders = memo(holders, passage.key, () => [])).push(subject);
    return subject;
  });
}

function findingOf({ passage, at, claim, rightWord, twin }: Contradiction, about: Declaration): Finding {
  const nameOf = (it: Declaration) => (it.parent !== about.parent ? it.label : isMethod(it) ? it.signature : it.name);
  const origin = twin ? `; it looks pasted from \`${nameOf(twin)}\`` : "; correct it";
  const range = { start: at.start, end: at.end };
  return {
    at: range,
    about,
    message: `${passage.label} ${claim}${origin}.`,
    related: [twin],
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
    const subjects = subjectsOf(type);
    const chosen = SIGNALS.filter((it) => options[it.name]);
    const byKind = new Map<Kind, Signal[]>();
    for (const subject of subjects) {
      for (const passage of subject.passages) {
        const hasTwin = passage.holders.length > 1;
        for (const signal of memo(byKind, passage.kind, () => chosen.filter((it) => it.reads.includes(passage.kind)))) {
          const found = hasTwin || !signal.needsTwin ? signal.find(passage, subject) : undefined;
          if (!found) continue;
          report(findingOf({ ...found, passage }, subject.declaration));
          break;
        }
      }
    }
  },
});
