import type Micromatch from "micromatch";

/** Loaded on first use, since most runs have no glob. */
export const micromatch = (): typeof Micromatch => require("micromatch") as typeof Micromatch;
