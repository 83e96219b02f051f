import { strToU8, zipSync } from "fflate";

export const zip = (files) =>
  zipSync(
    Object.fromEntries(Object.entries(files).map(([name, it]) => [name, typeof it === "string" ? strToU8(it) : it])),
  );
export const TASK_SOURCE =
  "package lib; public class Task<T> { /** Runs it. */ public void run(T t) {} public interface Listener { /** Ends. */ void done(); } }";
export const JOB = `package app;
public class Job extends lib.Task<String> implements lib.Task.Listener {
  /** {@inheritDoc} */ public void run(String input) {}
  /** {@inheritDoc} */ public void run(int input) {}
  /** {@inheritDoc} */ public void done() {}
}`;
export const UNKNOWN = ["3 missing-source", "4 missing-source", "5 missing-source"];
export const SIGNATURES_ONLY = ["3 missing-source", "4 misplaced-inheritdoc", "5 missing-source"];
export const WITH_SOURCE = ["4 misplaced-inheritdoc"];
