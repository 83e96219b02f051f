export const VISIBILITIES = ["public", "protected", "package", "private"] as const;
export type Visibility = (typeof VISIBILITIES)[number];

/** How javadoc is run on the project. */
export interface JavadocSettings {
  javadocVersion: number;
  visibility: Visibility;
  /** Custom tags that javadoc is told of. */
  tags: readonly string[];
}

/** Also the first with `{@inheritDoc Type}`, and without `{@inheritDoc}` on types. */
export const FIRST_VERSION_WITH_NEW_SEARCH = 22;
export const FIRST_VERSION_WITH_MARKDOWN = 23;

export function isVisible(access: Visibility, at: Visibility): boolean {
  return VISIBILITIES.indexOf(access) <= VISIBILITIES.indexOf(at);
}
