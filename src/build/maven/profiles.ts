import path from "node:path";
import type { Disk } from "../../io/disk.js";
import { javaRelease } from "../javadoc-flags.js";
import type { ProfileState } from "./pom.js";
import { textsAt, type XmlElement } from "./xml.js";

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

/** Judges a profile as a plain `mvn` on one JDK would. */
export function profileState(profile: XmlElement, folder: string, jdk: number, disk: Disk): ProfileState {
  const text = (names: string) => textsAt(profile, `activation/${names}`)[0];
  if (text("activeByDefault") === "true") return "active";
  const exists = (file: string) => {
    const relative = file.replace(/^\$\{(?:project\.)?basedir\}[\\/]/, "");
    return relative.includes("${") ? undefined : disk.exists(path.resolve(folder, relative));
  };
  const [range, property, value] = [text("jdk"), text("property/name"), text("property/value")];
  if (range !== undefined && !fitsJdk(range, jdk)) return "off";
  const [present, missing] = [text("file/exists"), text("file/missing")];
  const conditions = [
    range === undefined ? undefined : true,
    property === undefined ? undefined : (value ?? property).startsWith("!"),
    present === undefined ? undefined : exists(present) === true,
    missing === undefined ? undefined : exists(missing) === false,
    (text("os/family") ?? text("os/name") ?? text("os/arch")) === undefined ? undefined : false,
  ].filter((it) => it !== undefined);
  return conditions.length > 0 && conditions.every(Boolean) ? "active" : "optional";
}
