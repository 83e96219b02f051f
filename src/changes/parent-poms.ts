import type { BuildOptions } from "../build/builds.js";
import { MavenRepository } from "../build/maven/repository.js";
import type { Disk } from "../io/disk.js";
import { type FileContents, OverlayDisk } from "../io/overlay-disk.js";

const PARENT = /<parent>.*?<\/parent>/s;

/**
 * Where a pom has got another parent and only one of the two can be read, the earlier pom gets the present parent.
 * Otherwise all that the readable one sets would pass for a change.
 */
export function withComparableParents(
  contents: FileContents,
  disk: Disk,
  options: BuildOptions,
  notify: (notice: string) => void,
): FileContents {
  const repositoryOn = (it: Disk) => new MavenRepository(it, options, () => undefined);
  const [then, now] = [repositoryOn(new OverlayDisk(contents)), repositoryOn(disk)];
  const comparable = new Map(contents);
  for (const [file, bytes] of contents) {
    if (!bytes || !file.endsWith(".xml")) continue;
    const parents = [then.pomAt(file)?.parent, now.pomAt(file)?.parent];
    if (!parents.includes(null) || !parents.some((it) => it?.file.endsWith(".pom"))) continue;
    // Latin-1 keeps every byte.
    const present = PARENT.exec(disk.read(file).toString("latin1"))?.[0];
    const text = bytes.toString("latin1").replace(PARENT, (earlier) => present ?? earlier);
    comparable.set(file, Buffer.from(text, "latin1"));
    notify(`Not comparing the parents of ${file}, since the local repository has only one of the two.`);
  }
  return comparable;
}
