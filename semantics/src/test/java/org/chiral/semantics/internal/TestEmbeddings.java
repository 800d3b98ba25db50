package org.chiral.semantics.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.internal.equations.EmbeddingFile;
import org.chiral.internal.equations.EquationEmbedding;
import org.chiral.internal.equations.NeighbouringFiles;

/** Embeddings from files of equations. */
public final class TestEmbeddings {
    private TestEmbeddings() {}

    /** One of the test resources. */
    public static EquationEmbedding named(String name) {
        return of(name + ".emb", text(Path.of("src", "test", "resources", "embeddings", name + ".emb")));
    }

    public static EquationEmbedding of(String file, String text) {
        EmbeddingFile read = EmbeddingFile.read(new Source(file, Language.EMB, text), NeighbouringFiles.NONE);
        return read.embedding().orElseThrow(() -> new AssertionError(read.firstError()));
    }

    public static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
