// Makes sure that the process ends. It gets the command's exit code only if the command ran to its end.
import { runCommand } from "./command.js";
import { note, noteFailure } from "./terminal.js";

/** How long a plugin's own timers and writes may go on once the report is out. */
const GRACE_MS = 1000;

const isServer = process.argv.includes("--lsp");
let exitCode: number | undefined;

// A failed write is reported to its own callback. Without a listener, it would also be thrown.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined);

process.on("uncaughtException", (error) => {
  if (exitCode !== 2) noteFailure(error, "a plugin failed outside its check");
  process.exit((exitCode = 2));
});

process.on("exit", (code) => {
  const standsForSignal = code > 128;
  // The language server's library ends the process when the editor is gone, with the code that the protocol asks for.
  if (isServer) exitCode ??= code;
  if (exitCode === undefined && !standsForSignal)
    note(`javadoc-check: A plugin called process.exit(${code}) before every file was checked.`);
  if (!standsForSignal) process.exitCode = exitCode === 0 ? code : (exitCode ?? 2);
});

void runCommand(process.argv.slice(2)).then((code) => {
  exitCode = code;
  setTimeout(() => process.exit(), GRACE_MS).unref();
});
