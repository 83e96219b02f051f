// The file that `--build-facts` reads. Its format is published, so a key keeps its meaning for good.

export const FACTS_VERSION = 1;

export interface ClasspathEntry {
  path: string;
  coordinates?: string;
  sources?: string;
}

export interface ModuleFacts {
  name: string;
  folder: string;
  roots: string[];
  generatedRoots?: string[];
  testRoots?: string[];
  files?: string[];
  classpath?: ClasspathEntry[];
  classpathComplete?: boolean;
  sourcepath?: string[];
  dependencies?: string[];
  jdk?: number;
  jdkHome?: string;
  oldestJdk?: number;
  encoding?: string;
  options?: string[];
  failOnError?: boolean;
  skip?: boolean;
  delombok?: boolean;
  check?: boolean;
}

/** Once it is loaded, its paths are absolute, and argument files stand in the place of their names. */
export interface BuildFacts {
  file: string;
  tool?: string;
  aggregate?: boolean;
  modules: ModuleFacts[];
}

const text = (description: string) => ({ type: "string", minLength: 1, description });
const texts = (description: string) => ({ type: "array", items: { type: "string" }, description });
const toggle = (description: string, byDefault: boolean) => ({ type: "boolean", default: byDefault, description });
const object = <Properties>(properties: Properties, required: (keyof Properties & string)[]) => ({
  type: "object",
  properties,
  required,
  additionalProperties: false,
});

export const CLASSPATH_SCHEMA = object(
  {
    path: text("A jar, or a folder of class files."),
    coordinates: text("The library's name in messages, such as group:artifact:version."),
    sources: text("Its source jar, from which --write-sourcepath takes comments."),
  } satisfies Record<keyof ClasspathEntry, object>,
  ["path"],
);

export const MODULE_SCHEMA = object(
  {
    name: text("A name that no other module has."),
    folder: text("The module's folder. Paths in its options start here."),
    roots: texts("The folders at which the packages of its main sources start."),
    generatedRoots: texts("Further main roots, which the build fills. Only what fails javadoc is reported there."),
    testRoots: texts("The roots of its tests."),
    files: texts("The Java files that javadoc is given. The default is all in the main roots."),
    classpath: { type: "array", items: CLASSPATH_SCHEMA, description: "What javadoc has as class files." },
    classpathComplete: toggle("False if the classpath lacks something that the build has not made yet.", true),
    sourcepath: texts("The folders and source jars on javadoc's sourcepath."),
    dependencies: texts("The names of the modules that it depends on, also indirectly."),
    jdk: { type: "integer", minimum: 8, description: "The release of the JDK that runs javadoc." },
    jdkHome: text("The folder of that JDK, in whose src.zip --write-sourcepath finds comments."),
    oldestJdk: { type: "integer", description: "The oldest JDK that others may build with. Fixes suit it too." },
    encoding: text("The character set of its sources."),
    options: texts("Javadoc's arguments, one in each item. An item @FILE names an argument file."),
    failOnError: toggle("Whether the build fails if javadoc does.", true),
    skip: toggle("Whether the build makes no docs of this module.", false),
    delombok: toggle("Whether javadoc is given Lombok's output in place of these sources.", false),
    check: toggle("Whether a run without paths checks this module.", true),
  } satisfies Record<keyof ModuleFacts, object>,
  ["name", "folder", "roots"],
);

export const FACTS_SCHEMA = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "Build facts for javadoc-check",
  description: "What a running build knows of its modules. Relative paths start at the folder of this file.",
  ...object(
    {
      $schema: { type: "string" },
      version: { const: FACTS_VERSION, description: "The version of this format." },
      tool: text("The build tool. Remedies are worded for maven and gradle."),
      aggregate: toggle("Whether one javadoc run documents all modules.", false),
      modules: { type: "array", minItems: 1, items: MODULE_SCHEMA },
    },
    ["version", "modules"],
  ),
};

export const mainRootsOf = ({ roots, generatedRoots = [] }: ModuleFacts): string[] => [...roots, ...generatedRoots];
