// Takes Node's executable and licence from the running Node, or from Node's own archives.
import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { unzipSync } from "fflate";
import type { Entries } from "./repository.js";

export interface PackedNode {
  version: string;
  /** As Node's archives name it, such as `darwin-arm64`. */
  platform: string;
  entries: Entries;
}

const ARCHIVE_NAME = /^(node-v(\d+\.\d+\.\d+)-([a-z]+-\w+))\.(zip|tar\.gz|tar\.xz)$/;

const executableOn = (platform: string) => (platform.startsWith("win-") ? "node.exe" : "node");

function packed(version: string, platform: string, executable: Uint8Array, licence: Uint8Array): PackedNode {
  return { version, platform, entries: { [`bin/${executableOn(platform)}`]: executable, LICENSE: licence } };
}

export function runningNode(scratch: string): PackedNode {
  const platform = `${process.platform === "win32" ? "win" : process.platform}-${process.arch}`;
  const remedy = "Name one of Node's own archives after the folder.";
  const copy = path.join(scratch, executableOn(platform));
  fs.copyFileSync(process.execPath, copy);
  if (spawnSync(copy, ["--version"]).status !== 0)
    throw new Error(`${process.execPath} needs libraries beside it, so it cannot be packed. ${remedy}`);
  const licence = ["../LICENSE", "../../LICENSE", "../../share/doc/nodejs/LICENSE", "../../share/doc/nodejs/copyright"]
    .map((it) => path.join(process.execPath, it))
    .find((it) => fs.existsSync(it));
  if (licence === undefined)
    throw new Error(`There is no licence file near ${process.execPath} to pack with it. ${remedy}`);
  return packed(process.versions.node, platform, fs.readFileSync(copy), fs.readFileSync(licence));
}

function verify(archive: string): void {
  const list = path.join(archive, "../SHASUMS256.txt");
  if (!fs.existsSync(list)) throw new Error(`Put Node's SHASUMS256.txt beside ${archive}, so that it can be verified.`);
  const line = `${createHash("sha256").update(fs.readFileSync(archive)).digest("hex")}  ${path.basename(archive)}`;
  if (!fs.readFileSync(list, "utf8").split(/\r?\n/).includes(line))
    throw new Error(`${archive} does not have the checksum that ${list} lists for it.`);
}

export function nodeFromArchive(archive: string): PackedNode {
  const [, top, version, platform, kind] = ARCHIVE_NAME.exec(path.basename(archive)) ?? [];
  if (!top || !version || !platform)
    throw new Error(`${archive} is not named like one of Node's archives, such as node-v22.11.0-linux-x64.tar.gz.`);
  verify(archive);
  const read = (name: string) => {
    const entry = `${top}/${name}`;
    const content =
      kind === "zip"
        ? unzipSync(fs.readFileSync(archive), { filter: (it) => it.name === entry })[entry]
        : execFileSync("tar", ["-xOf", archive, entry], { maxBuffer: 1 << 30 });
    if (!content) throw new Error(`${archive} has no ${entry}.`);
    return content;
  };
  return packed(version, platform, read(platform.startsWith("win-") ? "node.exe" : "bin/node"), read("LICENSE"));
}
