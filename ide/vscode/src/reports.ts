import { basename } from "node:path";
import * as vscode from "vscode";
import type { Chiral, Command } from "./chiral";

/** What the commands print, as read-only plain text beside the editor. */
export class Reports implements vscode.TextDocumentContentProvider {
  static readonly SCHEME = "chiral-report";

  private readonly texts = new Map<string, string>();
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changed.event;

  provideTextDocumentContent(uri: vscode.Uri): string {
    return this.texts.get(uri.toString()) ?? "";
  }

  async show(chiral: Chiral, command: Command, document: vscode.TextDocument): Promise<void> {
    // A program is read where it is, so that it finds the equations beside it.
    const path = document.uri.scheme === "file" ? document.uri.fsPath : undefined;
    if (path ? document.isDirty && !(await document.save()) : document.languageId === "emb") {
      void vscode.window.showWarningMessage("Save the file first.");
      return;
    }
    const stop = new AbortController();
    const text = await vscode.window.withProgress(
      { location: vscode.ProgressLocation.Notification, title: `chiral ${command}`, cancellable: true },
      (_, cancellation) => {
        cancellation.onCancellationRequested(() => stop.abort());
        return chiral
          .report(command, { language: document.languageId, text: document.getText(), path }, stop.signal)
          .catch((error: Error) => error.message);
      },
    );
    if (!stop.signal.aborted) {
      const title = `/${basename(document.fileName)} (${command})`;
      const uri = vscode.Uri.from({ scheme: Reports.SCHEME, path: title, query: document.uri.toString() });
      this.texts.set(uri.toString(), text);
      this.changed.fire(uri);
      await vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true });
    }
  }
}
