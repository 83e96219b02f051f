import type * as Lsp from "vscode-languageserver/node.js";
import { lsp } from "./protocol.js";

/** Keeps requests from the server before `initialize` and after `shutdown`, and answers them as LSP 3.17 says. */
export class Lifecycle implements Lsp.MessageStrategy {
  state: "starting" | "running" | "shut down" = "starting";

  constructor(private readonly writer: Lsp.MessageWriter) {}

  private errorFor(method: string): Lsp.ResponseMessage["error"] {
    const { InvalidRequest, ServerNotInitialized } = lsp().ErrorCodes;
    if (this.state === "shut down") return { code: InvalidRequest, message: "The server has been shut down." };
    if (this.state === "running")
      return method === "initialize"
        ? { code: InvalidRequest, message: "The server is already initialized." }
        : undefined;
    return method === "initialize" ? undefined : { code: ServerNotInitialized, message: "Send `initialize` first." };
  }

  handleMessage(message: Lsp.Message, next: (message: Lsp.Message) => void): void {
    const { Message } = lsp();
    if (Message.isNotification(message) && this.state !== "running" && message.method !== "exit") return;
    if (!Message.isRequest(message)) return next(message);
    const error = this.errorFor(message.method);
    if (error) {
      const response: Lsp.ResponseMessage = { jsonrpc: "2.0", id: message.id, error };
      return void this.writer.write(response);
    }
    this.state = message.method === "shutdown" ? "shut down" : "running";
    next(message);
  }
}
