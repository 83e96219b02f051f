import path from "node:path";
import { memo } from "../base/collections.js";
import { words } from "../base/words.js";
import type { Disk } from "../io/disk.js";

// Tells which types a generator may add to a source root, though a fresh checkout does not have them.

/** Matches part of the package name of each annotation processor that is known to generate types. */
export const PROCESSOR_PACKAGE =
  /immutables|auto\.(?:value|factory)|dagger|mapstruct|persistence|querydsl|recordbuilder|freebuilder|lombok|derive4j|androidx\.room|micronaut|sundr\.|vertx\.codegen/;
const TYPE_HEADER = /\b(?:class|interface|enum|record)\s+([A-Z][\w$]*)/g;
/** Folders beside `java` that generators read. */
const INPUT_FOLDERS = words(
  "aidl antlr antlr2 antlr3 antlr4 avro graphql java-templates javacc jflex jjtree proto protobuf templates thrift wsdl xsd",
);
const OUTPUT_SUFFIX =
  /(?:orbuilder|outerclass|protos?|grpc|parser|lexer|(?:base)?(?:listener|visitor)|constants|tokenmanager|treeconstants)$/;
const ANDROID_TYPE = /^(?:R|R2|BR|BuildConfig|Manifest)$|(?:Binding|Directions|Args)$/;
const MOST_INPUTS = 2000;

const plain = (name: string) => name.replace(/[^a-z\d]/gi, "").toLowerCase();

/** A type that an annotation processor may name new ones after. */
export interface ProcessedType {
  type: string;
  mayShorten: boolean;
}

export function processedTypes(text: string): ProcessedType[] {
  if (!PROCESSOR_PACKAGE.test(text)) return [];
  // Immutables can also drop an affix, and make `Change` of `ChangeDef` or `AbstractChange`.
  const mayShorten = text.includes("immutables");
  return Array.from(text.matchAll(TYPE_HEADER), ([, type = ""]) => ({ type, mayShorten }));
}

/** Whether an annotation processor could give a new type this name, after one of these types. */
export function isProcessorOutput(name: string, types: ProcessedType[]): boolean {
  return types.some(({ type, mayShorten }) => name.includes(type) || (mayShorten && type.includes(name)));
}

/** The schemas and grammars beside one source root. */
export class GeneratorInputs {
  private readonly words = new Map<string, Set<string>>();
  private inputFolders?: string[];

  constructor(
    private readonly disk: Disk,
    private readonly parent: string,
  ) {}

  get folders(): string[] {
    // The parent may be a busy folder that is no part of the project, so the run must not depend on its listing.
    return (this.inputFolders ??= [...INPUT_FOLDERS]
      .map((it) => path.join(this.parent, it))
      .filter((it) => this.disk.exists(it)));
  }

  private wordsIn(top: string): Set<string> {
    const found = new Set<string>();
    const folders = [top];
    let budget = MOST_INPUTS;
    for (const folder of folders) {
      const listing = this.disk.listWhole(folder);
      folders.push(...listing.folders.filter((it) => !listing.links.has(it)).map((it) => path.join(folder, it)));
      for (const name of [...listing.files].filter(() => budget-- > 0)) {
        const text = this.disk.textOrNothing(path.join(folder, name));
        for (const word of [name.replace(/\..*/, ""), ...(text.match(/\b[A-Z]\w*/g) ?? [])]) found.add(plain(word));
      }
    }
    return found;
  }

  mayProduce(name: string): boolean {
    if (ANDROID_TYPE.test(name) && this.isAndroid) return true;
    const stems = [plain(name), plain(name).replace(OUTPUT_SUFFIX, "")];
    return this.folders.some((folder) =>
      stems.some((it) => memo(this.words, folder, () => this.wordsIn(folder)).has(it)),
    );
  }

  private get isAndroid(): boolean {
    return ["AndroidManifest.xml", "res"].some((it) => this.disk.exists(path.join(this.parent, it)));
  }
}
