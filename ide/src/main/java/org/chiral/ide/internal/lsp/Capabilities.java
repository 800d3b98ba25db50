package org.chiral.ide.internal.lsp;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemKindCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SymbolKindCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** What the server offers, and what it needs to know of its client. */
final class Capabilities {
    private final Optional<TextDocumentClientCapabilities> client;
    private final boolean appliesEdits;
    private final boolean refreshesHints;

    Capabilities(InitializeParams params) {
        this.client = Optional.ofNullable(params.getCapabilities()).map(ClientCapabilities::getTextDocument);
        this.appliesEdits = Optional.ofNullable(params.getCapabilities())
                .map(ClientCapabilities::getWorkspace)
                .map(WorkspaceClientCapabilities::getApplyEdit)
                .orElse(false);
        this.refreshesHints = Optional.ofNullable(params.getCapabilities())
                .map(ClientCapabilities::getWorkspace)
                .map(WorkspaceClientCapabilities::getInlayHint)
                .map(InlayHintWorkspaceCapabilities::getRefreshSupport)
                .orElse(false);
    }

    ServerCapabilities server() {
        ServerCapabilities server = new ServerCapabilities();
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        server.setTextDocumentSync(sync);
        server.setHoverProvider(true);
        server.setCompletionProvider(new CompletionOptions(false, List.of("\\")));
        server.setDefinitionProvider(true);
        server.setReferencesProvider(true);
        server.setDocumentHighlightProvider(true);
        server.setDocumentSymbolProvider(true);
        server.setCodeActionProvider(takesFixes());
        if (takesFixes() && !takesActionLiterals()) {
            server.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(FixCommand.NAME)));
        }
        server.setInlayHintProvider(true);
        server.setDocumentFormattingProvider(true);
        server.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(LspAnswers.LEGEND, true, false));
        boolean prepares = client.map(TextDocumentClientCapabilities::getRename)
                .map(RenameCapabilities::getPrepareSupport)
                .orElse(false);
        server.setRenameProvider(prepares ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        return server;
    }

    /** The client lists its formats in the order that it prefers. */
    boolean prefersMarkdown() {
        return client.map(TextDocumentClientCapabilities::getHover)
                .map(HoverCapabilities::getContentFormat)
                .flatMap(formats -> formats.stream()
                        .filter(format -> MarkupKind.MARKDOWN.equals(format) || MarkupKind.PLAINTEXT.equals(format))
                        .findFirst())
                .filter(MarkupKind.MARKDOWN::equals)
                .isPresent();
    }

    boolean refreshesHints() {
        return refreshesHints;
    }

    boolean showsRelatedInformation() {
        return client.map(TextDocumentClientCapabilities::getPublishDiagnostics)
                .map(PublishDiagnosticsCapabilities::getRelatedInformation)
                .orElse(false);
    }

    boolean takesActionLiterals() {
        return client.map(TextDocumentClientCapabilities::getCodeAction)
                .map(CodeActionCapabilities::getCodeActionLiteralSupport)
                .isPresent();
    }

    /** A fix is a literal with its edit, or a {@link FixCommand}. */
    boolean takesFixes() {
        return takesActionLiterals() || appliesEdits;
    }

    boolean takesHierarchicalSymbols() {
        return client.map(TextDocumentClientCapabilities::getDocumentSymbol)
                .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                .orElse(false);
    }

    /** A client that lists its kinds copes with any other. One that does not knows only the protocol's first 18. */
    boolean takesAnySymbolKind() {
        return client.map(TextDocumentClientCapabilities::getDocumentSymbol)
                .map(DocumentSymbolCapabilities::getSymbolKind)
                .map(SymbolKindCapabilities::getValueSet)
                .isPresent();
    }

    boolean takesAnyCompletionKind() {
        return client.map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItemKind)
                .map(CompletionItemKindCapabilities::getValueSet)
                .isPresent();
    }
}
