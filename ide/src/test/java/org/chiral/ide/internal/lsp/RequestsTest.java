package org.chiral.ide.internal.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.chiral.ide.internal.lsp.Client.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RequestsTest {
    private static Client client;

    @BeforeAll
    static void start() throws Exception {
        client = new Client(ProcessHandle.current().pid());
    }

    @AfterAll
    static void stop() {
        client.close();
    }

    private static Range range(int line, int start, int end) {
        return new Range(new Position(line, start), new Position(line, end));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void positionsDoNotDriftWithLineEndsOrWideCharacters(String lineEnd) throws Exception {
        TextDocumentIdentifier file = client.open(
                "ends" + lineEnd.hashCode() + ".lam",
                ("-- 😀" + lineEnd).repeat(50) + "def 𝑥 = 1" + lineEnd + "eval 𝑥 + oops" + lineEnd);
        assertThat(client.diagnostics(file, 1)).extracting(Diagnostic::getRange).containsExactly(range(51, 10, 14));
        client.change(file, 2, range(51, 10, 999), "𝑥");
        assertThat(client.diagnostics(file, 2)).isEmpty();
        assertThat(await(client.documents()
                        .references(new ReferenceParams(file, new Position(51, 10), new ReferenceContext(false)))))
                .extracting(place -> ((Location) place).getRange())
                .containsExactly(range(51, 5, 7), range(51, 10, 12));
        assertThat(await(client.documents().definition(new DefinitionParams(file, new Position(51, 10))))
                        .getLeft())
                .extracting(Location::getRange)
                .containsExactly(range(50, 4, 6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"eval (1 +", "eval let x = 1", "def", "eval 1 {- open"})
    void anErrorAtTheEndStaysInsideTheText(String text) throws Exception {
        assertThat(client.diagnostics(client.open("end" + text.length() + ".lam", text), 1))
                .singleElement()
                .satisfies(diagnostic -> {
                    assertThat(diagnostic.getRange().getEnd().getLine()).isZero();
                    assertThat(diagnostic.getRange().getEnd().getCharacter()).isBetween(1, text.length());
                });
    }

    @Test
    void savingEquationsChecksTheProgramsBesideThemAgain(@TempDir Path temporary) throws Exception {
        Path folder = Files.createDirectory(temporary.resolve("my work"));
        Path mine = Files.writeString(folder.resolve("mine.emb"), "embedding mine \"[a](b)\" extends cbv");
        TextDocumentIdentifier program =
                client.open(folder.resolve("a.lam").toUri(), "embedding mine\ndef origin = (0, true)");
        assertThat(client.diagnostics(program, 1)).hasSize(1);
        assertThat(await(client.documents().definition(new DefinitionParams(program, new Position(0, 11))))
                        .getLeft())
                .extracting(Location::getUri)
                .containsExactly(mine.toUri().toString());
        assertThat(await(client.documents().hover(new HoverParams(program, new Position(1, 5))))
                        .getContents()
                        .getRight()
                        .getValue())
                .startsWith("**\\[a\\](b), ");

        Files.writeString(mine, "embedding mine extends cbn");
        client.documents()
                .didSave(new DidSaveTextDocumentParams(
                        new TextDocumentIdentifier(mine.toUri().toString())));
        assertThat(client.diagnostics(program, 1)).isEmpty();

        Files.delete(mine);
        client.server
                .getWorkspaceService()
                .didChangeWatchedFiles(new DidChangeWatchedFilesParams(
                        List.of(new FileEvent(mine.toUri().toString(), FileChangeType.Deleted))));
        assertThat(client.diagnostics(program, 1))
                .anyMatch(problem -> problem.getRange().getStart().getLine() == 0);
        assertThat(client.diagnostics(client.open("a.emb", "embedding a extends nowhere"), 1))
                .hasSize(1);
    }

    @Test
    void diagnosticsHaveRelatedRangesAndGoWhenTheFileCloses() throws Exception {
        TextDocumentIdentifier file = client.open("twice.llam", "def twice : Int -o Int =\n  \\x. x + x");
        Diagnostic copied = client.diagnostics(file, 1).get(0);
        assertThat(copied.getCode().getLeft()).isEqualTo("linear-copied");
        assertThat(copied.getSeverity()).isEqualTo(DiagnosticSeverity.Error);
        assertThat(copied.getRelatedInformation())
                .extracting(other -> other.getLocation().getRange())
                .contains(range(1, 6, 7));
        client.documents().didClose(new DidCloseTextDocumentParams(file));
        assertThat(client.diagnostics(file, null)).isEmpty();
    }

    @Test
    void aCodeActionMendsItsDiagnostic() throws Exception {
        TextDocumentIdentifier file = client.open("fix.lam", "def n :: Int = 1");
        List<Diagnostic> diagnostics = client.diagnostics(file, 1);
        CodeActionContext context = new CodeActionContext(diagnostics, List.of(CodeActionKind.QuickFix));
        TextEdit edit = await(client.documents()
                        .codeAction(
                                new CodeActionParams(file, diagnostics.get(0).getRange(), context)))
                .get(0)
                .getRight()
                .getEdit()
                .getChanges()
                .get(file.getUri())
                .get(0);
        client.change(file, 2, edit.getRange(), edit.getNewText());
        assertThat(client.diagnostics(file, 2)).isEmpty();
    }

    @Test
    void hoverHintsAndSymbols() throws Exception {
        TextDocumentIdentifier file = client.open("types.lam", "def n = let m = 1 in m");
        Hover hover = await(client.documents().hover(new HoverParams(file, new Position(0, 16))));
        assertThat(hover.getContents().getRight().getValue()).contains("**by name, synthesised**\n```\nInt");
        assertThat(await(client.documents().inlayHint(new InlayHintParams(file, range(0, 0, 22)))))
                .extracting(
                        hint -> hint.getPosition().getCharacter(),
                        hint -> hint.getLabel().getLeft())
                .containsExactlyInAnyOrder(
                        tuple(5, ": Int"), tuple(13, ": Int"), tuple(22, "by value: ok, by name: ok"));
        assertThat(await(client.documents().documentSymbol(new DocumentSymbolParams(file))))
                .extracting(
                        symbol -> symbol.getRight().getName(),
                        symbol -> symbol.getRight().getSelectionRange())
                .containsExactly(tuple("n", range(0, 4, 5)));
    }

    @Test
    void aCommentIsOneTokenALine() throws Exception {
        TextDocumentIdentifier file = client.open("tokens.lam", "{- 😀\r\n\r\n-} eval 1");
        List<String> legend =
                client.capabilities.getSemanticTokensProvider().getLegend().getTokenTypes();
        int comment = legend.indexOf("comment");
        assertThat(await(client.documents().semanticTokensFull(new SemanticTokensParams(file)))
                        .getData())
                .containsExactly(
                        0,
                        0,
                        5,
                        comment,
                        0,
                        2,
                        0,
                        2,
                        comment,
                        0,
                        0,
                        3,
                        4,
                        legend.indexOf("keyword"),
                        0,
                        0,
                        5,
                        1,
                        legend.indexOf("number"),
                        0);
    }

    @Test
    void completionInAFileThatDoesNotParse() throws Exception {
        TextDocumentIdentifier file = client.open("complete.lam", "def ) (\neval \\xylophone. (xy");
        assertThat(await(client.documents().completion(new CompletionParams(file, new Position(1, 20))))
                        .getRight()
                        .getItems())
                .extracting(item -> item.getTextEdit().getLeft())
                .containsExactly(new TextEdit(range(1, 18, 20), "xylophone"));
    }

    @Test
    void renameIsPreparedDoneOrRefused() throws Exception {
        TextDocumentIdentifier file = client.open("rename.lam", "eval \\x y. x");
        Position x = new Position(0, 11);
        assertThat(await(client.documents().prepareRename(new PrepareRenameParams(file, x)))
                        .getFirst())
                .isEqualTo(range(0, 11, 12));
        assertThat(await(client.documents().rename(new RenameParams(file, x, "z")))
                        .getChanges()
                        .get(file.getUri()))
                .containsExactly(new TextEdit(range(0, 6, 7), "z"), new TextEdit(range(0, 11, 12), "z"));
        assertThatThrownBy(() -> await(client.documents().rename(new RenameParams(file, x, "y"))))
                .hasMessageContaining("would be captured");
    }

    @Test
    void formattingKeepsBrackets() throws Exception {
        TextDocumentIdentifier file = client.open("format.lam", "assume y : A -> (B -> C) -> D\neval (\\x. x)  y\n");
        assertThat(await(client.documents()
                        .formatting(new DocumentFormattingParams(file, new FormattingOptions(2, true)))))
                .singleElement()
                .isEqualTo(new TextEdit(range(1, 12, 14), " "));
    }

    @Test
    void aBurstOfEditsEndsInTheLastVersionOfEachFile() throws Exception {
        TextDocumentIdentifier slow = client.open("slow.lam", "eval 1\n".repeat(3_000) + "eval oops");
        TextDocumentIdentifier typed = client.open("typed.lam", "eval 1");
        for (int version = 2; version <= 30; version++) {
            client.change(typed, version, range(0, 5, 5), "1 + ");
        }
        assertThat(await(client.documents().documentSymbol(new DocumentSymbolParams(typed)))
                        .get(0)
                        .getRight()
                        .getRange())
                .isEqualTo(range(0, 0, 6 + 4 * 29));
        assertThat(client.diagnostics(slow, 1)).extracting(Diagnostic::getRange).containsExactly(range(3_000, 5, 9));
    }
}
