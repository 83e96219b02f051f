import path from "node:path";
import { memo } from "../base/collections.js";
import type { Disk } from "../io/disk.js";

// Tells which types a generator may add to a source root, though a fresh checkout does not have them.

const PROCESSOR =
  /immutables|auto\.(?:value|factory)|dagger|mapstruct|persistence|querydsl|recordbuilder|freebuilder|lombok|derive4j|androidx\.room|micronaut|sundr\.|vertx\.codegen/;
const TYPE_HEADER = /\b(?:class|interface|enum|record)\s+([A-Z][\w$]*)/g;
/** Folders beside `java` that generators read. */
const INPUT_FOLDER =
  /^(?:proto(?:buf)?|avro|thrift|antlr\d?|javacc|jjtree|jflex|aidl|xsd|wsdl|graphql|(?:java-)?templates)$/;
const OUTPUT_SUFFIX =
  /(?:orbuilder|outerclass|protos?|grpc|parser|lexer|(?:base)?(?:listener|visitor)|constants|tokenmanager|treeconstants)$/;
const ANDROID_TYPE = /^(?:R|R2|BR|BuildConfig|Manifest)$|(?:Binding|Directions|Args)$/;
const MOST_INPUTS = 2000;

const plain = (name: string) => name.replace(/[^a-z\d]/gi, "").toLowerCase();

/** Whether an annotation processor could name a new type so, after one of the types in these sources. */
export function isProcessorOutput(name: string, sources: Iterable<string>): boolean {
  for (const text of sources) {
    if (!PROCESSOR.test(text)) continue;
    // Immutables can also drop an affix, and make `Change` of `ChangeDef` or `AbstractChange`.
    const isDerived = (type: string) => name.includes(type) || (text.includes("immutables") && type.includes(name));
    if (Array.from(text.matchAll(TYPE_HEADER)).some(([, type = ""]) => isDerived(type))) return true;
  }
  return false;
}

/** The schemas and grammars beside one source root. */
export class GeneratorInputs {
  private readonly words = new Map<string, Set<string>>();

  constructor(
    private readonly disk: Disk,
    private readonly parent: string,
  ) {}

  get folders(): string[] {
    return this.disk
      .list(this.parent)
      .folders.filter((it) => INPUT_FOLDER.test(it))
      .map((it) => path.join(this.parent, it));
  }

  private wordsIn(top: string): Set<string> {
    const words = new Set<string>();
    const folders = [top];
    let budget = MOST_INPUTS;
    for (const folder of folders) {
      const listing = this.disk.list(folder);
      folders.push(...listing.folders.filter((it) => !listing.links.has(it)).map((it) => path.join(folder, it)));
      for (const name of [...listing.files].filter(() => budget-- > 0)) {
        const text = this.disk.textOrNothing(path.join(folder, name));
        for (const word of [name.replace(/\..*/, ""), ...(text.match(/\b[A-Z]\w*/g) ?? [])]) words.add(plain(word));
      }
    }
    return words;
  }

  mayProduce(name: string): boolean {
    if (ANDROID_TYPE.test(name) && this.isAndroid) return true;
    const stems = [plain(name), plain(name).replace(OUTPUT_SUFFIX, "")];
    return this.folders.some((folder) =>
      stems.some((it) => memo(this.words, folder, () => this.wordsIn(folder)).has(it)),
    );
  }

  private get isAndroid(): boolean {
    const { files, folders } = this.disk.list(this.parent);
    return files.has("AndroidManifest.xml") || folders.includes("res");
  }
}
