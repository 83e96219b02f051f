import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { CLI, workspace } from "../support/workspace.js";

function framed(id, method, params) {
  const body = JSON.stringify({ jsonrpc: "2.0", id, method, params });
  return `Content-Length: ${body.length}\r\n\r\n${body}`;
}
const initialize = (id, processId = null) => framed(id, "initialize", { processId, rootUri: null, capabilities: {} });
const hover = (id) =>
  framed(id, "textDocument/hover", { textDocument: { uri: "file:///A.java" }, position: { line: 0, character: 0 } });
const start = (...flags) => spawn(process.execPath, [CLI, "--lsp", ...flags], { cwd: workspace().cwd });
const endedProcess = () => spawnSync(process.execPath, ["--version"]).pid;

test("requests before initialize and after shutdown get the protocol's errors", async () => {
  const server = start("--stdio", `--clientProcessId=${process.pid}`);
  const messages = [hover(1), initialize(2), initialize(3), hover(4), framed(5, "shutdown"), hover(6)];
  server.stdin.end(messages.join(""));
  const [output, [status]] = await Promise.all([text(server.stdout), once(server, "exit")]);
  const answers = output
    .split(/Content-Length: \d+\s+/)
    .slice(1)
    .map((it) => JSON.parse(it));
  expect(Object.fromEntries(answers.map(({ id, error }) => [id, error?.code ?? "result"]))).toEqual({
    1: -32002,
    2: "result",
    3: -32600,
    4: "result",
    5: "result",
    6: -32600,
  });
  expect(status).toBe(0);
});

test.concurrent.each([
  ["the process in initialize ends", () => [[], endedProcess()]],
  ["the process in --clientProcessId ends", () => [["--clientProcessId", String(endedProcess())], null]],
  ["nobody reads its output", () => [[], null, true]],
])("it ends quietly when %s", async (_, setUp) => {
  const [flags, processId, closesOutput] = setUp();
  const server = start(...flags);
  if (closesOutput) server.stdout.destroy();
  server.stdin.write(initialize(1, processId));
  expect(await Promise.all([text(server.stderr), once(server, "exit")])).toEqual(["", [1, null]]);
});
