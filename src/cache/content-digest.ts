import { crc32 } from "node:zlib";
import { unlessRefused } from "../base/errors.js";
import { Disk, statOf } from "../io/disk.js";
import { ZipFile } from "../io/zip.js";

const ARCHIVE_NAME = /\.(?:jar|zip|jmod|aar|war)$/i;

export const digestOfBytes = (bytes: Buffer): string => `${bytes.length} ${crc32(bytes)}`;

/** A short text that differs when the content of a file or folder does. Undefined if that cannot be read. */
export function contentDigest(file: string): string | undefined {
  const stats = statOf(file);
  const disk = new Disk();
  const read = () => {
    // An archive's directory has the checksum of each entry.
    if (!stats?.isDirectory())
      return stats && ARCHIVE_NAME.test(file) ? new ZipFile(file, stats.size).directory : disk.read(file);
    const { files, folders, links, error } = disk.list(file);
    return Buffer.from(JSON.stringify([[...files].sort(), folders, [...links].sort(), error]));
  };
  const bytes = unlessRefused(read);
  return bytes && digestOfBytes(bytes);
}
