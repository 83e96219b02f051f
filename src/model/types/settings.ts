import { VISIBILITIES, type Visibility } from "../../build/description.js";
import type { CheckScope } from "../../build/javadoc-run.js";
import type { FailureSettings } from "../../doc/javadoc-messages.js";
import type { Release } from "../../doc/releases.js";

export type { Visibility };

/** How javadoc is run on a module. */
export interface JavadocSettings extends FailureSettings {
  /** The release whose pages findings are about. */
  javadocVersion: number;
  /** The oldest release that may build the docs. Fixes and remedies must suit it too. */
  oldestJavadoc: number;
  /** What `javadocVersion` does. */
  release: Release;
  /** What `oldestJavadoc` does. */
  oldestRelease: Release;
  /** Whether the check is part of a build that runs `javadocVersion`. */
  isRunning: boolean;
  /** The JDK releases whose API a comment may refer to. */
  jdkApi: readonly [oldest: number, newest: number];
  visibility: Visibility;
  breakIterator: boolean;
  /** Whether doclint's `html` group is on. */
  checksHtml: boolean;
  checksAccessibility: boolean;
  /** Whether a failing javadoc fails the build, and the settings that decide it were read. */
  mayFail: boolean;
  /** Whether the build names the javadoc plugin, or sets up its task or jar. */
  asksForDocs: boolean;
  hasBuildFile: boolean;
  /** Whether the build is known to give javadoc the sources without the members that Lombok adds. */
  lacksDelombok: boolean;
  /** The custom tags of the configuration. */
  tags: readonly string[];
  scope: CheckScope;
}

export function isVisible(access: Visibility, at: Visibility): boolean {
  return VISIBILITIES.indexOf(access) <= VISIBILITIES.indexOf(at);
}
