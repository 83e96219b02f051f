// Comment text and file names come from the checked code, and must stay text wherever a report is shown.

// eslint-disable-next-line no-control-regex -- finding control characters is the point
const CONTROL = /[\0-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]|\p{Surrogate}/gu;

const unicodeEscape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** For one ASCII character. */
export const percentEncoded = (character: string): string =>
  `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;

/** One line without terminal escapes, and without anything that a CI runner would take for a command. */
export function printable(text: string): string {
  return text
    .replace(CONTROL, unicodeEscape)
    .replace(/##(?=\w*\[)/g, "#\\u0023")
    .replace(/^(\s*):(?=:)/, "$1\\u003a");
}

/** JSON that is also harmless on a terminal or in a CI log. It parses to the same values. */
export function safeJson(value: unknown, indent?: number): string {
  const json = JSON.stringify(value, undefined, indent);
  return `${json.replace(/[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]|#(?=#\w*\[)/g, unicodeEscape)}\n`;
}

/** For viewers that render `[text](address)` in a message as a link. */
export function withoutLinks(text: string): string {
  return /\][([:]/.test(text.replaceAll("[]", "")) || text.includes("](") ? text.replace(/[\\[\]]/g, "\\$&") : text;
}
