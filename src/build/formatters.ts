/** The plugins that run google-java-format, and Spotless's name for it. */
const GOOGLE = /google-?java-?format|fmt-maven-plugin|googleformatter/i;
const PALANTIR = /palantir[-.]?java-?format/i;

/**
 * The width to which a build's formatter fills doc comments, if it does. Palantir's leaves them alone unless it is asked.
 *
 * @param setUp the names and values with which the build sets up its formatters, in their order
 */
export function formatterWidthIn(setUp: string): number | undefined {
  const asked = /formatJavadoc\W*(true|false)/.exec(setUp)?.[1];
  if (PALANTIR.test(setUp)) return asked === "true" ? 120 : undefined;
  return GOOGLE.test(setUp) && asked !== "false" && !setUp.includes("skipJavadocFormatting") ? 100 : undefined;
}
