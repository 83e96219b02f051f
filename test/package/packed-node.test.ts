import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { expect, test } from "vitest";
import { nodeFromArchive } from "../../scripts/plugins/node.js";
import { zip } from "../support/library.js";
import { workspace } from "../support/workspace.js";

const [ZIP, TAR] = ["node-v22.1.0-win-x64.zip", "node-v22.1.0-darwin-arm64.tar.gz"];

function archives() {
  const folder = workspace({
    [ZIP]: zip({ "node-v22.1.0-win-x64/node.exe": "for Windows", "node-v22.1.0-win-x64/LICENSE": "terms" }),
    "node-v22.1.0-darwin-arm64/bin/node": "for macOS",
    "node-v22.1.0-darwin-arm64/LICENSE": "terms",
  });
  execFileSync("tar", ["-czf", TAR, "node-v22.1.0-darwin-arm64"], { cwd: folder.cwd });
  const line = (name) =>
    `${createHash("sha256")
      .update(fs.readFileSync(folder.at(name)))
      .digest("hex")}  ${name}\n`;
  return folder.write({ "SHASUMS256.txt": line(ZIP) + line(TAR) });
}

test.each([
  [ZIP, "win-x64", { "bin/node.exe": "for Windows", LICENSE: "terms" }],
  [TAR, "darwin-arm64", { "bin/node": "for macOS", LICENSE: "terms" }],
])("%s gives Node and its licence", (name, platform, files) => {
  const { entries, ...node } = nodeFromArchive(archives().at(name));
  expect(node).toEqual({ version: "22.1.0", platform });
  expect(Object.fromEntries(Object.entries(entries).map(([entry, it]) => [entry, Buffer.from(it).toString()]))).toEqual(
    files,
  );
});

test("an archive that cannot be verified is refused", () => {
  const folder = archives().write({ [ZIP]: "changed" });
  expect(() => nodeFromArchive(folder.at(ZIP))).toThrow("does not have the checksum");
  fs.rmSync(folder.at("SHASUMS256.txt"));
  expect(() => nodeFromArchive(folder.at(TAR))).toThrow("Put Node's SHASUMS256.txt beside");
  expect(() => nodeFromArchive(folder.at("node.zip"))).toThrow("is not named like one of Node's archives");
});
