import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { Chiral, COMMANDS } from "./chiral";
import { findJava, NoJava } from "./java";
import { Reports } from "./reports";

const LANGUAGES = ["lam", "llam", "sysl", "emb"];
const SETTING = "chiral.java";

let client: LanguageClient | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const reports = new Reports();
  const equations = vscode.workspace.createFileSystemWatcher("**/*.emb");
  const start = () => serve(context.asAbsolutePath("chiral.jar"), equations);
  let started = start();
  context.subscriptions.push(
    equations,
    vscode.workspace.registerTextDocumentContentProvider(Reports.SCHEME, reports),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration(SETTING)) {
        started = started.then(deactivate).then(start, start);
      }
    }),
    ...COMMANDS.map((command) =>
      vscode.commands.registerCommand(`chiral.${command}`, async (file?: vscode.Uri) => {
        const document = file ? await vscode.workspace.openTextDocument(file) : vscode.window.activeTextEditor?.document;
        // Java may have been installed since the last try.
        const chiral = await (started = started.then((found) => found ?? start()));
        if (chiral && document) {
          await reports.show(chiral, command, document);
        }
      }),
    ),
  );
}

export async function deactivate(): Promise<void> {
  const stopping = client;
  client = undefined;
  await stopping?.dispose();
}

/** Starts the language server, or says why it cannot. */
async function serve(jar: string, equations: vscode.FileSystemWatcher): Promise<Chiral | undefined> {
  let chiral: Chiral;
  try {
    chiral = new Chiral(await findJava(vscode.workspace.getConfiguration().get(SETTING, ""), process.env), jar);
  } catch (error) {
    if (!(error instanceof NoJava)) {
      throw error;
    }
    void vscode.window
      .showErrorMessage(error.message, "Open Settings")
      .then((chosen) => chosen && vscode.commands.executeCommand("workbench.action.openSettings", SETTING));
    return undefined;
  }
  client = new LanguageClient("chiral", "Chiral", chiral.process(["lsp"]), {
    documentSelector: LANGUAGES.flatMap((language) => ["file", "untitled"].map((scheme) => ({ language, scheme }))),
    synchronize: { fileEvents: equations },
  });
  // The client tells the user of its own failure, and the commands work without it.
  await client.start().catch(() => {});
  return chiral;
}
