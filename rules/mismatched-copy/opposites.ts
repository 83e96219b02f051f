// Text that has the opposite of a word in the name, where the opposite name exists too.
import { type Declaration, isMethod, nameWords, words } from "../../src/rule/api.js";
import { hintsAt, inCaseOf, isFormOf, LINKING, twinsOf } from "./evidence.js";
import type { Passage, Token } from "./passage.js";
import type { Signal, Subject } from "./signal.js";

/** In each group, a word rules the others out. */
const GROUPS = (
  "min/max minimum/maximum first/last start/end start/stop begin/end left/right top/bottom width/height lower/upper " +
  "major/minor next/previous open/close read/write add/remove push/pop encode/decode enable/disable row/column " +
  "horizontal/vertical input/output inbound/outbound source/target source/destination request/response old/new " +
  "encrypt/decrypt increment/decrement serialize/deserialize compress/decompress lock/unlock register/unregister " +
  "send/receive client/server local/remote head/tail prefix/suffix show/hide include/exclude ascending/descending " +
  "latitude/longitude numerator/denominator domain/range producer/consumer foreground/background parent/child " +
  "degrees/radians x/y/z red/green/blue second/third/fourth/fifth first/second north/south/east/west " +
  "year/month/week/day/hour/minute years/months/weeks/days/hours/minutes/seconds"
)
  .split(" ")
  .map((group) => group.split("/"));
const RIVALS = new Map<string, string[]>();
for (const group of GROUPS)
  for (const word of group) RIVALS.set(word, [...(RIVALS.get(word) ?? []), ...group.filter((it) => it !== word)]);

export const areOpposites = (a: string, b: string): boolean => RIVALS.get(a)?.includes(b) ?? false;

/** Words that say the same as the key, so that the text does fit the name. */
const SYNONYMS = new Map(
  Object.entries({
    min: "lowest least smallest",
    max: "highest largest greatest",
    start: "begin beginning first from",
    begin: "start",
    end: "last stop",
    target: "destination",
    destination: "target",
    remove: "delete",
    width: "wide",
    height: "high tall",
    previous: "before prior",
  }),
);
const WITHIN_PHRASE = words("of for in and");
const OPENING_TOKENS = 9;

/** "Read-only" is not about reading, but "x-coordinate" is about x. */
const isCompound = (tokens: Token[], index: number) =>
  tokens[index + 1]?.text === "-" && tokens[index + 2]?.lower === "only";

/** The rival in the opening phrase. A participle or a word after a preposition is about something else. */
function rivalIn(passage: Passage, own: string, rival: string, hasTwin: boolean): Token | undefined {
  const tokens = passage.tokens.slice(0, OPENING_TOKENS);
  const index = tokens.findIndex(
    (it) => !it.isCode && isFormOf(it.lower, rival) && !/(?:ed|ing)$/.test(it.lower.slice(rival.length - 1)),
  );
  const before = tokens.slice(0, Math.max(0, index));
  const isAside = (it: Token) =>
    (LINKING.has(it.lower) && !(hasTwin && WITHIN_PHRASE.has(it.lower))) ||
    /^(?:[,(;:]|not|no|whether)$/.test(it.lower);
  if (index < 0 || before.some(isAside) || tokens[index - 1]?.text === "-" || isCompound(tokens, index))
    return undefined;
  return [own, ...(SYNONYMS.get(own)?.split(" ") ?? [])].some((it) => hintsAt(passage, it)) ? undefined : tokens[index];
}

function contradiction(passage: Passage, name: string, others: { name: string; twin?: Declaration }[]) {
  const own = nameWords(name);
  for (const [index, word] of own.entries()) {
    for (const rival of RIVALS.get(word) ?? []) {
      if (own.includes(rival) || !passage.tokens.some((it) => it.lower.startsWith(rival.slice(0, 3)))) continue;
      const swapped = own.with(index, rival).join();
      const matching = others.filter((it) => nameWords(it.name).join() === swapped);
      const twin = matching.find((it) => it.twin)?.twin;
      const token = matching.length > 0 ? rivalIn(passage, word, rival, twin !== undefined) : undefined;
      if (!token) continue;
      const ending = token.lower.startsWith(rival) ? token.lower.slice(rival.length) : undefined;
      const rightWord = ending === "" || ending === "imum" ? inCaseOf(token, word + ending) : undefined;
      return { at: token, claim: `says "${token.text}", but the name is \`${name}\``, rightWord, twin };
    }
  }
  return undefined;
}

const hasRival = (name: string) => nameWords(name).some((it) => RIVALS.has(it));

export const opposite: Signal = {
  name: "opposite",
  description: "The summary or `@return` has the opposite of a word in the name, and the opposite member exists.",
  find(passage, subject) {
    const { declaration } = subject;
    if (
      (passage.kind !== "summary" && passage.kind !== "return") ||
      !("owner" in declaration) ||
      !hasRival(declaration.name)
    )
      return undefined;
    // What `addX` returns may well be about the opposite, but a getter's result is its name.
    if (passage.kind === "return" && !/^(?:get|is|count)[A-Z]/.test(declaration.name)) return undefined;
    const members = declaration.owner.members.filter((it) => it.kind === declaration.kind);
    if (
      !contradiction(
        passage,
        declaration.name,
        members.map(({ name }) => ({ name, twin: declaration })),
      )
    )
      return undefined;
    const twins = new Set<Declaration>(twinsOf(passage, subject).map((it) => it.declaration));
    return contradiction(
      passage,
      declaration.name,
      members.map((it) => ({ name: it.name, twin: twins.has(it) ? it : undefined })),
    );
  },
};

/** In `removeListener`: "the listener to add". */
function oppositePurpose(passage: Passage, subject: Subject) {
  const { name } = subject.declaration;
  const [verb = "", ...rest] = nameWords(name);
  const token = RIVALS.has(verb)
    ? passage.tokens.find(
        (it, at, all) =>
          RIVALS.get(verb)?.some((rival) => isFormOf(it.lower, rival)) && /^(?:to|be)$/.test(all[at - 1]?.lower ?? ""),
      )
    : undefined;
  if (!token || hintsAt(passage, verb)) return undefined;
  const isOpposite = ({ declaration }: Subject) => {
    const [first = "", ...others] = nameWords(declaration.name);
    return token.lower.startsWith(first) && others.join() === rest.join();
  };
  const twin = twinsOf(passage, subject).find(isOpposite)?.declaration;
  const rightWord = areOpposites(verb, token.lower) ? verb : undefined;
  return twin && { at: token, claim: `says "${token.text}", but the name is \`${name}\``, rightWord, twin };
}

export const oppositeParameter: Signal = {
  name: "oppositeParameter",
  description: "`@param` has the opposite of a word in its or its method's name, and the opposite exists.",
  find(passage, subject) {
    const { declaration, siblings } = subject;
    if (passage.kind !== "param" || !isMethod(declaration)) return undefined;
    if (!hasRival(passage.argument)) return oppositePurpose(passage, subject);
    const found = contradiction(passage, passage.argument, [...declaration.parameters]);
    if (found || !contradictsAnyRival(passage)) return found;
    const twins = siblings.flatMap((it) =>
      it.passages
        .filter((other) => other.kind === "param" && other.text === passage.text)
        .map((other) => ({ name: other.argument, twin: it.declaration })),
    );
    return contradiction(passage, passage.argument, twins);
  },
};

const contradictsAnyRival = (passage: Passage) =>
  nameWords(passage.argument).some((word) =>
    RIVALS.get(word)?.some((rival) => passage.tokens.some((it) => it.lower === rival)),
  );

const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth"];

export const ordinal: Signal = {
  name: "ordinal",
  description: 'Two numbered parameters share a text such as "the second value".',
  find(passage, { passages }) {
    const [, stem, digit] = (passage.kind === "param" && /^(<?\D+)([1-9])>?$/.exec(passage.argument)) || [];
    const token = stem === undefined ? undefined : passage.tokens.slice(0, 2).find((it) => ORDINALS.includes(it.lower));
    if (!token) return undefined;
    const fitting = `${stem ?? ""}${ORDINALS.indexOf(token.lower) + 1}`;
    const isPasted = passages.some(
      (it) => it !== passage && it.argument.replace(">", "") === fitting && it.text === passage.text,
    );
    const rightWord = ORDINALS[Number(digit) - 1];
    return isPasted
      ? {
          at: token,
          claim: `says "${token.text}", as another parameter does`,
          rightWord: rightWord && inCaseOf(token, rightWord),
        }
      : undefined;
  },
};
