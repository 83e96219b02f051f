import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

export default function setup() {
  execFileSync(process.execPath, ["scripts/build.js", "--no-types"], { stdio: "inherit" });
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "javadoc-check-tests-")));
  process.env.TEST_SCRATCH = scratch;
  process.env.JAVADOC_CHECK_CACHE_DIR = path.join(scratch, "cache");
  process.env.MAVEN_ARGS = `-Dmaven.repo.local=${path.join(scratch, "no-repository")}`;
  return () => fs.rmSync(scratch, { recursive: true, force: true });
}
