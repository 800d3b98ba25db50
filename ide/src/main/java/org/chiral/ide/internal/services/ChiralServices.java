package org.chiral.ide.internal.services;

import java.util.List;
import java.util.function.Function;
import org.chiral.Diagnostic;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.UnreadableSourceException;
import org.chiral.ide.internal.api.Cancellation;
import org.chiral.ide.internal.api.EditorServices;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.OpenDocument;
import org.chiral.ide.internal.api.Problem;
import org.chiral.ide.internal.program.Program;

/** The editor services of the three languages. */
public final class ChiralServices implements EditorServices {
    @Override
    public OpenDocument open(String fileName) {
        Language language = language(fileName);
        Function<Source, Program> reader = FileVersion.reader(language);
        return text -> new FileVersion(new Source(fileName, language, text), reader);
    }

    @Override
    public SavedFile check(String fileName, byte[] content, Cancellation cancellation) {
        try {
            String text = Source.decode(fileName, language(fileName), content).text();
            return new SavedFile(text, open(fileName).at(text).problems(cancellation));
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
                .filter(language -> language != Language.EMB)
                .orElseThrow(() -> new IllegalArgumentException(fileName + " is not a .lam, .llam or .sysl file"));
    }
}
