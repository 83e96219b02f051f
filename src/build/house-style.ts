import path from "node:path";
import { firstOf, memo } from "../base/collections.js";
import type { Disk } from "../io/disk.js";
import type { BuildModule } from "./description.js";
import type { EditorConfig } from "./editorconfig.js";

/** What a project asks of the text that a fix writes. */
export interface Style {
  lineLimit?: number;
  tabWidth: number;
  /** Whether a method needs a comment even if it has `@Override`. */
  commentsOverrides: boolean;
}

/** The properties of each Checkstyle module that is on, by its name. */
type Checks = Map<string, Map<string, string>>;

const USUAL_FILES = ["", "config/checkstyle", "config", "src/checkstyle", "src/conf", ".baseline/checkstyle"].map(
  (it) => path.join(it, "checkstyle.xml"),
);
/** The configurations that come with Checkstyle. */
const BUILT_IN_LIMITS: Partial<Record<string, string>> = { "google_checks.xml": "100", "sun_checks.xml": "80" };

/** Only `module` and `property` elements matter, and each names itself in attributes. */
function checksIn(xml: string): Checks {
  const checks: Checks = new Map();
  const open: { name: string; properties: Map<string, string> }[] = [];
  const tags = xml
    .replace(/<!--[^]*?(?:-->|$)/g, "")
    .matchAll(/<(\/?)(module|property)\b((?:"[^"]*"|'[^']*'|[^>"'])*)>/g);
  for (const [, closing, element, attributes = ""] of tags) {
    const attribute = (name: string) =>
      new RegExp(`\\b${name}\\s*=\\s*(["'])(.*?)\\1`, "s").exec(attributes)?.[2] ?? "";
    if (element === "property") open.at(-1)?.properties.set(attribute("name"), attribute("value"));
    else if (!closing) open.push({ name: attribute("name").replace(/^.*\.|Check$/g, ""), properties: new Map() });
    const module = element === "module" && (closing || attributes.endsWith("/")) ? open.pop() : undefined;
    if (module && module.properties.get("severity") !== "ignore") memo(checks, module.name, () => module.properties);
  }
  return checks;
}

function commentsOverrides(checks: Checks): boolean {
  // Before Checkstyle 8.21, JavadocMethod asked for the comment itself.
  const properties = checks.get("MissingJavadocMethod") ?? checks.get("JavadocMethod");
  const exempt = properties?.get("allowedAnnotations");
  return exempt !== undefined && !/\bOverride\b/.test(exempt);
}

/** Reads the style of a file from `.editorconfig` and the project's Checkstyle configuration. */
export class HouseStyle {
  private readonly checks = new Map<BuildModule, Checks>();

  constructor(
    private readonly disk: Disk,
    private readonly editorConfig: EditorConfig,
  ) {}

  private checksOf(module: BuildModule): Checks {
    return memo(this.checks, module, () => {
      const named = module.checkstyle?.value;
      const limit = BUILT_IN_LIMITS[named ?? ""];
      const candidates = (folder: string) =>
        (named === undefined ? USUAL_FILES : [named]).map((it) => path.resolve(folder, it));
      const file = firstOf(this.disk.foldersToTop(module.folder), (folder) =>
        candidates(folder).find((it) => this.disk.exists(it)),
      );
      if (file !== undefined) return checksIn(this.disk.textOrNothing(file));
      return new Map(limit === undefined ? [] : [["LineLength", new Map([["max", limit]])]]);
    });
  }

  of(file: string, module: BuildModule): Style {
    const checks = this.checksOf(module);
    const configured = (key: string) => Number(this.editorConfig.valueOf(file, key)?.value);
    const lineLength = checks.get("LineLength");
    const limits = [configured("max_line_length"), Number(lineLength && (lineLength.get("max") ?? 80))].filter(
      (it) => it > 0,
    );
    const inCheckstyle =
      lineLength && firstOf(["LineLength", "TreeWalker", "Checker"], (it) => checks.get(it)?.get("tabWidth"));
    const tabWidths = [Number(inCheckstyle ?? (lineLength && 8)), configured("tab_width"), configured("indent_size")];
    return {
      lineLimit: limits.length > 0 ? Math.min(...limits) : undefined,
      tabWidth: tabWidths.find((it) => it > 0 && it < 100) ?? 4,
      commentsOverrides: commentsOverrides(checks),
    };
  }
}
