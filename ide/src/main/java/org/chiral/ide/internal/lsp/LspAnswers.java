package org.chiral.ide.internal.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiral.ide.internal.api.Completion;
import org.chiral.ide.internal.api.Fix;
import org.chiral.ide.internal.api.Hint;
import org.chiral.ide.internal.api.Hover;
import org.chiral.ide.internal.api.OutlineItem;
import org.chiral.ide.internal.api.Problem;
import org.chiral.ide.internal.api.Token;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintKind;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The services' answers about one file, in the protocol's terms. */
final class LspAnswers {
    /** The kinds of token are named as the protocol names them. */
    static final SemanticTokensLegend LEGEND = new SemanticTokensLegend(
            Stream.of(Token.Kind.values())
                    .map(kind -> switch (kind) {
                        case CONSTRUCTOR -> SemanticTokenTypes.EnumMember;
                        case FIELD -> SemanticTokenTypes.Property;
                        default -> kind.name().toLowerCase(Locale.ROOT);
                    })
                    .toList(),
            List.of());

    private LspAnswers() {}

    static ResponseErrorException error(ResponseErrorCode code, String reason) {
        return new ResponseErrorException(new ResponseError(code, reason, null));
    }

    /** For a client that shows no related information, the other parties are lines of the message. */
    static Diagnostic diagnostic(OpenFile file, Problem problem, Capabilities client) {
        Diagnostic diagnostic = new Diagnostic();
        List<String> lines = new ArrayList<>(List.of(problem.message()));
        if (client.showsRelatedInformation()) {
            diagnostic.setRelatedInformation(problem.related().stream()
                    .map(other -> new DiagnosticRelatedInformation(file.location(other.extent()), other.message()))
                    .toList());
        } else {
            for (Problem.Related other : problem.related()) {
                Position at = file.positions().position(other.extent().start());
                lines.add(
                        "line " + (at.getLine() + 1) + ", column " + (at.getCharacter() + 1) + ": " + other.message());
            }
        }
        lines.addAll(problem.notes());
        diagnostic.setMessage(String.join("\n", lines));
        diagnostic.setRange(file.positions().range(problem.extent()));
        diagnostic.setSeverity(
                problem.severity() == Problem.Severity.ERROR ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning);
        diagnostic.setSource("chiral");
        diagnostic.setCode(problem.code());
        return diagnostic;
    }

    static Either<Command, CodeAction> action(OpenFile file, Fix fix, String kind, Capabilities client) {
        if (!client.takesActionLiterals()) {
            return Either.forLeft(FixCommand.of(file, fix));
        }
        CodeAction action = new CodeAction(fix.title());
        action.setKind(kind);
        action.setEdit(file.workspaceEdit(fix.edits()));
        return Either.forRight(action);
    }

    static org.eclipse.lsp4j.Hover hover(OpenFile file, Hover hover, boolean markdown) {
        String text = hover.sections().stream()
                .map(section -> markdown ? markdown(section) : section.heading() + "\n" + section.code())
                .collect(Collectors.joining("\n\n"));
        return new org.eclipse.lsp4j.Hover(
                new MarkupContent(markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, text),
                file.positions().range(hover.extent()));
    }

    /** A heading may hold an embedding's title, so it is escaped. The fence is longer than any run of backticks in the code. */
    private static String markdown(Hover.Section section) {
        String fence = "```";
        while (section.code().contains(fence)) {
            fence += "`";
        }
        String heading = "**" + section.heading().strip().replaceAll("[\\\\`*_\\[\\]<>&~$:@.]", "\\\\$0") + "**";
        return section.code().isEmpty() ? heading : String.join("\n", heading, fence, section.code(), fence);
    }

    /** The verdicts go at the end of the item's first line, where they do not push its text aside. */
    static InlayHint hint(OpenFile file, Hint hint) {
        LspPositions positions = file.positions();
        boolean type = hint.kind() == Hint.Kind.TYPE;
        int offset = type
                ? hint.offset()
                : positions.lineEnd(positions.position(hint.offset()).getLine());
        InlayHint inlay = new InlayHint(positions.position(offset), Either.forLeft(hint.label()));
        inlay.setKind(type ? InlayHintKind.Type : null);
        inlay.setPaddingLeft(true);
        return inlay;
    }

    /** The list is incomplete, since it is filtered by what is typed so far. */
    static CompletionList completions(OpenFile file, List<Completion> proposals, Capabilities client) {
        List<CompletionItem> items = new ArrayList<>();
        for (Completion proposal : proposals) {
            CompletionItem item = new CompletionItem(proposal.label());
            item.setDetail(proposal.detail().isEmpty() ? null : proposal.detail());
            item.setKind(
                    switch (proposal.kind()) {
                        case NAME -> CompletionItemKind.Variable;
                        case FIELD -> CompletionItemKind.Field;
                        case TYPE ->
                            client.takesAnyCompletionKind() ? CompletionItemKind.Struct : CompletionItemKind.Class;
                        case KEYWORD -> CompletionItemKind.Keyword;
                        case SYMBOL ->
                            client.takesAnyCompletionKind() ? CompletionItemKind.Operator : CompletionItemKind.Text;
                    });
            item.setFilterText(proposal.label());
            item.setSortText(String.format(Locale.ROOT, "%04d", items.size()));
            item.setTextEdit(Either.forLeft(file.edit(proposal.edit())));
            items.add(item);
        }
        return new CompletionList(true, items);
    }

    /** The flat form is deprecated, but is the only one for a client that does not ask for the other. */
    @SuppressWarnings("deprecation")
    static Either<SymbolInformation, DocumentSymbol> symbol(OpenFile file, OutlineItem item, Capabilities client) {
        SymbolKind kind = switch (item.kind()) {
            case TYPE -> client.takesAnySymbolKind() ? SymbolKind.Struct : SymbolKind.Class;
            case ASSUMPTION -> SymbolKind.Constant;
            case DEFINITION, JUDGEMENT -> SymbolKind.Function;
            case EVALUATION -> client.takesAnySymbolKind() ? SymbolKind.Event : SymbolKind.Variable;
        };
        if (!client.takesHierarchicalSymbols()) {
            return Either.forLeft(new SymbolInformation(item.name(), kind, file.location(item.extent())));
        }
        return Either.forRight(new DocumentSymbol(
                item.name(),
                kind,
                file.positions().range(item.extent()),
                file.positions().range(item.nameExtent()),
                item.detail()));
    }

    /** Five numbers a token, each place relative to the one before. A comment is cut at its line ends. */
    static SemanticTokens tokens(OpenFile file) {
        List<Integer> data = new ArrayList<>();
        LspPositions positions = file.positions();
        Position previous = new Position(0, 0);
        for (Token token : file.snapshot().tokens()) {
            for (int start = token.extent().start(); start < token.extent().end(); ) {
                Position at = positions.position(start);
                int length = Math.min(token.extent().end(), positions.lineEnd(at.getLine())) - start;
                if (length > 0) {
                    int lines = at.getLine() - previous.getLine();
                    int columns = at.getCharacter() - (lines == 0 ? previous.getCharacter() : 0);
                    data.addAll(List.of(lines, columns, length, token.kind().ordinal(), 0));
                    previous = at;
                }
                start += Math.max(1, length);
            }
        }
        return new SemanticTokens(data);
    }
}
