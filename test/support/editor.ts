import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { TextDocument } from "vscode-languageserver-textdocument";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node.js";

/** The capabilities of a client that takes code action literals. */
export const takingLiterals = (more = {}) => ({
  textDocument: { codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } }, ...more } },
});

/** Starts the language server, and speaks to it as an editor does. */
export async function startEditor(
  cli,
  cwd,
  { initializationOptions = {}, capabilities = takingLiterals(), node = [] } = {},
) {
  const server = spawn(process.execPath, [...node, cli, "--lsp"], { cwd, stdio: ["pipe", "pipe", "ignore"] });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const [documents, published, shown] = [new Map(), new Map(), []];
  let onNews = () => undefined;
  connection.onNotification("textDocument/publishDiagnostics", (it) => onNews(published.set(it.uri, it)));
  connection.onNotification("window/showMessage", (it) => onNews(shown.push(it.message)));
  const edits = [];
  connection.onRequest("workspace/applyEdit", ({ edit }) => ({ applied: edits.push(edit) > 0 }));
  connection.listen();
  const uriOf = (name) => pathToFileURL(path.resolve(cwd, name)).href;
  const until = (holds) =>
    new Promise((resolve) => {
      onNews = () => holds() && resolve();
      onNews();
    });
  const checked = async ({ uri, version }) => {
    await until(() => published.get(uri)?.version === version);
    return published.get(uri).diagnostics;
  };
  const editor = {
    pid: server.pid,
    shown,
    edits,
    until,
    uriOf,
    notify: (method, params) => connection.sendNotification(method, params),
    request: (method, params) => connection.sendRequest(method, params),
    rules: (name) => published.get(uriOf(name))?.diagnostics.map((it) => it.code),
    /** Does not wait for diagnostics. */
    show(name, text = fs.readFileSync(path.resolve(cwd, name), "utf8")) {
      const textDocument = { uri: uriOf(name), languageId: "java", version: 1, text };
      documents.set(name, TextDocument.create(textDocument.uri, "java", 1, text));
      editor.notify("textDocument/didOpen", { textDocument });
      return documents.get(name);
    },
    open: (name, text) => checked(editor.show(name, text)),
    type(name, text) {
      const document = documents.get(name);
      const { uri, version } = TextDocument.update(document, [{ text }], document.version + 1);
      editor.notify("textDocument/didChange", { textDocument: { uri, version }, contentChanges: [{ text }] });
      return checked(document);
    },
    /** Asks at the first place where `word` stands. */
    ask(method, name, word, more = {}) {
      const document = documents.get(name);
      const position = document.positionAt(document.getText().indexOf(word));
      const place = { position, range: { start: position, end: position }, context: { diagnostics: [] } };
      return editor.request(`textDocument/${method}`, { textDocument: { uri: document.uri }, ...place, ...more });
    },
    applied: (name, edits) => TextDocument.applyEdits(documents.get(name), edits),
    async close() {
      await connection.sendRequest("shutdown");
      connection.sendNotification("exit");
      const [code] = await once(server, "exit");
      connection.dispose();
      return code;
    },
  };
  await editor.request("initialize", { processId: null, rootUri: uriOf("."), capabilities, initializationOptions });
  editor.notify("initialized", {});
  return editor;
}
