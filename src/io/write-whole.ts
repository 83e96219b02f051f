import fs from "node:fs";
import path from "node:path";
import { codeOf } from "../base/errors.js";
import { realPath, statOf } from "./disk.js";

export interface WriteOptions {
  /** False skips waiting for the disk, for content that can be made again. */
  isDurable?: boolean;
  /** Allows a file that cannot be replaced, as one mounted into a container, to be overwritten. */
  mayOverwrite?: boolean;
}

const CANNOT_REPLACE = ["EACCES", "EPERM", "EBUSY", "EROFS"];

/** Where a write to `file` lands, also if it is a link to a file that does not exist yet. */
function targetOf(file: string): string {
  // Unlike `statOf`, this throws on a loop of links.
  if (fs.statSync(file, { throwIfNoEntry: false })) return realPath(file);
  if (!fs.lstatSync(file, { throwIfNoEntry: false })) return file;
  return targetOf(path.resolve(realPath(path.dirname(file)), fs.readlinkSync(file)));
}

function keepOwnerAndMode(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  const attempts = [
    () => fs.fchownSync(descriptor, -1, gid),
    () => fs.fchownSync(descriptor, uid, -1),
    () => fs.fchmodSync(descriptor, mode),
  ];
  for (const attempt of attempts) {
    try {
      attempt();
    } catch {
      // Only root may give a file away, and some file systems have neither owners nor modes.
    }
  }
}

function replace(target: string, content: Buffer | string, old: fs.Stats | undefined, isDurable: boolean): void {
  const temporary = path.join(path.dirname(target), `.javadoc-check-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = fs.openSync(temporary, "wx", old?.mode);
  try {
    try {
      // This goes on after a short write, and so learns why it was short. write-file-atomic does not.
      fs.writeFileSync(descriptor, content);
      if (old) keepOwnerAndMode(descriptor, old);
      if (isDurable) fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

function overwrite(file: string, content: Buffer | string): void {
  const old = fs.readFileSync(file);
  try {
    fs.writeFileSync(file, content);
  } catch (error) {
    fs.writeFileSync(file, old);
    throw error;
  }
}

/**
 * Writes a file whole or not at all, and makes its folder if need be. It keeps the mode, the owner and any symbolic
 * link to the file.
 *
 * @throws the system's error
 */
export function writeWhole(file: string, content: Buffer | string, options: WriteOptions = {}): void {
  const old = statOf(file);
  // A device, a pipe or an open stream has no content to keep, and must not be replaced.
  if (old && (!old.isFile() || /^\/(?:dev\/(?:std|fd\/)|proc\/)/.test(file))) return fs.writeFileSync(file, content);
  if (old) fs.accessSync(file, fs.constants.W_OK);
  else fs.mkdirSync(path.dirname(file), { recursive: true });
  try {
    replace(targetOf(file), content, old, options.isDurable ?? true);
  } catch (error) {
    if (!old || !options.mayOverwrite || !CANNOT_REPLACE.includes(codeOf(error))) throw error;
    overwrite(file, content);
  }
}
