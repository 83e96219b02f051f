// What differs between javadoc releases. No other code compares version numbers.
import { onceEach } from "../base/collections.js";

/**
 * The releases that the scripts compare with the real tool. 20, 22, 23 and 24 were compared on a smaller sample. For the
 * other releases, the JDK's history says when a behaviour changed.
 */
export const MEASURED_RELEASES = [8, 11, 17, 21, 25];

const from = (first: number) => ({ first, last: Infinity });
const upTo = (last: number) => ({ first: 8, last });

/** The behaviours that decide which text a page inherits. */
const INHERITANCE = {
  /** It searches depth first with `Object` last, and passes over what is hidden or not exported. */
  searchesDepthFirst: from(22),
  /** It takes a superclass's interfaces only if they are public, and their superinterfaces in the order of their names. */
  sortsInterfacesByName: upTo(8),
  /** It passes over methods and interfaces that get no page. */
  skipsUnpublished: from(9),
  /** It searches on past a tag that has no text. */
  skipsEmptyTags: upTo(19),
  /** It expands the `{@inheritDoc}` in an inherited `@param` or `@return` as if the override had written the tag. */
  expandsFromOverride: { first: 9, last: 15 },
  /** It shows every `@throws` for an exception, and drops the whole section if an `{@inheritDoc}` in it fails. */
  inheritsAllThrows: from(20),
  /** It lists parameters as they are declared. Earlier releases list a method's own tags first. */
  sortsParameters: from(19),
  /** `{@inheritDoc}` on a class copies the comment of the superclass. */
  inheritsOnTypes: upTo(19),
  /** `{@inheritDoc Type}` */
  inheritsFromNamedType: from(22),
};

const BEHAVIOURS = {
  ...INHERITANCE,

  // Tags and syntax
  /** `--patch-module` and `-Xdoclint/package` */
  modules: from(9),
  indexTag: from(9),
  /** `@hidden`, `@provides` and `@uses` */
  moduleTags: from(9),
  summaryTag: from(10),
  systemPropertyTag: from(12),
  /** A line inside `{@code}` or another inline tag may start with `@`. */
  atSignInInlineTags: from(15),
  /** An inline tag may stand in a link's label. */
  nestedInlineTags: from(16),
  inlineReturnTag: from(16),
  snippetTag: from(18),
  specTag: from(20),
  valueFormats: from(20),
  /** `@@`, `@/` and `@*` */
  escapes: from(21),
  markdown: from(23),

  /** It checks and rewrites the pages in `doc-files`. Before, it only copies them. */
  readsDocFiles: from(10),
  /** A link in an HTML file finds no type of `java.lang` by its simple name. */
  htmlFilesNeedFullNames: from(9),

  // References
  moduleLinks: from(15),
  typeArgumentsInLinks: from(15),
  /** A link also finds a method that could be called with the given types. */
  linksToCallableMethods: from(15),
  /** `T#member` finds a member of the bound of `T`. Javadoc 8 crashes on it. */
  linksThroughTypeVariables: from(9),
  /** A link to an interface also finds the methods of `Object`. */
  linksToObjectOnInterfaces: upTo(16),
  anchorLinks: from(20),
  linksToPrimitives: upTo(22),
  /** `Inner#member` also finds a member of the types around `Inner`. */
  linksToOuterMembers: upTo(22),

  // HTML, as doclint checks it
  html5: from(11),
  /** Doclint knows `<abbr>`, `<del>`, `<kbd>` and the other rarer elements of HTML 4. */
  allOfHtml4: from(9),
  /** Doclint knows `<details>`, form controls, `data-*`, and global attributes such as `title`. */
  moreOfHtml5: from(24),
  /** Doclint allows `valign` in tables, and wants an end tag for `<wbr>`. */
  earlyHtml5: { first: 11, last: 16 },
  /** A heading in a comment continues the page's own. Before, every comment starts below an `<h2>`. */
  headingsFollowPage: from(13),
  bareGreaterThan: from(16),
  /** `<br/>` */
  selfClosingVoidElements: from(16),
  /** A table with `role="presentation"` needs no caption. */
  layoutTables: from(16),
  html5Entities: from(16),
  /** An `id` may be any text without white space. Before, it must start with a letter. */
  freeAnchorNames: from(16),
  doctype: from(10),
  cdata: from(20),
  selectElement: from(25),

  // Text on the page
  /** `{@value}` shows a `char` in quotes, and a `byte` in hexadecimal. */
  quotesCharValues: from(17),
  /** The page shows "invalid input" in place of a bare `<` or `&`. */
  showsInvalidInput: from(18),
  /** In an inherited description, the summary repeats the words before an `{@inheritDoc}`. */
  repeatsInSummary: from(9),
  /** The space after a line's `*` is no part of the text, which matters to `-breakiterator`. */
  stripsIndent: from(25),
};

export type Behaviour = keyof typeof BEHAVIOURS;

/** What one javadoc release does. */
export type Release = Readonly<Record<Behaviour, boolean> & { version: number }>;

export const releaseOf = onceEach((version: number) => {
  const flags = Object.entries(BEHAVIOURS).map(([name, { first, last }]) => [
    name,
    first <= version && version <= last,
  ]);
  return { version, ...Object.fromEntries(flags) } as Release;
});

export const firstReleaseWith = (behaviour: Behaviour): number => BEHAVIOURS[behaviour].first;

const inheritsAlike = (a: Release, b: Release) =>
  (Object.keys(INHERITANCE) as Behaviour[]).every((name) => a[name] === b[name]);

/** The ends of a range and the measured releases in it, from the newest down. */
export function releasesBetween(oldest: Release, newest: Release): Release[] {
  const between = MEASURED_RELEASES.filter((it) => oldest.version < it && it < newest.version).toReversed();
  return [...new Set([newest, ...between.map(releaseOf), oldest])];
}

/** One release for each way to inherit in a range, from the newest down. */
export function waysToInherit(oldest: Release, newest: Release): Release[] {
  const releases = releasesBetween(oldest, newest);
  return releases.filter((it, index) => releases.findIndex((other) => inheritsAlike(it, other)) === index);
}
