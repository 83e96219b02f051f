import path from "node:path";
import { unlessRefused } from "../base/errors.js";
import { type Disk, isInside, upwardsFrom } from "../io/disk.js";
import { JAVADOC_PLUGIN, type Maven } from "./maven/maven.js";
import { textsAt } from "./maven/pom.js";

export interface CustomTags {
  names: string[];
  /** Taglets are code, so the tags that they add cannot be known. */
  hasTaglets: boolean;
}

/** The argument of javadoc's `-tag`, as in `todo:a:To do:`. */
const TAG_ARGUMENT = /(?:^|["'\s])([A-Za-z][\w.-]*):[Xaoptcmfs]+(?=[:"'])/g;
const tagsIn = (text: string) => Array.from(text.matchAll(TAG_ARGUMENT), ([, name = ""]) => name);

function gradleScripts(folder: string, projectRoot: string, disk: Disk): string[] {
  return [...upwardsFrom(folder)]
    .filter((it) => isInside(projectRoot, it))
    .flatMap((it) => ["build.gradle", "build.gradle.kts"].map((name) => path.join(it, name)))
    .flatMap((file) => (disk.stat(file) && unlessRefused(() => disk.read(file).toString())) ?? []);
}

/** The tags that a Maven or Gradle build registers with javadoc, as far as its text shows. */
export function customTagsOfBuild(folder: string, projectRoot: string, maven: Maven, disk: Disk): CustomTags {
  const configurations = maven.moduleOf(folder)?.pom.pluginConfigurations(JAVADOC_PLUGIN, true) ?? [];
  const texts = [...gradleScripts(folder, projectRoot, disk), ...configurations.map((it) => JSON.stringify(it))];
  return {
    names: [...configurations.flatMap((it) => textsAt(it, "tags/tag/name")), ...texts.flatMap(tagsIn)],
    hasTaglets: texts.some((text) => /taglet/i.test(text)),
  };
}
