import { Console } from "node:console";
import { PassThrough } from "node:stream";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type * as Lsp from "vscode-languageserver/node.js";
import { addIfNew } from "../base/collections.js";
import { reasonOf, unlessRefused } from "../base/errors.js";
import { packageVersion } from "../base/installation.js";
import type { LiveOptions } from "./live-project.js";
import { editsTo, FIX_ALL, type Offer, offersIn, QUICK_FIX } from "./code-actions.js";
import { diagnosticOf } from "./diagnostics.js";
import { Lifecycle } from "./lifecycle.js";
import { lsp, type OpenFile, textDocuments } from "./protocol.js";
import { definitionAt, hoverAt } from "./resolved-docs.js";
import { pathOf, Workspace } from "./workspace.js";

/** Not every editor reports changes on the disk. */
const POLL_MS = 2000;
/** A burst of changes gets one check. */
const DEBOUNCE_MS = 2;
/** Messages that came just before the end of the input are still in the queue. */
const LAST_MESSAGES_MS = 100;

/** The command that stands for an action, for a client that takes no code action literals. */
const APPLY = "javadoc-check.apply";

const takesLiterals = (client: Lsp.ClientCapabilities) =>
  client.textDocument?.codeAction?.codeActionLiteralSupport !== undefined;

/** What a client may pass as `initializationOptions`. */
interface ClientOptions {
  trusted?: unknown;
  fixOnSave?: unknown;
}

/** Finds an offer again when the client asks for its edit. */
interface OfferData {
  uri: string;
  version: number;
  id: string;
}

/** Answers one client, from its `initialize` on. */
class Server {
  private readonly workspace: Workspace;
  private readonly client: Lsp.ClientCapabilities;
  /** Work is done in turn, since opening a project waits for its plugins. */
  private queue: Promise<unknown> = Promise.resolve();
  private timer?: NodeJS.Timeout;
  /** By document, what was last published. */
  private published = new Map<string, string>();
  private readonly told = new Set<string>();

  constructor(
    private readonly connection: Lsp.Connection,
    private readonly documents: Lsp.TextDocuments<TextDocument>,
    options: LiveOptions,
    params: Lsp.InitializeParams,
  ) {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- some clients send nothing else
    const uris = params.workspaceFolders?.map((it) => it.uri) ?? [params.rootUri ?? ""];
    const isTrusted =
      options.plugins !== false && (params.initializationOptions as ClientOptions | null)?.trusted === true;
    const folders = uris.flatMap((it) => pathOf(it.replace(/(?<=\w)\/$/, "")) ?? []);
    this.workspace = new Workspace(options, folders, isTrusted, (reason) => this.show(lsp().MessageType.Error, reason));
    this.client = params.capabilities;
  }

  private show(type: Lsp.MessageType, message: string): void {
    void this.connection.sendNotification(lsp().ShowMessageNotification.type, {
      type,
      message: `javadoc-check: ${message}`,
    });
  }

  private fail(error: unknown): void {
    const message = reasonOf(error);
    if (addIfNew(this.told, message)) this.show(lsp().MessageType.Error, message);
  }

  private inTurn<T>(work: () => T | Promise<T>): Promise<T | undefined> {
    const result = this.queue.then(work).catch((error: unknown) => void this.fail(error));
    this.queue = result;
    return result;
  }

  /** Answers a request on the present text. */
  withFile<T>(uri: string, answer: (open: OpenFile) => T): Promise<T | undefined> {
    return this.inTurn(async () => {
      const open = (await this.workspace.sync(this.documents.all())).find((it) => it.document.uri === uri);
      return open && unlessRefused(() => answer(open));
    });
  }

  checkSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.inTurn(() => this.check()), DEBOUNCE_MS);
  }

  lookAtDisk(): void {
    void this.inTurn(() => (this.workspace.lookAtDisk() ? this.check() : undefined));
  }

  private diagnosticsOf({ project, file }: OpenFile): Lsp.Diagnostic[] {
    try {
      return project.messagesOf(file).map((it) => diagnosticOf(it, project));
    } catch (error) {
      this.fail(error);
      return [];
    }
  }

  private async check(): Promise<void> {
    const files = await this.workspace.sync(this.documents.all());
    const earlier = this.published;
    this.published = new Map();
    for (const open of files) {
      const { uri, version } = open.document;
      const params = { uri, version, diagnostics: this.diagnosticsOf(open) };
      this.published.set(uri, JSON.stringify(params));
      if (earlier.get(uri) !== this.published.get(uri)) void this.connection.sendDiagnostics(params);
    }
    for (const uri of earlier.keys())
      if (!this.published.has(uri)) void this.connection.sendDiagnostics({ uri, diagnostics: [] });
    for (const project of new Set(files.map((it) => it.project))) {
      for (const notice of project.notices) if (addIfNew(this.told, notice)) this.connection.console.warn(notice);
      await project.rules.guard.settle();
    }
  }

  private editOf(open: OpenFile, offer: Offer | undefined): Lsp.WorkspaceEdit | undefined {
    const text = offer?.newText();
    if (text === undefined) return undefined;
    const [{ uri, version }, edits] = [open.document, editsTo(open, text)];
    return this.client.workspace?.workspaceEdit?.documentChanges
      ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
      : { changes: { [uri]: edits } };
  }

  actionsIn(open: OpenFile, { range, context: { only } }: Lsp.CodeActionParams): (Lsp.CodeAction | Lsp.Command)[] {
    const { uri, version } = open.document;
    const asksLater = this.client.textDocument?.codeAction?.resolveSupport?.properties.includes("edit");
    const isWanted = ({ kind }: Offer) => only?.some((it) => `${kind}.`.startsWith(`${it}.`)) ?? true;
    return offersIn(open, range)
      .filter(isWanted)
      .flatMap((offer): (Lsp.CodeAction | Lsp.Command)[] => {
        const { title, kind, diagnostics, isPreferred, id } = offer;
        const action = { title, kind, diagnostics, isPreferred };
        const data: OfferData = { uri, version, id };
        if (!takesLiterals(this.client))
          return this.client.workspace?.applyEdit
            ? [{ title, command: APPLY, arguments: [{ title, kind, data }] }]
            : [];
        if (asksLater) return [{ ...action, data }];
        const edit = this.editOf(open, offer);
        return edit ? [{ ...action, edit }] : [];
      });
  }

  async resolve(action: Lsp.CodeAction): Promise<Lsp.CodeAction> {
    if (!action.data) return action;
    const { uri, version, id } = action.data as OfferData;
    const edit = await this.withFile(uri, (open) => {
      const offer = open.document.version === version ? offersIn(open).find((it) => it.id === id) : undefined;
      return this.editOf(open, offer);
    });
    const reason = "the text has changed, or the edit would change a page, bring a new finding or not help";
    if (!edit && action.kind === QUICK_FIX) this.show(lsp().MessageType.Warning, `Held back: ${reason}.`);
    return { ...action, edit };
  }

  async execute({ command, arguments: [action] = [] }: Lsp.ExecuteCommandParams): Promise<void> {
    const edit = command === APPLY && action ? (await this.resolve(action as Lsp.CodeAction)).edit : undefined;
    if (edit) await this.connection.workspace.applyEdit(edit);
  }
}

function listen(connection: Lsp.Connection, documents: Lsp.TextDocuments<TextDocument>, server: Server): void {
  documents.onDidChangeContent(() => server.checkSoon());
  documents.onDidClose(() => server.checkSoon());
  documents.onDidSave(() => server.lookAtDisk());
  connection.onDidChangeWatchedFiles(() => server.lookAtDisk());
  const poll = setInterval(() => server.lookAtDisk(), POLL_MS).unref();
  connection.onShutdown(() => clearInterval(poll));
  connection.onHover((it) => server.withFile(it.textDocument.uri, (open) => hoverAt(open, it.position)));
  connection.onDefinition((it) => server.withFile(it.textDocument.uri, (open) => definitionAt(open, it.position)));
  connection.onCodeAction((it) => server.withFile(it.textDocument.uri, (open) => server.actionsIn(open, it)));
  connection.onCodeActionResolve((it) => server.resolve(it));
  connection.onExecuteCommand((it) => server.execute(it));
  documents.onWillSaveWaitUntil(async ({ document, reason }) => {
    // An automatic save comes in mid-sentence.
    if (reason === lsp().TextDocumentSaveReason.AfterDelay) return [];
    const edits = await server.withFile(document.uri, (open) => {
      const text = open.project.allFixed(open.file);
      return text === undefined ? [] : editsTo(open, text);
    });
    return edits ?? [];
  });
}

/** A write fails only when the editor is gone, which ends the server anyway. */
function writerTo(stream: NodeJS.WriteStream): Lsp.MessageWriter {
  const writer = new (lsp().StreamMessageWriter)(stream);
  const write = writer.write.bind(writer);
  writer.write = (message) => write(message).catch(() => undefined);
  return writer;
}

function capabilitiesFor({ capabilities, initializationOptions }: Lsp.InitializeParams): Lsp.ServerCapabilities {
  const willSaveWaitUntil = (initializationOptions as ClientOptions | null)?.fixOnSave === true;
  const change = lsp().TextDocumentSyncKind.Incremental;
  const common: Lsp.ServerCapabilities = {
    textDocumentSync: { openClose: true, change, save: true, willSaveWaitUntil },
    hoverProvider: true,
    definitionProvider: true,
  };
  if (takesLiterals(capabilities))
    return { ...common, codeActionProvider: { codeActionKinds: [QUICK_FIX, FIX_ALL], resolveProvider: true } };
  return capabilities.workspace?.applyEdit
    ? { ...common, codeActionProvider: true, executeCommandProvider: { commands: [APPLY] } }
    : common;
}

/** Serves on standard input and output, and returns the exit code that the protocol asks for. */
export function serve(options: LiveOptions): Promise<number> {
  const { createConnection, StreamMessageReader, TextDocuments } = lsp();
  // What a plugin prints must not get into the protocol.
  globalThis.console = new Console(process.stderr);
  const writer = writerTo(process.stdout);
  const lifecycle = new Lifecycle(writer);
  // The library would close the connection at the end of the input, with messages still unanswered.
  const input = process.stdin.pipe(new PassThrough(), { end: false });
  const connection = createConnection(new StreamMessageReader(input), writer, { messageStrategy: lifecycle });
  const documents = new TextDocuments(textDocuments());
  connection.onInitialize((params) => {
    listen(connection, documents, new Server(connection, documents, options, params));
    return { serverInfo: { name: "javadoc-check", version: packageVersion() }, capabilities: capabilitiesFor(params) };
  });
  documents.listen(connection);
  connection.listen();
  return new Promise((resolve) => {
    const end = () => {
      process.stdin.destroy();
      resolve(lifecycle.state === "shut down" ? 0 : 1);
    };
    // This takes the place of the library's handler, which would call `process.exit`.
    connection.onNotification("exit", end);
    process.stdin.on("end", () => setTimeout(end, LAST_MESSAGES_MS));
    process.stdout.on("error", end);
  });
}
