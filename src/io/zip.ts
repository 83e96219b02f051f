import { inflateRawSync } from "node:zlib";
import { InputError, reasonOf } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { readSlice } from "./disk.js";

const END_RECORD = Buffer.from("PK\x05\x06", "latin1");
const ZIP64_END_RECORD = Buffer.from("PK\x06\x06", "latin1");
const DIRECTORY_RECORD = 0x02014b50;
const LOCAL_RECORD = 0x04034b50;
const OVERFLOW = 0xffffffff;
const LONGEST_TAIL = 0xffff + 22 + 20 + 56;

export const entryPath = (archive: string, entry: string): string => `${archive}!/${entry}`;
export const entryName = (archive: string, fullPath: string): string => fullPath.slice(entryPath(archive, "").length);

function corruptAsInputError<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(error instanceof RangeError ? "it is cut short or corrupt" : reasonOf(error));
  }
}

/**
 * Reads single entries of a zip file in place. Name lookup is synchronous, and the zip libraries are either
 * asynchronous or hold the whole archive in memory, which a classpath of many jars cannot afford.
 */
export class ZipFile {
  /** Entry name to the offset of its record in the central directory. */
  private readonly records = new Map<string, number>();
  directory: Buffer = Buffer.alloc(0);
  /** Bytes before the archive proper, as in a jmod or a self-starting jar. */
  private prefix = 0;

  /**
   * @param slice reads from an archive that is no file of its own
   * @throws InputError
   */
  constructor(
    readonly path: string,
    private readonly size: number,
    private readonly slice = (position: number, length: number) => readSlice(path, position, length),
  ) {
    corruptAsInputError(() => {
      this.readDirectory();
    });
  }

  /** @throws InputError */
  nested(name: string): ZipFile {
    const bytes = this.read(name);
    return new ZipFile(entryPath(this.path, name), bytes.length, (at, length) => bytes.subarray(at, at + length));
  }

  names(): Iterable<string> {
    return this.records.keys();
  }

  has(name: string): boolean {
    return this.records.has(name);
  }

  private readDirectory(): void {
    const tailStart = Math.max(0, this.size - LONGEST_TAIL);
    const tail = this.slice(tailStart, this.size - tailStart);
    const end = tail.lastIndexOf(END_RECORD);
    if (end < 0) throw new InputError("it is not a zip archive, or it is cut short");
    const end64 = end - 76;
    const is64 = end64 >= 0 && ZIP64_END_RECORD.equals(tail.subarray(end64, end64 + 4));
    const [entries, length, offset] = is64
      ? ([32, 40, 48].map((at) => Number(tail.readBigUInt64LE(end64 + at))) as [number, number, number])
      : [tail.readUInt16LE(end + 10), tail.readUInt32LE(end + 12), tail.readUInt32LE(end + 16)];
    const tooMany = new InputError(`it has more than ${LIMITS.archiveEntries} entries`);
    if (entries > LIMITS.archiveEntries) throw tooMany;
    this.prefix = tailStart + (is64 ? end64 : end) - length - offset;
    if (this.prefix < 0) throw new RangeError();
    const directory = (this.directory = this.slice(this.prefix + offset, length));
    for (let at = 0, seen = 0; at < length; seen++) {
      if (seen === LIMITS.archiveEntries) throw tooMany;
      if (directory.readUInt32LE(at) !== DIRECTORY_RECORD) throw new RangeError();
      const nameEnd = at + 46 + directory.readUInt16LE(at + 28);
      this.records.set(directory.toString("utf8", at + 46, nameEnd), at);
      at = nameEnd + directory.readUInt16LE(at + 30) + directory.readUInt16LE(at + 32);
    }
  }

  /** Sizes and offset of an entry; those that overflow 32 bits stand in its Zip64 field. */
  private extentOf(record: number): [size: number, packedSize: number, offset: number] {
    const { directory } = this;
    const values = [24, 20, 42].map((at) => directory.readUInt32LE(record + at));
    let field = record + 46 + directory.readUInt16LE(record + 28);
    if (values.includes(OVERFLOW)) {
      while (directory.readUInt16LE(field) !== 1) field += 4 + directory.readUInt16LE(field + 2);
    }
    let next = field - 4;
    const widened = values.map((value) =>
      value === OVERFLOW ? Number(directory.readBigUInt64LE((next += 8))) : value,
    );
    return widened as [number, number, number];
  }

  /** @throws InputError */
  read(name: string): Buffer {
    const record = this.records.get(name);
    if (record === undefined) throw new InputError("it is not in the archive");
    return corruptAsInputError(() => {
      const [size, packedSize, offset] = this.extentOf(record);
      if (Math.max(size, packedSize) > LIMITS.fileBytes)
        throw new InputError(`it is larger than ${LIMITS.fileBytes >> 20} MB`);
      const header = this.slice(this.prefix + offset, 30);
      if (header.readUInt32LE(0) !== LOCAL_RECORD) throw new RangeError();
      if (header.readUInt16LE(6) & 1) throw new InputError("it is encrypted");
      const start = this.prefix + offset + 30 + header.readUInt16LE(26) + header.readUInt16LE(28);
      const packed = this.slice(start, packedSize);
      const isStored = this.directory.readUInt16LE(record + 10) === 0;
      const bytes = isStored ? packed : inflateRawSync(packed, { maxOutputLength: size + 1 });
      if (bytes.length !== size) throw new RangeError();
      return bytes;
    });
  }
}
