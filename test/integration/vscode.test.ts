// Installs the packed extension in code-server, and uses it through Chromium. This needs the npm registry too.
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { launchBrowser } from "../support/browser.js";
import { build, endsWith } from "../support/plugin-builds.js";
import { COPIED, ROOT, workspace } from "../support/workspace.js";

const COMMAND = process.env.CODE_SERVER_COMMAND ?? "code-server";
const CACHE = "p/Cache.java";
const FIXED = COPIED[CACHE].replace("  /** Counts the items. */\n", "");
const PATIENT = { timeout: 120_000 };
let server, browser, host;

beforeAll(async () => {
  const home = workspace({
    "config.yaml": "bind-addr: 127.0.0.1:0\nauth: none\ncert: false\n",
    "data/User/settings.json": JSON.stringify({
      "files.autoSave": "off",
      "workbench.startupEditor": "none",
      "extensions.autoCheckUpdates": false,
      "extensions.ignoreRecommendations": true,
      "chat.disableAIFeatures": true,
    }),
  });
  await endsWith(
    0,
    build({ cwd: ROOT }, "npm", ["run", "--silent", "vscode", "--", home.cwd], { PATH: process.env.PATH }),
  );
  // Its launcher takes the first Node on the PATH, which must be its own. It is given no marketplace to ask.
  const env = { PATH: path.dirname(COMMAND) + path.delimiter + process.env.PATH, EXTENSIONS_GALLERY: "{}" };
  const own = [
    "--config",
    home.at("config.yaml"),
    "--user-data-dir",
    home.at("data"),
    "--extensions-dir",
    home.at("extensions"),
  ];
  const packed = home.at(fs.readdirSync(home.cwd).find((it) => it.endsWith(".vsix")));
  await endsWith(0, build(home, COMMAND, [...own, "--install-extension", packed], env));
  const quiet = ["--disable-telemetry", "--disable-update-check", "--disable-workspace-trust"];
  server = spawn(COMMAND, [...own, ...quiet], { env: { ...process.env, ...env }, detached: true });
  let output = "";
  server.stdout.on("data", (it) => (output += it));
  await vi.waitFor(() => expect(output).toMatch(/127\.0\.0\.1:\d+/), PATIENT);
  host = /127\.0\.0\.1:\d+/.exec(output)[0];
  browser = await launchBrowser();
});

afterAll(async () => {
  await browser?.close();
  // The launcher is a shell script, so its whole group must go.
  if (server) process.kill(-server.pid);
});

async function editorOn(project) {
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENT.timeout);
  await page.route(
    (url) => url.host !== host,
    (route) => route.abort(),
  );
  const payload = JSON.stringify([["openFile", `vscode-remote://${host}${project.at(CACHE)}`]]);
  await page.goto(`http://${host}/?${new URLSearchParams({ folder: project.cwd, payload })}`);
  await page.locator(".squiggly-error").first().waitFor({ state: "attached" });
  return page;
}

const word = (page, text) => page.locator(".view-line span span", { hasText: text }).last();

test("it shows a diagnostic, applies its fix and shows a hover", async () => {
  const project = workspace(COPIED);
  const page = await editorOn(project);
  await word(page, "Counts").click();
  await page.keyboard.press("Control+Shift+M");
  await page.locator(".markers-panel").getByText("Copies the description that javadoc inherits from 'Store'").waitFor();
  await word(page, "Counts").click();
  await page.keyboard.press("Control+Period");
  await page.locator(".action-widget").getByText("Delete the copied comment").waitFor();
  await page.keyboard.press("Enter");
  await page.locator(".squiggly-error").waitFor({ state: "detached" });
  await page.keyboard.press("Control+S");
  await expect.poll(() => project.read(CACHE), PATIENT).toBe(FIXED);
  await word(page, /^\s*count$/).click();
  await page.keyboard.press("Control+K");
  await page.keyboard.press("Control+I");
  await page.locator(".monaco-hover").getByText("Counts the items.").first().waitFor();
});

test("its settings select effects, and fix on save", async () => {
  const withLink = COPIED[CACHE].replace("public interface", "/** Is like {@link Gone}. */ $&");
  const settings = JSON.stringify({ "javadocCheck.fixOnSave": true, "javadocCheck.effects": ["upkeep"] });
  const project = workspace({ ...COPIED, [CACHE]: withLink, ".vscode/settings.json": settings });
  const page = await editorOn(project);
  expect(await page.locator(".squiggly-error").count()).toBe(1);
  await word(page, "Counts").click();
  await page.keyboard.press("Control+S");
  await expect.poll(() => project.read(CACHE), PATIENT).toBe(withLink.replace("  /** Counts the items. */\n", ""));
});
