// Runs the signals over a type's passages, most of which end at the quick tests here.
// The loops mostly run before the optimiser has seen them, where `for ... of` costs more than the tests do.
import { type Declaration, memo, onceEach } from "../../src/rule/api.js";
import { accessor } from "./accessor.js";
import { containerType } from "./containers.js";
import { foreignClass } from "./foreign-class.js";
import { foreignField } from "./foreign-field.js";
import { constantValue, foreignParameter, missingParameter } from "./foreign-names.js";
import { nullPrimitive, nullTest } from "./null-primitive.js";
import { opposite, oppositeParameter, oppositePurpose, ordinal } from "./opposites.js";
import { ownClass } from "./own-class.js";
import { bareName, constantName, ownName } from "./own-name.js";
import { parentLink } from "./parent-link.js";
import type { Kind, Passage } from "./passage.js";
import { booleanResult, plainResult } from "./plain-results.js";
import { ANY_ROLE } from "./roles.js";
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
  oppositePurpose,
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

const LONG_TEXT = "\0".repeat(1000);

/** A long first text makes V8 skip a pattern's bytecode, which for a cue costs several times what machine code does. */
function compiled(cue: RegExp): RegExp {
  cue.test(LONG_TEXT);
  return cue;
}

function stepsFor(on: Declaration["kind"], kind: Kind, isOn: Options): Step[] {
  const steps: Step[] = [];
  SIGNALS.filter((it) => it.reads[kind]).forEach((signal, index) => {
    const { name, reads, suits, needs, find, about = ANY_VALUE, roles = ANY_ROLE } = signal;
    const cue = reads[kind] === ANY ? undefined : reads[kind];
    if (isOn[name] && signal.on.includes(on))
      steps.push({ bit: 1 << index, suits, needs, find, about, roles, cue: cue && compiled(cue) });
  });
  return steps;
}

const planFor = (isOn: Options) =>
  onceEach((on: Declaration["kind"]) => onceEach((kind: Kind) => stepsFor(on, kind, isOn)));

const plans = new WeakMap<Options, ReturnType<typeof planFor>>();

function contradictionIn(passage: Passage, steps: Step[]): Contradiction | undefined {
  const { subject, group, sentence, sort } = passage;
  const { roles } = subject;
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index] as Step;
    if ((step.about & sort) === 0 || (step.roles & roles) === 0) continue;
    if (group ? (step.bit & group.ruledOut) !== 0 : step.needs) continue;
    if (step.cue?.test(sentence) === false || (group && step.needs?.(group, passage) === false)) {
      if (group) group.ruledOut |= step.bit;
    } else if (step.suits?.(subject, passage) !== false) {
      const found = step.find(passage, subject);
      if (found) return found;
    }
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
