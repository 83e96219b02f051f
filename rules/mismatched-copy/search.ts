// Runs the signals over a passage. Most passages end at the quick tests here, so these are kept lean.
import { type Declaration, onceEach } from "../../src/rule/api.js";
import { accessor } from "./accessor.js";
import { containerType } from "./containers.js";
import { foreignClass } from "./foreign-class.js";
import { constantValue, foreignParameter, missingParameter } from "./foreign-names.js";
import { nullPrimitive } from "./null-primitive.js";
import { opposite, oppositeParameter, ordinal } from "./opposites.js";
import { ownClass } from "./own-class.js";
import { byKind, type Group, type Kind, type Passage } from "./passage.js";
import { booleanResult, plainResult } from "./plain-results.js";
import { selfLink } from "./self-link.js";
import { siblingClass } from "./sibling-class.js";
import { siblingParameter } from "./sibling-parameter.js";
import { siblingText } from "./sibling-text.js";
import { ANY, type Contradiction, type Step } from "./signal.js";
import { twinType } from "./twin-type.js";
import { parameterType, resultType } from "./types.js";

/** A passage gets the finding of the first that applies. */
export const SIGNALS = [
  ownClass,
  resultType,
  booleanResult,
  plainResult,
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
  containerType,
  foreignParameter,
  missingParameter,
  foreignClass,
  selfLink,
  siblingClass,
];

function stepsFor(on: Declaration["kind"], kind: Kind): { all: Step[]; lone: Step[] } {
  const all = SIGNALS.flatMap(({ name, suits, needs, find, reads: { [kind]: cue }, ...signal }) =>
    cue && signal.on.includes(on) ? { name, suits, needs, find, cue: cue === ANY ? undefined : cue } : [],
  );
  return { all, lone: all.filter((it) => !it.needs) };
}

const stepsOn = onceEach((on: Declaration["kind"]) => byKind((kind) => stepsFor(on, kind)));

/** Those whose cue and need are met. Overloads repeat their text, and one answer serves them all. */
function stepsOf(group: Group, passage: Passage, on: Declaration["kind"]): Step[] {
  if (group.stepsAreFor === on) return group.steps;
  group.stepsAreFor = on;
  return (group.steps = stepsOn(on)[passage.kind].all.filter(
    ({ cue, needs }) => (!cue || cue.test(passage.sentence)) && (!needs || needs(group, passage)),
  ));
}

export function contradictionIn(passage: Passage, isOn: Record<string, boolean>): Contradiction | undefined {
  const { subject, group, sentence } = passage;
  const on = subject.declaration.kind;
  const steps = group ? stepsOf(group, passage, on) : stepsOn(on)[passage.kind].lone;
  // This runs before the optimiser has seen it, where `for ... of` costs more than the tests do.
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index] as Step;
    if ((!group && step.cue?.test(sentence) === false) || step.suits?.(subject) === false) continue;
    const found = isOn[step.name] && step.find(passage, subject);
    if (found) return found;
  }
  return undefined;
}
