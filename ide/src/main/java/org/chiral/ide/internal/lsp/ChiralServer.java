package org.chiral.ide.internal.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import org.chiral.ide.internal.api.Edit;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Problem;
import org.chiral.ide.internal.api.Rewrite;
import org.chiral.ide.internal.names.Renaming;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;

/** The requests of the protocol, each answered by one of the editor services. */
final class ChiralServer extends DocumentServer {
    private final CompletableFuture<Void> orphaned = new CompletableFuture<>();
    private volatile Capabilities capabilities = new Capabilities(new InitializeParams());

    ChiralServer(Executor threads) {
        super(threads);
    }

    /** Completes when the client's process ends. */
    CompletableFuture<Void> orphaned() {
        return orphaned;
    }

    @JsonRequest("initialize")
    CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        capabilities = new Capabilities(params);
        Optional.ofNullable(params.getProcessId())
                .flatMap(ProcessHandle::of)
                .filter(client -> !client.equals(ProcessHandle.current()))
                .ifPresent(client -> client.onExit().thenRun(() -> orphaned.complete(null)));
        return CompletableFuture.completedFuture(new InitializeResult(capabilities.server(), new ServerInfo("Chiral")));
    }

    @Override
    Diagnostic diagnostic(OpenFile file, Problem problem) {
        return LspAnswers.diagnostic(file, problem, capabilities);
    }

    @Override
    void rechecked() {
        if (capabilities.refreshesHints()) {
            client().refreshInlayHints();
        }
    }

    @JsonRequest("textDocument/hover")
    CompletableFuture<org.eclipse.lsp4j.Hover> hover(HoverParams params) {
        return ask(
                params.getTextDocument(),
                (file, cancellation) -> file.snapshot()
                        .hover(offset(file, params), cancellation)
                        .map(hover -> LspAnswers.hover(file, hover, capabilities.prefersMarkdown()))
                        .orElse(null));
    }

    @JsonRequest("textDocument/completion")
    CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return ask(
                params.getTextDocument(),
                (file, cancellation) -> Either.forRight(LspAnswers.completions(
                        file, file.snapshot().completions(offset(file, params), cancellation), capabilities)));
    }

    @JsonRequest("textDocument/definition")
    CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return ask(
                params.getTextDocument(),
                (file, cancellation) -> Either.forLeft(file
                        .snapshot()
                        .definition(offset(file, params), cancellation)
                        .map(file::location)
                        .or(() -> file.equationsAt(offset(file, params)))
                        .stream()
                        .toList()));
    }

    @JsonRequest("textDocument/references")
    CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return ask(params.getTextDocument(), (file, cancellation) -> {
            int offset = offset(file, params);
            Extent unwanted = params.getContext() == null || params.getContext().isIncludeDeclaration()
                    ? null
                    : file.snapshot().definition(offset, cancellation).orElse(null);
            return file.snapshot().references(offset, cancellation).stream()
                    .filter(extent -> !extent.equals(unwanted))
                    .map(file::location)
                    .toList();
        });
    }

    @JsonRequest("textDocument/documentHighlight")
    CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return ask(
                params.getTextDocument(),
                (file, cancellation) -> file.snapshot().references(offset(file, params), cancellation).stream()
                        .map(extent -> new DocumentHighlight(file.positions().range(extent)))
                        .toList());
    }

    @JsonRequest("textDocument/documentSymbol")
    CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(DocumentSymbolParams params) {
        return ask(
                params.getTextDocument(),
                (file, cancellation) -> file.snapshot().outline(cancellation).stream()
                        .map(item -> LspAnswers.symbol(file, item, capabilities))
                        .toList());
    }

    @JsonRequest("textDocument/codeAction")
    CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        List<String> only =
                params.getContext() == null ? null : params.getContext().getOnly();
        Predicate<String> wanted = kind ->
                capabilities.takesFixes() && (only == null || only.stream().anyMatch(kind::startsWith));
        return ask(params.getTextDocument(), (file, cancellation) -> {
            List<Either<Command, CodeAction>> actions = new ArrayList<>();
            if (wanted.test(CodeActionKind.QuickFix)) {
                file.snapshot()
                        .fixes(file.positions().extent(params.getRange()), cancellation)
                        .forEach(fix ->
                                actions.add(LspAnswers.action(file, fix, CodeActionKind.QuickFix, capabilities)));
            }
            if (wanted.test(CodeActionKind.RefactorRewrite)) {
                file.snapshot()
                        .fileFixes(cancellation)
                        .forEach(fix -> actions.add(
                                LspAnswers.action(file, fix, CodeActionKind.RefactorRewrite, capabilities)));
            }
            return actions;
        });
    }

    @JsonRequest("workspace/executeCommand")
    CompletableFuture<ApplyWorkspaceEditResponse> executeCommand(FixCommand command) {
        FixCommand.Argument fix = command.argument();
        if (fix == null) {
            return CompletableFuture.failedFuture(
                    LspAnswers.error(ResponseErrorCode.InvalidParams, "this is no command that the server offered"));
        }
        return isAt(fix.uri(), fix.version())
                ? client().applyEdit(new ApplyWorkspaceEditParams(new WorkspaceEdit(Map.of(fix.uri(), fix.edits()))))
                : CompletableFuture.failedFuture(contentModified());
    }

    @JsonRequest("textDocument/inlayHint")
    CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
        return ask(
                params.getTextDocument(),
                (file, cancellation) ->
                        file.snapshot().hints(file.positions().extent(params.getRange()), cancellation).stream()
                                .map(hint -> LspAnswers.hint(file, hint))
                                .toList());
    }

    @JsonRequest("textDocument/semanticTokens/full")
    CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return ask(params.getTextDocument(), (file, cancellation) -> LspAnswers.tokens(file));
    }

    @JsonRequest("textDocument/formatting")
    CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return ask(
                params.getTextDocument(),
                (file, cancellation) -> edits(file.snapshot().format(cancellation)).stream()
                        .map(file::edit)
                        .toList());
    }

    @JsonRequest("textDocument/prepareRename")
    CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return ask(params.getTextDocument(), (file, cancellation) -> {
            int offset = offset(file, params);
            return Either3.forFirst(file.snapshot().references(offset, cancellation).stream()
                    .filter(extent -> extent.touches(offset))
                    .map(file.positions()::range)
                    .findFirst()
                    .orElseThrow(() -> refusal(Renaming.NO_NAME)));
        });
    }

    @JsonRequest("textDocument/rename")
    CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return ask(
                params.getTextDocument(),
                (file, cancellation) -> file.workspaceEdit(edits(file.snapshot()
                        .rename(file.positions().offset(params.getPosition()), params.getNewName(), cancellation))));
    }

    private static List<Edit> edits(Rewrite rewrite) {
        if (rewrite instanceof Rewrite.Refused refused) {
            throw refusal(refused.reason());
        }
        return ((Rewrite.Edits) rewrite).edits();
    }

    private static ResponseErrorException refusal(String reason) {
        return LspAnswers.error(ResponseErrorCode.RequestFailed, reason);
    }

    private static int offset(OpenFile file, TextDocumentPositionParams params) {
        return file.positions().offset(params.getPosition());
    }
}
