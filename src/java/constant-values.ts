// Compile-time constants: their literals, conversions and text.

export type Constant =
  | { type: "byte" | "short" | "char" | "int" | "long"; value: bigint }
  | { type: "float" | "double"; value: number }
  | { type: "boolean"; value: boolean }
  | { type: "String"; value: string };

const BITS = { byte: 8, short: 16, char: 16, int: 32, long: 64 };
const ESCAPED: Partial<Record<string, string>> = { b: "\b", t: "\t", n: "\n", f: "\f", r: "\r", s: " ", "\n": "" };

/** Converts as a cast does. Undefined if Java has no such conversion. */
export function convert(constant: Constant, type: string): Constant | undefined {
  const { value } = constant;
  if (typeof value === "string" || typeof value === "boolean") return constant.type === type ? constant : undefined;
  if (type === "float" || type === "double")
    return { type, value: type === "float" ? Math.fround(Number(value)) : Number(value) };
  if (!Object.hasOwn(BITS, type)) return undefined;
  const target = type as keyof typeof BITS;
  const whole = typeof value === "bigint" ? value : truncated(value, target === "long" ? 64n : 32n);
  return { type: target, value: target === "char" ? BigInt.asUintN(16, whole) : BigInt.asIntN(BITS[target], whole) };
}

function truncated(value: number, bits: bigint): bigint {
  const limit = 1n << (bits - 1n);
  return value >= limit ? limit - 1n : value <= -limit ? -limit : BigInt(Math.trunc(value) || 0);
}

function unescaped(text: string): string {
  return text.replace(/\\([0-3]?[0-7]{1,2}|.)/gs, (_, code: string) =>
    /^\d/.test(code) ? String.fromCharCode(parseInt(code, 8)) : (ESCAPED[code] ?? code),
  );
}

function textBlockContent(literal: string): string {
  const lines = literal
    .slice(3, -3)
    .split(/\r\n?|\n/)
    .slice(1);
  const significant = lines.filter((line, index) => line.trim() !== "" || index === lines.length - 1);
  const indent = significant.reduce((least, line) => Math.min(least, line.search(/\S|$/)), literal.length);
  return lines.map((line) => line.slice(indent).trimEnd()).join("\n");
}

function numberLiteral(literal: string): Constant | undefined {
  const text = literal.replaceAll("_", "").toLowerCase();
  const [, digits, longSuffix] = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(l?)$/.exec(text) ?? [];
  if (digits !== undefined)
    return convert({ type: "long", value: BigInt(digits.replace(/^0(?=\d)/, "0o")) }, longSuffix ? "long" : "int");
  const [, whole, fraction = "", exponent] = /^0x([\da-f]*)\.?([\da-f]*)p([-+]?\d+)/.exec(text) ?? [];
  const value =
    whole === undefined
      ? Number(text.replace(/[fd]$/, ""))
      : (parseInt(whole + fraction, 16) / 16 ** fraction.length) * 2 ** Number(exponent);
  return Number.isNaN(value) ? undefined : convert({ type: "double", value }, text.endsWith("f") ? "float" : "double");
}

/** Undefined if the token is no literal. */
export function literalValue(token: string): Constant | undefined {
  if (token === "true" || token === "false") return { type: "boolean", value: token === "true" };
  if (token.startsWith('"""')) return { type: "String", value: unescaped(textBlockContent(token)) };
  if (token.startsWith('"')) return { type: "String", value: unescaped(token.slice(1, -1)) };
  if (token.startsWith("'")) return { type: "char", value: BigInt(unescaped(token.slice(1, -1)).charCodeAt(0) || 0) };
  return /^\.?\d/.test(token) ? numberLiteral(token) : undefined;
}

/** As `Double.toString` writes it. */
export function doubleText(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (Object.is(value, -0)) return "-0.0";
  const withPoint = (digits = "") => (digits.includes(".") ? digits : `${digits}.0`);
  if (value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7)) return withPoint(String(value));
  const [mantissa, exponent] = value.toExponential().split("e");
  return `${withPoint(mantissa)}E${Number(exponent)}`;
}

/** As string concatenation writes it. */
export function constantText({ type, value }: Constant): string {
  if (type === "char") return String.fromCharCode(Number(value));
  if (type !== "float") return type === "double" ? doubleText(value) : String(value);
  const roundings = Array.from({ length: 9 }, (_, index) => Number(value.toPrecision(index + 1)));
  return doubleText(roundings.find((it) => Object.is(Math.fround(it), value)) ?? value);
}
