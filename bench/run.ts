// Times the command beside javadoc with doclint and Checkstyle, and exits with 1 if a target is missed.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import {
  argumentFile,
  classpathOf,
  CLI,
  dependenciesOf,
  javaFiles,
  jdkSources,
  jdkTool,
  LIBRARIES,
  librarySources,
  markdownTable,
  prepared,
} from "../scripts/corpora.js";
import { PAST_LIMITS, WITHIN_LIMITS } from "../test/support/extremes.js";
import { type Command, type Cost, measure, SCRATCH } from "./measure.js";

const CHECKSTYLE = "com.puppycrawl.tools:checkstyle:14.4.0";
const jdk = jdkSources();
const guava = librarySources(LIBRARIES.Guava);

const ours = (cwd: string, ...args: string[]): Command => ({ cwd, argv: [process.execPath, CLI, ...args] });
const checkstyle = (target: string): Command => ({
  argv: [
    jdkTool("java"),
    "-cp",
    classpathOf(CHECKSTYLE).join(path.delimiter),
    "com.puppycrawl.tools.checkstyle.Main",
    "-c",
    path.join(import.meta.dirname, "checkstyle.xml"),
    target,
  ],
});
const javadoc = (folder: string, ...options: string[]): Command => ({
  argv: [
    jdkTool("javadoc"),
    "-quiet",
    "-Xdoclint:all",
    "-d",
    path.join(SCRATCH, "site"),
    ...options,
    argumentFile(javaFiles(folder)),
  ],
});

/** Changes a file before each run, as a commit would have. */
function editing(file: string, command: Command): Command {
  const original = fs.readFileSync(file, "utf8");
  process.on("exit", () => fs.writeFileSync(file, original));
  let edits = 0;
  return { ...command, before: () => fs.writeFileSync(file, `// Edit ${++edits}\n${original}`) };
}

const costs: string[][] = [];
const targets: string[][] = [];

function record(title: string, measured: Record<string, Cost>): void {
  for (const [name, { seconds, megabytes }] of Object.entries(measured))
    costs.push([title, name, seconds.toFixed(2), megabytes.toFixed(0)]);
}

function target(title: string, value: number, bound: "at least" | "at most", limit: number): void {
  const isMet = bound === "at least" ? value >= limit : value <= limit;
  targets.push([
    title,
    value.toFixed(value < 100 ? 2 : 0),
    `${bound} ${Number(limit.toFixed(2))}`,
    isMet ? "met" : "MISSED",
  ]);
  if (!isMet) process.exitCode = 1;
}

function againstPeers(title: string, root: string, folder: string, editedFile: string, javadocOptions: string[]): void {
  const absolute = path.join(root, folder);
  const cold = measure(
    {
      cold: ours(root, folder, "--no-cache"),
      javadoc: javadoc(absolute, ...javadocOptions),
      Checkstyle: checkstyle(absolute),
    },
    5,
  );
  const warm = measure({ warm: ours(root, folder) }, 7);
  const edited = measure({ "warm, one file edited": editing(path.join(absolute, editedFile), ours(root, folder)) }, 5);
  record(title, { ...cold, ...warm, ...edited });
  const peer = cold.javadoc.seconds < cold.Checkstyle.seconds ? cold.javadoc : cold.Checkstyle;
  target(`${title}: time of the faster peer / cold`, peer.seconds / cold.cold.seconds, "at least", 5);
  target(`${title}: memory, cold / that peer`, cold.cold.megabytes / peer.megabytes, "at most", 1 / 3);
  target(`${title}: time, cold / warm`, cold.cold.seconds / warm.warm.seconds, "at least", 3);
}

function oneChangedFile(): void {
  const name = "java.base/java/util/ArrayList.java";
  const file = path.join(jdk, name);
  const cold = measure({ cold: ours(jdk, name, "--no-cache"), Checkstyle: checkstyle(file) }, 5);
  const warm = measure(
    { warm: editing(file, ours(jdk, name)), "`node -e 0`": { argv: [process.execPath, "-e", "0"] } },
    21,
  );
  record("One changed file", { ...cold, ...warm });
  target("One changed file: time, Checkstyle / cold", cold.Checkstyle.seconds / cold.cold.seconds, "at least", 1);
  target("One changed file: time, warm / `node -e 0`", warm.warm.seconds / warm["`node -e 0`"].seconds, "at most", 5);
}

function scaling(): void {
  const tenfold = prepared("guava-ten-times", (folder) => {
    for (let copy = 0; copy < 10; copy++) fs.cpSync(guava, path.join(folder, `module${copy}`), { recursive: true });
  });
  const sizes = measure({ "once, cold": ours(guava, "--no-cache"), "ten times, cold": ours(tenfold, "--no-cache") }, 3);
  const whole = measure(
    { cold: ours(jdk, "--no-cache"), "cold, one thread": ours(jdk, "--no-cache", "--threads", "1") },
    1,
  );
  record("Guava", sizes);
  record("Whole JDK", whole);
  target(
    "Time, ten times the input / once",
    sizes["ten times, cold"].seconds / sizes["once, cold"].seconds,
    "at most",
    11,
  );
  target("Whole JDK: memory in MB", whole.cold.megabytes, "at most", 1024);
}

function extremes(): void {
  for (const [title, [source]] of Object.entries({ ...WITHIN_LIMITS, ...PAST_LIMITS })) {
    const cwd = fs.mkdtempSync(path.join(SCRATCH, "extreme-"));
    fs.writeFileSync(path.join(cwd, "A.java"), source());
    const argv = ["timeout", "30", process.execPath, "--max-old-space-size=512", CLI, "--no-cache", "--format", "json"];
    record(title, measure({ [title in PAST_LIMITS ? "refused" : "checked"]: { cwd, argv } }, 1));
  }
}

const PARTS = {
  peers() {
    const base = path.join(jdk, "java.base");
    againstPeers("`java/util`", base, "java/util", "ArrayList.java", ["--patch-module", `java.base=${base}`]);
    againstPeers("Guava", guava, "com", "google/common/base/Strings.java", [
      "-classpath",
      dependenciesOf(LIBRARIES.Guava),
    ]);
  },
  hook: oneChangedFile,
  scaling,
  extremes,
};

const wanted = process.argv.slice(2);
for (const [name, run] of Object.entries(PARTS)) if (wanted.length === 0 || wanted.includes(name)) run();
console.log(`${os.availableParallelism()} cores (${os.cpus()[0]?.model}), Node ${process.versions.node}\n`);
console.log(`${markdownTable(["Target", "Measured", "Bound", "Result"], targets)}\n`);
console.log(markdownTable(["Input", "Run", "Seconds", "Peak MB"], costs));
