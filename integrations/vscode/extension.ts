// Starts the language server that is packed into the extension. All checking happens there.
import { type ExtensionContext, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

const SETTINGS = "javadocCheck";

let client: LanguageClient | undefined;
/** Restarts take turns, so that two servers never run at once. */
let lastRestart = Promise.resolve();

function clientFor(context: ExtensionContext): LanguageClient {
  const settings = workspace.getConfiguration(SETTINGS);
  const effects = settings.get<string[]>("effects", []);
  const args = [
    context.asAbsolutePath("checker/dist/cli.cjs"),
    "--lsp",
    ...(effects.length > 0 ? [`--effect=${effects.join()}`] : []),
    ...(workspace.isTrusted ? [] : ["--no-plugins"]),
  ];
  // This makes the editor's own executable act as Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: "1" };
  return new LanguageClient(
    "javadoc-check",
    { command: process.execPath, args, options: { env } },
    {
      documentSelector: [{ scheme: "file", language: "java" }],
      initializationOptions: { trusted: workspace.isTrusted, fixOnSave: settings.get("fixOnSave") },
    },
  );
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.dispose();
}

export function activate(context: ExtensionContext): Promise<void> {
  const startAnew = async () => {
    await deactivate();
    client = clientFor(context);
    await client.start();
  };
  const restart = () => (lastRestart = lastRestart.then(startAnew, startAnew));
  context.subscriptions.push(
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration(SETTINGS) && restart()),
  );
  return restart();
}
