// Runs the signals over a type's passages, most of which end at the quick tests here.
// The loops mostly run before the optimiser has seen them, where `for ... of` costs more than the tests do.
import { type Declaration, memo, onceEach } from "../../src/rule/api.js";
import { accessor } from "./accessor.js";
import { containerType } from "./containers.js";
import { foreignClass } from "./foreign-class.js";
import { foreignField } from "./foreign-field.js";
import { constantValue, foreignParameter, missingParameter } from "./foreign-names.js";
import { nullPrimitive, nullTest } from "./null-primitive.js";
import { opposite, oppositeParameter, ordinal } from "./opposites.js";
import { ownClass } from "./own-class.js";
import { bareName, constantName, ownName } from "./own-name.js";
import { parentLink } from "./parent-link.js";
import type { Group, Kind, Passage } from "./passage.js";
import { booleanResult, plainResult } from "./plain-results.js";
import { selfLink } from "./self-link.js";
import { siblingClass, siblingCreator } from "./sibling-class.js";
import { siblingParameter } from "./sibling-parameter.js";
import { siblingText } from "./sibling-text.js";
import { ANY, type Contradiction, type Step } from "./signal.js";
import type { Subject } from "./subject.js";
import { testedClass } from "./tested-class.js";
import { twinType } from "./twin-type.js";
import { parameterType, resultType, setterType } from "./types.js";
import { ANY_VALUE } from "./values.js";

/** A passage gets the finding of the first that applies. Two of one name share their option. */
export const SIGNALS = [
  ownClass,
  testedClass,
  ownName,
  constantName,
  bareName,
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
  foreignField,
  twinType,
  containerType,
  foreignParameter,
  missingParameter,
  foreignClass,
  selfLink,
  parentLink,
  siblingClass,
  siblingCreator,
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
      all.push({ suits, needs, find, about, cue: cue === ANY ? undefined : cue });
  }
  return { all, lone: all.filter((it) => !it.needs) };
}

const planFor = (isOn: Options) =>
  onceEach((on: Declaration["kind"]) => onceEach((kind: Kind) => stepsFor(on, kind, isOn)));

const plans = new WeakMap<Options, ReturnType<typeof planFor>>();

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

export function search(
  subjects: Subject[],
  isOn: Options,
  report: (passage: Passage, found: Contradiction) => void,
): void {
  const plan = memo(plans, isOn, () => planFor(isOn));
  for (let at = 0; at < subjects.length; at++) {
    const { declaration, passages } = subjects[at] as Subject;
    const stepsOn = plan(declaration.kind);
    for (let index = 0; index < passages.length; index++) {
      const passage = passages[index] as Passage;
      const found = contradictionIn(passage, stepsOn(passage.kind));
      if (found) report(passage, found);
    }
  }
}
