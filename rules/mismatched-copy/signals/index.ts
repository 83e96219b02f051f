import { accessor, foreignField } from "./accessors.js";
import { containerType } from "./containers.js";
import { foreignClass } from "./foreign-class.js";
import { constantValue, foreignParameter, missingParameter } from "./foreign-names.js";
import { parentLink, selfLink } from "./links.js";
import { opposite, oppositeParameter, ordinal } from "./opposites.js";
import { ownClass, testedClass } from "./own-class.js";
import { bareName, ownName } from "./own-name.js";
import { booleanResult, nullPrimitive, plainResult } from "./primitives.js";
import { siblingClass } from "./sibling-class.js";
import { siblingParameter } from "./sibling-parameter.js";
import { siblingText } from "./sibling-text.js";
import { twinType } from "./twin-type.js";
import { parameterType, resultType } from "./types.js";

/** A passage gets the finding of the first that applies. */
export const SIGNALS = [
  ownClass,
  testedClass,
  ownName,
  bareName,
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
  foreignField,
  twinType,
  containerType,
  foreignParameter,
  missingParameter,
  foreignClass,
  selfLink,
  parentLink,
  siblingClass,
];
