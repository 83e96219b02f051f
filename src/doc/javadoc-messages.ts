// What the real javadoc says of each kind of fault. `npm run record-faults` measures it.
import { MEASURED_RELEASES } from "./releases.js";

export const DOCLINT_GROUPS = ["accessibility", "html", "missing", "reference", "syntax"] as const;
export type DoclintGroup = (typeof DOCLINT_GROUPS)[number];

/**
 * Doclint's group, then the message with that group on, and with doclint off. There is one letter for each of 8, 11,
 * 17, 21 and 25: `E` for an error, `w` for a warning, and `-` for none.
 */
const MESSAGES = {
  notFound: ["reference", "EEEEE", "wwwww"],
  wrongModule: ["reference", "EEEEE", "ww---"],
  tagNotApplicable: ["reference", "EEEEE", "wwwww"],
  repeatedParam: ["reference", "-wwww", "wwwww"],
  repeatedReturn: ["reference", "-wwww", "-----"],
  exceptionNotThrown: ["reference", "EEEEE", "-----"],
  exceptionNotFound: ["reference", "EEEEE", "---ww"],
  unknownTag: ["syntax", "EEEEE", "w---w"],
  unclosedTag: ["syntax", "EEEEE", "wwwww"],
  malformedTag: ["syntax", "EEEEE", "-----"],
  blockTagAsInline: ["syntax", "EE---", "ww---"],
  tagNotFirst: ["syntax", "--www", "-----"],
  badSnippet: ["syntax", "EEEEE", "w--EE"],
  tagInWrongPlace: ["syntax", "---ww", "wwwww"],
  nothingToInherit: ["syntax", "---ww", "---ww"],
  badInheritDoc: ["syntax", "EEEEE", "-wwwE"],
  inheritDocNotAlone: ["syntax", "---EE", "---EE"],
  bareCharacter: ["syntax", "EEEEE", "-wwww"],
  bareGreaterThan: ["syntax", "EE---", "-w---"],
  badHtml: ["html", "EEEEE", "-----"],
  doubtfulHtml: ["html", "wwwww", "-----"],
  inaccessibleHtml: ["accessibility", "EEEEE", "-----"],
  missingTag: ["missing", "wwwww", "-----"],
  missingComment: ["missing", "--www", "-----"],
  /** No main description, a default constructor, or no `@param` on a type. */
  missingSince21: ["missing", "---ww", "-----"],
  /** This and the next come from the compiler and the doclet, whatever doclint does. */
  unknownSymbol: ["reference", "-EEEE", "-EEEE"],
  nothingToDocument: ["reference", "EEEEE", "EEEEE"],
} as const satisfies Record<string, readonly [DoclintGroup, string, string]>;

export type JavadocMessage = keyof typeof MESSAGES;

/** Whether a message is about the code, so that it does not matter which comments javadoc reads. */
export const isAboutCode = (message: JavadocMessage | undefined): boolean =>
  message === "unknownSymbol" || message === "nothingToDocument";

export interface FailureSettings {
  doclintGroups: readonly DoclintGroup[];
  failOnWarnings: boolean;
}

/** A release between two measured ones is certain to fail only if both do. */
export function failsJavadoc(message: JavadocMessage, version: number, settings: FailureSettings): boolean {
  const [group, withDoclint, without] = MESSAGES[message];
  const { doclintGroups, failOnWarnings } = settings;
  // With only this group off, the doclet leaves some of its own messages to doclint all the same.
  const rows = doclintGroups.includes(group)
    ? [withDoclint]
    : doclintGroups.length === 0
      ? [without]
      : [withDoclint, without];
  const columns = [
    MEASURED_RELEASES.findLastIndex((it) => it <= version),
    MEASURED_RELEASES.findIndex((it) => it >= version),
  ];
  const fails = (letter: string) => letter === "E" || (letter === "w" && failOnWarnings);
  return rows.every((row) => columns.every((column) => column < 0 || fails(row.charAt(column))));
}
