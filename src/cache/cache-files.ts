import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { crc32 } from "node:zlib";
import { writeWhole } from "../io/write-whole.js";

/** Set by the build to a hash of the code, so that no release reads another's cache. */
declare const BUILD_ID: string | undefined;

/** It guards against damage, not against tampering. */
export const checksum = (content: Buffer | string): number => crc32(content);

/** The user's cache folder, which lies outside every project. */
function cacheFolder(): string {
  const { JAVADOC_CHECK_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (JAVADOC_CHECK_CACHE_DIR) return path.resolve(JAVADOC_CHECK_CACHE_DIR);
  const usual = path.join(os.homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
  return path.join([XDG_CACHE_HOME, LOCALAPPDATA].find(Boolean) ?? usual, "javadoc-check");
}

const headerOf = (body: Buffer) => (typeof BUILD_ID === "string" ? `${BUILD_ID} ${checksum(body)}\n` : undefined);

/** Undefined if the entry is absent, damaged or from another build. */
export function readCacheFile(name: string): string | undefined {
  try {
    const bytes = fs.readFileSync(path.join(cacheFolder(), name));
    const body = bytes.subarray(bytes.indexOf("\n") + 1);
    return bytes.toString("latin1", 0, bytes.length - body.length) === headerOf(body) ? body.toString() : undefined;
  } catch {
    return undefined;
  }
}

export function writeCacheFile(name: string, text: string): void {
  const body = Buffer.from(text);
  const header = headerOf(body);
  if (header === undefined) return;
  try {
    const folder = cacheFolder();
    // The folder may be set to lie inside a repository.
    if (fs.mkdirSync(folder, { recursive: true }) !== undefined || fs.readdirSync(folder).length === 0) {
      fs.writeFileSync(path.join(folder, ".gitignore"), "*\n");
    }
    writeWhole(path.join(folder, name), Buffer.concat([Buffer.from(header), body]), { isDurable: false });
  } catch {
    // A cache that cannot be written only costs time.
  }
}

const SETTLE_MS = 20;
const COARSE_SETTLE_MS = 2000;

/** A file that changed just before a run could change again without a new time stamp. */
export const hasSettled = (changedAt: number, startedAt: number): boolean =>
  changedAt + (changedAt % 1000 === 0 ? COARSE_SETTLE_MS : SETTLE_MS) <= startedAt;

/** Tells most projects apart, wherever they lie. Two that it confuses only replace each other's entries. */
export const projectKeyOf = ({ projectRoot, files }: { projectRoot: string; files: readonly string[] }): string =>
  path.relative(projectRoot, path.dirname(files.find((it) => it.endsWith(".java")) ?? projectRoot));
