import { parseReference } from "../../../doc/reference.js";
import { valueFormat, valueReference } from "../../../doc/tags/syntax.js";
import { formattedValue, shownValue } from "../../../doc/tags/value.js";
import { expressionTokens } from "../../../java/constant-expression.js";
import { constantValueOf } from "../../types/constants.js";
import { type Declaration, isMethod, type Type } from "../../types/declarations.js";
import { resolveReference } from "./references.js";

/** The text that javadoc gives a link without a label, on the page of a type. */
export function linkLabel(written: string, context: Declaration, page: Type | undefined): string {
  const target = resolveReference(written, context);
  if (target.kind === "type") return target.type.label;
  if (target.kind === "name") return target.name;
  if (target.kind !== "member") return written.replace(/^#/, "").replace("#", ".");
  const { member, type, name } = target;
  const hasParameters = parseReference(written)?.parameters !== undefined;
  const shown = hasParameters
    ? written.slice(written.indexOf("#") + 1).replace(/(?<=\() | (?=[,)])/g, "")
    : member && isMethod(member)
      ? member.signature
      : name;
  return type.qualifiedName === page?.qualifiedName || name === type.name ? shown : `${type.label}.${shown}`;
}

/** The constant that `{@value}` shows. Where its value is unknown, its initializer or its name stands in. */
export function valueText(content: string, context: Declaration): string {
  const [written, format] = [valueReference(content), valueFormat(content)];
  const target = written === "" ? undefined : resolveReference(written, context);
  const field = target ? (target.kind === "member" ? target.member : undefined) : context;
  if (field?.kind !== "field" || !field.constant) return field?.name ?? written;
  const constant = constantValueOf(field);
  if (!constant) return expressionTokens(field.constant.initializer).join(" ");
  return format === undefined
    ? shownValue(constant, context.unit.project.settings.release)
    : formattedValue(constant, format);
}
