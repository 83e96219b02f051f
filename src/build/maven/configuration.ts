import { type Sourced, sourced } from "../description.js";
import type { Pom, Section } from "./pom.js";
import { childNames, combineMode, elementsAt, textsAt, type XmlElement } from "./xml.js";

const dropsInherited = (element: XmlElement | undefined) =>
  ["override", "remove"].includes(combineMode(element, "self") as string);

/** Up to the first section that drops what it would inherit. */
function upToOverride(sections: readonly Section[], drops: (xml: XmlElement) => boolean): readonly Section[] {
  const last = sections.findIndex((it) => drops(it.xml));
  return last < 0 ? sections : sections.slice(0, last + 1);
}

/** The `<configuration>` of a plugin, merged as Maven does. A value is undefined if it has an unknown property. */
export class Configuration {
  readonly sections: readonly Section[];

  /** @param sections highest priority first */
  constructor(
    private readonly pom: Pom,
    sections: readonly Section[],
  ) {
    this.sections = upToOverride(sections, dropsInherited);
  }

  private sectionsFor(name: string): readonly Section[] {
    return upToOverride(this.sections, (xml) => dropsInherited(elementsAt(xml, name)[0]));
  }

  /** An empty element inherits its value. */
  value(name: string): Sourced<string | undefined> | undefined {
    const section = this.sectionsFor(name).find((it) => textsAt(it.xml, name)[0]);
    return section && sourced(this.pom.text(section.xml, name), { file: section.file, key: name });
  }

  /** Items hide the inherited ones of the same element name, unless the list says `combine.children="append"`. */
  list(name: string): Sourced<string | undefined>[] {
    const hidden = new Set<string>();
    return this.sectionsFor(name).flatMap(({ xml, file }) => {
      const [list] = elementsAt(xml, name);
      const names = list ? childNames(list) : ["item"];
      const texts = names
        .filter((it) => !hidden.has(it))
        .flatMap((it) => (list ? textsAt(list, it) : textsAt(xml, name)))
        .filter(Boolean);
      if (texts.length > 0 && combineMode(list, "children") !== "append") names.forEach((it) => hidden.add(it));
      return texts.map((it) => sourced(this.pom.expand(it), { file, key: name }));
    });
  }
}
