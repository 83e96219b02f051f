// This needs Neovim.
import { test } from "vitest";
import { expectToServeNeovim } from "../support/neovim.js";
import { CLI } from "../support/workspace.js";

test("Neovim sees a diagnostic, applies its fix and reads a hover", () => expectToServeNeovim(CLI));
