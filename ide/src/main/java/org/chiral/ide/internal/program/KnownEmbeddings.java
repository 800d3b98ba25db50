package org.chiral.ide.internal.program;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.UnreadableSourceException;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Letters;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;
import org.chiral.dsl.internal.parser.Cutter;
import org.chiral.embedding.Embedding;
import org.chiral.ide.internal.api.EmbeddingFolder;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.NamedEmbedding;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.equations.EmbeddingFile;
import org.chiral.internal.equations.NeighbouringFiles;
import org.chiral.surface.Span;

/** The embeddings that one file can name: the built-in ones, and the {@code .emb} files beside it. */
public final class KnownEmbeddings extends NeighbouringFiles {
    private final EmbeddingFolder folder;

    public KnownEmbeddings(EmbeddingFolder folder) {
        this.folder = folder;
    }

    @Override
    public Optional<Source> find(String name) throws IOException, UnreadableSourceException {
        Optional<InputStream> content = folder.open(name);
        if (content.isEmpty()) {
            return Optional.empty();
        }
        try (InputStream bytes = content.get()) {
            return Optional.of(Source.read(name + "." + Language.EMB.extension(), Language.EMB, bytes));
        }
    }

    public Disciplines disciplines() {
        return Disciplines.BUILT_IN.beside(this);
    }

    /** The built-in ones, and those that the folder always shows, if they have no error. Empty if it shows none. */
    public List<Embedding> alwaysShown() {
        List<String> shown = folder.alwaysShown();
        return shown.isEmpty()
                ? List.of()
                : Disciplines.embeddingsIn(Stream.concat(EmbeddingFile.BUILT_IN.stream(), shown.stream())
                        .distinct()
                        .flatMap(name -> disciplines().embedding(name, Span.NONE).stream())
                        .toList());
    }

    /** The built-in ones first. No file is read, so some may have errors. */
    public List<String> names() {
        return Stream.concat(EmbeddingFile.BUILT_IN.stream(), folder.names().stream())
                .distinct()
                .toList();
    }

    /** The one that the {@code embedding} line of a program, or an {@code extends} line, names at an offset. */
    public Optional<NamedEmbedding> at(Dialect dialect, String text, int offset) {
        Lexeme keyword = dialect == Dialect.EMB ? Lexeme.EXTENDS : Lexeme.EMBEDDING;
        for (Cutter.Piece piece : Cutter.cut(dialect, text)) {
            Scanner scanner = new Scanner(dialect, text, piece.start());
            if (offset <= piece.end() && scanner.nextVisible() == keyword) {
                scanner.nextVisible();
                Extent extent = new Extent(scanner.start(), piece.end());
                String name = Letters.normalise(text.substring(Math.min(extent.start(), piece.end()), piece.end()));
                return extent.touches(offset) && names().contains(name)
                        ? Optional.of(new NamedEmbedding(extent, name, builtIn(name)))
                        : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private static Optional<String> builtIn(String name) {
        return Optional.of(name)
                .filter(EmbeddingFile.BUILT_IN::contains)
                .map(known -> EmbeddingFile.builtIn(known).document().source().text());
    }
}
