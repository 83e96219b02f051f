import { isAscii, isUtf8 } from "node:buffer";
import type Iconv from "iconv-lite";

/** How a file holds its text. */
export interface Form {
  encoding: string;
  byteOrderMark: Buffer;
}

export interface Decoded extends Form {
  /** Without the byte-order mark. */
  text: string;
  /** True when the bytes are not UTF-8 and nothing names their encoding. */
  guessed: boolean;
}

const NO_MARK = Buffer.alloc(0);
const MARKS: [string, Buffer][] = [
  ["utf-8", Buffer.from([0xef, 0xbb, 0xbf])],
  ["utf-16le", Buffer.from([0xff, 0xfe])],
  ["utf-16be", Buffer.from([0xfe, 0xff])],
];

const iconv = () => require("iconv-lite") as typeof Iconv;
const namesUtf8 = (encoding: string) => /^utf-?8$/i.test(encoding);
/** What builds usually name. In all of these, ASCII stands for itself. */
const EXTENDS_ASCII = /^(?:utf-?8|iso-?8859-1|latin1|us-ascii|windows-1252|cp1252)$/i;

export function isKnownEncoding(name: string): boolean {
  return EXTENDS_ASCII.test(name) || iconv().encodingExists(name);
}

function toText(bytes: Buffer, encoding: string): string {
  if (/^(?:iso-?8859-1|latin1)$/i.test(encoding) || (EXTENDS_ASCII.test(encoding) && isAscii(bytes)))
    return bytes.toString("latin1");
  return namesUtf8(encoding) ? bytes.toString("utf8") : iconv().decode(bytes, encoding, { stripBOM: false });
}

function toBytes(text: string, encoding: string): Buffer {
  const isPlain = namesUtf8(encoding) || (EXTENDS_ASCII.test(encoding) && Buffer.byteLength(text) === text.length);
  return isPlain ? Buffer.from(text) : iconv().encode(text, encoding, { addBOM: false });
}

/** Source files open with ASCII, so UTF-16 without a mark shows as a zero in every other byte. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  if (bytes[0] && bytes[1] === 0 && bytes[2] && bytes[3] === 0) return "utf-16le";
  if (bytes[0] === 0 && bytes[1] && bytes[2] === 0 && bytes[3]) return "utf-16be";
  return undefined;
}

function guessEncoding(bytes: Buffer): string {
  const nonAscii = bytes.toString("utf8").replace(/[^\x80-\uffff]+/g, "");
  const decodable = nonAscii.replaceAll("\ufffd", "").length;
  if (decodable * 2 > nonAscii.length) return "utf-8";
  // Windows-1252 leaves five bytes undefined; Latin-1 can write every byte back.
  return toText(bytes, "windows-1252").includes("\ufffd") ? "latin1" : "windows-1252";
}

/** Decodes by the byte-order mark, else by the declared encoding, else as UTF-8, else as Windows-1252. */
export function decode(bytes: Buffer, declared?: string): Decoded {
  for (const [encoding, mark] of MARKS) {
    if (bytes[0] === mark[0] && mark.equals(bytes.subarray(0, mark.length))) {
      return { text: toText(bytes.subarray(mark.length), encoding), encoding, byteOrderMark: mark, guessed: false };
    }
  }
  const known = unmarkedUtf16(bytes) ?? declared ?? (isUtf8(bytes) ? "utf-8" : undefined);
  const encoding = known ?? guessEncoding(bytes);
  return { text: toText(bytes, encoding), encoding, byteOrderMark: NO_MARK, guessed: known === undefined };
}

/** Encodes text in the form that a file was read in. */
export function encode(text: string, form: Form): Buffer {
  return Buffer.concat([form.byteOrderMark, toBytes(text, form.encoding)]);
}
