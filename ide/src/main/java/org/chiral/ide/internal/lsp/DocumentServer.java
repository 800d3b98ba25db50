package org.chiral.ide.internal.lsp;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiral.Language;
import org.chiral.ide.internal.api.Cancellation;
import org.chiral.ide.internal.api.DiskFolder;
import org.chiral.ide.internal.api.EditorServices;
import org.chiral.ide.internal.api.EmbeddingFolder;
import org.chiral.ide.internal.api.Problem;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/**
 * The open files. Edits are made in the order in which they arrive, and checks run beside them, each on one version. An
 * edit makes stale only the work on its own file. Saved equations have the files beside them checked again.
 */
abstract class DocumentServer {
    private final EditorServices services = EditorServices.load();
    private final Map<String, OpenFile> files = new ConcurrentHashMap<>();
    private final Executor threads;
    private volatile @Nullable LanguageClient client;

    DocumentServer(Executor threads) {
        this.threads = threads;
    }

    final void connect(LanguageClient remote) {
        client = remote;
    }

    final LanguageClient client() {
        return Objects.requireNonNull(client);
    }

    abstract Diagnostic diagnostic(OpenFile file, Problem problem);

    @JsonNotification("textDocument/didOpen")
    void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        // A buffer that was never saved has a language and no extension.
        String name = Language.ofFile(item.getUri()).isPresent() ? item.getUri() : "." + item.getLanguageId();
        if (Language.ofFile(name).isPresent()) {
            Optional<DiskFolder> folder = OpenFile.folderOf(item.getUri());
            put(new OpenFile(
                    item.getUri(),
                    item.getVersion(),
                    services.open(name, folder.isPresent() ? folder.get() : EmbeddingFolder.NONE),
                    item.getText()));
        }
    }

    @JsonNotification("textDocument/didSave")
    void didSave(DidSaveTextDocumentParams params) {
        changedOnDisk(Stream.of(params.getTextDocument().getUri()));
    }

    @JsonNotification("workspace/didChangeWatchedFiles")
    void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        changedOnDisk(params.getChanges().stream().map(FileEvent::getUri));
    }

    private void changedOnDisk(Stream<String> uris) {
        Set<DiskFolder> folders = uris.filter(DiskFolder::isEquations)
                .flatMap(uri -> OpenFile.folderOf(uri).stream())
                .collect(Collectors.toSet());
        List<OpenFile> beside = files.values().stream()
                .filter(file ->
                        OpenFile.folderOf(file.uri()).filter(folders::contains).isPresent())
                .toList();
        beside.forEach(file -> put(new OpenFile(
                file.uri(), file.version(), file.document(), file.snapshot().text())));
        if (!beside.isEmpty()) {
            rechecked();
        }
    }

    /** Some answers have changed, though no open text has. */
    abstract void rechecked();

    @JsonNotification("textDocument/didChange")
    void didChange(DidChangeTextDocumentParams params) {
        VersionedTextDocumentIdentifier id = params.getTextDocument();
        OpenFile old = files.get(id.getUri());
        if (old != null) {
            put(old.changed(id.getVersion(), params.getContentChanges()));
        }
    }

    @JsonNotification("textDocument/didClose")
    synchronized void didClose(DidCloseTextDocumentParams params) {
        String uri = params.getTextDocument().getUri();
        files.remove(uri);
        client().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
    }

    private void put(OpenFile file) {
        files.put(file.uri(), file);
        threads.execute(() -> publish(file));
    }

    private boolean isStale(OpenFile file) {
        return files.get(file.uri()) != file;
    }

    private void publish(OpenFile file) {
        List<Problem> problems;
        try {
            problems = file.snapshot().problems(() -> isStale(file));
        } catch (CancellationException stale) {
            return;
        }
        List<Diagnostic> diagnostics =
                problems.stream().map(problem -> diagnostic(file, problem)).toList();
        // Under the lock, an older version's diagnostics cannot follow a newer one's.
        synchronized (this) {
            if (!isStale(file)) {
                client().publishDiagnostics(new PublishDiagnosticsParams(file.uri(), diagnostics, file.version()));
            }
        }
    }

    /** A question about a file. The protocol's way to say that there is no answer is null. */
    interface Question<T> {
        @Nullable
        T ask(OpenFile file, Cancellation cancellation);
    }

    /** Asks about the version that the edits received so far have made. Only the client cancels the answer. */
    final <T> CompletableFuture<T> ask(TextDocumentIdentifier document, Question<T> question) {
        OpenFile file = files.get(document.getUri());
        if (file == null) {
            return CompletableFuture.completedFuture(null);
        }
        CompletableFuture<T> answer = new CompletableFuture<>();
        CompletableFuture.supplyAsync(() -> question.ask(file, () -> answer.isDone() || isStale(file)), threads)
                .whenComplete((result, failure) -> {
                    if (isStale(file)) {
                        answer.completeExceptionally(contentModified());
                    } else if (failure != null) {
                        answer.completeExceptionally(failure);
                    } else {
                        answer.complete(result);
                    }
                });
        return answer;
    }

    final boolean isAt(String uri, int version) {
        OpenFile file = files.get(uri);
        return file != null && file.version() == version;
    }

    static ResponseErrorException contentModified() {
        return LspAnswers.error(ResponseErrorCode.ContentModified, "the file has changed");
    }
}
