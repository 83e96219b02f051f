import path from "node:path";
import type { Disk } from "../../io/disk.js";
import { javaRelease } from "../javadoc-flags.js";
import type { MavenFlags } from "./maven-config.js";
import type { ProfileState } from "./pom.js";
import { elementsAt, textsAt, type XmlElement } from "./xml.js";

/** `1.8`, `!1.8`, or ranges such as `[9,)` and `(,1.8],[11,17)`. */
function fitsJdk(written: string, jdk: number): boolean {
  if (written.startsWith("!")) return !fitsJdk(written.slice(1), jdk);
  const ranges = [...written.matchAll(/([[(])([^,\])]*),?([^\])]*)([\])]?)/g)];
  if (ranges.length === 0) return javaRelease(written) === jdk;
  // A real JDK is a little past its bare release number.
  return ranges.some(([, , from, to, closing]) => {
    const [low = 0, high = Infinity] = [javaRelease(from), javaRelease(to)];
    return jdk >= low && (jdk < high || (jdk === high && closing === "]"));
  });
}

const OS_NAMES: Partial<Record<string, string>> = { darwin: "mac os x", win32: "windows" };
const ARCHITECTURES: Partial<Record<string, string>> = {
  x64: process.platform === "darwin" ? "x86_64" : "amd64",
  arm64: "aarch64",
};

/** Compares with the machine that this runs on, where the user's Maven would run too. Its version is not known. */
function fitsOs(field: string, written: string): boolean | undefined {
  if (written.startsWith("!")) return negated(fitsOs(field, written.slice(1)));
  const [wanted, name] = [written.toLowerCase(), OS_NAMES[process.platform] ?? process.platform];
  if (field === "family") return wanted === "unix" ? name !== "windows" : name.includes(wanted);
  if (field === "name") return name === "windows" ? undefined : name === wanted;
  return field === "arch" ? wanted === (ARCHITECTURES[process.arch] ?? process.arch) : undefined;
}

const negated = (verdict: boolean | undefined) => (verdict === undefined ? undefined : !verdict);

function fitsProperty(written: string, wanted: string | undefined, { properties }: MavenFlags): boolean {
  const name = written.replace(/^!/, "");
  const value = Object.hasOwn(properties, name) ? properties[name] : undefined;
  if (!wanted) return Boolean(value) !== written.startsWith("!");
  return (value === wanted.replace(/^!/, "")) !== wanted.startsWith("!");
}

/** What a plain `mvn` in one pom's folder has to go by. */
export interface Circumstances {
  folder: string;
  jdk: number;
  flags: MavenFlags;
  disk: Disk;
}

function stateOf(profile: XmlElement, { folder, jdk, flags, disk }: Circumstances): ProfileState {
  const chosen = flags.profiles.get(textsAt(profile, "id")[0] ?? "");
  if (chosen !== undefined) return chosen ? "active" : "off";
  const text = (names: string) => textsAt(profile, `activation/${names}`)[0];
  const exists = (file: string) => {
    const relative = file.replace(/^\$\{(?:project\.)?basedir\}[\\/]/, "");
    return relative.includes("${") ? undefined : disk.exists(path.resolve(folder, relative));
  };
  const verdicts = Object.entries({
    jdk: (range: string) => fitsJdk(range, jdk),
    "property/name": (name: string) => fitsProperty(name, text("property/value"), flags),
    "file/exists": exists,
    "file/missing": (file: string) => negated(exists(file)),
    ...Object.fromEntries(
      ["family", "name", "arch", "version"].map((it) => [`os/${it}`, (value: string) => fitsOs(it, value)]),
    ),
  }).flatMap(([names, fits]) => (text(names) ? [{ names, fits: fits(text(names) ?? "") }] : []));
  if (verdicts.some((it) => it.names === "jdk" && !it.fits)) return "off";
  return verdicts.length > 0 && verdicts.every((it) => it.fits) ? "active" : "optional";
}

/** Judges the profiles of one pom. `activeByDefault` counts only if none of the others is active. */
export function profileStates(pom: XmlElement, circumstances: Circumstances): Map<XmlElement, ProfileState> {
  const states = new Map(elementsAt(pom, "profiles/profile").map((it) => [it, stateOf(it, circumstances)]));
  if ([...states.values()].includes("active")) return states;
  for (const profile of states.keys()) {
    const isTurnedOff = circumstances.flags.profiles.has(textsAt(profile, "id")[0] ?? "");
    if (!isTurnedOff && textsAt(profile, "activation/activeByDefault")[0] === "true") states.set(profile, "active");
  }
  return states;
}
