package org.chiral.ide.internal.services;

import java.util.List;
import java.util.function.Function;
import org.chiral.Diagnostic;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.UnreadableSourceException;
import org.chiral.ide.internal.api.Cancellation;
import org.chiral.ide.internal.api.EditorServices;
import org.chiral.ide.internal.api.EmbeddingFolder;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.OpenDocument;
import org.chiral.ide.internal.api.Problem;
import org.chiral.ide.internal.program.KnownEmbeddings;
import org.chiral.ide.internal.program.Program;

/** The editor services of the four languages. */
public final class ChiralServices implements EditorServices {
    @Override
    public OpenDocument open(String fileName, EmbeddingFolder beside) {
        Language language = language(fileName);
        KnownEmbeddings known = new KnownEmbeddings(beside);
        Function<Source, Program> reader = FileVersion.reader(language, known);
        return text -> new FileVersion(new Source(fileName, language, text), known, reader);
    }

    @Override
    public SavedFile check(String fileName, byte[] content, EmbeddingFolder beside, Cancellation cancellation) {
        try {
            String text = Source.decode(fileName, language(fileName), content).text();
            return new SavedFile(text, open(fileName, beside).at(text).problems(cancellation));
        } catch (UnreadableSourceException e) {
            Diagnostic fault = e.diagnostic();
            Problem problem = new Problem(
                    new Extent(0, 0),
                    Problem.Severity.ERROR,
                    fault.code().id(),
                    fault.message(),
                    fault.notes(),
                    List.of());
            return new SavedFile("", List.of(problem));
        }
    }

    private static Language language(String fileName) {
        return Language.ofFile(fileName)
                .orElseThrow(
                        () -> new IllegalArgumentException(fileName + " is not a .lam, .llam, .sysl or .emb file"));
    }
}
