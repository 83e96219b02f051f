import type * as FastXmlParser from "fast-xml-parser";
import { InputError, reasonOf } from "../../base/errors.js";
import { decode, isKnownEncoding } from "../../text/encoding.js";

/** An XML element that has children. */
export type XmlElement = Record<string, unknown>;

const PREDEFINED_ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

const isElement = (value: unknown): value is XmlElement => typeof value === "object" && value !== null;

/**
 * Entities are never expanded, apart from the five that XML predefines and character references.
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
    document = new xml.XMLParser({
      processEntities: false,
      parseTagValue: false,
      removeNSPrefix: true,
      ignoreAttributes: (name) => !name.startsWith("combine."),
    }).parse(text) as XmlElement;
  } catch (error) {
    throw new InputError(`its XML is refused (${reasonOf(error)})`);
  }
  if (document[rootName] === undefined) throw new InputError(`it has no <${rootName}> element`);
  return elementsAt(document, rootName)[0] ?? {};
}

export const parsePom = (bytes: Buffer): XmlElement => parseXml(bytes, "project");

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

function decodeReference(written: string, name: string): string {
  const code = name.startsWith("#") ? Number(`0${name.slice(1)}`) : undefined;
  return code === undefined
    ? (PREDEFINED_ENTITIES[name] ?? written)
    : code <= 0x10ffff
      ? String.fromCodePoint(code)
      : written;
}

export function textsAt(element: XmlElement | undefined, names: string): string[] {
  return valuesAt(element, names)
    .map((value) => (isElement(value) ? value["#text"] : value))
    .filter((value) => typeof value === "string")
    .map((text) => text.replace(/&(amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);/g, decodeReference));
}

/** The names of an element's children. */
export const childNames = (element: XmlElement | undefined): string[] =>
  Object.keys(element ?? {}).filter((it) => !/^[@#]/.test(it));

/** The value of `combine.self` or `combine.children`. */
export const combineMode = (element: XmlElement | undefined, what: "self" | "children"): unknown =>
  element?.[`@_combine.${what}`];

/** The text in an element, or in each of its children, whatever they are called. */
export function listAt(element: XmlElement | undefined, names: string): string[] {
  const items = elementsAt(element, names).flatMap((list) => childNames(list).flatMap((name) => textsAt(list, name)));
  return [...textsAt(element, names), ...items].filter((it) => it !== "");
}

export const hasElement = (element: XmlElement | undefined, names: string): boolean =>
  valuesAt(element, names).length > 0;
