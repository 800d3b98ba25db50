package org.chiral.internal.driver;

import java.io.IOException;
import java.util.Optional;
import org.chiral.Code;
import org.chiral.Diagnostic;
import org.chiral.Discipline;
import org.chiral.Source;
import org.chiral.UnreadableSourceException;
import org.chiral.internal.Finding;
import org.chiral.internal.equations.EmbeddingFile;
import org.chiral.internal.equations.NeighbouringFiles;
import org.chiral.surface.Span;

/** What a program's {@code embedding NAME} gets when {@code NAME.emb} cannot be used. Nothing is checked under it. */
public record FaultyEquations(String name, Finding fault) implements Discipline {
    @Override
    public String title() {
        return name;
    }

    /** Empty if there is no such file. */
    static Optional<Discipline> orEmbedding(String name, Span at, NeighbouringFiles beside) {
        String quoted = "`" + name + ".emb`";
        Finding fault;
        try {
            Source source = beside.find(name).orElse(null);
            if (source == null) {
                return Optional.empty();
            }
            EmbeddingFile file = beside.read(source);
            Diagnostic first = file.firstError().orElse(null);
            if (first == null && file.name().equals(name)) {
                return Optional.of(file.embedding().orElseThrow());
            }
            fault = first == null
                    ? Finding.error(Code.UNBOUND, at, quoted + " calls its embedding `" + file.name() + "`")
                            .noting("give the file and its `embedding` line the same name")
                    : Finding.error(Code.BLOCKED, at, quoted + " has an error, so nothing is checked")
                            .noting("on its line " + first.range().line() + ": " + first.message());
        } catch (IOException | UnreadableSourceException e) {
            fault = Finding.error(Code.BLOCKED, at, quoted + " cannot be read").noting(String.valueOf(e.getMessage()));
        }
        return Optional.of(new FaultyEquations(name, fault));
    }
}
