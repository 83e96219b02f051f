// Runs the signals over a passage. Most passages end at the quick tests here, so these are kept lean.
import type { Declaration } from "../../src/rule/api.js";
import { accessor } from "./accessor.js";
import { containerType } from "./containers.js";
import { foreignClass } from "./foreign-class.js";
import { constantValue, foreignParameter, missingParameter } from "./foreign-names.js";
import { nullPrimitive, nullTest } from "./null-primitive.js";
import { opposite, oppositeParameter, ordinal } from "./opposites.js";
import { ownClass } from "./own-class.js";
import type { Group, Kind, Passage } from "./passage.js";
import { booleanResult, plainResult } from "./plain-results.js";
import { selfLink } from "./self-link.js";
import { siblingClass } from "./sibling-class.js";
import { siblingParameter } from "./sibling-parameter.js";
import { siblingText } from "./sibling-text.js";
import { ANY, type Contradiction, type Step } from "./signal.js";
import type { Subject } from "./subject.js";
import { twinType } from "./twin-type.js";
import { parameterType, resultType, setterType } from "./types.js";
import { ANY_VALUE } from "./values.js";

/** A passage gets the finding of the first that applies. */
export const SIGNALS = [
  ownClass,
  resultType,
  booleanResult,
  plainResult,
  parameterType,
  setterType,
  nullPrimitive,
  nullTest,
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

type Options = Record<string, boolean>;

/** The signals for one kind of passage on one kind of declaration, and those of them that need no twin. */
interface Steps {
  all: Step[];
  lone: Step[];
}

function stepsFor(on: Declaration["kind"], kind: Kind, isOn: Options): Steps {
  const all: Step[] = [];
  for (const signal of SIGNALS) {
    const { name, suits, needs, find, about = ANY_VALUE } = signal;
    const cue = signal.reads[kind];
    if (cue && isOn[name] && signal.on.includes(on))
      all.push({ name, suits, needs, find, about, cue: cue === ANY ? undefined : cue });
  }
  return { all, lone: all.filter((it) => !it.needs) };
}

const plans = new WeakMap<Options, Map<Declaration["kind"], Map<Kind, Steps>>>();

/** Those whose cue and need are met. Overloads repeat their text, and one answer serves them all. */
function stepsOf(group: Group, passage: Passage, all: Step[]): Step[] {
  const met: Step[] = [];
  for (let index = 0; index < all.length; index++) {
    const step = all[index] as Step;
    if (step.cue?.test(passage.sentence) !== false && step.needs?.(group, passage) !== false) met.push(step);
  }
  group.stepsAreFrom = all;
  return (group.steps = met);
}

/** These loops run before the optimiser has seen them, where `for ... of` and callbacks cost more than the tests do. */
export function search(
  subjects: Subject[],
  isOn: Options,
  report: (passage: Passage, found: Contradiction) => void,
): void {
  let plan = plans.get(isOn);
  if (!plan) plans.set(isOn, (plan = new Map<Declaration["kind"], Map<Kind, Steps>>()));
  for (let at = 0; at < subjects.length; at++) {
    const subject = subjects[at] as Subject;
    const on = subject.declaration.kind;
    let byKind = plan.get(on);
    if (!byKind) plan.set(on, (byKind = new Map<Kind, Steps>()));
    for (let index = 0; index < subject.passages.length; index++) {
      const passage = subject.passages[index] as Passage;
      let steps = byKind.get(passage.kind);
      if (!steps) byKind.set(passage.kind, (steps = stepsFor(on, passage.kind, isOn)));
      const found = contradictionIn(passage, steps);
      if (found) report(passage, found);
    }
  }
}

function contradictionIn(passage: Passage, { all, lone }: Steps): Contradiction | undefined {
  const { subject, group, sentence } = passage;
  const steps = !group ? lone : group.stepsAreFrom === all ? group.steps : stepsOf(group, passage, all);
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index] as Step;
    if ((step.about & passage.sort) === 0) continue;
    if ((!group && step.cue?.test(sentence) === false) || step.suits?.(subject, passage) === false) continue;
    const found = step.find(passage, subject);
    if (found) return found;
  }
  return undefined;
}
