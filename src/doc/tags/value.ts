// What `{@value}` shows for a constant.
import { type Constant, constantText, doubleText } from "../../java/constant-values.js";
import type { Release } from "../releases.js";

const ESCAPES: Partial<Record<string, string>> = { "\b": "b", "\t": "t", "\n": "n", "\f": "f", "\r": "r" };
const CONVERSION = /%([-#+ 0,(]*)(\d{0,3})(?:\.(\d\d?))?([a-zA-Z])/;

function escaped(text: string): string {
  const code = (character: string) => `u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replace(/["'\\]|[^ -~]/g, (it) => `\\${/["'\\]/.test(it) ? it : (ESCAPES[it] ?? code(it))}`);
}

/** Javadoc widens a float before it writes it, so `0.1f` shows as `0.10000000149011612f`. */
function floatingText(value: number, suffix: "f" | "d"): string {
  if (Number.isFinite(value)) return doubleText(value) + (suffix === "f" ? suffix : "");
  return `${Math.sign(value) || 0}${suffix}/0${suffix}`;
}

export function shownValue(constant: Constant, release: Release): string {
  const { type, value } = constant;
  if (type === "String") return `"${escaped(value)}"`;
  if (type === "float" || type === "double") return floatingText(value, type === "float" ? "f" : "d");
  if (type === "long") return `${value}L`;
  if (!release.quotesCharValues) return String(value);
  if (type === "byte") return `0x${BigInt.asUintN(8, value).toString(16)}`;
  return type === "char" ? `'${escaped(constantText(constant))}'` : String(value);
}

function converted(constant: Constant, conversion: string, precision: number | undefined): string {
  const { type, value } = constant;
  if (typeof value === "bigint" && (conversion === "x" || conversion === "o")) {
    const bits = type === "long" ? 64 : type === "byte" ? 8 : type === "short" ? 16 : 32;
    return BigInt.asUintN(bits, value).toString(conversion === "x" ? 16 : 8);
  }
  if (typeof value === "bigint" && conversion === "c") return String.fromCharCode(Number(value));
  if (typeof value === "number" && conversion === "f") return value.toFixed(precision ?? 6);
  if (typeof value === "number" && conversion === "e")
    return value.toExponential(precision ?? 6).replace(/(?<=e[-+])\d$/, "0$&");
  return constantText(constant).slice(0, conversion === "s" ? precision : undefined);
}

/** As `String.format` writes it in English. A rare conversion, such as `%a`, gives the plain value. */
export function formattedValue(constant: Constant, format: string): string {
  return format.replace(
    CONVERSION,
    (_, flags: string, width: string, precision: string | undefined, letter: string) => {
      const conversion = letter.toLowerCase();
      const plain = converted(constant, conversion, precision === undefined ? undefined : Number(precision));
      const [, minus = "", digits = ""] = /^(-?)(.*)/s.exec(plain) ?? [];
      const radix = flags.includes("#") ? ({ x: "0x", o: "0" }[conversion] ?? "") : "";
      const prefix = (minus || (flags.includes("+") ? "+" : "")) + radix;
      const grouped = flags.includes(",") ? digits.replace(/(?<!\.\d*)\B(?=(?:\d{3})+\b)/g, ",") : digits;
      const text = prefix + grouped.padStart(flags.includes("0") ? Number(width) - prefix.length : 0, "0");
      const padded = flags.includes("-") ? text.padEnd(Number(width)) : text.padStart(Number(width));
      return letter === conversion ? padded : padded.toUpperCase();
    },
  );
}
