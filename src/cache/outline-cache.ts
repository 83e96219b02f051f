import fs from "node:fs";
import path from "node:path";
import { PACKAGE_ROOT } from "../base/installation.js";
import { lastAtMost, once } from "../base/collections.js";
import type { AnyOutline, OutlineStore } from "../java/header-parser.js";
import { LineCache } from "./line-cache.js";

/** Enough for the largest code bases. */
const MOST_ENTRIES = 8000;

/** The build makes these of `data/shapes.txt`, so that most runs need not load the parser. Sorted lines of a shape, a tab and JSON. */
const shippedLines = once(() => {
  const file = path.join(PACKAGE_ROOT, "dist", "outlines.tsv");
  return fs.existsSync(file) ? fs.readFileSync(file, "latin1").split("\n") : [];
});

function shipped(shape: string): AnyOutline | undefined {
  const [lines, start] = [shippedLines(), `${shape}\t`];
  const line = lines[lastAtMost(lines, start) + 1];
  return line?.startsWith(start) ? (JSON.parse(line.slice(start.length)) as AnyOutline) : undefined;
}

/** Parsed declarations by shape, kept between runs. */
export class OutlineCache extends LineCache<AnyOutline> implements OutlineStore {
  private readonly parsed = new Map<string, AnyOutline>();

  constructor(isEnabled: boolean) {
    super(isEnabled ? "outlines" : undefined, MOST_ENTRIES);
  }

  override get(shape: string): AnyOutline | undefined {
    const known = this.parsed.get(shape);
    if (known) return known;
    const stored = shipped(shape) ?? super.get(shape);
    if (stored) this.parsed.set(shape, stored);
    return stored;
  }

  set(shape: string, outline: AnyOutline): void {
    this.parsed.set(shape, outline);
    this.added.set(shape, outline);
  }
}
