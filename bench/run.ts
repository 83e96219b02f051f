// Times the command beside its peers. It exits with 1 if a ratio is past its bound, which leaves room for a noisy machine.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { CLI, jdkSources, LIBRARIES, librarySources, markdownTable, prepared } from "../scripts/corpora.js";
import { findUpwards } from "../src/io/disk.js";
import { PAST_LIMITS, WITHIN_LIMITS } from "../test/support/extremes.js";
import { chainedModules, jdkAsReactor, mavenCheckout, scratchCopy } from "./inputs.js";
import { type Command, type Cost, measure, median, SCRATCH } from "./measure.js";
import { peersOn } from "./peers.js";
import { measureTyping } from "./typing.js";

const jdk = jdkSources();
const BARE_NODE: Command = { argv: [process.execPath, "-e", "0"] };

const ours = (cwd: string, ...args: string[]): Command => ({ cwd, argv: [process.execPath, CLI, ...args] });

/** Changes a file before each run. The default edit moves every line, and changes nothing else. */
function editing(
  file: string,
  command: Command,
  edit = (text: string, count: number) => `${"//\n".repeat(count)}${text}`,
): Command {
  const original = fs.readFileSync(file, "utf8");
  process.prependListener("exit", () => fs.writeFileSync(file, original));
  let edits = 0;
  return { ...command, before: () => fs.writeFileSync(file, edit(original, ++edits)) };
}

const costs: string[][] = [];
const ratios: string[][] = [];

function record(title: string, measured: Record<string, Cost>): void {
  console.error(`Measured ${title}`);
  for (const [name, { seconds, megabytes }] of Object.entries(measured))
    costs.push([title, name, seconds.toFixed(2), megabytes.toFixed(0)]);
}

function ratio(title: string, value: number, { least = 0, most = Infinity }: { least?: number; most?: number }): void {
  const hasFallen = !(least <= value && value <= most);
  const figure = `${value.toFixed(2)}${hasFallen ? `, but it should be ${value < least ? `at least ${least}` : `at most ${most}`}` : ""}`;
  if (hasFallen) process.exitCode = 1;
  ratios.push([title, figure]);
  // A whole run is long, and one that is stopped prints no tables.
  console.error(`${title}: ${figure}`);
}

/** Each peer runs once, and the fastest then takes turns with us. */
function againstPeers(title: string, cwd: string, folder: string, javacOptions: string[]): void {
  const peers = peersOn(path.join(cwd, folder), javacOptions);
  const first = measure(peers, 1);
  const [fastest = ""] = Object.keys(first).sort((a, b) => first[a].seconds - first[b].seconds);
  const cold = ours(cwd, folder, "--no-cache");
  const rounds = measure({ cold, [fastest]: peers[fastest] }, 3);
  record(title, { cold: rounds.cold, ...first, [fastest]: rounds[fastest] });
  ratio(`${title}: time, fastest peer / cold`, rounds[fastest].seconds / rounds.cold.seconds, { least: 2.5 });
  ratio(`${title}: memory, cold / that peer`, rounds.cold.megabytes / rounds[fastest].megabytes, { most: 0.8 });
}

function afterOneEdit(): void {
  const cwd = scratchCopy(path.join(jdk, "java.base"));
  const file = path.join(cwd, "java/util/ArrayList.java");
  const edits = {
    "a method body": (text: string, count: number) => text.replace("modCount++;", `modCount++;${"\n".repeat(count)}`),
    "a comment": (text: string, count: number) => text.replace("Trims the capacity", `Trims ${count} of the capacity`),
    "a new method": (text: string, count: number) =>
      text.replace("public void trimToSize", `void added${count}() {}\n$&`),
  };
  const { cold } = measure({ cold: ours(cwd, "--no-cache") }, 3);
  record("java.base", {
    cold,
    ...measure({ "first run with the cache": ours(cwd) }, 1),
    ...measure({ unchanged: ours(cwd) }, 5),
  });
  const original = fs.readFileSync(file, "utf8");
  for (const [name, edit] of Object.entries(edits)) {
    fs.writeFileSync(file, original);
    const { edited } = measure({ edited: editing(file, ours(cwd), edit) }, 3);
    record("java.base", { [`after editing ${name}`]: edited });
    ratio(`java.base: time, cold / after editing ${name}`, cold.seconds / edited.seconds, { least: 5 });
  }
  fs.writeFileSync(file, original);
  inContinuousIntegration(cwd, cold, editing(file, ours(cwd, "--since", "HEAD"), edits["a comment"]));
}

/** A job starts with a new clone, in another folder each time, and with the cache of the job before it. */
function inContinuousIntegration(origin: string, cold: Cost, pullRequest: Command): void {
  const git = (...args: string[]) =>
    execFileSync("git", ["-c", "user.name=Bench", "-c", "user.email=bench@example.com", ...args], { cwd: origin });
  git("init", "-q");
  git("add", "-A");
  git("commit", "-q", "--no-gpg-sign", "-m", "Sources");
  const { since } = measure({ since: pullRequest }, 5);
  const [, ...later] = [0, 1, 2, 3].map((job) => {
    const clone = path.join(SCRATCH, `job${job}`, path.basename(origin));
    git("clone", "-q", "--shared", ".", clone);
    return measure({ job: ours(clone) }, 1).job;
  });
  const restored = {
    seconds: median(later.map((it) => it.seconds)),
    megabytes: median(later.map((it) => it.megabytes)),
  };
  record("java.base", { "`--since` after editing a comment": since, "a new clone with a restored cache": restored });
  ratio("java.base: time, cold / `--since` after editing a comment", cold.seconds / since.seconds, { least: 3 });
  ratio("java.base: time, cold / a new clone with a restored cache", cold.seconds / restored.seconds, { least: 3 });
}

/** `BENCH_FILES` may name more files, each in a git checkout. */
const NAMED_FILES = (process.env.BENCH_FILES?.split(path.delimiter) ?? []).filter(Boolean).map((name) => {
  const file = path.resolve(name);
  const checkout = findUpwards(file, ".git");
  if (!checkout || !fs.existsSync(file)) throw new Error(`BENCH_FILES: ${name} is no file in a git checkout.`);
  return [checkout, file];
});

function filesInCheckouts(): string[][] {
  const reactor = jdkAsReactor();
  return [[reactor, path.join(reactor, "java.sql/src/main/java/java/sql/Timestamp.java")], ...NAMED_FILES];
}

async function typing(): Promise<void> {
  for (const [cwd, file] of filesInCheckouts()) {
    const title = `Typing in ${path.basename(cwd)}`;
    const { cold } = measure({ cold: ours(cwd, "--no-cache", file) }, 5);
    const { early, late } = await measureTyping(cwd, file);
    record(title, { "the file, cold": cold, "edits 201 to 400": early, "edits 801 to 1,000": late });
    ratio(`${title}: time, cold / keystroke`, cold.seconds / Math.max(early.seconds, late.seconds), { least: 10 });
    ratio(`${title}: memory, late / early`, late.megabytes / early.megabytes, { most: 1.5 });
  }
}

function oneChangedFile(): void {
  for (const [cwd, file] of filesInCheckouts()) {
    const title = `One changed file of ${path.basename(cwd)}`;
    const { warm, bare } = measure({ warm: editing(file, ours(cwd, file)), bare: BARE_NODE }, 21);
    record(title, { "with the cache": warm, "`node -e 0`": bare });
    ratio(`${title}: time / \`node -e 0\``, warm.seconds / bare.seconds, { most: 8 });
  }
}

function fixing(): void {
  for (const [title, source] of [
    ["Commons Lang", mavenCheckout()],
    ["`java/util`", path.join(jdk, "java.base/java/util")],
  ]) {
    const cwd = scratchCopy(source);
    const before = () => fs.cpSync(source, cwd, { recursive: true });
    const { check, fix } = measure(
      { check: { ...ours(cwd, "--no-cache"), before }, fix: { ...ours(cwd, "--no-cache", "--fix"), before } },
      3,
    );
    record(`${title}, alone`, { cold: check, "`--fix`": fix });
    ratio(`${title}: time, \`--fix\` / cold`, fix.seconds / check.seconds, { most: 3 });
  }
}

function scaling(): void {
  const guava = librarySources(LIBRARIES.Guava);
  const tenfold = prepared("guava-ten-times", (folder) => {
    for (let copy = 0; copy < 10; copy++) fs.cpSync(guava, path.join(folder, `module${copy}`), { recursive: true });
  });
  for (const [title, small, large] of [
    ["Guava", guava, tenfold],
    ["40 chained modules", chainedModules(40), chainedModules(400)],
  ]) {
    const sizes = measure({ once: ours(small, "--no-cache"), "ten times": ours(large, "--no-cache") }, 3);
    record(title, sizes);
    ratio(`${title}: time, ten times the input / once`, sizes["ten times"].seconds / sizes.once.seconds, { most: 12 });
  }
}

function wholeJdk(): void {
  const whole = measure({ cold: ours(jdk, "--no-cache"), "`--diff`": ours(jdk, "--no-cache", "--diff") }, 1);
  record("Whole JDK", whole);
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
    againstPeers("Commons Lang", mavenCheckout(), "src/main/java", []);
    againstPeers("`java/util`", base, "java/util", ["--patch-module", `java.base=${base}`]);
  },
  edit: afterOneEdit,
  hook: oneChangedFile,
  typing,
  fix: fixing,
  scaling,
  jdk: wholeJdk,
  extremes,
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : ["peers", "edit", "hook", "fix", "scaling"];
const unknown = wanted.find((it) => !(it in PARTS));
if (unknown !== undefined) throw new Error(`There is no part "${unknown}", only ${Object.keys(PARTS).join(", ")}.`);
for (const [name, run] of Object.entries(PARTS)) if (wanted.includes(name)) await run();
console.log(`${os.availableParallelism()} cores (${os.cpus()[0]?.model}), Node ${process.versions.node}\n`);
console.log(`${markdownTable(["Ratio", "Measured"], ratios)}\n`);
console.log(markdownTable(["Input", "Run", "Seconds", "Peak MB"], costs));
