import path from "node:path";
import { parse as parseToml, TomlError } from "smol-toml";
import { memo } from "../../base/collections.js";
import { InputError, unlessRefused } from "../../base/errors.js";
import type { Disk } from "../../io/disk.js";
import { decode } from "../../text/encoding.js";
import { SourceText } from "../../text/source-text.js";
import type { Bounds } from "../bounds.js";
import { parseProperties } from "../properties.js";
import { type Token, tokenize } from "./tokens.js";

const withoutSeparators = (alias: string) => alias.replace(/[-_.]/g, "").toLowerCase();

/** Reads each script once. One that cannot be understood gets one notice. */
export class Scripts {
  private readonly tokens = new Map<string, Token[] | undefined>();
  private readonly propertiesByFolder = new Map<string, [string, string][]>();
  private readonly catalogs = new Map<string, Map<string, string>>();

  constructor(
    readonly disk: Disk,
    private readonly bounds: Bounds,
    private readonly notify: (notice: string) => void,
  ) {}

  /** The script of this name, such as `build`, in either language. */
  find(folder: string, name: string): string | undefined {
    return [".gradle", ".gradle.kts"].map((it) => path.join(folder, name + it)).find((it) => this.disk.exists(it));
  }

  read(file: string): Token[] | undefined {
    return memo(this.tokens, file, () => {
      let text: string | undefined;
      try {
        text = decode(this.bounds.read(file)).text;
        return tokenize(text, file.endsWith(".kts"));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const line = text === undefined ? "" : ` (line ${new SourceText(text).writtenPosition(error.offset).line})`;
        this.notify(`Cannot understand ${file}: ${error.message}${line}. The conventional layout stands in for it.`);
        return undefined;
      }
    });
  }

  /** The values in a folder's `gradle.properties`. */
  properties(folder: string): [string, string][] {
    return memo(this.propertiesByFolder, folder, () => [
      ...parseProperties(this.textOf(path.join(folder, "gradle.properties"))),
    ]);
  }

  /**
   * The id of the plugin that `libs.plugins.name` stands for. If the catalog does not tell, its name is the best guess.
   *
   * @param accessor the tokens after `libs`
   */
  pluginInCatalog(buildFolder: string, accessor: Token[]): string {
    const name = accessor
      .flatMap((it) => (it.kind === "word" ? it.text : []))
      .slice(1)
      .join(".");
    const ids = memo(this.catalogs, buildFolder, () =>
      this.pluginIds(path.join(buildFolder, "gradle", "libs.versions.toml")),
    );
    return ids.get(withoutSeparators(name)) ?? name;
  }

  private pluginIds(file: string): Map<string, string> {
    try {
      const { plugins = {} } = parseToml(this.textOf(file));
      const entries = Object.entries(plugins as Record<string, string | { id?: unknown }>);
      return new Map(
        entries.map(([alias, it]) => [
          withoutSeparators(alias),
          String(typeof it === "string" ? it.split(":")[0] : it.id),
        ]),
      );
    } catch (error) {
      if (!(error instanceof TomlError)) throw error;
      this.notify(`Cannot use ${file}: it is not valid TOML (line ${error.line}).`);
      return new Map();
    }
  }

  /** "" if it is absent or cannot be read. */
  private textOf(file: string): string {
    const read = () => decode(this.bounds.read(file)).text;
    const notify = (reason: string) => this.notify(`Cannot use ${file}: ${reason}.`);
    return (this.disk.exists(file) ? unlessRefused(read, notify) : undefined) ?? "";
  }
}
