import fs from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

/** Starts the `chromium` on the PATH, or the browser that `CHROMIUM` names, without its background requests. */
export function launchBrowser() {
  const onPath = (process.env.PATH ?? "").split(path.delimiter).map((folder) => path.join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find((it) => fs.existsSync(it));
  if (!executablePath) throw new Error("This needs `chromium` on the PATH, or its path in CHROMIUM.");
  const args = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];
  return chromium.launch({ executablePath, args });
}
