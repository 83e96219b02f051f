import path from "node:path";
import { unlessRefused } from "../base/errors.js";
import type { BuildModule } from "../build/description.js";
import { jdkHomes, jdkSourcesIn } from "../build/installed-jdk.js";
import { readModuleName } from "../classes/class-file.js";
import { isInside } from "../io/disk.js";
import { ZipFile } from "../io/zip.js";
import type { Codebase } from "../model/docs/codebase.js";
import type { Type } from "../model/types/declarations.js";
import type { Library, LoadedUnit } from "../sourcepath/container.js";

type Classes = Extract<Library, { kind: "classes" }>;

/** `remedy` is a whole sentence, and the same for all types of one library. */
export type Origin = { loaded: LoadedUnit; javaModule: () => string | undefined } | { remedy: string };

/** Finds the sources of the types that a module's javadoc has only as class files. */
export class Origins {
  /** @param jdkSources a `src.zip` that the user has named */
  constructor(
    private readonly codebase: Codebase,
    private readonly module: BuildModule,
    private readonly jdkSources: string | undefined,
  ) {}

  /** What `--sourcepath` names is at hand for us, and not yet for javadoc. */
  lacksSource({ unit }: Type): boolean {
    const { options, layout } = this.codebase;
    const isOwn = unit.isOnDisk && layout.rootsOf(this.module).some((it) => isInside(it.path, unit.path));
    return (
      !unit.hasSource || (!isOwn && options.sourcepath.some((it) => it === unit.archive || isInside(it, unit.path)))
    );
  }

  /** @param type a top-level type */
  of(type: Type): Origin {
    const { library, archive, path: file } = type.unit;
    if (library?.kind === "jdk") return this.inJdk(type, library.module);
    if (library?.kind === "classes") return this.inLibrary(type, library);
    const { loader, layout } = this.codebase;
    const loaded = archive === undefined ? loader.loadSupporting(file) : this.inArchive(archive, type);
    const javaModule = () => (archive === undefined ? layout.rootOf(file).module?.name : this.moduleIn(archive));
    return loaded ? { loaded, javaModule } : { remedy: `Cannot use ${file}.` };
  }

  private inArchive(sources: string, { unit, name }: Type): LoadedUnit | undefined {
    const [container] = this.codebase.layout.archives.sourcesOf({ sources });
    return container?.find(unit.packageName, name) ?? container?.findElsewhere?.(unit.packageName, name);
  }

  private inJdk(type: Type, javaModule: string): Origin {
    const { jdkHome } = this.module.javadoc();
    const { file = this.jdkSources, whyMissing } = jdkSourcesIn(
      this.jdkSources === undefined ? [...(jdkHome === undefined ? [] : [jdkHome]), ...jdkHomes()] : [],
    );
    if (file === undefined) return { remedy: whyMissing };
    const loaded = this.inArchive(file, type);
    return loaded ? { loaded, javaModule: () => javaModule } : { remedy: `${file} lacks these types.` };
  }

  /** Maven keeps a source jar beside its jar, and Gradle in a neighbouring folder. */
  private sourceJarOf(jar: string): string | undefined {
    const { disk } = this.codebase;
    const name = path.basename(jar).replace(/\.[^.]*$/, "-sources.jar");
    const above = path.resolve(jar, "../..");
    const folders = [path.dirname(jar), ...disk.list(above).folders.map((it) => path.join(above, it))];
    const reported = this.module.jars(false).find((it) => it.classes === jar)?.unusedSources;
    return [reported ?? [], ...folders.map((it) => path.join(it, name))].flat().find((it) => disk.exists(it));
  }

  private inLibrary(type: Type, { path: jar, coordinates }: Classes): Origin {
    const sources = this.sourceJarOf(jar);
    if (sources === undefined) return { remedy: this.howToGet(coordinates ?? jar) };
    const loaded = this.inArchive(sources, type);
    if (!loaded) return { remedy: `${sources} has no Java source for them.` };
    return { loaded, javaModule: () => this.moduleIn(jar) ?? automaticModuleName(jar) };
  }

  private howToGet(library: string): string {
    const isFetchable = !this.module.isReported && this.module.build().tool === "maven";
    const how = isFetchable ? "Run `mvn dependency:sources`, or name it" : "If it has one, name it";
    return `The source jar of ${library} is missing. ${how} on the sourcepath.`;
  }

  /** The name that a jar or source jar gives its Java module. */
  private moduleIn(archive: string): string | undefined {
    return unlessRefused(() => {
      const zip = new ZipFile(archive, this.codebase.disk.stat(archive)?.size ?? 0);
      const contentOf = (name: string) =>
        [...zip.names()].filter((it) => it.endsWith(name)).map((it) => zip.read(it))[0];
      const compiled = contentOf("module-info.class");
      if (compiled) return readModuleName(compiled);
      const declared = /^\s*(?:open\s+)?module\s+([\w.]+)\s*\{/m.exec(contentOf("module-info.java")?.toString() ?? "");
      const manifest =
        contentOf("META-INF/MANIFEST.MF")
          ?.toString()
          .replace(/\r?\n /g, "") ?? "";
      return (declared ?? /^Automatic-Module-Name: (\S+)/m.exec(manifest))?.[1];
    });
  }
}

/** As `ModuleFinder.of` derives it. */
function automaticModuleName(jar: string): string {
  const name = path.basename(jar, ".jar").replace(/-\d+(?:\..*)?$/, "");
  return name.replace(/[^A-Za-z\d]+/g, ".").replace(/^\.|\.$/g, "");
}
