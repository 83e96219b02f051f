import { parsePom, type XmlElement } from "../build/maven/xml.js";
import { checksum } from "./cache-files.js";
import { LineCache } from "./line-cache.js";

/** Projects are spread over this many files, so that a run reads little of other projects. */
const SLOTS = 16;
const MOST_ENTRIES = 1000;

/** Parsed poms by their content. Parsing them can be a sixth of a hook's run. */
export class PomCache extends LineCache<XmlElement> {
  constructor(isEnabled: boolean, projectRoot: string) {
    super(isEnabled ? `poms-${checksum(projectRoot) % SLOTS}` : undefined, MOST_ENTRIES);
  }

  /** @throws InputError */
  readonly parse = (bytes: Buffer): XmlElement => {
    const key = `${bytes.length} ${checksum(bytes)}`;
    const known = this.added.get(key) ?? this.get(key);
    if (known) return known;
    const pom = parsePom(bytes);
    this.added.set(key, pom);
    return pom;
  };
}
