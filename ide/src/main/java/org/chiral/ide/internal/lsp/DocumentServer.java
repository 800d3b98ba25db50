package org.chiral.ide.internal.lsp;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.chiral.Language;
import org.chiral.ide.internal.api.Cancellation;
import org.chiral.ide.internal.api.EditorServices;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.jspecify.annotations.Nullable;

/**
 * Xtext's server, with open documents in place of its workspace. No file refers to another, and the workspace would parse
 * a whole file at each edit. Xtext's request manager orders requests after edits, and cancels what an edit makes stale.
 */
abstract class DocumentServer extends LanguageServerImpl {
    private final EditorServices services = EditorServices.load();
    private final Map<String, OpenFile> files = new ConcurrentHashMap<>();

    /** The versions whose diagnostics the client has yet to see. */
    private final Map<String, OpenFile> unpublished = new ConcurrentHashMap<>();

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        // A buffer that was never saved has a language and no extension.
        String name = Language.ofFile(item.getUri()).isPresent() ? item.getUri() : "." + item.getLanguageId();
        if (Language.ofFile(name).filter(language -> language != Language.EMB).isPresent()) {
            edit(
                    item.getUri(),
                    old -> new OpenFile(item.getUri(), item.getVersion(), services.open(name), item.getText()));
        }
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        VersionedTextDocumentIdentifier id = params.getTextDocument();
        edit(id.getUri(), old -> old == null ? null : old.changed(id.getVersion(), params.getContentChanges()));
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        edit(params.getTextDocument().getUri(), old -> null);
    }

    /** From one version to the next; null stands for a file that is not open. */
    private interface Change {
        @Nullable
        OpenFile apply(@Nullable OpenFile old);
    }

    private void edit(String uri, Change change) {
        getRequestManager().runWrite(() -> replace(uri, change), (cancelled, edited) -> edited);
        getRequestManager().runRead(cancelled -> {
            unpublished.values().forEach(file -> publish(file, cancelled::isCanceled));
            return uri;
        });
    }

    private synchronized String replace(String uri, Change change) {
        OpenFile file = files.compute(uri, (unused, old) -> change.apply(old));
        unpublished.compute(uri, (unused, old) -> file);
        if (file == null) {
            getLanguageClient().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
        }
        return uri;
    }

    private void publish(OpenFile file, Cancellation cancellation) {
        List<Diagnostic> diagnostics = file.snapshot().problems(cancellation).stream()
                .map(problem -> Answers.diagnostic(file, problem))
                .toList();
        synchronized (this) {
            if (unpublished.remove(file.uri(), file)) {
                getLanguageClient()
                        .publishDiagnostics(new PublishDiagnosticsParams(file.uri(), diagnostics, file.version()));
            }
        }
    }

    /** A question about a file. The protocol's way to say that there is no answer is null. */
    interface Question<T> {
        @Nullable
        T ask(OpenFile file, Cancellation cancellation);
    }

    /** Asks about the version that the edits received so far have made. */
    final <T> CompletableFuture<T> ask(TextDocumentIdentifier document, Question<T> question) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        // A refusal is an answer, and not a failure for the request manager to log.
        CompletableFuture<Boolean> request = getRequestManager().runRead(cancelled -> {
            OpenFile file = files.get(document.getUri());
            try {
                return answer.complete(file == null ? null : question.ask(file, cancelled::isCanceled));
            } catch (ResponseErrorException refusal) {
                return answer.completeExceptionally(refusal);
            }
        });
        request.exceptionally(answer::completeExceptionally);
        answer.whenComplete((result, failure) -> request.cancel(true));
        return answer;
    }

    static ResponseErrorException refusal(String reason) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        // Only open files are checked.
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // There are no settings.
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        // There is no workspace.
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // Nothing is traced.
    }
}
