// Writes docs/images/report.png: the HTML report of the example project.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { launchBrowser } from "../test/support/browser.js";
import { CLI } from "./corpora.js";

const root = path.resolve(import.meta.dirname, "..");
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "javadoc-check-"));
const cwd = path.join(scratch, "shop");
fs.cpSync(path.join(root, "examples/shop"), cwd, { recursive: true });
const { stdout } = spawnSync(process.execPath, [CLI, "--no-cache", "--format", "html"], { cwd, encoding: "utf8" });
fs.rmSync(scratch, { recursive: true });

const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 1180, height: 960 } });
await page.setContent(stdout);
await page.screenshot({ path: path.join(root, "docs/images/report.png") });
await browser.close();
