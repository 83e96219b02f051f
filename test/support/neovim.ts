import { execFileSync } from "node:child_process";
import { expect } from "vitest";
import { COPIED, ROOT, workspace } from "./workspace.js";

/** Lets Neovim, without a display, see a diagnostic of this command, apply its fix and read a hover. */
export function expectToServeNeovim(command) {
  const [project, home] = [workspace(COPIED), workspace()];
  const script = ["-c", `luafile ${ROOT}/test/integration/neovim.lua`];
  execFileSync("nvim", ["--headless", "--clean", "-n", "p/Cache.java", ...script], {
    cwd: project.cwd,
    env: { ...process.env, SERVER: command, SEEN: home.at("seen"), XDG_CACHE_HOME: home.cwd, XDG_STATE_HOME: home.cwd },
    stdio: "ignore",
    timeout: 200_000,
  });
  expect(JSON.parse(home.read("seen"))).toEqual({
    message: expect.stringContaining("Copies the description"),
    hover: expect.stringContaining("description (from p.Store): Counts the items."),
  });
  expect(project.read("p/Cache.java")).toBe(COPIED["p/Cache.java"].replace("  /** Counts the items. */\n", ""));
}
