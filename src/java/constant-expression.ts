import { LIMITS } from "../base/limits.js";
import { type Constant, constantText, convert, literalValue } from "./constant-values.js";

const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|"""(?:\\[^]|[^\\])*?"""|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|0[xX](?:[pP][-+]|[\w.])+|\.?\d(?:[eE][-+]|[\w.])*|[\w$.\x80-\uffff]+|<<|>>>?|&&|\|\||\S/g;
/** From the loosest to the tightest. */
const OPERATORS = [["|"], ["^"], ["&"], ["<<", ">>", ">>>"], ["+", "-"], ["*", "/", "%"]];
const CAST = /^(?:byte|short|char|int|long|float|double|boolean|String)$/;

/** Without comments. */
export const expressionTokens = (text: string): string[] =>
  (text.match(TOKEN) ?? []).filter((it) => !/^\/[/*]/.test(it));

function wholeResult(operator: string, a: bigint, b: bigint, bits: number): bigint | undefined {
  const distance = b & BigInt(bits - 1);
  const [quotient, remainder] = b === 0n ? [] : [a / b, a % b];
  const shifts = { "<<": a << distance, ">>": a >> distance, ">>>": BigInt.asUintN(bits, a) >> distance };
  const arithmetic = { "+": a + b, "-": a - b, "*": a * b, "/": quotient, "%": remainder };
  return { ...arithmetic, ...shifts, "&": a & b, "|": a | b, "^": a ^ b }[operator];
}

function binary(operator: string, left: Constant, right: Constant): Constant | undefined {
  if (operator === "+" && (left.type === "String" || right.type === "String")) {
    const value = constantText(left) + constantText(right);
    return value.length > LIMITS.constantLength ? undefined : { type: "String", value };
  }
  // The distance of a shift has no say in the result's type.
  const types = /[<>]/.test(operator) ? [left.type] : [left.type, right.type];
  const type = (["double", "float", "long"] as const).find((it) => types.includes(it)) ?? "int";
  const [a, b] = [convert(left, type)?.value, convert(right, type)?.value];
  if (typeof a === "bigint" && typeof b === "bigint") {
    const value = wholeResult(operator, a, b, type === "long" ? 64 : 32);
    return value === undefined ? undefined : convert({ type: "long", value }, type);
  }
  if (typeof a !== "number" || typeof b !== "number") return undefined;
  const value = { "+": a + b, "-": a - b, "*": a * b, "/": a / b, "%": a % b }[operator];
  return value === undefined ? undefined : convert({ type: "double", value }, type);
}

function unary(operator: string, operand: Constant): Constant | undefined {
  if (operator === "!") return operand.type === "boolean" ? { type: "boolean", value: !operand.value } : undefined;
  return binary(operator === "~" ? "^" : "*", operand, { type: "int", value: operator === "+" ? 1n : -1n });
}

/**
 * The value of a constant expression. Undefined if it has a comparison, a condition or a name whose value is unknown.
 *
 * @param valueOf gives the value of a simple or qualified name
 */
export function evaluate(tokens: readonly string[], valueOf: (name: string) => Constant | undefined) {
  let at = 0;

  function operand(): Constant | undefined {
    const token = tokens[at++] ?? "";
    const cast = token === "(" && tokens[at + 1] === ")" ? CAST.exec(tokens[at] ?? "")?.[0] : undefined;
    if (cast) at += 2;
    if (cast ?? /^[-+~!]$/.test(token)) {
      const value = operand();
      return value && (cast ? convert(value, cast) : unary(token, value));
    }
    if (token !== "(") return literalValue(token) ?? valueOf(token);
    const inner = expression(0);
    return tokens[at++] === ")" ? inner : undefined;
  }

  function expression(level: number): Constant | undefined {
    const operators = OPERATORS[level];
    if (!operators) return operand();
    let left = expression(level + 1);
    while (left && operators.includes(tokens[at] ?? "")) {
      const [operator = "", right] = [tokens[at++], expression(level + 1)];
      left = right && binary(operator, left, right);
    }
    return left;
  }

  const value = tokens.length > LIMITS.constantTokens ? undefined : expression(0);
  return at === tokens.length ? value : undefined;
}
