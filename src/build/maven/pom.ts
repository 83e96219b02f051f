import path from "node:path";
import type * as FastXmlParser from "fast-xml-parser";
import { InputError, reasonOf } from "../../base/errors.js";
import { decode, isKnownEncoding } from "../../text/encoding.js";

/** An XML element that has children. */
export type XmlElement = Record<string, unknown>;

const PREDEFINED_ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

const isElement = (value: unknown): value is XmlElement => typeof value === "object" && value !== null;

/**
 * Entities are never expanded, apart from the five that XML predefines.
 *
 * @throws InputError
 */
export function parseXml(bytes: Buffer, rootName: string): XmlElement {
  const xml = require("fast-xml-parser") as typeof FastXmlParser;
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(bytes.toString("latin1", 0, 200))?.[1];
  const { text } = decode(bytes, declared !== undefined && isKnownEncoding(declared) ? declared : undefined);
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- the parser alone accepts broken documents
  const verdict = xml.XMLValidator.validate(text);
  if (verdict !== true) throw new InputError(`it is not well-formed XML (line ${verdict.err.line})`);
  let document: XmlElement;
  try {
    document = new xml.XMLParser({ processEntities: false, parseTagValue: false, removeNSPrefix: true }).parse(
      text,
    ) as XmlElement;
  } catch (error) {
    throw new InputError(`its XML is refused (${reasonOf(error)})`);
  }
  if (document[rootName] === undefined) throw new InputError(`it has no <${rootName}> element`);
  return elementsAt(document, rootName)[0] ?? {};
}

function valuesAt(element: XmlElement | undefined, names: string): unknown[] {
  let values: unknown[] = [element];
  for (const name of names.split("/")) {
    values = values.filter(isElement).flatMap((parent) => (Object.hasOwn(parent, name) ? parent[name] : []));
  }
  return values;
}

/** The elements at a path such as `build/plugins/plugin`. */
export function elementsAt(element: XmlElement | undefined, names: string): XmlElement[] {
  return valuesAt(element, names).filter(isElement);
}

export function textsAt(element: XmlElement | undefined, names: string): string[] {
  return valuesAt(element, names)
    .filter((value) => typeof value === "string")
    .map((text) => text.replace(/&(amp|lt|gt|quot|apos);/g, (_, name: string) => PREDEFINED_ENTITIES[name] ?? ""));
}

const LONGEST_VALUE = 10_000;
const MOST_SUBSTITUTIONS = 200;

/** A pom together with what it inherits. */
export class Pom {
  /** This pom's elements first, then its parents'. Profiles that are active by default count as part of their pom. */
  readonly layers: XmlElement[];
  readonly folder: string;

  constructor(
    readonly file: string,
    readonly xml: XmlElement,
    readonly parent?: Pom,
  ) {
    this.folder = path.dirname(file);
    const profiles = elementsAt(xml, "profiles/profile").filter(
      (it) => textsAt(it, "activation/activeByDefault")[0] === "true",
    );
    this.layers = [...profiles, xml, ...(parent?.layers ?? [])];
  }

  /** As written, without properties filled in. */
  coordinate(name: "groupId" | "artifactId" | "version"): string | undefined {
    return textsAt(this.xml, name)[0] ?? (name === "artifactId" ? undefined : textsAt(this.xml, `parent/${name}`)[0]);
  }

  get key(): string {
    return `${this.expand(this.coordinate("groupId")) ?? ""}:${this.expand(this.coordinate("artifactId")) ?? ""}`;
  }

  elements(names: string): XmlElement[] {
    return this.layers.flatMap((layer) => elementsAt(layer, names));
  }

  /** The nearest value at a path, with properties filled in. */
  value(names: string, from: XmlElement[] = this.layers): string | undefined {
    return this.expand(from.flatMap((layer) => textsAt(layer, names))[0]);
  }

  /** The `<plugin>` elements of one plugin, nearest first. */
  plugins(artifactId: string, inAnyProfile = false): XmlElement[] {
    return ["build/plugins/plugin", "build/pluginManagement/plugins/plugin", "reporting/plugins/plugin"]
      .flatMap((names) => (inAnyProfile ? [names, `profiles/profile/${names}`] : names))
      .flatMap((names) => this.elements(names))
      .filter((plugin) => textsAt(plugin, "artifactId")[0] === artifactId);
  }

  pluginConfigurations(artifactId: string, inAnyProfile = false): XmlElement[] {
    return this.plugins(artifactId, inAnyProfile).flatMap((plugin) => [
      ...elementsAt(plugin, "configuration"),
      ...elementsAt(plugin, "executions/execution/configuration"),
    ]);
  }

  /** Undefined if a property is unknown or refers to itself. */
  expand(text: string | undefined): string | undefined {
    let result = text;
    for (let step = 0; result !== undefined && result.length < LONGEST_VALUE && step < MOST_SUBSTITUTIONS; step++) {
      const match = /\$\{([^}]*)\}/.exec(result);
      if (!match) return result;
      const value = this.property(match[1] ?? "");
      result = value === undefined ? undefined : result.replace(match[0], () => value);
    }
    return undefined;
  }

  private property(name: string): string | undefined {
    const [own] = this.layers.flatMap((layer) => textsAt(layer, `properties/${name}`));
    if (own !== undefined) return own;
    const field = name.replace(/^(?:project|pom)\./, "");
    if (field === "basedir") return this.folder;
    if (field === "groupId" || field === "artifactId" || field === "version") return this.coordinate(field);
    if (field === "parent.basedir") return this.parent?.folder;
    const [written] = this.layers.flatMap((layer) => textsAt(layer, field.replaceAll(".", "/")));
    if (field === "build.directory") return written ?? path.join(this.folder, "target");
    return field === "build.sourceDirectory" ? (written ?? path.join(this.folder, "src/main/java")) : written;
  }
}
