package org.chiral.ide.internal.lsp;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** What the server offers, and what it needs to know of its client. */
final class Capabilities {
    private final Optional<TextDocumentClientCapabilities> client;

    Capabilities(InitializeParams params) {
        this.client = Optional.ofNullable(params.getCapabilities()).map(ClientCapabilities::getTextDocument);
    }

    ServerCapabilities server() {
        ServerCapabilities server = new ServerCapabilities();
        server.setTextDocumentSync(TextDocumentSyncKind.Incremental);
        server.setHoverProvider(true);
        server.setCompletionProvider(new CompletionOptions(false, List.of("\\")));
        server.setDefinitionProvider(true);
        server.setReferencesProvider(true);
        server.setDocumentHighlightProvider(true);
        server.setDocumentSymbolProvider(true);
        server.setCodeActionProvider(true);
        server.setInlayHintProvider(true);
        server.setDocumentFormattingProvider(true);
        server.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Answers.LEGEND, true, false));
        boolean prepares = client.map(TextDocumentClientCapabilities::getRename)
                .map(RenameCapabilities::getPrepareSupport)
                .orElse(false);
        server.setRenameProvider(prepares ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        return server;
    }

    boolean showsMarkdown() {
        return client.map(TextDocumentClientCapabilities::getHover)
                .map(HoverCapabilities::getContentFormat)
                .filter(formats -> formats.contains(MarkupKind.MARKDOWN))
                .isPresent();
    }
}
